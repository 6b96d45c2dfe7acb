package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.fetch.http.FetchException;
import wacc.fetch.http.Json;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.Sheet;
import wacc.series.History;

/** Recognises a file that was saved from one of the sources, and reads it as a fetch would. */
public final class Downloads {
    private Downloads() {}

    /** The series of a saved JSON reply. */
    public static List<History> fromJson(Content content, SourceSettings settings, String name, Instant now) {
        Limits.require(content.name(), "a JSON file", content.size(), Limits.PACKED_FILE);
        JsonNode json = Json.of(content).orElseThrow(() -> new InputException(content.name(), "is not whole JSON"));
        try {
            List<History> histories = json.has("chart")
                    ? List.of(YahooChart.read(json, now).withId(name))
                    : Bcrp.read(json, settings.endpoint("bcrp"));
            if (histories.isEmpty() || histories.get(0).values().isEmpty()) {
                throw new InputException(
                        content.name(),
                        "is neither a Yahoo chart nor a BCRP reply with values under a title listed in sources.yaml");
            }
            return histories;
        } catch (FetchException | DateTimeException e) {
            throw new InputException(content.name(), String.valueOf(e.getMessage()));
        }
    }

    /** The series of a source's table or workbook; none if the file is no source's. */
    public static List<History> fromTable(List<Sheet> sheets, SourceSettings settings) {
        return Stream.<Supplier<List<History>>>of(
                        () -> Damodaran.read(sheets, settings::countries),
                        () -> Fred.read(sheets, settings.endpoint("fred")),
                        () -> Treasury.read(sheets),
                        () -> Bcrp.read(sheets, settings.endpoint("bcrp")),
                        () -> DominicanEmbi.read(sheets),
                        () -> French.read(sheets))
                .map(Supplier::get)
                .filter(histories -> !histories.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
