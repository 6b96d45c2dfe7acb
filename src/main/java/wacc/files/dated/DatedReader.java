package wacc.files.dated;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.files.Cell;
import wacc.files.DecimalEvidence;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.series.Field;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** Reads the columns of a {@link Layout} in two passes: one to settle the dialect from every cell, one for the values. */
public final class DatedReader {
    private static final int WARNINGS_SHOWN = 5;
    private static final int VALUE_BYTES = 12;
    private static final int SERIES_BYTES = 500;

    private final Sheet sheet;
    private final Layout layout;
    private final ReadOptions options;
    private final Optional<Unit> unit;
    private final DateEvidence dates = new DateEvidence();
    private final DateSequence sequence = new DateSequence();
    private final Midnights midnights = new Midnights();
    private final Map<String, Double> currencies = new HashMap<>();
    private final List<DecimalEvidence> decimals;
    private final DecimalEvidence wholeSheet = new DecimalEvidence();
    private final Map<String, Map<Field, Series.Builder>> values = new LinkedHashMap<>();
    private final Map<String, Series.Builder> rows = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private long bytes;
    private int undated;
    private int firstDated;
    private int lastDated;
    private int cellsBefore;
    private int lastCells;
    private boolean lateStamps;
    private boolean redated;

    private DatedReader(Sheet sheet, Layout layout, ReadOptions options, Optional<Unit> unit) {
        this.options = options;
        this.sheet = sheet;
        this.layout = layout;
        this.unit = unit;
        decimals = Stream.generate(DecimalEvidence::new)
                .limit(layout.columns().size())
                .toList();
    }

    /** With a unit, the values are rates in it, unless a cell has its own percent sign; without one, prices. */
    public static Dated read(Sheet sheet, Layout layout, ReadOptions options, Optional<Unit> unit) {
        return new DatedReader(sheet, layout, options, unit).read();
    }

    private Dated read() {
        sheet.rowsAfter(layout.header().line(), this::survey);
        DateOrder order = dates.decide(sheet.place(), options.dateOrder());
        List<DecimalMark> marks = decimals.stream()
                .map(evidence -> evidence.decide(
                        sheet, options.decimal().or(wholeSheet::proven), Phrase.of("table.say-decimal")))
                .toList();
        if (lateStamps) {
            sheet.rowsAfter(
                    layout.header().line(),
                    row -> DateText.read(row.text(layout.dateColumn()))
                            .flatMap(text -> text.in(order))
                            .ifPresent(date -> midnights.see(row.text(layout.dateColumn()), date)));
        }
        sheet.rowsAfter(layout.header().line(), row -> take(row, order, marks));
        sequence.check(sheet.place());
        Map<String, Map<Field, Series>> built = new LinkedHashMap<>();
        values.forEach((symbol, fields) ->
                fields.forEach((field, builder) -> built.computeIfAbsent(symbol, key -> new EnumMap<>(Field.class))
                        .put(field, build(symbol, field, builder, order))));
        if (layout.columns().get(0).returns()) {
            built.values()
                    .forEach(fields ->
                            fields.putAll(OtherCells.compound(fields.getOrDefault(Field.VALUE, Series.EMPTY))));
        }
        Map<String, Series> days = new HashMap<>();
        rows.forEach((named, builder) -> {
            Series all = builder.build();
            (layout.symbolColumn() < 0 ? values.keySet() : Set.of(named)).forEach(symbol -> days.put(symbol, all));
        });
        return new Dated(
                built,
                days,
                dates.frequency(),
                Phrase.of("file.dialect", dates.describe(order), Phrase.naming("decimal-mark", marks.get(0))),
                List.copyOf(warnings));
    }

    private void survey(Row row) {
        Optional<DateText> date = DateText.read(row.text(layout.dateColumn()));
        count(row, date.isPresent());
        if (date.isEmpty()) {
            return;
        }
        dates.see(date.get(), row.text(layout.dateColumn()), row.line());
        firstDated = firstDated == 0 ? row.line() : firstDated;
        lastDated = row.line();
        cellsBefore = lastCells;
        lastCells = row.cells().size();
        lateStamps =
                lateStamps || Midnights.lateTime(row.text(layout.dateColumn())).isPresent();
        for (int i = 0; i < decimals.size(); i++) {
            if (!layout.columns().get(i).isEvidence()) {
                decimals.get(i).see(row.cell(layout.columns().get(i).index()), row.line());
            }
        }
        if (wholeSheet.isOpen()
                && IntStream.range(0, decimals.size())
                        .anyMatch(i -> !layout.columns().get(i).isEvidence()
                                && decimals.get(i).proven().isEmpty())) {
            row.cells().forEach(cell -> wholeSheet.see(cell, row.line()));
        }
    }

