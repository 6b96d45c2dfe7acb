package wacc.diagnostic;

import static wacc.diagnostic.Severity.ERROR;
import static wacc.diagnostic.Severity.ROUTINE;
import static wacc.diagnostic.Severity.SILENT;
import static wacc.diagnostic.Severity.WARNING;

import java.util.List;
import java.util.Optional;
import wacc.text.Phrase;

/** What kind of thing a diagnostic reports, with its usual severity and the health that it implies. The gravest come first. */
public enum Code {
    BAD_INPUT(ERROR, Health.BAD_INPUT),
    /** A file has no one column of prices, so the user must choose it. */
    COLUMN_NEEDED(ERROR, Health.BAD_INPUT),
    /** The data gives no result, or the cache or the disk fails. */
    NO_RESULT(ERROR, Health.NO_RESULT),
    /** The cache has no edition of a table by the date. */
    NO_EDITION(ERROR, Health.NO_RESULT),
    /** Every peer has its data, and fails the screen. */
    SCREENED_OUT(ERROR, Health.NO_RESULT),
    WHAT_IF(ROUTINE, Health.OK),
    /** A host is down, so none of its series was fetched. */
    UNREACHABLE(WARNING, Health.FETCH_FAILED),
    FETCH_FAILED(WARNING, Health.FETCH_FAILED),
    /** A table was not fetched, and the results can do without it. */
    EXTRA_NOT_FETCHED(WARNING, Health.OK),
    /** A study has no result on any date. */
    NO_ROWS(WARNING, Health.NO_RESULT),
    /** A move or a revision of a result that is too large for the time since the last run, until it is accepted. */
    UNUSUAL_MOVE(WARNING, Health.IN_DOUBT),
    FALLBACK(WARNING, Health.FALLBACK),
    STALE(WARNING, Health.STALE),
    /** The newest values are suspect, and are left out until later ones confirm them; or a live study has stopped for want of a figure. */
    HELD(WARNING, Health.HELD),
    /** The date at which a live study's results stay while newer values are held. */
    STAYS(WARNING, Health.HELD),
    /** Values that may be damage were kept, since the evidence cannot decide. */
    DOUBT(WARNING, Health.IN_DOUBT),
    /** A figure that reads well, and that probably means something else: another unit, currency or kind of share. */
    IMPLAUSIBLE(WARNING, Health.IN_DOUBT),
    /** Part of what was asked for has no result. */
    INCOMPLETE(WARNING, Health.INCOMPLETE),
    /** A sector or a scenario has no result on any date. */
    MISSING_CASE(WARNING, Health.INCOMPLETE),
    /** A live study's latest result lacks one of its peers, for want of data. */
    MISSING_PEER(WARNING, Health.INCOMPLETE),
    /** The peers are weak evidence for the sector's beta. */
    WEAK_BETA(WARNING, Health.CAUTION),
    /** A table's edition of another time stands in for one that cannot be had. */
    SUBSTITUTE(WARNING, Health.CAUTION),
    /** A headline result has figures in an order that is possible, but is more often a slip, as debt that costs less than the risk-free rate. */
    ODD_FIGURE(ROUTINE, Health.CAUTION),
    /** A range leaves out some of what its inputs would do at their ends. */
    PARTIAL_RANGE(WARNING, Health.CAUTION),
    /** A run differs from the one before in some other way, such as a revised history. */
    MOVED(WARNING, Health.OK),
    MISSING_DATES(WARNING, Health.OK),
    CARRIED(ROUTINE, Health.CARRIED),
    /** The study keeps, drops or excludes some days by its own choice. */
    RULED(ROUTINE, Health.OK),
    SECOND_SOURCE(WARNING, Health.SECOND_SOURCE),
    /** A second source serves only earlier dates, as it will every night. */
    PAST_SECOND_SOURCE(ROUTINE, Health.OK),
    /** Dates before the first edition that the cache has of a table, which no fetch will fill. */
    BEFORE_EDITIONS(ROUTINE, Health.OK),
    /** An input that the study can do without is missing, and with it what is made of it. */
    OPTIONAL_MISSING(ROUTINE, Health.OK),
    /** A table of forecasts lacks a country's year. Only the form that needs it is left out. */
    NO_FORECAST(WARNING, Health.INCOMPLETE),
    /** Something in a study's files that its author should look at, though the study runs. */
    AS_WRITTEN(ROUTINE, Health.OK),
    /** A table of peers has a column that changes nothing. */
    UNUSED_COLUMN(ROUTINE, Health.OK),
    DROPPED(WARNING, Health.OK),
    DELISTED(ROUTINE, Health.OK),
    /** A figure that is possible, but that a reader should not pass over. */
    SUSPECT(ROUTINE, Health.OK),
    /** Values were left out, rescaled or dated anew. */
    REPAIRED(WARNING, Health.OK),
    /** A repair behind a peer's beta, which that peer's note gives too. */
    PEER_REPAIRED(WARNING, Health.OK),
    /** No return is taken across the step into the first day of the span. */
    BREAK(WARNING, Health.OK),
    /** The analyst vouches for the days of the span. */
    KEPT(WARNING, Health.OK),
    /** One return moves a beta far, and the evidence bears the move out. */
    INFLUENTIAL(WARNING, Health.OK),
    /** No return that touches the span is used, at the analyst's request. */
    EXCLUDED(SILENT, Health.OK),
    /** A large move that the evidence shows to be real. */
    REAL_MOVE(SILENT, Health.OK),
    /** Any other warning that leaves the result sound. */
    CAVEAT(WARNING, Health.OK),
    NOTE(Severity.NOTE, Health.OK),
    ADVICE(Severity.ADVICE, Health.OK);

    private final Severity severity;
    private final Health health;

    Code(Severity severity, Health health) {
        this.severity = severity;
        this.health = health;
    }

    public Health health() {
        return health;
    }

    public Diagnostic of(Phrase message) {
        return new Diagnostic(this, severity, List.of(), Optional.empty(), Optional.empty(), message, message, "");
    }

    public Diagnostic of(String key, Object... arguments) {
        return of(Phrase.of(key, arguments));
    }

    /** For what the command's own output shows: it counts toward the health, and is not printed again. */
    public Diagnostic silently() {
        return of(Phrase.NONE).with(SILENT);
    }
}
