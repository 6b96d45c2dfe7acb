package wacc.cache;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;
import wacc.fetch.http.FetchException;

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

    /** Whether the latest request succeeded, on that day in UTC. */
    public boolean succeededOn(LocalDate day) {
        return !failing && isOn(lastSuccess, day);
    }

    /** Whether the latest request was answered, on that day in UTC, but with no values. */
    public boolean foundNothingOn(LocalDate day) {
        return failing && error.equals(FetchException.NO_VALUES) && isOn(lastFailure, day);
    }

    private static boolean isOn(Optional<Instant> instant, LocalDate day) {
        return instant.filter(when -> LocalDate.ofInstant(when, ZoneOffset.UTC).equals(day))
                .isPresent();
    }
}
