package wacc.cache;

import java.time.Instant;
import java.util.Optional;

/**
 * How the requests for one series have gone.
 *
 * @param failing whether the latest one failed
 */
public record Attempts(
        String series, Optional<Instant> lastSuccess, Optional<Instant> lastFailure, String error, boolean failing) {
    public static Attempts none(String series) {
        return new Attempts(series, Optional.empty(), Optional.empty(), "", false);
    }
}
