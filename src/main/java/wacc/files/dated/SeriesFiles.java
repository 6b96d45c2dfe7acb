package wacc.files.dated;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Place;
import wacc.files.Cell;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.Nearest;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.files.Worksheet;
import wacc.series.DayRange;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Phrase;
import wacc.text.Words;

/** Series out of any table that has a column of dates. */
public final class SeriesFiles {
    private static final long FAST_PATH_BYTES = 16 * Limits.MEGABYTE;
    private static final Pattern EXTENSION = Pattern.compile("\\.[^.]+$");
    /** A folder of downloads has one header between its thousands of files. */
    private static final Map<String, Optional<Layout>> PLAIN_LAYOUTS = new ConcurrentHashMap<>();

    private static final int MOST_LAYOUTS = 100;

    /** A header of more symbols than any one stock has columns. FRED's heading of dates is in capitals, and its series may be yields. */
    private static final Pattern MANY_SYMBOLS = Pattern.compile("[Dd]ate(,[A-Z0-9][A-Z0-9.-]{0,11}+){30,}+\\r?");

    private static final String FRED_EXCHANGE_RATES = "DEX";
    private static final double LARGEST_YIELD = 50;

    private SeriesFiles() {}

    /** A file's name less its extension. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? EXTENSION.matcher(name).replaceFirst("") : name;
    }

    /** The prices in a file. A lone series is called {@code name}, unless it was picked out from others. */
    public static Reading prices(Content content, String name, ReadOptions options) {
        return plainPrices(content, name, options).orElseGet(() -> prices(Sheets.open(content), name, options));
    }

    /** The prices in a file of the commonest form, read quickly; empty for any other. */
    public static Optional<Reading> plainPrices(Content content, String name, ReadOptions options) {
        if (content.size() > FAST_PATH_BYTES) {
            return Optional.empty();
        }
        if (PLAIN_LAYOUTS.size() > MOST_LAYOUTS) {
            PLAIN_LAYOUTS.clear();
        }
        PlainCsv csv = new PlainCsv(content.bytes());
        return csv.header()
                .flatMap(line -> PLAIN_LAYOUTS.computeIfAbsent(line, SeriesFiles::plainLayout))
                // Naming a file's only column of prices changes nothing.
                .filter(layout -> options.column().stream()
                        .allMatch(wanted -> layout.columns().stream()
                                        .allMatch(column -> column.symbol().isEmpty() && column.field() != Field.CLOSE)
                                && wanted.equals(layout.columns().get(0).heading())))
                .flatMap(layout -> csv.rows(layout)
                        .map(dated -> reading(
                                Place.of(content.name()),
                                options,
                                layout,
                                dated,
                                History.Kind.PRICE,
                                symbol -> symbol.isEmpty() || dated.values().size() == 1 ? name : symbol)));
    }

    private static Optional<Layout> plainLayout(String line) {
        Row names = new Row(1, Arrays.stream(line.split(",", -1)).map(Cell::of).toList());
        List<Headings.Role> roles =
                names.cells().stream().map(cell -> Headings.role(cell.text())).toList();
        if (MANY_SYMBOLS.matcher(line).matches()
                && roles.stream().skip(1).allMatch(Headings.Role.UNKNOWN::equals)
                && Set.copyOf(names.cells()).size() == roles.size()) {
            return Optional.of(new Layout(
                    names,
                    0,
                    -1,
                    IntStream.range(1, roles.size())
                            .mapToObj(column ->
                                    new Layout.Column(column, names.text(column), names.text(column), Field.VALUE))
                            .toList()));
        }
        if (!Headings.is(Headings.Role.DATE, names.text(0))
                || Numbers.statesRateUnit(line)
                || !(roles.contains(Headings.Role.ADJUSTED) || roles.contains(Headings.Role.CLOSE))) {
            return Optional.empty();
        }
        try {
            Header header = new Header(names, names, Optional.empty(), 0, List.of());
            return Optional.of(PriceColumns.choose(Place.of(""), header, ReadOptions.NONE)
                            .layout())
                    .filter(layout -> layout.symbolColumn() < 0
                            && header.dateColumns().size() == 1
                            && layout.columns().stream().noneMatch(column -> column.field() == Field.CURRENCY));
        } catch (InputException e) {
            // The full reader says it again, with the file's name.
            return Optional.empty();
        }
    }

