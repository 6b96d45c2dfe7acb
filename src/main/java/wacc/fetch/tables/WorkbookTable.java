package wacc.fetch.tables;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import wacc.files.Cell;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.dated.DateText;
import wacc.text.Printed;
import wacc.text.Words;

/** The rows under one header of a hand-made workbook, whose columns are found by their headings. */
public record WorkbookTable(Sheet sheet, Row header, List<Row> above, List<Row> below) {
    private static final int MOST_ROWS = 5000;

    /** Every table of a sheet whose header has all of some headings, given as {@link Words#key}s. */
    public static List<WorkbookTable> in(Sheet sheet, String... headings) {
        List<Row> rows = sheet.first(MOST_ROWS);
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).keys().containsAll(List.of(headings)))
                .mapToObj(i ->
                        new WorkbookTable(sheet, rows.get(i), rows.subList(0, i), rows.subList(i + 1, rows.size())))
                .toList();
    }

    public static Optional<Sheet> sheet(List<Sheet> sheets, String name) {
        return sheets.stream()
                .filter(sheet -> Words.key(sheet.name()).equals(Words.key(name)))
                .findFirst();
    }

    /** The first table of a sheet that has a heading. */
    public static WorkbookTable first(Sheet sheet, String heading) {
        return in(sheet, Words.key(heading)).stream()
                .findFirst()
                .orElseThrow(() -> new InputException(sheet.place(), "table.no-column", InputException.quote(heading)));
    }

    public int column(String heading) {
        int column = header.keys().indexOf(Words.key(heading));
        if (column < 0 || column != header.keys().lastIndexOf(Words.key(heading))) {
            throw error(header, column < 0 ? "table.no-column" : "table.two-columns", InputException.quote(heading));
        }
        return column;
    }

    /** The table up to the first heading that stands for the second time. */
    public WorkbookTable withoutRepeatedHeadings() {
        Set<String> seen = new HashSet<>();
        List<Cell> headings = header.cells().stream()
                .takeWhile(cell -> cell.isEmpty() || seen.add(Words.key(cell.text())))
                .toList();
        return new WorkbookTable(sheet, new Row(header.line(), headings), above, below);
    }

    /** Empty for a mark such as NA. Anything else must be a number within bounds. */
    public Optional<Double> number(Row row, int column, double least, double most) {
        Cell cell = row.cell(column);
        return Numbers.isMissing(cell)
                ? Optional.empty()
                : Optional.of(Numbers.read(cell, DecimalMark.POINT)
                        .map(Printed::value)
                        .filter(value -> value >= least && value <= most)
                        .orElseThrow(() -> impossible(row, column)));
    }

    public double required(Row row, int column, double least, double most) {
        return number(row, column, least, most).orElseThrow(() -> impossible(row, column));
    }

    private InputException impossible(Row row, int column) {
        return error(
                row,
                "damodaran.impossible",
                InputException.quote(row.text(column)),
                InputException.quote(header.text(column)));
    }

    /** The first cell after a label that stands above the header and starts with some words. */
    public Optional<Cell> beside(String label, Predicate<Cell> wanted) {
        return above.stream()
                .flatMap(row -> row.cells().stream()
                        .dropWhile(cell -> !Words.key(cell.text()).startsWith(Words.key(label)))
                        .skip(1)
                        .filter(wanted))
                .findFirst();
    }

    /** The edition's date. Without its format, a date is a count of days. */
    public LocalDate date(String label) {
        return beside(label, cell -> !cell.isEmpty())
                .flatMap(cell -> DateText.unambiguous(cell.text()))
                .orElseThrow(() -> error(header, "damodaran.no-date", InputException.quote(label)));
    }

    public InputException error(Row row, String key, Object... arguments) {
        return new InputException(sheet.place().at(row.line()), key, arguments);
    }
}
