package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.files.Sheet;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;

/** A public source of series. Its entry in {@code sources.yaml} names its class, whose constructor takes an {@link Access}. */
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

    /** The series of a table or workbook that was saved from this source; none if the file is not one. */
    default List<History> recognise(List<Sheet> sheets) {
        return List.of();
    }

    /** The same for a saved JSON reply. {@code name} is for a series that the reply does not name. */
    default List<History> recognise(JsonNode reply, String name) {
        return List.of();
    }

    /** Whether its workbooks may hold copies of other sources' tables, so that it must see a file before they do. */
    default boolean quotesOthers() {
        return false;
    }

    /** How many days back a request must reach to be sure of a value. */
    default int daysToAValue(String code) {
        return 14;
    }

    /** Shows with as little as it can that the source answers and is understood, and says what it got. */
    default Phrase probe(String code, LocalDate today) {
        History history = fetch(code, Optional.of(today.minusDays(daysToAValue(code))));
        Series values = history.values();
        if (values.isEmpty()) {
            throw FetchException.noValues();
        }
        // Some sources publish even their days a month at a time.
        Frequency pace = history.frequency().isCoarserThan(Frequency.MONTHLY) ? history.frequency() : Frequency.MONTHLY;
        return Phrase.of(
                "doctor.values",
                values.last(),
                pace.isOverdue(pace.periodEnd(values.last()), today) ? Phrase.of("doctor.stale") : "");
    }
}