    /** Refuses too much before any of it is kept. What is kept then gets arrays of the right size. */
    private void count(Row row, boolean dated) {
        if (!dated) {
            if (++undated > Limits.IDLE_LINES) {
                throw error(row, "limit.undated-rows", Limits.IDLE_LINES);
            }
            return;
        }
        int own = counts.merge(row.text(layout.symbolColumn()), 1, Integer::sum);
        if (own > Limits.ROWS_OF_A_SERIES) {
            throw error(row, "limit.series-rows", Limits.ROWS_OF_A_SERIES);
        }
        bytes += (VALUE_BYTES + (own == 1 ? SERIES_BYTES : 0))
                * (layout.columns().size() + 1L);
        Limits.requireRoom(sheet.place(), Phrase.of("limit.values"), bytes);
    }

    private void take(Row row, DateOrder order, List<DecimalMark> marks) {
        String written = row.text(layout.dateColumn());
        Optional<DateText> text = DateText.read(written);
        if (text.isEmpty()) {
            undated(row, written);
            return;
        }
        LocalDate stamped = text.get()
                .in(order)
                .orElseThrow(
                        () -> error(row, "dates.not-a-date", InputException.quote(written), dates.describe(order)));
        LocalDate date = midnights.isDayEarly(written) ? nextDay(row, stamped) : stamped;
        if ((text.get().spelling() == DateText.Spelling.YEAR
                        && dates.frequency().isEmpty())
                || (dates.isSerial() && date.getYear() > 2100)) {
            throw error(row, "dates.unlike", InputException.quote(written));
        }
        sequence.see(row.text(layout.symbolColumn()), date, row.line());
        if (!isWhole(row)) {
            return;
        }
        String named = row.text(layout.symbolColumn());
        int size = counts.getOrDefault(named, 0);
        rows.computeIfAbsent(named, key -> new Series.Builder(size)).put(date, 0);
        for (int i = 0; i < marks.size(); i++) {
            Layout.Column column = layout.columns().get(i);
            String symbol = layout.symbolColumn() < 0 ? column.symbol() : row.text(layout.symbolColumn());

            Series.Builder series = values.computeIfAbsent(symbol, key -> new EnumMap<>(Field.class))
                    .computeIfAbsent(column.field(), key -> new Series.Builder(size));
            // A currency's sign has no letter, and so would pass for a mark of no value.
            if (!Numbers.isMissing(row.cell(column.index()))
                    || (column.field() == Field.CURRENCY
                            && row.text(column.index()).matches("\\p{Sc}"))) {
                series.put(date, value(row, column, marks.get(column.isEvidence() ? 0 : i)));
            }
        }
    }

    private LocalDate nextDay(Row row, LocalDate stamped) {
        if (!redated) {
            redated = true;
            warnings.add(Code.CAVEAT
                    .of("dates.midnight", InputException.quote(row.text(layout.dateColumn())), stamped.plusDays(1))
                    .at(sheet.place().at(row.line())));
        }
        return stamped.plusDays(1);
    }

    private double value(Row row, Layout.Column column, DecimalMark mark) {
        Cell cell = row.cell(column.index());
        return switch (column.field()) {
            case VOLUME -> OtherCells.volume(cell, mark);
            case OPEN, HIGH, LOW -> Numbers.read(cell, mark).map(Printed::value).orElse(Double.NaN);
            case CURRENCY -> currencies.computeIfAbsent(cell.text(), OtherCells::currency);
            default ->
                column.returns() && OtherCells.isLetter(cell) ? OtherCells.letter(cell) : number(row, column, mark);
        };
    }

    /** Refuses a row whose cells cannot be matched to the headings, and leaves out a last row that was cut off. */
    private boolean isWhole(Row row) {
        int headings = layout.header().cells().size();
        if (sheet.name().isEmpty() && layout.header().filled() > 1 && row.width() > headings) {
            throw error(row, "table.too-wide-number", row.width(), headings);
        }
        if (row.cells().stream()
                .anyMatch(cell -> cell.text().indexOf('\n') >= 0
                        && layout.columns().stream()
                                .anyMatch(
                                        column -> column.index() >= row.cells().indexOf(cell)))) {
            throw error(row, "table.quote-over-lines");
        }
        if (layout.symbolColumn() >= 0 && row.text(layout.symbolColumn()).isEmpty()) {
            throw error(row, "table.no-symbol");
        }
        if (sheet.name().isEmpty()
                && row.line() == lastDated
                && row.cells().size() < cellsBefore
                && layout.columns().stream()
                        .anyMatch(column -> !column.isEvidence()
                                && column.index() == row.cells().size() - 1)) {
            warn(row, Phrase.of("table.last-row-cut"));
            return false;
        }
        return true;
    }

