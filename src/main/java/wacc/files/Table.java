package wacc.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Quantity;
import wacc.collect.Lists;
import wacc.diagnostic.Place;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** A small table read whole, by its headings: a study's peers, a publication's figures, a list of firms. */
public final class Table {
    private static final Pattern NOTE = Pattern.compile(
            "(?i)([#*©(]|(sources?|fuentes?|notes?|notas?|elaboraci\\S+|generated|exported|downloaded|copyright)\\b).*",
            Pattern.DOTALL);
    private static final Pattern ASIDE =
            Pattern.compile("|(note|nota|remark|comment|comentario|source|fuente)s?|observacion(es)?");
    private static final Pattern DASH = Pattern.compile("[-–—−]{1,3}");

    private static final Pattern POINT_GROUPED = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern COMMA_GROUPED = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");

    private static final Set<String> SYMBOL = Set.of("ticker", "tickers", "simbolo", "nemonico");

    private final Map<Integer, Boolean> amongHundreds = new HashMap<>();
    private final Sheet sheet;
    private final Row header;
    private final List<Row> titles;
    private final List<String> keys;
    private final List<Row> rows = new ArrayList<>();
    private final DecimalEvidence decimals = new DecimalEvidence();

    private Table(Sheet sheet, Row header, List<Row> top) {
        titles = top.stream().filter(row -> row.line() < header.line()).toList();
        this.sheet = sheet;
        this.header = header;
        keys = keys(header);
        for (int column = 0; column < keys.size(); column++) {
            if (!keys.get(column).isEmpty() && keys.indexOf(keys.get(column)) < column) {
                throw error(header, "table.heading-twice", InputException.quote(header.text(column)));
            }
        }
        sheet.rowsAfter(header.line(), this::add);
    }

    /** A row's headings as they are compared. A symbol's column has other names in other tools. */
    private static List<String> keys(Row row) {
        List<String> keys = row.keys();
        return keys.contains("symbol")
                ? keys
                : keys.stream()
                        .map(key -> SYMBOL.contains(key) ? "symbol" : key)
                        .toList();
    }

    /** Reads the table whose header has all of these headings, beneath any title. */
    public static Table read(Path file, String... headings) {
        return read(Content.of(file), headings);
    }

    public static Table read(Content file, String... headings) {
        List<String> wanted = Arrays.stream(headings).map(Words::key).toList();
        List<Sheet> sheets = Sheets.open(file);
        return find(sheets, row -> keys(row).containsAll(wanted)).orElseThrow(() -> {
            Row nearest = sheets.get(0).first(50).stream()
                    .max(Comparator.comparingLong(
                            row -> wanted.stream().filter(row.keys()::contains).count()))
                    .orElse(new Row(1, List.of()));
            return new InputException(
                    Place.of(file.name()).at(nearest.line()),
                    "table.lacks-column",
                    Arrays.stream(headings)
                            .filter(heading -> !nearest.keys().contains(Words.key(heading)))
                            .collect(Collectors.joining(", ")));
        });
    }

    /** Reads the table whose header is the first row to pass a test. */
    public static Table read(Path file, Predicate<Row> isHeader, Phrase expected) {
        return read(file, Optional.empty(), isHeader, expected);
    }

    /** As {@link #read(Path, Predicate, Phrase)}, from one worksheet if it is named. */
    public static Table read(Path file, Optional<String> sheet, Predicate<Row> isHeader, Phrase expected) {
        List<Sheet> all = Sheets.open(Content.of(file));
        List<Sheet> sheets = all.stream()
                .filter(one -> sheet.map(one.name()::equalsIgnoreCase).orElse(true))
                .toList();
        if (sheets.isEmpty()) {
            throw new InputException(
                    Place.of(file),
                    "table.no-sheet",
                    InputException.quote(sheet.orElse("")),
                    Nearest.hint(sheet.orElse(""), all.stream().map(Sheet::name).toList()));
        }
        return find(sheets, isHeader)
                .orElseThrow(() -> new InputException(Place.of(file).at(1), "table.no-header", expected));
    }

    private static Optional<Table> find(List<Sheet> sheets, Predicate<Row> isHeader) {
        return sheets.stream()
                .flatMap(sheet -> {
                    List<Row> top = sheet.first(50);
                    return header(top, isHeader).stream().map(header -> new Table(sheet, header, top));
                })
                .findFirst();
    }

    /** A line above the table, such as "Last updated, 2025-07-01", may pass the test too.  A wider one after it wins. */
    private static Optional<Row> header(List<Row> rows, Predicate<Row> isHeader) {
        List<Row> passing = rows.stream().filter(isHeader).limit(2).toList();
        return passing.stream()
                .findFirst()
                .map(first -> passing.size() > 1
                                && passing.get(1).width() > first.cells().size()
                                && rows.subList(rows.indexOf(first) + 1, rows.indexOf(passing.get(1))).stream()
                                        .allMatch(row -> row.cells().stream().noneMatch(Numbers::isNumber))
                        ? passing.get(1)
                        : first);
    }

    private void add(Row row) {
        int above = rows.isEmpty() ? header.line() : Lists.last(rows).line();
        // A lone cell is a footnote only if it reads like one or stands apart: otherwise it is a row that lacks its
        // values.
        boolean alone = header.filled() > 1
                && row.filled() == 1
                && !row.text(firstColumn()).isEmpty();
        if (row.hasKeys(header.keys())
                || (alone
                        && (NOTE.matcher(row.text(firstColumn())).matches()
                                || (row.line() > above + 1
                                        && row.text(firstColumn()).split(" ", -1).length > 3)))) {
            return;
        }
        if (row.width() > header.cells().size() && sheet.name().isEmpty()) {
            throw error(row, "table.too-wide", row.width(), header.cells().size());
        }
        if ((rows.size() + 1L) * header.cells().size() > Limits.CELLS) {
            throw error(row, "limit.table-cells", Limits.CELLS);
        }
        rows.add(row);
        row.cells().forEach(cell -> decimals.see(cell, row.line()));
    }

