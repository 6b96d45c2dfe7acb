package wacc.files.dated;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.files.Cell;
import wacc.files.DecimalEvidence;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.series.Field;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Printed;
import wacc.text.Words;

/** Reads the columns of a {@link Layout} in two passes: one to settle the dialect from every cell, one for the values. */
public final class DatedReader {
    private static final int WARNINGS_SHOWN = 5;

    private final Sheet sheet;
    private final Layout layout;
    private final Optional<Unit> unit;
    private final DateEvidence dates = new DateEvidence();
    private final DateSequence sequence = new DateSequence();
    private final List<DecimalEvidence> decimals;
    private final DecimalEvidence wholeSheet = new DecimalEvidence();
    private final Map<String, Map<Field, Series.Builder>> values = new LinkedHashMap<>();
    private final Map<String, Series.Builder> rows = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private int firstDated;
    private int lastDated;
    private int usualCells;

    private DatedReader(Sheet sheet, Layout layout, Optional<Unit> unit) {
        this.sheet = sheet;
        this.layout = layout;
        this.unit = unit;
        decimals = Stream.generate(DecimalEvidence::new)
                .limit(layout.columns().size())
                .toList();
    }

    /** With a unit, the values are rates in it, unless a cell has its own percent sign; without one, prices. */
    public static Dated read(Sheet sheet, Layout layout, ReadOptions options, Optional<Unit> unit) {
        return new DatedReader(sheet, layout, unit).read(options);
    }

    private Dated read(ReadOptions options) {
        sheet.rowsAfter(layout.header().line(), this::survey);
        DateOrder order = dates.decide(sheet.place(), options.dateOrder());
        List<DecimalMark> marks = decimals.stream()
                .map(evidence -> evidence.decide(
                        sheet, options.decimal().or(wholeSheet::proven), "say which with --decimal point or comma"))
                .toList();
        sheet.rowsAfter(layout.header().line(), row -> take(row, order, marks));
        sequence.check(sheet.place());
        Map<String, Map<Field, Series>> built = new LinkedHashMap<>();
        values.forEach((symbol, fields) ->
                fields.forEach((field, builder) -> built.computeIfAbsent(symbol, key -> new EnumMap<>(Field.class))
                        .put(field, build(symbol, field, builder))));
        Map<String, Series> days = new HashMap<>();
        rows.forEach((symbol, builder) -> days.put(symbol, builder.build()));
        return new Dated(
                built,
                days,
                dates.frequency(),
                "dates " + dates.describe(order) + ", decimal " + Words.of(marks.get(0)),
                List.copyOf(warnings));
    }

    private void survey(Row row) {
        Optional<DateText> date = DateText.read(row.text(layout.dateColumn()));
        if (date.isEmpty()) {
            return;
        }
        dates.see(date.get(), row.text(layout.dateColumn()), row.line());
        firstDated = firstDated == 0 ? row.line() : firstDated;
        lastDated = row.line();
        usualCells = Math.max(usualCells, row.cells().size());
        for (int i = 0; i < decimals.size(); i++) {
            decimals.get(i).see(row.cell(layout.columns().get(i).index()), row.line());
        }
        if (decimals.stream().anyMatch(evidence -> evidence.proven().isEmpty())) {
            row.cells().forEach(cell -> wholeSheet.see(cell, row.line()));
        }
    }

    private void take(Row row, DateOrder order, List<DecimalMark> marks) {
        String written = row.text(layout.dateColumn());
        Optional<DateText> text = DateText.read(written);
        if (text.isEmpty()) {
            undated(row, written);
            return;
        }
        LocalDate date = text.get()
                .in(order)
                .orElseThrow(() -> error(
                        row,
                        InputException.quote(written) + " is not a date, in a column of dates "
                                + dates.describe(order)));
        if ((text.get().spelling() == DateText.Spelling.YEAR
                        && dates.frequency().isEmpty())
                || (dates.isSerial() && date.getYear() > 2100)) {
            throw error(row, InputException.quote(written) + " is not a date like the others");
        }
        sequence.see(row.text(layout.symbolColumn()), date, row.line());
        if (!isWhole(row)) {
            return;
        }
        for (int i = 0; i < marks.size(); i++) {
            Layout.Column column = layout.columns().get(i);
            String symbol = layout.symbolColumn() < 0 ? column.symbol() : row.text(layout.symbolColumn());
            if (column.field() == Field.VALUE) {
                rows.computeIfAbsent(symbol, key -> new Series.Builder()).put(date, 0);
            }
            Series.Builder series = values.computeIfAbsent(symbol, key -> new EnumMap<>(Field.class))
                    .computeIfAbsent(column.field(), key -> new Series.Builder());
            if (!Numbers.isMissing(row.cell(column.index()))) {
                series.put(date, number(row, column, marks.get(i)));
            }
        }
    }

