package wacc.report.xlsx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellReference;
import wacc.grid.Column;

/** One worksheet, laid out before it is written so that formulas can refer to cells further on. */
final class SheetPlan {
    /** A cell's address. */
    record Address(SheetPlan sheet, int row, int column) {
        String from(SheetPlan other) {
            return other.equals(sheet) ? local() : absolute();
        }

        /** By its name if it has one. */
        String alone(SheetPlan other) {
            return sheet.names.getOrDefault(this, from(other));
        }

        String absolute() {
            return "'" + sheet.name + "'!" + local();
        }

        String local() {
            return CellReference.convertNumToColString(column) + (row + 1);
        }
    }

    /** A formula that is no figure's own, with the value that it gives. */
    record Formula(Supplier<String> text, double value) {}

    /** A cell with a style of its own. It takes nothing from its column, and does not widen it. */
    record Shown(Object content, Column.Style style) {
        Shown(Object content) {
            this(content, Column.Style.NUMBER);
        }
    }

    private final String name;
    private final List<Column> columns;
    private final int frozenColumns;
    private final List<List<Object>> rows = new ArrayList<>();
    private final Map<Address, String> names = new LinkedHashMap<>();

    SheetPlan(String name, List<Column> columns, int frozenColumns) {
        this.name = name;
        this.columns = columns;
        this.frozenColumns = frozenColumns;
    }

    /** The address that a cell of the next row will have, beneath the heading. */
    Address next(int column) {
        return new Address(this, rows.size() + 1, column);
    }

    void add(List<Object> cells) {
        rows.add(cells);
    }

    void name(Address cell, String name) {
        names.put(cell, name);
    }

    Map<Address, String> names() {
        return names;
    }

    String name() {
        return name;
    }

    List<Column> columns() {
        return columns;
    }

    int frozenColumns() {
        return frozenColumns;
    }

    List<List<Object>> rows() {
        return rows;
    }
}
