package wacc.fetch;

import java.time.LocalDate;
import java.util.Optional;
import wacc.series.History;

/** A public source of series. */
interface Source {
    /**
     * Fetches one series. A source that can leaves out the days before {@code since}.
     *
     * @param code the series' name without its source's prefix
     */
    History fetch(String code, Optional<LocalDate> since);

    /** Whether {@code since} shortens the reply. */
    default boolean sendsParts() {
        return false;
    }
}
