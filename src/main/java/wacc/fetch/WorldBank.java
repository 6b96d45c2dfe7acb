package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.fetch.tables.Columns;
import wacc.files.Cell;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Sheet;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unit;
import wacc.text.Printed;

/** The World Bank's past inflation of consumer prices, by a country's three-letter code. {@code EMU} is the euro area. */
record WorldBank(Access access) implements Source {
    private static final String INDICATOR = "FP.CPI.TOTL.ZG";

    @Override
    public int daysToAValue(String code) {
        return 4 * 365;
    }

    @Override
    public History fetch(String code, Optional<LocalDate> since) {
        if (!code.matches("[A-Z]{3}")) {
            throw new FetchException("worldbank.code");
        }
        // One country's years all fit on one page.
        JsonNode reply = access.getOnce(
                        access.address()
                                .addPathSegment(code)
                                .addPathSegment("indicator")
                                .addPathSegment(INDICATOR)
                                .addQueryParameter("format", "json")
                                .addQueryParameter(
                                        "date",
                                        since.map(LocalDate::getYear).orElse(1960) + ":"
                                                + LocalDate.now(access.clock()).getYear())
                                .addQueryParameter("per_page", "1000")
                                .build(),
                        Map.of())
                .json();
        if (reply.path(0).has("message")) {
            throw new FetchException("worldbank.code");
        }
        if (reply.path(0).path("pages").asInt() > 1) {
            throw new FetchException("reply.other-table");
        }
        return recognise(reply, code).stream().findFirst().orElseThrow(FetchException::noValues);
    }

    @Override
    public List<History> recognise(JsonNode reply, String name) {
        Map<String, Series.Builder> countries = new TreeMap<>();
        for (JsonNode row : reply.path(1)) {
            String code = row.path("countryiso3code").asText();
            if (row.path("indicator").path("id").asText().equals(INDICATOR)
                    && !code.isEmpty()
                    && row.path("value").isNumber()) {
                countries
                        .computeIfAbsent(code, any -> new Series.Builder())
                        .put(
                                LocalDate.of(row.path("date").asInt(), 12, 31),
                                Unit.PERCENT.toFraction(row.path("value").asDouble()));
            }
        }
        return Columns.rates("worldbank:", Frequency.ANNUAL, countries);
    }

    /** The site's download, with a row for each country and a column for each year. */
    @Override
    public List<History> recognise(List<Sheet> sheets) {
        Map<String, Series.Builder> countries = new TreeMap<>();
        Columns.headed(sheets, "countrycode", "indicatorcode").ifPresent(table -> {
            List<String> keys = table.header().keys();
            table.sheet().rowsAfter(table.header().line(), row -> {
                for (int column = 0;
                        column < keys.size()
                                && row.text(keys.indexOf("indicatorcode")).equals(INDICATOR);
                        column++) {
                    Cell cell = row.cell(column);
                    String year = keys.get(column);
                    if (year.matches("\\d{4}") && !Numbers.isMissing(cell)) {
                        Printed value = Numbers.ungrouped(cell)
                                .orElseThrow(() -> new InputException(
                                        table.sheet().place().at(row.line()),
                                        "reply.bad-observation",
                                        year,
                                        InputException.quote(cell.text())));
                        countries
                                .computeIfAbsent(row.text(keys.indexOf("countrycode")), any -> new Series.Builder())
                                .put(
                                        LocalDate.of(Integer.parseInt(year), 12, 31),
                                        Unit.PERCENT.toFraction(value.value()));
                    }
                }
            });
        });
        return Columns.rates("worldbank:", Frequency.ANNUAL, countries);
    }
}
