package wacc.study.input;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.SummaryRows;
import wacc.files.Table;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** A study's table of figures by year or date: a row for each firm and a column for each year, or the other way. */
public final class DatedTable {
    /** One cell. It may be empty. */
    public record Entry(LocalDate date, Optional<Printed> number, int line, Phrase source) {}

    /** The cells of one firm or figure. */
    public record Line(String name, String file, Phrase unit, NavigableMap<LocalDate, Entry> entries) {
        /** A name may be given in both languages, as {@code English | español}. */
        public Phrase label() {
            int bar = name.indexOf(" | ");
            return bar < 0
                    ? Phrase.same(name)
                    : Phrase.translated(name.substring(0, bar), Map.of("es", name.substring(bar + 3)));
        }

        /** The cell of the last date on or before {@code date}, as an input. An empty cell gives none. */
        public Optional<Figure> at(LocalDate date) {
            return Optional.ofNullable(entries.floorEntry(date)).flatMap(cell -> figure(cell.getValue(), date));
        }

        public Optional<Figure> figure(Entry entry, LocalDate usedOn) {
            return entry.number.map(number -> Figure.input(
                    number.value(),
                    Provenance.given(entry.source, number.rounding()).usedOn(entry.date, usedOn)));
        }

        /** In percent, where its name says so and its numbers cannot be a term's fractions. Spreadsheets put those under such a name too. */
        Line as(Term term) {
            if (!PERCENT.matcher(name).find()
                    || term.quantity().isAmount()
                    || entries.values().stream()
                            .flatMap(entry -> entry.number.stream())
                            .allMatch(number ->
                                    term.quantity().fault(name, number).isEmpty())) {
                return this;
            }
            NavigableMap<LocalDate, Entry> converted = new TreeMap<>(entries);
            converted.replaceAll(
                    (date, entry) -> new Entry(date, entry.number.map(Printed::inPercent), entry.line, entry.source));
            return new Line(name, file, unit, converted);
        }

        public Optional<Double> lastKnown(LocalDate date) {
            return entries.headMap(date, true).descendingMap().values().stream()
                    .flatMap(entry -> entry.number.stream())
                    .map(Printed::value)
                    .findFirst();
        }
    }

    private static final Pattern PERCENT = Pattern.compile("\\([^)]*%[^)]*\\)");

    private static final Pattern DATES = Pattern.compile("year|date|ano|fecha");

    /** These words also stand in titles, corners and other columns, so they head the dates only of a table that reads in no other way. */
    private static final Pattern PERIODS = Pattern.compile("month|mes|period|periodo");

    private final Table table;
    private final String file;
    private final boolean amounts;
    private final Phrase unit;
    private final Map<String, Line> lines = new LinkedHashMap<>();
    private final Map<Integer, Phrase> places = new HashMap<>();

    /** By line, the texts that stand beside its name, such as its unit. */
    private final Map<String, List<String>> remarks = new HashMap<>();

    /** The faults of single lines, such as a name that stands twice. Each counts only once its line is used. */
    private final Map<String, InputException> faults = new LinkedHashMap<>();

    /** One date's amounts, which stand under a heading, beside each firm's symbol or else its name. */
    DatedTable(Table table, String file, String heading, LocalDate date, Phrase unit) {
        this.table = table;
        this.file = file;
        this.unit = unit;
        amounts = true;
        int names = table.column("symbol") < 0 ? table.firstColumn() : table.column("symbol");
        table.rows().stream()
                .filter(row -> !row.text(names).isEmpty())
                .forEach(row -> add(row.text(names), date, row, table.column(heading), false));
        lines.keySet().forEach(line -> remarks.put(line, List.of(heading)));
        if (lines.isEmpty()) {
            throw table.error(table.header(), "table.no-rows");
        }
    }

    /** Among {@code amounts} a dash is zero. Among any other figures it is no value. */
    static DatedTable read(Path path, Optional<String> sheet, Phrase unit, boolean amounts) {
        try {
            return new DatedTable(path, sheet, unit, amounts, DATES);
        } catch (InputException usual) {
            try {
                return new DatedTable(path, sheet, unit, amounts, PERIODS);
            } catch (InputException e) {
                throw usual;
            }
        }
    }

    private DatedTable(Path path, Optional<String> sheet, Phrase unit, boolean amounts, Pattern dated) {
        this.unit = unit;
        this.amounts = amounts;
        table = Table.read(
                path,
                sheet,
                row -> dateColumn(row, dated) >= 0 || (row.width() > 1 && TableDates.areAcross(row)),
                Phrase.of("table.years-or-dates"));
        file = String.valueOf(path.getFileName());
        Row header = table.header();
        int dates = dateColumn(header, dated);
        List<Integer> columns = IntStream.range(0, header.width())
                .filter(column -> (!table.isAside(column) || (dates >= 0 && isInAnotherScript(column)))
                        && column != dates
                        && !Words.key(header.text(column)).equals("mean"))
                .boxed()
                .toList();
        int names = columns.stream()
                .filter(column -> !TableDates.isDate(header.text(column)))
                .min(Comparator.comparing(column -> column != table.column("Country Name")))
                .filter(column -> !header.text(table.firstColumn()).isEmpty())
                .orElseGet(this::unheadedNames);
        boolean isData = TableDates.isDate(header.text(table.firstColumn()))
                && names > table.firstColumn()
                && Numbers.isNumber(header.cell(names));
        if (dates < 0 && (isData || TableDates.isDate(header.text(names)))) {
            throw table.error(header, "table.no-names");
        }
        // The World Bank has codes and the indicator's name beside each country, and the unit in that name.
        List<Integer> labels = columns.stream()
                .filter(column -> dates < 0
                        && column != names
                        && !TableDates.isDate(header.text(column))
                        && table.rows().stream().noneMatch(row -> Numbers.isNumber(row.cell(column))))
                .toList();
        TableDates calendar = new TableDates(
                dates < 0
                        ? columns.stream().map(header::text)
                        : table.rows().stream().map(row -> row.text(dates)));
        Map<Integer, LocalDate> across = new HashMap<>();
        for (Row row : table.rows()) {
            if (!labels.isEmpty()) {
                remarks.put(
                        Words.fold(row.text(names)),
                        labels.stream().map(row::text).toList());
            }
            boolean percent = labels.stream()
                    .anyMatch(column -> PERCENT.matcher(row.text(column)).find());
            for (int column : columns) {
                if (dates >= 0) {
                    add(header.text(column), calendar.read(table, row, dates), row, column, false);
                } else if (column != names && !labels.contains(column)) {
                    add(
                            row.text(names),
                            across.computeIfAbsent(column, at -> calendar.read(table, header, at)),
                            row,
                            column,
                            percent);
                }
            }
        }
        if (lines.isEmpty()) {
            throw table.error(header, "table.no-rows");
        }
    }

