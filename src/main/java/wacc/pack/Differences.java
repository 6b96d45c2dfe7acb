package wacc.pack;

import java.util.LinkedHashMap;
import org.apache.commons.csv.CSVRecord;
import java.util.Map;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.ArrayList;
import org.apache.commons.csv.CSVParser;
import wacc.text.Phrase;
import java.util.List;
import wacc.files.Limits;
import java.io.UncheckedIOException;
import wacc.files.InputException;
import java.io.StringReader;
import java.util.stream.Collectors;
import wacc.files.Content;
import org.apache.commons.csv.CSVFormat;
import static java.nio.charset.StandardCharsets.UTF_8;
import org.apache.commons.csv.DuplicateHeaderMode;

/** Sets a pack's table of results beside the recomputed one. */
public final class Differences {
    private static final List<String> KEYS = List.of("scenario", "sector", "date", "symbol");
    /** Their wording may change between versions. */
    private static final List<String> PROSE = List.of("note", "warnings", "second_sources");
    /** Results are written to twelve digits, and two machines may differ in the last. */
    private static final double TOLERANCE = 1e-9;

    private Differences() {}

    /** A later version may add columns, so only the pack's are compared, and it must have {@code required}. */
    public static List<Phrase> between(Path packed, byte[] recomputed, List<String> required) {
        String file = String.valueOf(packed.getFileName());
        Map<String, Map<String, String>> theirs = rows(file, Content.of(packed).text(Pack.LARGEST_FILE));
        Map<String, Map<String, String>> ours = rows(file, new String(recomputed, UTF_8));
        List<Phrase> found = new ArrayList<>();
        theirs.keySet().stream().filter(key -> !ours.containsKey(key)).forEach(key -> found.add(Phrase.of("pack.extra-row", file, key)));
        ours.forEach((key, own) -> {
            Map<String, String> other = theirs.get(key);
            if (other == null) {
                found.add(Phrase.of("pack.missing-row", file, key));
                return;
            }
            Stream.concat(required.stream(), other.keySet().stream()).distinct()
                    .filter(column -> !PROSE.contains(column) && !agree(other.getOrDefault(column, ""), own.getOrDefault(column, "")))
                    .forEach(column -> found.add(Phrase.of("pack.differs", file, key, column, InputException.quote(other.getOrDefault(column, "")), InputException.quote(own.getOrDefault(column, "")))));
        });
        return found;
    }

    private static boolean agree(String one, String other) {
        String number = "-?\\d{1,30}(\\.\\d{1,40})?";
        return one.equals(other) || (one.matches(number) && other.matches(number)
                && Math.abs(Double.parseDouble(one) - Double.parseDouble(other)) <= TOLERANCE * Math.max(1, Math.abs(Double.parseDouble(other))));
    }

    /** By their keys. A row that stands twice is marked as such. */
    private static Map<String, Map<String, String>> rows(String file, String text) {
        Map<String, Map<String, String>> rows = new LinkedHashMap<>();
        try (CSVParser parser = CSVFormat.DEFAULT.builder().setHeader().setDuplicateHeaderMode(DuplicateHeaderMode.DISALLOW).get().parse(new StringReader(text))) {
            for (CSVRecord record : parser) {
                if (record.getRecordNumber() * parser.getHeaderNames().size() > Limits.CELLS) {
                    throw new InputException(file, "is over the limit of " + Limits.CELLS + " cells");
                }
                Map<String, String> row = record.toMap();
                String key = KEYS.stream().filter(row::containsKey).map(row::get).collect(Collectors.joining(" "));
                rows.put(rows.containsKey(key) ? key + " (2)" : key, row);
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InputException(file, "is not sound CSV: " + e.getMessage());
        }
        return rows;
    }
}
