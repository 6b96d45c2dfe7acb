package wacc.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import wacc.text.Language;
import wacc.text.Phrase;

/** CSV with ISO dates and fractions, in which no text can start a spreadsheet formula. */
final class CsvWriter implements GridWriter {
    private final PrintWriter out;
    private final Language language;
    private final int width;
    /** A rolling series repeats each date for every symbol. */
    private final Map<LocalDate, byte[]> dates = new ConcurrentHashMap<>();

    CsvWriter(PrintWriter out, List<Column> columns, Language language) {
        this.out = out;
        this.language = language;
        width = columns.size();
        out.write(columns.stream().map(column -> text(column.name())).collect(Collectors.joining(",", "", "\n")));
    }

    @Override
    public Runnable prepare(List<List<Object>> rows) {
        Lines lines = new Lines(rows.size() * 100);
        // What is not a number mostly repeats the cell above it.
        Object[] above = new Object[width];
        byte[][] encoded = new byte[width][];
        for (List<Object> row : rows) {
            line(row, lines, above, encoded);
        }
        String written = lines.toString();
        return () -> out.write(written);
    }

    private void line(List<Object> row, Lines lines, Object[] above, byte[][] encoded) {
        for (int column = 0, last = row.size() - 1; column <= last; column++) {
            Object cell = Grid.unwrap(row.get(column));
            if (cell instanceof Double number) {
                lines.add(number.doubleValue());
            } else if (cell instanceof LocalDate date) {
                byte[] known = dates.get(date);
                lines.add(
                        known != null
                                ? known
                                : dates.computeIfAbsent(
                                        date, day -> day.toString().getBytes(UTF_8)));
            } else {
                if (!cell.equals(above[column])) {
                    above[column] = cell;
                    encoded[column] = lines.encode(
                            cell instanceof Phrase phrase
                                    ? text(phrase.in(language))
                                    : cell instanceof String words ? text(words) : cell.toString());
                }
                lines.add(encoded[column]);
            }
            lines.add(column == last ? '\n' : ',');
        }
    }

    private static String text(String raw) {
        String start = raw.stripLeading();
        String inert = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + raw : raw;
        for (int i = 0; i < inert.length(); i++) {
            char c = inert.charAt(i);
            // A semicolon is quoted too: where it is the list separator, what follows it would start a cell.
            if (c == ',' || c == '"' || c == ';' || c < ' ') {
                return Quoted.FORMAT.format(inert);
            }
        }
        return inert;
    }

    /** Loaded only when a cell needs quotes. */
    private static final class Quoted {
        static final CSVFormat FORMAT = CSVFormat.DEFAULT
                .builder()
                .setQuoteMode(org.apache.commons.csv.QuoteMode.ALL)
                .get();
    }

    @Override
    public void close() {
        out.flush();
    }
}
