package wacc.fetch;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import okhttp3.HttpUrl;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.fetch.tables.Columns;
import wacc.fetch.tables.Sdmx;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.Sheets;
import wacc.series.History;
import wacc.series.Series;

/** The OECD's monthly means of ten-year government yields, by a country's three-letter code. {@code EA} is the euro area. */
final class Oecd implements Source {
    /** What the OECD has for Brazil moves only once a quarter, and looks like the state's own lending rate. */
    private static final String NO_BOND_YIELD = "BRA";

    private final Access access;
    private final Map<HttpUrl, List<History>> replies = new HashMap<>();

    Oecd(Access access) {
        this.access = access;
    }

    @Override
    public int daysToAValue(String code) {
        return 240;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        if (code.equalsIgnoreCase(NO_BOND_YIELD)) {
            throw new FetchException("oecd.brazil");
        }
        // One request serves every country, since only 60 an hour are allowed.
        HttpUrl.Builder url = access.address().addQueryParameter("format", "csvfile");
        since.ifPresent(
                day -> url.addQueryParameter("startPeriod", YearMonth.from(day).toString()));
        return Columns.pick(
                replies.computeIfAbsent(
                        url.build(),
                        address -> recognise(Sheets.open(access.get(address, Map.of("Accept-Language", "en"))
                                .content()))),
                code);
    }

    @Override
    public List<History> recognise(List<Sheet> sheets) {
        Map<String, Series.Builder> areas = new TreeMap<>();
        Sdmx.in(sheets, "REF_AREA", "MEASURE", "FREQ").ifPresent(table -> {
            Function<Row, String> area = table.column("REF_AREA");
            Function<Row, String> measure = table.column("MEASURE");
            Function<Row, String> frequency = table.column("FREQ");
            table.each(found -> {
                if (measure.apply(found.row()).equals("IRLT")
                        && frequency.apply(found.row()).equals("M")) {
                    areas.computeIfAbsent(area.apply(found.row()), any -> new Series.Builder())
                            .put(found.date(), found.value());
                }
            });
        });
        areas.remove(NO_BOND_YIELD);
        // The euro area's code counts its members, and the newest count has the last word.
        Map<String, Series> yields = new TreeMap<>();
        areas.forEach(
                (area, values) -> yields.merge(area.replaceFirst("^EA\\d+$", "EA"), values.build(), Series::overlay));
        return yields.entrySet().stream()
                .map(area -> History.ofRates("oecd:" + area.getKey(), Frequency.MONTHLY, area.getValue()))
                .toList();
    }
}
