package wacc.fetch;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import wacc.calendar.Frequency;
import wacc.collect.Lists;
import wacc.fetch.http.FetchException;
import wacc.fetch.tables.Columns;
import wacc.fetch.tables.WorkbookTable;
import wacc.files.Countries;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.files.dated.DateText;
import wacc.files.yaml.Node;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** Aswath Damodaran's workbooks. Each is read once a run. Sheets, rows and columns move between editions. */
final class Damodaran implements Source {
    /** About the year from which the country premiums are in the newer format of workbook. */
    private static final int XLSX_FROM = 2021;

    private final Access access;
    private static final int DAYS_TO_1904 = 1462;

    private final Map<HttpUrl, List<History>> workbooks = new HashMap<>();

    Damodaran(Access access) {
        this.access = access;
    }

    @Override
    public boolean quotesOthers() {
        return true;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        List<HttpUrl> addresses = addresses(code);
        if (addresses.isEmpty()) {
            return Columns.pick(workbook(access.endpoint().url()), code);
        }
        String table = code.replaceFirst("@.*", "");
        return first(addresses, url -> {
            List<History> histories = workbook(url);
            if (histories.stream().noneMatch(history -> history.id().equals("damodaran:" + table))) {
                throw new FetchException(
                        "damodaran.other-workbook",
                        url.pathSegments().get(url.pathSize() - 1),
                        histories.isEmpty()
                                ? Phrase.of("damodaran.unrecognised")
                                : Phrase.of("damodaran.holds", histories.get(0).id()));
            }
            return Columns.pick(histories, table);
        });
    }

    /** His list of firms by industry. */
    List<Sheet> firms() {
        return first(
                addresses("firms"),
                url -> Sheets.open(access.getOnce(url, Map.of()).content()));
    }

    private List<History> workbook(HttpUrl url) {
        return workbooks.computeIfAbsent(
                url, any -> recognise(Sheets.open(access.get(url).content())));
    }

    /** What the first address that answers gives. If none does, the failure is the last one's. */
    private static <T> T first(List<HttpUrl> addresses, Function<HttpUrl, T> read) {
        for (HttpUrl url : addresses.subList(0, addresses.size() - 1)) {
            try {
                return read.apply(url);
            } catch (FetchException e) {
                // The next address may have it.
            }
        }
        return read.apply(Lists.last(addresses));
    }

    /** Where a workbook may be: the current one, a past January's as {@code countries@2015-01}, or a later month's update. */
    private List<HttpUrl> addresses(String code) {
        String[] parts = code.split("@", 2);
        Stream<String> files = access.endpoint().node().get("files").find(parts[0]).stream()
                .flatMap(names -> names.items().stream())
                .map(Node::text);
        if (parts.length > 1) {
            YearMonth edition = YearMonth.parse(parts[1]);
            files = files.limit(1).flatMap(file -> {
                String stem = file.replaceAll(".*/|\\.xlsx?$", "");
                // The archive numbers a January's edition by the year that it describes.
                String name = edition.getMonth() == Month.JANUARY
                        ? "../archives/" + stem + twoDigits(edition.getYear() - 1)
                        : stem
                                + (edition.getMonth() == Month.JULY
                                        ? "July"
                                        : edition.getMonth().getDisplayName(TextStyle.SHORT, Locale.US))
                                + twoDigits(edition.getYear());
                List<String> endings = !file.endsWith("x") || edition.getYear() < XLSX_FROM - 1
                        ? List.of(".xls")
                        : edition.getYear() > XLSX_FROM ? List.of(".xlsx") : List.of(".xlsx", ".xls");
                return endings.stream().map(name::concat);
            });
        }
        return files.flatMap(file -> Stream.ofNullable(access.endpoint().url().resolve(file)))
                .toList();
    }

    private static String twoDigits(int year) {
        return String.format(Locale.ROOT, "%02d", year % 100);
    }

