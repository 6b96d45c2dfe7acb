package wacc.series;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;

/**
 * Which edition of a publisher's table serves a date.
 *
 * @param named the month of the one edition that is wanted, whatever the date
 */
public record EditionRule(Kind kind, Optional<YearMonth> named) {
    public static final EditionRule IN_FORCE = new EditionRule(Kind.IN_FORCE, Optional.empty());
    public static final EditionRule MONTH_AFTER = new EditionRule(Kind.MONTH_AFTER, Optional.empty());

    /** How far past the date an edition may be. */
    public enum Kind {
        IN_FORCE,
        /** An edition of early January describes the year's end. */
        MONTH_AFTER,
        /** As that, or else the nearest of any date, as a substitute. */
        NEAREST
    }

    /** Whether the updates that come out within a year count. Studies that state no rule have never had them. */
    public boolean takesUpdates() {
        return kind != Kind.IN_FORCE || named.isPresent();
    }

    /** The last day on which an edition may have come out, to serve a date as its own. */
    public LocalDate reach(LocalDate date) {
        return kind == Kind.IN_FORCE
                ? date
                : YearMonth.from(date).atEndOfMonth().equals(date)
                        ? YearMonth.from(date).plusMonths(1).atEndOfMonth()
                        : date.plusMonths(1);
    }
}
