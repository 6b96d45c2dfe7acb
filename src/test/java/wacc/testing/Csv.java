package wacc.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the program's output as a script would. */
public final class Csv {
    private Csv() {}

    public static List<Map<String, String>> parse(String text) {
        try (CSVParser parser = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setAllowMissingColumnNames(true)
                .get()
                .parse(new StringReader(text))) {
            return parser.stream().map(CSVRecord::toMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The rows in which each named column has the value after it. */
    public static List<Map<String, String>> where(List<Map<String, String>> rows, String... pairs) {
        return rows.stream()
                .filter(row -> IntStream.range(0, pairs.length / 2)
                        .allMatch(i -> pairs[2 * i + 1].equals(row.get(pairs[2 * i]))))
                .toList();
    }

    public static Map<String, String> one(List<Map<String, String>> rows, String... pairs) {
        List<Map<String, String>> found = where(rows, pairs);
        assertThat(found).as("rows with %s", List.of(pairs)).hasSize(1);
        return found.get(0);
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
