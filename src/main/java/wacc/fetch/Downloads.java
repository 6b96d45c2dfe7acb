package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import wacc.diagnostic.Place;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Http;
import wacc.fetch.http.Json;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.Sheet;
import wacc.series.History;
import wacc.text.Phrase;

/** Recognises a file that was saved from one of the sources, and reads it as a fetch would. */
public record Downloads(SourceSettings settings, Clock clock) {
    /** The series of a saved JSON reply. */
    public List<History> fromJson(Content content, String name) {
        Place file = Place.of(content.name());
        Limits.require(content.name(), Phrase.of("limit.json-file"), content.size(), Limits.PACKED_FILE);
        JsonNode json = Json.of(content).orElseThrow(() -> new InputException(file, "file.broken-json"));
        try {
            List<History> histories = first(source -> source.recognise(json, name));
            if (histories.isEmpty() || histories.get(0).values().isEmpty()) {
                throw new InputException(file, "file.unknown-json");
            }
            return histories;
        } catch (FetchException | DateTimeException e) {
            throw new InputException(file, InputException.describe(e));
        }
    }

    /** The series of a source's table or workbook, less a last period that is still running; none if the file is no source's. */
    public List<History> fromTable(List<Sheet> sheets) {
        LocalDate today = LocalDate.now(clock);
        return first(source -> source.recognise(sheets)).stream()
                .map(history -> history.kind() != History.Kind.TABLE
                                && !history.values().isEmpty()
                                && history.frequency()
                                        .isUnfinished(history.values().last(), today)
                        ? history.map((field, values) -> values.until(today))
                        : history)
                .toList();
    }

    private List<History> first(Function<Source, List<History>> reader) {
        Supplier<Http> offline = () -> {
            throw new IllegalStateException("A saved file needs no request");
        };
        return Descriptor.byPrefix().entrySet().stream()
                .map(source -> source.getValue()
                        .open(new Access(
                                source.getKey(),
                                settings.endpoint(source.getValue().entry().key()),
                                offline,
                                "",
                                clock,
                                settings)))
                .sorted(Comparator.comparing(source -> !source.quotesOthers()))
                .map(reader)
                .filter(histories -> !histories.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