    public Place place() {
        return sheet.place();
    }

    public Row header() {
        return header;
    }

    /** The texts that speak of the whole table: its titles, and the heading of its first column. */
    public List<String> captions() {
        return Stream.concat(
                        titles.stream().flatMap(row -> row.cells().stream().map(Cell::text)),
                        Stream.of(header.text(firstColumn())))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public List<Row> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** The first column with a heading, or the one before it if that holds the rows' names. */
    public int firstColumn() {
        int first = (int) keys.stream().takeWhile(String::isEmpty).count();
        return first > 0 && Numbers.isNumber(header.cell(first)) ? first - 1 : first;
    }

    /** Whether a column has no heading, or is headed as notes for the reader. */
    public boolean isAside(int column) {
        return ASIDE.matcher(keys.get(column)).matches();
    }

    /** The column with a heading, or -1. */
    public int column(String heading) {
        String key = Words.key(heading);
        // The table's keys are quicker, but lack a heading with no Latin letter, and a symbol's under its other names.
        return key.isEmpty() || SYMBOL.contains(key) ? header.find(heading) : keys.indexOf(key);
    }

    public String text(Row row, String heading) {
        return row.text(column(heading));
    }

    public String requiredText(Row row, String heading) {
        if (text(row, heading).isEmpty()) {
            throw new InputException(place().at(row.line()).under(heading), "table.empty-cell", heading);
        }
        return text(row, heading);
    }

    public boolean isDash(Row row, int column) {
        return DASH.matcher(row.text(column)).matches();
    }

    /** As {@link #number}, in a column of amounts, where a dash is an exact zero. */
    public Optional<Printed> amount(Row row, int column) {
        return isDash(row, column) ? Optional.of(Printed.NIL) : number(row, column);
    }

    public Printed requiredAmount(Row row, String heading) {
        return isDash(row, column(heading)) ? Printed.NIL : requiredNumber(row, heading);
    }

    /** A cell's number. An empty cell has none, and nor has a mark such as N/A or a dash. */
    public Optional<Printed> number(Row row, int column) {
        Cell cell = row.cell(column);
        if (Numbers.isMissing(cell)) {
            return Optional.empty();
        }
        DecimalMark mark = decimals.decide(sheet, Optional.empty(), Phrase.of("table.write-plainly"));
        if (looksGrouped(cell, column, mark)) {
            throw new InputException(place(row, column), "table.maybe-thousands", InputException.quote(cell.text()));
        }
        return Optional.of(Numbers.read(cell, mark)
                .orElseThrow(() -> new InputException(
                        place(row, column),
                        "table.not-a-number-under",
                        InputException.quote(cell.text()),
                        InputException.quote(header.text(column)))));
    }

    /** Whether a number such as 1.012 would be read as a decimal, in a column that otherwise holds whole hundreds. */
    private boolean looksGrouped(Cell cell, int column, DecimalMark mark) {
        Pattern grouped = mark == DecimalMark.POINT ? POINT_GROUPED : COMMA_GROUPED;
        if (cell.typed() || !grouped.matcher(cell.text()).matches()) {
            return false;
        }
        return amongHundreds.computeIfAbsent(column, any -> {
            List<String> others = rows.stream()
                    .map(row -> row.cell(column))
                    .filter(Numbers::isNumber)
                    .map(Cell::text)
                    .filter(text -> !grouped.matcher(text).matches())
                    .toList();
            return others.stream().allMatch(text -> text.matches("-?\\d{1,3}"))
                    && others.stream().anyMatch(text -> text.matches("-?\\d{3}"));
        });
    }

    public Optional<Printed> number(Row row, String heading) {
        return number(row, column(heading));
    }

    public Printed requiredNumber(Row row, String heading) {
        return number(row, heading)
                .orElseThrow(() -> new InputException(
                        place().at(row.line()).under(heading),
                        text(row, heading).isEmpty()
                                ? Phrase.of("table.empty-number", heading)
                                : Phrase.of(
                                        "table.mark-for-number", heading, InputException.quote(text(row, heading)))));
    }

    /** Refuses a heading that is not among the known ones, since a misspelt column would be ignored in silence. */
    public void allowOnly(List<String> known) {
        List<String> knownKeys = known.stream().map(Words::key).toList();
        for (int column = 0; column < keys.size(); column++) {
            if (!isAside(column) && !knownKeys.contains(keys.get(column))) {
                throw new InputException(
                        place(header, column),
                        "table.unknown-column",
                        InputException.quote(header.text(column)),
                        Nearest.hint(header.text(column), known));
            }
        }
    }

    /** Refuses a number under a heading that is impossible for its kind of figure. */
    public Printed possible(Row row, String heading, Quantity quantity, Printed number) {
        quantity.fault(heading, number).ifPresent(fault -> {
            throw new InputException(place().at(row.line()).under(heading), fault);
        });
        return number;
    }

    private Place place(Row row, int column) {
        return place().at(row.line()).under(header.text(column));
    }

    public InputException error(Row row, Phrase cause) {
        return new InputException(place().at(row.line()), cause);
    }

    public InputException error(Row row, String key, Object... arguments) {
        return error(row, Phrase.of(key, arguments));
    }
}
