package wacc.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A table of some type of item. Each column carries the function that gives its cell, so the two cannot fall out of step. */
public final class Columns<T> {
    private final Collection<T> items;
    private final List<Column> headings = new ArrayList<>();
    private final List<Function<? super T, ?>> cells = new ArrayList<>();

    Columns(Collection<T> items) {
        this.items = items;
    }

    /** For a table whose rows come in batches, each through {@link #rows}. */
    public Columns() {
        this(List.of());
    }

    public Columns<T> add(Column heading, Function<? super T, ?> cell) {
        headings.add(heading);
        cells.add(cell);
        return this;
    }

    public Columns<T> addIf(boolean wanted, Column heading, Function<? super T, ?> cell) {
        return wanted ? add(heading, cell) : this;
    }

    /** A column for scripts, whose readers see its name. */
    public Columns<T> named(String name, Function<? super T, ?> cell) {
        return add(Column.of(name, Column.Style.TEXT), cell);
    }

    /** A column of text for readers alone, headed by a message. */
    public Columns<T> text(String key, Function<? super T, ?> cell) {
        return shown(Column.Style.TEXT, key, cell);
    }

    /** A column for readers alone, headed by a message. */
    public Columns<T> shown(Column.Style style, String key, Function<? super T, ?> cell) {
        return add(Column.of(style, key), cell);
    }

    public Columns<T> unheaded(Function<? super T, ?> cell) {
        return add(Column.unheaded(), cell);
    }

    /** A column with a name for CSV and JSON, and a message for its heading in a table. */
    public Columns<T> labelled(String name, String key, Column.Style style, Function<? super T, ?> cell) {
        return add(Column.labelled(name, key, style), cell);
    }

    /** A column for each of some things, such as terms or dates. */
    public <X> Columns<T> each(Collection<X> things, Function<X, Column> heading, BiFunction<T, X, ?> cell) {
        things.forEach(thing -> add(heading.apply(thing), item -> cell.apply(item, thing)));
        return this;
    }

    public List<Column> headings() {
        return List.copyOf(headings);
    }

    /** Any thread may call, once the columns are all there. */
    public List<List<Object>> rows(Collection<T> batch) {
        List<List<Object>> rows = new ArrayList<>(batch.size());
        for (T item : batch) {
            rows.add(row(item));
        }
        return rows;
    }

    private List<Object> row(T item) {
        Object[] row = new Object[cells.size()];
        for (int column = 0; column < row.length; column++) {
            row[column] = cells.get(column).apply(item);
        }
        return Arrays.asList(row);
    }

    public Grid grid() {
        return new Grid(headings(), rows(items));
    }

    /** The same, on every core, for cells that are costly to work out. */
    public Grid gridInParallel() {
        return new Grid(headings(), items.parallelStream().map(this::row).toList());
    }
}
