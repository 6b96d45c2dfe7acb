package wacc.cache;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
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

    /** Whether the latest request failed, on that day in UTC. */
    public boolean failedOn(LocalDate day) {
        return failing
                && lastFailure
                        .filter(when ->
                                LocalDate.ofInstant(when, ZoneOffset.UTC).equals(day))
                        .isPresent();
    }
}