    private double number(Row row, Layout.Column column, DecimalMark mark) {
        Cell cell = row.cell(column.index());
        Printed number = Numbers.read(cell, mark)
                .orElseThrow(() -> error(
                        row,
                        "table.not-a-number-under",
                        InputException.quote(cell.text()),
                        InputException.quote(column.heading())));
        if (number.percent() && unit.isEmpty() && !column.returns()) {
            throw options.columnNeeded(
                            sheet.place().at(row.line()),
                            Phrase.of(
                                    "table.percent-price",
                                    InputException.quote(cell.text()),
                                    InputException.quote(column.heading()),
                                    options.columnFlag()))
                    .settledBy("unit", List.of(Words.of(Unit.PERCENT)));
        }
        return number.percent() ? number.value() : unit.orElse(Unit.FRACTION).toFraction(number.value());
    }

    /** Notes and repeated headings have no value. A value without a date is a total at the edge, or else a fault. */
    private void undated(Row row, String written) {
        if (layout.columns().stream()
                .noneMatch(column -> !column.isEvidence() && Numbers.isNumber(row.cell(column.index())))) {
            // A note may have several lines, but not rows of data among them.
            if (written.lines().count() > 2
                    && sheet.name().isEmpty()
                    && written.lines()
                            .anyMatch(line ->
                                    DateText.read(line.split("[,;|\\t]", 2)[0]).isPresent())) {
                throw error(row, "table.quote-over-lines");
            }
            return;
        }
        boolean inside = row.line() > firstDated && row.line() < lastDated;
        if (!written.isEmpty() && (inside || Character.isDigit(written.charAt(0)))) {
            throw error(row, "table.not-a-date", InputException.quote(written));
        }
        warn(row, Phrase.of("table.undated-row"));
    }

    /** Refuses rows of one day that a column of codes shows to be of two instruments, such as a share and a bond. */
    private void requireOneInstrument(String symbol, List<LocalDate> twice, DateOrder order) {
        Set<LocalDate> days = Set.copyOf(twice.subList(0, Math.min(twice.size(), WARNINGS_SHOWN)));
        Map<LocalDate, Row> earlier = new HashMap<>();
        sheet.rowsAfter(layout.header().line(), row -> {
            Optional<LocalDate> day = DateText.read(row.text(layout.dateColumn()))
                    .flatMap(text -> text.in(order))
                    .filter(date -> days.contains(date)
                            && (layout.symbolColumn() < 0
                                    || row.text(layout.symbolColumn()).equals(symbol)));
            Row twin = day.map(date -> earlier.putIfAbsent(date, row)).orElse(null);
            for (int column = 0; twin != null && column < row.width(); column++) {
                String heading = layout.header().text(column);
                // The last day may come twice as provisional and final, which no column of an instrument's class says.
                if (isCode(row.cell(column))
                        && isCode(twin.cell(column))
                        && !row.text(column).equals(twin.text(column))
                        && (twice.size() > 1
                                || row.line() < lastDated
                                || Words.key(heading).equals("series"))) {
                    throw error(
                            row,
                            "table.two-instruments",
                            InputException.quote(heading),
                            InputException.quote(twin.text(column)),
                            InputException.quote(row.text(column)),
                            day.orElseThrow());
                }
            }
        });
    }

    private static boolean isCode(Cell cell) {
        return cell.text().matches("\\d?\\p{L}.*")
                && !Numbers.isMissing(cell)
                && !Numbers.isNumber(cell)
                && DateText.read(cell.text()).isEmpty()
                && Double.isNaN(OtherCells.volume(cell, DecimalMark.POINT));
    }

    private Series build(String symbol, Field field, Series.Builder builder, DateOrder order) {
        Series series = builder.build();
        List<LocalDate> twice = builder.conflicts();
        if (field == Field.VALUE && !twice.isEmpty()) {
            requireOneInstrument(symbol, twice, order);
            Phrase days = Phrase.some(
                    twice.stream().map(day -> Phrase.same(day.toString())).toList(), 1);
            Phrase what = symbol.isEmpty()
                    ? Phrase.of("table.day-twice", days)
                    : Phrase.of("table.day-twice-of", symbol, days);
            if (twice.size() > Math.max(3, series.size() / 4)) {
                throw new InputException(sheet.place(), "table.one-row-a-day", what);
            }
            warnings.add(Code.CAVEAT.of("table.later-row", what).at(sheet.place()));
        }
        return series;
    }

    private void warn(Row row, Phrase text) {
        if (warnings.size() <= WARNINGS_SHOWN) {
            warnings.add(Code.CAVEAT
                    .of(warnings.size() < WARNINGS_SHOWN ? text : Phrase.of("table.more-rows-left-out"))
                    .at(sheet.place().at(row.line())));
        }
    }

    private InputException error(Row row, String key, Object... arguments) {
        return new InputException(sheet.place().at(row.line()), key, arguments);
    }
}
