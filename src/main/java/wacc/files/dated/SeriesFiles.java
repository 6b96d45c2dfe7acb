package wacc.files.dated;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import wacc.series.Field;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Words;

/** Series out of any table that has a column of dates. */
public final class SeriesFiles {
    private static final long FAST_PATH_BYTES = 16 * Limits.MEGABYTE;
    private static final Pattern EXTENSION = Pattern.compile("\\.[^.]+$");
    /** A folder of downloads has one header between its thousands of files. */
    private static final Map<String, Optional<Layout>> PLAIN_LAYOUTS = new ConcurrentHashMap<>();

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
        if (options.column().isPresent() || content.size() > FAST_PATH_BYTES) {
            return Optional.empty();
        }
        PlainCsv csv = new PlainCsv(content.head((int) content.size()));
        return csv.header()
                .flatMap(line -> PLAIN_LAYOUTS.computeIfAbsent(line, SeriesFiles::plainLayout))
                .flatMap(layout -> csv.rows(layout)
                        .map(dated -> reading(content.name(), layout, dated, History.Kind.PRICE, symbol -> name)));
    }

    private static Optional<Layout> plainLayout(String line) {
        Row names = new Row(1, Arrays.stream(line.split(",", -1)).map(Cell::of).toList());
        List<Headings.Role> roles =
                names.cells().stream().map(cell -> Headings.role(cell.text())).toList();
        if (!Headings.is(Headings.Role.DATE, names.text(0))
                || !(roles.contains(Headings.Role.ADJUSTED) || roles.contains(Headings.Role.CLOSE))) {
            return Optional.empty();
        }
        try {
            Header header = new Header(names, names, Optional.empty(), 0, List.of());
            return Optional.of(PriceColumns.choose("", header, Optional.empty()).layout())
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
        PriceColumns choice = PriceColumns.choose(sheet.place(), header, options.column());
        Layout layout = choice.layout();
        Dated dated = read(sheet, header, layout, options, Optional.empty());
        String heading = layout.columns().get(0).heading();
        boolean picked = choice.basis() == PriceColumns.Basis.NAME_AMONG_SERIES;
        boolean byHeading = picked || choice.basis() == PriceColumns.Basis.NAME;
        Reading reading = reading(
                sheet.place(),
                layout,
                dated,
                History.Kind.PRICE,
                symbol -> dated.values().size() > 1 ? symbol : picked ? heading : name);
        if (choice.basis() == PriceColumns.Basis.SHAPE && options.column().isEmpty()) {
            return new Reading(
                    reading.histories(),
                    reading.description(),
                    Stream.concat(
                                    Stream.of(sheet.place()
                                            + ": no heading is known as a closing price; by the columns' values it is "
                                            + InputException.quote(heading) + ", and --column chooses another"),
                                    reading.warnings().stream())
                            .toList());
        }
        if (!byHeading && !name.matches("\\^.*|.*=X")) {
            reading.histories().forEach(history -> requireNoYield(sheet, header, heading, history));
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
                    sheet.place(),
                    Math.max(1, header.names().line()),
                    "has no column or symbol " + InputException.quote(wanted) + "; " + Nearest.hint(wanted, choices));
        }
        return new Reading(chosen, reading.description(), reading.warnings());
    }

    /** FRED's files do not give their unit, and most of its series with small values are yields. */
    private static void requireNoYield(Sheet sheet, Header header, String code, History history) {
        String dates = header.names().text(header.dateColumn());
        boolean fred = dates.equals("observation_date")
                || (dates.equals("DATE")
                        && header.data().stream().anyMatch(row -> row.text(1).equals(".")));
        if (fred
                && code.matches("[A-Z0-9_]+")
                && !Quotation.isRate("fred:" + code)
                && Headings.is(Headings.Role.UNKNOWN, code)
                && history.values().mean() < LARGEST_YIELD) {
            throw new InputException(
                    sheet.place(),
                    header.names().line(),
                    code + " is from FRED, and its unit is not known; import a rate with --unit percent --as fred:"
                            + code + ", or read it as prices with --column " + code);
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
                    sheet.place(),
                    header.names().line(),
                    "has no column of numbers"
                            + options.column().map(name -> " named " + name).orElse(""));
        }
        if (layout.columns().stream().map(Layout.Column::symbol).distinct().count()
                < layout.columns().size()) {
            throw new InputException(sheet.place(), header.names().line(), "two columns have the same heading");
        }
        Reading reading = reading(
                sheet.place(),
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
                throw new InputException(
                        sheet.place(),
                        "read in this unit, many values of " + history.id()
                                + " are 100% or more; they are levels, or --unit is wrong");
            }
        }
        return reading;
    }

    /** The given columns as rates, each named by its symbol. */
    public static Reading rates(Sheet sheet, Layout layout, ReadOptions options, Unit unit) {
        return reading(
                sheet.place(),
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
        return Header.find(sheet)
                .orElseThrow(() -> new InputException(
                        sheet.place(),
                        sheet.first(1).isEmpty() ? "is empty" : "no column of dates with values beside it was found"));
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
                            file,
                            "has no sheet " + InputException.quote(wanted) + "; "
                                    + Nearest.hint(
                                            wanted,
                                            sheets.stream().map(Sheet::name).toList())));
        }
        List<Sheet> dated =
                sheets.stream().filter(sheet -> Header.find(sheet).isPresent()).toList();
        if (dated.size() > 1) {
            throw new InputException(
                    file,
                    "several sheets have dated values; choose one with --sheet, from: "
                            + dated.stream().map(Sheet::name).collect(Collectors.joining(", ")));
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
            String place, Layout layout, Dated dated, History.Kind kind, UnaryOperator<String> naming) {
        List<History> histories = new ArrayList<>();
        List<String> warnings = new ArrayList<>(dated.warnings());
        dated.values().forEach((symbol, fields) -> {
            Series rows = dated.rows().getOrDefault(symbol, Series.EMPTY);
            Frequency frequency = dated.declared().orElseGet(() -> Frequency.of(rows.days()));
            Map<Field, Series> all = new EnumMap<>(Field.class);
            all.putAll(fields);
            if (kind == History.Kind.PRICE && dated.declared().isEmpty()) {
                all.put(Field.LABEL, Periods.labels(rows, frequency));
            }
            History history = new History(naming.apply(symbol), kind, frequency, "", all)
                    .map((field, series) -> switch (field) {
                        // Vendors fill the days without an event with 0, or with a factor of 1.
                        case DIVIDEND -> series.map(amount -> amount == 0 ? Double.NaN : amount);
                        case SPLIT -> series.map(ratio -> ratio == 0 || ratio == 1 ? Double.NaN : ratio);
                        // A column that never changes is no evidence.
                        case VOLUME, CURRENCY ->
                            series.isConstant() ? Series.EMPTY : Periods.complete(series, rows, frequency);
                        default -> Periods.complete(series, rows, frequency);
                    });
            if (kind == History.Kind.PRICE && keepsChangingSign(history.values())) {
                throw new InputException(
                        place,
                        "the values of " + history.id()
                                + " keep changing sign, so they are returns and not prices; compound them into levels");
            }
            if (kind == History.Kind.PRICE && dated.declared().isEmpty()) {
                Periods.doubt(rows, frequency).ifPresent(doubt -> warnings.add(place + ": " + doubt));
            }
            if (!history.values().isEmpty()) {
                histories.add(history);
            } else if (dated.values().size() > 1) {
                warnings.add(place + ": " + symbol + " has no values");
            }
        });
        String heading = layout.columns().get(0).heading();
        if (histories.isEmpty()) {
            throw new InputException(place, "has no values under " + InputException.quote(heading));
        }
        if (kind == History.Kind.PRICE
                && !histories.get(0).id().startsWith("^")
                && !Title.isAdjusted(heading)
                && !layout.columns().get(0).returns()) {
            warnings.add(
                    place
                            + ": no adjusted close was read; unless these prices are an index's or already adjusted, dividends and splits are missing from the returns");
        }
        String columns =
                histories.size() > 1 && layout.columns().get(0).symbol().equals(heading)
                        ? histories.size() + " columns"
                        : "column " + InputException.quote(heading);
        return new Reading(
                List.copyOf(histories),
                place + ": " + columns + ", " + dated.dialect() + ", "
                        + Words.of(histories.get(0).frequency()) + ", "
                        + (histories.size() > 1
                                ? histories.size() + " series"
                                : histories.get(0).values()),
                List.copyOf(warnings));
    }
}
