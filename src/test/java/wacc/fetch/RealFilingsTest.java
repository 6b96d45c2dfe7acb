package wacc.fetch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import wacc.calendar.Days;
import wacc.checks.Filings;
import wacc.checks.Rulings;
import wacc.fetch.http.Json;
import wacc.files.Content;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Csv;
import wacc.testing.Shared;

/** Ten firms' filings against their debt and cash as others recorded them. */
class RealFilingsTest {
    /** For these, the records count operating leases as debt. For the others they have finance leases at most. */
    private static final Set<String> WITH_LEASES = Set.of("SO", "XEL", "EIX", "ED");

    private static JsonNode json(String name) {
        return Json.of(Content.of(Shared.file("data/macro/sec/" + name + ".json")))
                .orElseThrow();
    }

    private static History filed(String symbol, Filed item) {
        JsonNode firm = json("company_tickers")
                .valueStream()
                .filter(entry -> entry.path("ticker").asText().equals(symbol))
                .findFirst()
                .orElseThrow();
        return SecFacts.read(
                json(String.format(Locale.ROOT, "CIK%010d", firm.path("cik_str").asLong())), item);
    }

    @Test
    void debtAndCashAreThoseOfTheRecords() {
        Map<String, List<Map<String, String>>> firms = Shared.csv("expected/fundamentals.csv").stream()
                .filter(row -> !row.get("debt").isEmpty())
                .collect(Collectors.groupingBy(row -> row.get("symbol")));
        assertThat(firms).hasSize(10).allSatisfy((symbol, rows) -> {
            Series debt = filed(symbol, Filed.DEBT).values();
            Series cash = filed(symbol, Filed.CASH).values();

            for (Map<String, String> row : rows) {
                LocalDate date = LocalDate.parse(row.get("date"));
                assertThat(debt.value(debt.floor(date)) / Csv.number(row, "debt"))
                        .as("%s on %s", symbol, date)
                        .isBetween(WITH_LEASES.contains(symbol) ? 0.92 : 0.98, 1.005);
                // Yahoo's summary adds short-term investments.
                if (row.get("source").equals("fmp")) {
                    assertThat(cash.value(cash.floor(date))).isCloseTo(Csv.number(row, "cash"), within(1e6));
                }
            }
            assertThat(Filings.of(filed(symbol, Filed.DEBT), Series.EMPTY, Rulings.NONE)
                            .findings())
                    .extracting(remark -> remark.days().first().toString())
                    // One of Atmos's filings really is in thousands.
                    .isEqualTo(symbol.equals("ATO") ? List.of("2011-02-09") : List.of());
        });
    }

    @Test
    void marvellsDebtIsAlwaysItsOwnTotal() {
        History debt = filed("MRVL", Filed.DEBT);
        JsonNode totals = json("CIK0001835632")
                .path("facts")
                .path("us-gaap")
                .path("LongTermDebt")
                .path("units")
                .path("USD");
        assertThat(IntStream.range(0, debt.values().size()))
                .hasSizeGreaterThan(10)
                .allSatisfy(i -> totals.valueStream()
                        .filter(fact -> fact.path("filed")
                                        .asText()
                                        .equals(debt.values().date(i).toString())
                                && Days.of(LocalDate.parse(fact.path("end").asText()))
                                        == debt.get(Field.PERIOD_END).value(i))
                        .forEach(fact -> assertThat(debt.values().value(i))
                                .as(fact.toString())
                                .isCloseTo(fact.path("val").asDouble(), within(2e5))));
    }
}
