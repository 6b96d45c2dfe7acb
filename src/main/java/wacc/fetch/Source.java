package wacc.fetch;

import java.time.LocalDate;
import java.util.Optional;
import wacc.fetch.http.FetchException;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;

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

    /** Where each year costs a request, the first day to ask for to reach back to a day. Otherwise empty. */
    default Optional<LocalDate> firstPage(String code, LocalDate needed) {
        return Optional.empty();
    }

    /** Shows with as little as it can that the source answers and is understood, and says what it got. */
    default String probe(String code, LocalDate today) {
        History history = fetch(code, Optional.of(today.minusDays(code.endsWith("M") ? 120 : 14)));
        Series values = history.values();
        if (values.isEmpty()) {
            throw new FetchException(FetchException.NO_VALUES);
        }
        // Some sources publish even their days a month at a time.
        Frequency pace = history.frequency().isCoarserThan(Frequency.MONTHLY) ? history.frequency() : Frequency.MONTHLY;
        return "values up to " + values.last()
                + (pace.isOverdue(pace.periodEnd(values.last()), today) ? ", which is stale" : "");
    }
}
