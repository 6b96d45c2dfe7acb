package wacc.grid;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.text.Language;
import wacc.text.Words;

/** Aligned columns for a terminal. Their widths come from the first rows, so that a long table streams. */
final class TableWriter implements GridWriter {
    private static final int ROWS_MEASURED = 2000;

    private final PrintWriter out;
    private final List<Column> columns;
    private final Language language;
    private final List<List<String>> waiting = new ArrayList<>();
    private final int[] widths;

    TableWriter(PrintWriter out, List<Column> columns, Language language) {
        this.out = out;
        this.columns = columns;
        this.language = language;
        widths = new int[columns.size()];
        waiting.add(columns.stream()
                .map(column -> Words.printable(column.label().in(language)))
                .toList());
    }

    @Override
    public Runnable prepare(List<List<Object>> rows) {
        List<List<String>> shown = rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> Words.printable(columns.get(column).show(row.get(column), language)))
                        .toList())
                .toList();
        return () -> {
            waiting.addAll(shown);
            if (waiting.size() > ROWS_MEASURED) {
                close();
            }
        };
    }

    @Override
    public void close() {
        waiting.forEach(row -> Arrays.setAll(
                widths, column -> Math.max(widths[column], row.get(column).length())));
        for (List<String> row : waiting) {
            out.write(IntStream.range(0, row.size())
                            .mapToObj(column -> {
                                String padding = " "
                                        .repeat(widths[column] - row.get(column).length());
                                return columns.get(column).style() == Column.Style.TEXT
                                        ? row.get(column) + padding
                                        : padding + row.get(column);
                            })
                            .collect(Collectors.joining("  "))
                            .stripTrailing()
                    + "\n");
        }
        waiting.clear();
        out.flush();
    }
}
