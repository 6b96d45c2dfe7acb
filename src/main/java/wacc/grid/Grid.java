package wacc.grid;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.text.Language;

/** A table of results. A cell is text, a phrase, a number, a date or a flag, or an {@code Optional} of one. */
public record Grid(List<Column> columns, List<List<Object>> rows) {
    /** Starts a table with a row for each item. */
    public static <T> Columns<T> of(Collection<T> items) {
        return new Columns<>(items);
    }

    /** Starts a table with a row for each index under a count. */
    public static Columns<Integer> ofIndices(int count) {
        return of(IntStream.range(0, count).boxed().toList());
    }

    /** An absent cell, or a number that is not finite, is the empty text. */
    public static Object unwrap(Object cell) {
        Object value = cell instanceof Optional<?> optional ? (optional.isPresent() ? optional.get() : "") : cell;
        return value instanceof Double number && !Double.isFinite(number) ? "" : value;
    }

    public String render(Format format, Language language) {
        StringWriter text = new StringWriter();
        try (GridWriter writer = format.open(new PrintWriter(text), columns, language)) {
            writer.prepare(rows).run();
        }
        return text.toString();
    }

    /** The grid less the columns that have nothing in them. */
    public Grid compact() {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(column -> rows.stream()
                        .anyMatch(row -> !unwrap(row.get(column)).toString().isEmpty()))
                .boxed()
                .toList();
        return new Grid(
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }
}