    @Override
    public List<History> recognise(List<Sheet> sheets) {
        Supplier<Countries> countries = access.settings()::countries;
        // A table of countries with tax rates may be anybody's, unless it is a workbook.
        boolean workbook = !sheets.get(0).name().isEmpty();
        return Stream.<Supplier<List<History>>>of(
                        () -> IndustryTables.betas(sheets),
                        () -> IndustryTables.ratings(sheets),
                        () -> impliedPremium(sheets),
                        () -> monthlyPremium(sheets),
                        () -> new CountryTables(countries).premiums(sheets),
                        () -> returns(sheets),
                        () -> workbook ? new CountryTables(countries).taxes(sheets) : List.of())
                .map(Supplier::get)
                .filter(histories -> !histories.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** A year's premium is that of its last day. Three other columns have headings that start alike. */
    private static List<History> impliedPremium(List<Sheet> sheets) {
        return WorkbookTable.sheet(sheets, "Historical Impl Premiums").stream()
                .map(sheet -> {
                    WorkbookTable table = WorkbookTable.first(sheet, "Year");
                    int year = table.column("Year");
                    int premium = table.column("Implied ERP (FCFE)");
                    Series.Builder values = new Series.Builder();
                    int expected = 0;
                    for (Row row : table.below().stream()
                            .takeWhile(next -> Numbers.isNumber(next.cell(year)))
                            .toList()) {
                        int own = (int) table.required(row, year, 1900, 2200);
                        if (expected > 0 && own != expected) {
                            throw table.error(row, "damodaran.year-expected", expected);
                        }
                        if (expected > 0 || !row.cell(premium).isEmpty()) {
                            values.put(LocalDate.of(own, 12, 31), table.required(row, premium, 0.01, 0.12));
                            expected = own + 1;
                        }
                    }
                    if (expected == 0) {
                        throw table.error(table.header(), "damodaran.no-premiums");
                    }
                    return History.ofRates("damodaran:implied-premium", Frequency.ANNUAL, values.build());
                })
                .toList();
    }

    /** He dates a month's premium at its start, from the close of the day before, so it is that of the month before's end. */
    private static List<History> monthlyPremium(List<Sheet> sheets) {
        return Columns.headed(sheets, "startofmonth", "erpt12m").stream()
                .map(found -> {
                    WorkbookTable table = WorkbookTable.first(found.sheet(), "Start of month");
                    int start = table.column("Start of month");
                    int premium = table.column("ERP (T12m)");
                    Series.Builder values = new Series.Builder();
                    for (Row row : table.below()) {
                        if (!Numbers.isMissing(row.cell(premium))) {
                            values.put(
                                    firstOfMonth(table, row, start).minusDays(1),
                                    table.required(row, premium, 0.01, 0.12));
                        }
                    }
                    return History.ofRates("damodaran:implied-premium-monthly", Frequency.MONTHLY, values.build());
                })
                .toList();
    }

    /** Without its format, a date is a count of days from 1900 or from 1904. Only one of the two gives a month's first day. */
    private static LocalDate firstOfMonth(WorkbookTable table, Row row, int column) {
        boolean counted = Numbers.isNumber(row.cell(column));
        return DateText.unambiguous(row.text(column)).stream()
                .flatMap(day -> counted ? Stream.of(day, day.plusDays(DAYS_TO_1904)) : Stream.of(day))
                .filter(day -> day.getDayOfMonth() == 1)
                .findFirst()
                .orElseThrow(() -> table.error(row, "damodaran.not-a-month", InputException.quote(row.text(column))));
    }

    /** The annual returns since 1928. */
    private static List<History> returns(List<Sheet> sheets) {
        List<History> histories = new ArrayList<>();
        List<Sheet> ordered = sheets.stream()
                .sorted(Comparator.comparing(sheet -> !Words.key(sheet.name()).equals("returnsbyyear")))
                .toList();
        Columns.find(
                        ordered,
                        row -> row.text(0).equalsIgnoreCase("Year")
                                && row.keys().contains("sp500includesdividends"))
                .ifPresent(returns -> {
                    add(histories, "sp500", returns, "sp500includesdividends");
                    add(histories, "t-bond", returns, "ustbond");
                    add(histories, "t-bill", returns, "3monthtbill");
                    add(histories, "baa", returns, "baacorporatebond");
                    Columns.find(
                                    sheets,
                                    row -> row.text(0).equalsIgnoreCase("Year")
                                            && row.keys().contains("tbondrate"))
                            .ifPresent(raw -> add(histories, "t-bond-yield", raw, "tbondrate"));
                });
        return histories;
    }

    /** Takes the first column with a heading: like ones further right hold cumulative values. */
    private static void add(List<History> histories, String code, Columns table, String heading) {
        List<String> keys = table.header().keys();
        IntStream.range(0, keys.size())
                .filter(column -> keys.get(column).startsWith(heading))
                .findFirst()
                .ifPresent(column -> {
                    Series.Builder values = new Series.Builder();
                    // Averages follow the years, so the first row that is no year ends the table.
                    table.sheet().scan(row -> {
                        boolean year = row.text(0).matches("(19|20)\\d\\d(\\.0)?");
                        if (row.line() > table.header().line() && year && !Numbers.isMissing(row.cell(column))) {
                            double value = Numbers.ungrouped(row.cell(column))
                                    .map(Printed::value)
                                    .filter(fraction -> Math.abs(fraction) < 2)
                                    .orElseThrow(() -> new InputException(
                                            table.sheet().place().at(row.line()),
                                            "damodaran.not-a-return",
                                            InputException.quote(row.text(column))));
                            values.put(LocalDate.of(Integer.parseInt(row.text(0).substring(0, 4)), 12, 31), value);
                        }
                        return year || row.line() <= table.header().line();
                    });
                    Optional.of(values.build())
                            .filter(series -> !series.isEmpty())
                            .ifPresent(series ->
                                    histories.add(History.ofRates("damodaran:" + code, Frequency.ANNUAL, series)));
                });
    }
}
