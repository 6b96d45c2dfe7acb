package wacc.grid;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.text.Language;
import wacc.text.Phrase;

/** An array of objects, one to a line. An empty cell is null. */
final class JsonWriter implements GridWriter {
    private final PrintWriter out;
    private final List<Column> columns;
    private final Language language;
    private boolean started;

    JsonWriter(PrintWriter out, List<Column> columns, Language language) {
        this.out = out;
        this.columns = columns;
        this.language = language;
    }

    @Override
    public Runnable prepare(List<List<Object>> rows) {
        List<String> objects = rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column ->
                                quote(columns.get(column).name()) + ": " + value(Grid.unwrap(row.get(column))))
                        .collect(Collectors.joining(", ", "{", "}")))
                .toList();
        return () -> objects.forEach(object -> {
            out.write((started ? ",\n  " : "[\n  ") + object);
            started = true;
        });
    }

    private String value(Object cell) {
        if (cell instanceof Double number) {
            return Decimals.plain(number);
        }
        if (cell instanceof Number || cell instanceof Boolean) {
            return cell.toString();
        }
        String text = cell instanceof Phrase phrase ? phrase.in(language) : cell.toString();
        return text.isEmpty() ? "null" : quote(text);
    }

    private static String quote(String text) {
        return "\"" + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + "\"";
    }

    @Override
    public void close() {
        out.write(started ? "\n]\n" : "[]\n");
        out.flush();
    }
}
