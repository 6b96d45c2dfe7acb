package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.cache.Cache;
import wacc.calendar.Frequency;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;

/** The shipped study, on simulated prices whose betas are known. */
class PeruEnergyTest {

    @Test
    void aSubsectorsBetaIsTheMeanOfItsPeersOverTheYearsThatHaveAccounts(@TempDir Path folder) throws IOException {
        Cli cli = new Cli(folder).at("2026-01-02T06:00:00Z");
        Series index = Simulated.index(1, "2017-01-02", "2025-12-31");
        // One beta for all, so that firms which share a symbol or an index agree.
        Series stock = Simulated.stock(index, 1.5, 0, 1);
        Series.Builder quarters = new Series.Builder();
        LocalDate.of(2022, 7, 1)
                .datesUntil(LocalDate.of(2025, 10, 2), Period.ofMonths(3))
                .forEach(day -> quarters.put(day.minusDays(1), 1e8));
        Series shares = quarters.build();
        Map<String, History> all = new HashMap<>();
        for (Map<String, String> peer : Csv.parse(Files.readString(Path.of("config/studies/peru-energy/peers.csv")))) {
            String symbol = peer.get("symbol");
            Stream.of(
                            prices(symbol, stock),
                            prices(peer.get("market"), index),
                            amounts(Filed.SHARES.of(symbol), Map.of(Field.VALUE, shares)),
                            amounts(
                                    Filed.DEBT.of(symbol),
                                    Map.of(
                                            Field.VALUE,
                                            shares.map(any -> 0),
                                            Field.CURRENCY,
                                            shares.map(any -> Quotation.number("USD")))))
                    .forEach(history -> all.put(history.id(), history));
        }
        try (Cache cache = Cache.open(folder.resolve("cache"), true, Duration.ZERO, notice -> {})) {
            all.values()
                    .forEach(history ->
                            cache.store(history, "a simulation", false, Instant.parse("2026-01-01T06:00:00Z")));
        }
        cli.run("run", "peru-energy", "--set", "risk_free=4%", "--set", "market_premium=6%", "--set", "country_risk=2%")
                .exits(0);

        List<Map<String, String>> rows = Csv.where(cli.csv("peru-energy/wacc.csv"), "date", "2025-12-31");
        assertThat(rows).hasSize(16);
        Map<String, String> metals = Csv.one(rows, "sector", "precious-metals");
        assertThat(Csv.number(metals, "levered_beta"))
                .isCloseTo((0.67 * 1.5 + 0.33) * (1 + 0.705 * 0.261), within(1e-6));
        assertThat(metals.get("warnings")).contains("4 of 5 years");
        assertThat(cli.run("run").err()).doesNotContain("peru-energy");
    }

    private static History prices(String symbol, Series levels) {
        return new History(
                symbol, History.Kind.PRICE, Frequency.DAILY, "USD", Map.of(Field.VALUE, levels, Field.CLOSE, levels));
    }

    private static History amounts(String id, Map<Field, Series> fields) {
        return new History(id, History.Kind.AMOUNT, Frequency.QUARTERLY, "", fields);
    }
}
