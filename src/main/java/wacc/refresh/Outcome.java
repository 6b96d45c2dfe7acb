package wacc.refresh;

import java.util.Optional;
import wacc.fetch.http.FetchException;
import wacc.text.Phrase;

/**
 * What became of one series.
 *
 * @param refused whether its source turned this client away for asking too much, which says nothing about the series
 */
public record Outcome(
        String series, State state, Phrase detail, Optional<FetchException.Outage> outage, boolean refused) {
    Outcome(String series, State state, Phrase detail) {
        this(series, state, detail, Optional.empty(), false);
    }

    /** One that its state says all of. */
    Outcome(String series, State state) {
        this(series, state, Phrase.naming("outcome-state", state));
    }
    /** The ways that a refresh or an import can end. */
    public enum State {
        /** Fetched already today, so not asked for. */
        FRESH,
        UNCHANGED,
        STORED,
        /** It came from a file, and a refresh leaves it alone. */
        IMPORTED,
        HELD,
        FAILED,
        /** Failed for a cause that all of its host's series share. */
        UNREACHABLE
    }

    public boolean failed() {
        return state == State.HELD || state == State.FAILED || state == State.UNREACHABLE;
    }
}