    /** Refuses a row whose cells cannot be matched to the headings, and leaves out a last row that was cut off. */
    private boolean isWhole(Row row) {
        int headings = layout.header().cells().size();
        if (sheet.name().isEmpty() && layout.header().filled() > 1 && row.width() > headings) {
            throw error(
                    row,
                    "has " + row.width() + " cells under " + headings
                            + " headings; is a number with a comma in it left unquoted?");
        }
        if (row.cells().stream()
                .anyMatch(cell -> cell.text().indexOf('\n') >= 0
                        && layout.columns().stream()
                                .anyMatch(
                                        column -> column.index() >= row.cells().indexOf(cell)))) {
            throw error(row, "a quotation mark runs over several lines");
        }
        if (layout.symbolColumn() >= 0 && row.text(layout.symbolColumn()).isEmpty()) {
            throw error(row, "has no symbol");
        }
        if (sheet.name().isEmpty()
                && row.line() == lastDated
                && row.cells().size() < usualCells
                && layout.columns().stream()
                        .anyMatch(column -> column.index() == row.cells().size() - 1)) {
            warn(row, "the last row is cut short and was left out");
            return false;
        }
        return true;
    }

    private double number(Row row, Layout.Column column, DecimalMark mark) {
        Cell cell = row.cell(column.index());
        Printed number = Numbers.read(cell, mark)
                .orElseThrow(() -> error(
                        row,
                        InputException.quote(cell.text()) + " under " + InputException.quote(column.heading())
                                + " is not a number"));
        if (number.percent() && unit.isEmpty()) {
            throw error(
                    row,
                    InputException.quote(cell.text()) + " under " + InputException.quote(column.heading())
                            + " is a percentage, not a price; choose the prices with --column, or import rates with --unit");
        }
        return number.percent() ? number.value() : unit.orElse(Unit.FRACTION).toFraction(number.value());
    }

    /** Notes and repeated headings have no value. A value without a date is a total at the edge, or else a fault. */
    private void undated(Row row, String written) {
        if (layout.columns().stream().noneMatch(column -> Numbers.isNumber(row.cell(column.index())))) {
            if (row.text(layout.dateColumn()).lines().count() > 2) {
                throw error(row, "a quotation mark runs over several lines");
            }
            return;
        }
        boolean inside = row.line() > firstDated && row.line() < lastDated;
        if (!written.isEmpty() && (inside || Character.isDigit(written.charAt(0)))) {
            throw error(row, InputException.quote(written) + " is not a date");
        }
        warn(row, "a row without a date was left out");
    }

    private Series build(String symbol, Field field, Series.Builder builder) {
        Series series = builder.build();
        List<LocalDate> twice = builder.conflicts();
        if (field == Field.VALUE && !twice.isEmpty()) {
            String what = (symbol.isEmpty() ? "" : symbol + " has ") + "different values for the same day, "
                    + twice.get(0) + (twice.size() > 1 ? " and " + (twice.size() - 1) + " more" : "");
            if (twice.size() > Math.max(3, series.size() / 4)) {
                throw new InputException(
                        sheet.place(),
                        what + "; one row a day is expected, and several symbols need a column headed \"symbol\"");
            }
            warnings.add(sheet.place() + ": " + what + "; the later row was taken");
        }
        return series;
    }

    private void warn(Row row, String text) {
        if (warnings.size() <= WARNINGS_SHOWN) {
            warnings.add(sheet.place() + ", line " + row.line() + ": "
                    + (warnings.size() < WARNINGS_SHOWN ? text : "this row and perhaps later ones were left out too"));
        }
    }

    private InputException error(Row row, String cause) {
        return new InputException(sheet.place(), row.line(), cause);
    }
}
