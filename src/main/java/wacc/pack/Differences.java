package wacc.pack;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.text.Phrase;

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
        Map<String, CSVRecord> theirs = rows(Content.of(packed));
        Map<String, CSVRecord> ours = rows(Content.of(file, recomputed));
        List<Phrase> found = new ArrayList<>();
        theirs.keySet().stream()
                .filter(key -> !ours.containsKey(key))
                .forEach(key -> found.add(Phrase.of("pack.extra-row", file, key)));
        ours.forEach((key, row) -> {
            CSVRecord packedRow = theirs.get(key);
            if (packedRow == null) {
                found.add(Phrase.of("pack.missing-row", file, key));
                return;
            }
            Map<String, String> own = row.toMap();
            Map<String, String> other = packedRow.toMap();
            Stream.concat(required.stream(), other.keySet().stream())
                    .distinct()
                    .filter(column -> !PROSE.contains(column)
                            && !agree(other.getOrDefault(column, ""), own.getOrDefault(column, "")))
                    .forEach(column -> found.add(Phrase.of(
                            "pack.differs",
                            file,
                            key,
                            column,
                            InputException.quote(other.getOrDefault(column, "")),
                            InputException.quote(own.getOrDefault(column, "")))));
        });
        return found;
    }

    private static boolean agree(String one, String other) {
        String number = "-?\\d{1,30}(\\.\\d{1,40})?";
        return one.equals(other)
                || (one.matches(number)
                        && other.matches(number)
                        && Math.abs(Double.parseDouble(one) - Double.parseDouble(other))
                                <= TOLERANCE * Math.max(1, Math.abs(Double.parseDouble(other))));
    }

    /** By their keys. A row that stands twice is marked as such. */
    private static Map<String, CSVRecord> rows(Content table) {
        Map<String, CSVRecord> rows = new LinkedHashMap<>();
        for (CSVRecord row : ExactCsv.read(table).rows()) {
            String key = KEYS.stream().filter(row::isMapped).map(row::get).collect(Collectors.joining(" "));
            rows.put(rows.containsKey(key) ? key + " (2)" : key, row);
        }
        return rows;
    }
}
