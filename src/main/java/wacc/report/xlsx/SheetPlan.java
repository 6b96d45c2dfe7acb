package wacc.report.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.poi.ss.util.CellReference;
import wacc.grid.Column;

/** One worksheet, laid out before it is written so that formulas can refer to cells further on. */
final class SheetPlan {
    /** A cell's address. */
    record Address(SheetPlan sheet, int row, int column) {
        String from(SheetPlan other) {
            return (other.equals(sheet) ? "" : "'" + sheet.name + "'!") + local();
        }

        String local() {
            return CellReference.convertNumToColString(column) + (row + 1);
        }
    }

    /** A formula that is no figure's own, with the value that it gives. */
    record Formula(Supplier<String> text, double value) {}

    /** A cell that takes nothing from its column, and does not widen it. */
    record Aside(Object content) {}

    private final String name;
    private final List<Column> columns;
    private final int frozenColumns;
    private final List<List<Object>> rows = new ArrayList<>();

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