    /** The column of names where the corner above it is empty, or has no Latin letter. */
    private int unheadedNames() {
        int first = table.firstColumn();
        return TableDates.isDate(table.header().text(first))
                        && table.rows().stream()
                                .anyMatch(row -> !row.text(first - 1).isEmpty())
                ? first - 1
                : first;
    }

    /** Headings are compared by their Latin letters, so a firm's column in another script looks unheaded. */
    private boolean isInAnotherScript(int column) {
        String heading = table.header().text(column);
        return Words.key(heading).isEmpty()
                && heading.codePoints().anyMatch(Character::isLetter)
                && table.rows().stream().anyMatch(row -> Numbers.isNumber(row.cell(column)));
    }

    static int dateColumn(Row header) {
        return dateColumn(header, DATES);
    }

    private static int dateColumn(Row header, Pattern headings) {
        return IntStream.range(0, header.width())
                .filter(column ->
                        headings.matcher(Words.key(header.text(column))).matches() && header.width() > 1)
                .findFirst()
                .orElse(-1);
    }

    private void add(String name, LocalDate date, Row row, int column, boolean percent) {
        if (name.isEmpty()) {
            throw table.error(row, "table.nameless-row");
        }
        Line line = lines.computeIfAbsent(Words.fold(name), key -> new Line(name, file, unit, new TreeMap<>()));
        Optional<Printed> number = (amounts ? table.amount(row, column) : table.number(row, column))
                .map(found -> percent ? found.inPercent() : found);
        if (line.entries.put(
                        date,
                        new Entry(
                                date,
                                number,
                                row.line(),
                                places.computeIfAbsent(
                                        row.line(),
                                        at -> Provenance.place(file, at).and(unit))))
                != null) {
            faults.putIfAbsent(Words.fold(name), table.error(row, "table.twice-for", InputException.quote(name), date));
        }
    }

    /** Refuses values that are impossible for a term. */
    public void check(Line line, Term term) {
        line.entries
                .values()
                .forEach(entry -> entry.number
                        .flatMap(number -> term.quantity()
                                .fault(
                                        Phrase.of("table.figure-of", term.key(), line.name, entry.date.getYear()),
                                        number))
                        .ifPresent(fault -> {
                            throw new InputException(table.place().at(entry.line), fault);
                        }));
    }

    /** The texts that may state a line's unit, the nearest first. */
    public List<String> captions(Line line) {
        return Lists.concat(remarks.getOrDefault(Words.fold(line.name), List.of()), table.captions());
    }

    public List<Line> lines() {
        return lines.keySet().stream().map(name -> line(name).orElseThrow()).toList();
    }

    /** Takes out the totals and averages under a list of firms, which would count as one more. */
    void dropSummaries() {
        List<String> found = names().stream()
                .filter(name -> SummaryRows.isLabel(name) && !SummaryRows.mayBeSymbol(name))
                .toList();
        if (found.size() < lines.size()) {
            found.forEach(name -> lines.remove(Words.fold(name)));
        }
    }

    public Optional<Line> line(String name) {
        InputException twice = faults.isEmpty() ? null : faults.get(Words.fold(name));
        if (twice != null) {
            throw twice;
        }
        return Optional.ofNullable(lines.get(Words.fold(name)));
    }

    public Optional<Figure> at(String name, LocalDate date) {
        return line(name).flatMap(line -> line.at(date));
    }

    /** Refuses a table that lacks one of another's firms, or has one more: a misspelt name would drop the firm. */
    public DatedTable matching(DatedTable other) {
        for (List<DatedTable> pair : List.of(List.of(this, other), List.of(other, this))) {
            pair.get(0).within(pair.get(1));
        }
        return this;
    }

    /** Refuses a firm that another table does not have. */
    public DatedTable within(DatedTable other) {
        if (!unit.isEmpty() && !other.unit.isEmpty() && !unit.equals(other.unit)) {
            throw table.error(table.header(), "table.two-units", unit, other.file, other.unit);
        }
        for (Line line : lines.values()) {
            if (other.line(line.name).isEmpty()) {
                throw new InputException(
                        table.place().at(line.entries.firstEntry().getValue().line),
                        "table.not-in-other",
                        InputException.quote(line.name),
                        other.file,
                        Nearest.hint(line.name, other.names()));
            }
        }
        return this;
    }

    public List<String> names() {
        return lines.values().stream().map(Line::name).toList();
    }

    public LocalDate lastDate() {
        return lines.values().stream()
                .map(line -> line.entries.lastKey())
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    public String file() {
        return file;
    }
}