    public static Reading prices(List<Sheet> sheets, String name, ReadOptions options) {
        Sheet sheet = datedSheet(sheets, options);
        Header header = header(sheet);
        PriceColumns choice = PriceColumns.choose(sheet.place(), header, options);
        Layout layout = choice.layout();
        Dated dated = read(sheet, header, layout, options, Optional.empty());
        String heading = layout.columns().get(0).heading();
        boolean picked = choice.basis() == PriceColumns.Basis.NAME_AMONG_SERIES;
        boolean byHeading = picked || choice.basis() == PriceColumns.Basis.NAME;
        Reading reading = reading(
                sheet.place(),
                options,
                layout,
                dated,
                History.Kind.PRICE,
                symbol -> dated.values().size() > 1 ? symbol : picked ? heading : name);
        if (choice.basis() == PriceColumns.Basis.SHAPE && options.column().isEmpty()) {
            return new Reading(
                    reading.histories(),
                    reading.description(),
                    Lists.concat(
                            List.of(Code.CAVEAT
                                    .of("column.by-shape", InputException.quote(heading), options.columnFlag())
                                    .at(sheet.place())),
                            reading.warnings()));
        }
        if (!byHeading && !name.matches("\\^.*|.*=X")) {
            requireNoRateUnit(sheet, header, layout, options);
            reading.histories().forEach(history -> requireNoYield(sheet, header, heading, history, options));
        }
        if (options.column().isEmpty() || byHeading) {
            return reading;
        }
        List<String> choices = Stream.concat(
                        dated.values().keySet().stream(),
                        header.names().cells().stream().map(Cell::text))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        String wanted = options.column().get();
        List<History> chosen = reading.histories().stream()
                .filter(history -> history.id().equalsIgnoreCase(wanted)
                        || dated.values().keySet().equals(Set.of(wanted)))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(
                    sheet.place().at(Math.max(1, header.names().line())),
                    "column.unknown",
                    InputException.quote(wanted),
                    Nearest.hint(wanted, choices));
        }
        return new Reading(chosen, reading.description(), reading.warnings());
    }

    /** Refuses as prices what a title, the column's heading or a row of units calls percent. A stock's file may give its day's change so. */
    private static void requireNoRateUnit(Sheet sheet, Header header, Layout layout, ReadOptions options) {
        Layout.Column values = layout.columns().get(0);
        if (values.returns()
                || layout.columns().stream()
                        .anyMatch(column -> column.field() == Field.VOLUME || column.field() == Field.CLOSE)) {
            return;
        }
        int firstData = header.data().stream()
                .filter(row -> DateText.read(row.text(header.dateColumn())).isPresent())
                .mapToInt(Row::line)
                .findFirst()
                .orElse(0);
        for (Row row : sheet.first(Header.ROWS_SEARCHED)) {
            Stream<String> texts = row.line() < header.names().line()
                    ? row.cells().stream().map(Cell::text)
                    : layout.columns().stream()
                            .filter(column -> column.field() == Field.VALUE)
                            .map(column -> row.text(column.index()));
            Optional<String> unit = texts.filter(text -> row.line() < firstData && Numbers.statesRateUnit(text))
                    .findFirst();
            if (unit.isPresent()) {
                throw options.columnNeeded(
                                sheet.place().at(row.line()),
                                Phrase.of(
                                        "column.rate-unit",
                                        InputException.quote(unit.get()),
                                        options.columnFlag(),
                                        InputException.quote(values.heading())))
                        .settledBy("unit", Words.all(Unit.class));
            }
        }
    }

    /** FRED's files do not give their unit, and most of its series with small values are yields. */
    private static void requireNoYield(Sheet sheet, Header header, String code, History history, ReadOptions options) {
        String dates = header.names().text(header.dateColumn());
        boolean fred = dates.equals("observation_date")
                || (dates.equals("DATE")
                        && header.data().stream().anyMatch(row -> row.text(1).equals(".")));
        if (fred
                && code.matches("[A-Z0-9_]+")
                && !code.startsWith(FRED_EXCHANGE_RATES)
                && Headings.is(Headings.Role.UNKNOWN, code)
                && history.values().mean() < LARGEST_YIELD) {
            throw options.columnNeeded(
                            sheet.place().at(header.names().line()),
                            Phrase.of("column.fred-unit", code, options.columnFlag()))
                    .settledBy("unit", Words.all(Unit.class));
        }
    }

    private static Dated read(Sheet sheet, Header header, Layout layout, ReadOptions options, Optional<Unit> unit) {
        return header.byDates(layout).stream()
                .map(own -> DatedReader.read(sheet, own, options, unit))
                .reduce(Dated::and)
                .orElseThrow();
    }

    /** Every column of a file as a rate or a return, named by its heading. */
    public static Reading rates(List<Sheet> sheets, ReadOptions options) {
        Sheet sheet = datedSheet(sheets, options);
        Header header = header(sheet);
        Layout all = header.everyColumn();

        Layout layout = all.with(all.columns().stream()
                .filter(column -> options.column()
                        .map(wanted -> Words.letters(wanted).equals(Words.letters(column.heading())))
                        .orElse(true))
                .toList());
        if (layout.columns().isEmpty()) {
            throw new InputException(
                    sheet.place().at(header.names().line()),
                    "column.no-numbers",
                    options.column()
                            .map(name -> Phrase.of("column.named", name))
                            .orElse(Phrase.NONE));
        }
        if (layout.columns().stream().map(Layout.Column::symbol).distinct().count()
                < layout.columns().size()) {
            throw new InputException(sheet.place().at(header.names().line()), "column.same-heading");
        }
        Reading reading = reading(
                sheet.place(),
                options,
                layout,
                read(sheet, header, layout, options, options.unit().or(() -> Optional.of(Unit.FRACTION))),
                History.Kind.RATE,
                symbol -> symbol);
        for (History history : reading.histories()) {
            if (Arrays.stream(history.values().values())
                                    .filter(value -> Math.abs(value) >= 1)
                                    .count()
                            * 3
                    > history.values().size()) {
                throw new InputException(sheet.place(), "column.not-rates", history.id());
            }
        }
        return reading;
    }

    /** The given columns as rates, each named by its symbol. */
    public static Reading rates(Sheet sheet, Layout layout, ReadOptions options, Unit unit) {
        return reading(
                sheet.place(),
                options,
                layout,
                DatedReader.read(sheet, layout, options, Optional.of(unit)),
                History.Kind.RATE,
                symbol -> symbol);
    }

    /** Whether a file's first values carry a percent sign, and so need no unit. */
    public static boolean hasPercentSigns(List<Sheet> sheets, ReadOptions options) {
        return header(datedSheet(sheets, options)).data().stream()
                .flatMap(row -> row.cells().stream())
                .anyMatch(cell -> cell.text().endsWith("%") && Numbers.isNumber(cell));
    }

    private static Header header(Sheet sheet) {
        MonthGrid.refuse(sheet);
        return Header.find(sheet)
                .orElseThrow(() -> new InputException(
                        sheet.place(),
                        sheet.first(1).isEmpty() ? Phrase.of("file.empty") : Phrase.of("file.no-dated-values")));
    }

    private static Sheet datedSheet(List<Sheet> sheets, ReadOptions options) {
        if (sheets.size() == 1) {
            return sheets.get(0);
        }
        String file = sheets.get(0) instanceof Worksheet first ? first.file() : "";
        if (options.sheet().isPresent()) {
            String wanted = options.sheet().get();
            return sheets.stream()
                    .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            Place.of(file),
                            "table.no-sheet",
                            InputException.quote(wanted),
                            Nearest.hint(
                                    wanted, sheets.stream().map(Sheet::name).toList())));
        }
        List<Sheet> dated =
                sheets.stream().filter(sheet -> Header.find(sheet).isPresent()).toList();
        if (dated.size() > 1) {
            throw new InputException(
                            Place.of(file),
                            "file.several-sheets",
                            dated.stream().map(Sheet::name).collect(Collectors.joining(", ")))
                    .settledBy("sheet", dated.stream().map(Sheet::name).toList());
        }
        return dated.isEmpty() ? sheets.get(0) : dated.get(0);
    }

    private static boolean keepsChangingSign(Series values) {
        int changes = 0;
        for (int i = 1; i < values.size(); i++) {
            changes += values.value(i) * values.value(i - 1) < 0 ? 1 : 0;
        }
        return changes > 4 && changes * 5 > values.size();
    }

    private static Reading reading(
            Place place,
            ReadOptions options,
            Layout layout,
            Dated dated,
            History.Kind kind,
            UnaryOperator<String> naming) {
        List<History> histories = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>(dated.warnings());
        // Stocks side by side share their rows.
        IdentityHashMap<Series, Frequency> frequencies = new IdentityHashMap<>(2);
        dated.values().forEach((symbol, fields) -> {
            Series rows = dated.rows().getOrDefault(symbol, Series.EMPTY);
            Frequency frequency = dated.declared()
                    .orElseGet(() -> frequencies.computeIfAbsent(rows, any -> Frequency.of(rows.days())));
            Map<Field, Series> all = new EnumMap<>(Field.class);
            all.putAll(fields);
            if (kind == History.Kind.PRICE && dated.declared().isEmpty()) {
                all.put(Field.LABEL, Periods.labels(rows, frequency));
                if (dated.values().size() == 1) {
                    all.putIfAbsent(
                            Field.CURRENCY,
                            OtherCells.currencyIn(layout.columns().get(0).heading(), rows));
                }
            }
            History history = DayRange.condensed(new History(naming.apply(symbol), kind, frequency, "", all))
                    .map((field, series) -> switch (field) {
                        // Vendors fill the days without an event with 0, or with a factor of 1.
                        case DIVIDEND -> series.map(amount -> amount == 0 ? Double.NaN : amount);
                        case SPLIT -> series.map(ratio -> ratio == 0 || ratio == 1 ? Double.NaN : ratio);
                        // A column that never changes is no evidence.
                        case VOLUME ->
                            series.isConstant()
                                    ? Series.EMPTY
                                    : Periods.complete(series, rows, frequency, options.today());
                        // One currency throughout is kept once.
                        case CURRENCY ->
                            Periods.complete(
                                    !series.isEmpty() && series.isConstant() ? series.until(series.first()) : series,
                                    rows,
                                    frequency,
                                    options.today());
                        default -> Periods.complete(series, rows, frequency, options.today());
                    });
            if (kind == History.Kind.PRICE && keepsChangingSign(history.values())) {
                throw new InputException(place, "column.returns-not-prices", history.id());
            }
            if (kind == History.Kind.PRICE && dated.declared().isEmpty()) {
                Periods.doubt(rows, frequency)
                        .ifPresent(doubt -> warnings.add(Code.CAVEAT.of(doubt).at(place)));
            }
            if (!history.values().isEmpty()) {
                histories.add(history);
            } else if (dated.values().size() > 1) {
                warnings.add(Code.CAVEAT.of("column.symbol-empty", symbol).at(place));
            }
        });
        String heading = layout.columns().get(0).heading();
        if (histories.isEmpty()) {
            throw new InputException(place, "column.no-values", InputException.quote(heading));
        }
        if (kind == History.Kind.PRICE
                && !histories.get(0).id().startsWith("^")
                && !Title.isAdjusted(heading)
                && !layout.columns().get(0).returns()) {
            warnings.add(Code.CAVEAT.of("column.not-adjusted").at(place));
        }
        Phrase columns =
                histories.size() > 1 && layout.columns().get(0).symbol().equals(heading)
                        ? Phrase.of("file.columns", histories.size())
                        : Phrase.of("file.column", InputException.quote(heading));
        return new Reading(
                List.copyOf(histories),
                Phrase.of(
                        "file.description",
                        place.phrase(),
                        columns,
                        dated.dialect(),
                        histories.get(0).frequency().phrase(),
                        histories.size() > 1
                                ? Phrase.of("file.series", histories.size())
                                : histories.get(0).values().extent()),
                List.copyOf(warnings));
    }
}
