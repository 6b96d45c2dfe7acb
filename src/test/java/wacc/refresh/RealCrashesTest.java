package wacc.refresh;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.calendar.Days;
import wacc.calendar.Window;
import wacc.files.Content;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Mirror;
import wacc.testing.Shared;

/** October 2008 and March 2020, replayed night by night from real prices. docs/nightly.md quotes these counts. */
class RealCrashesTest {
    private static final List<String> PEERS =
            List.of("FCX", "SCCO", "BHP", "RIO", "VALE", "NEM", "XOM", "OKE", "WMB", "SO", "DUK", "EXC");

    private static History read(String name) {
        return SeriesFiles.prices(Content.of(Shared.file("data/prices/" + name + ".csv")), name, ReadOptions.NONE)
                .histories()
                .get(0)
                .withCurrency("USD");
    }

    @ParameterizedTest
    @CsvSource({
        "2008-09-30,2008-10-31,true,''",
        "2008-09-30,2008-10-31,false,''",
        "2020-02-28,2020-03-31,true,2020-03-09",
        "2020-02-28,2020-03-31,false,2020-03-09"
    })
    void aCrashGoesThrough(LocalDate first, LocalDate last, boolean volume, String alarms, @TempDir Path folder) {
        Window kept = new Window(first.minusYears(3), last);
        List<History> all = Stream.concat(PEERS.stream(), Stream.of("^GSPC"))
                .map(RealCrashesTest::read)
                .map(history -> history.with(Field.CLOSE, history.values())
                        .map((field, series) -> field == Field.VOLUME && !volume ? Series.EMPTY : series.within(kept)))
                .toList();
        List<Map<String, String>> yields = Shared.csv("data/macro/fred/DGS10.csv").stream()
                .filter(row -> kept.contains(LocalDate.parse(row.get("observation_date"))))
                .toList();
        List<String> said = new ArrayList<>();
        try (Mirror mirror = new Mirror()) {
            Cli cli = new Cli(folder)
                    .mirror(mirror.url())
                    .table(
                            "peers.csv",
                            PEERS.stream()
                                    .map(peer -> peer + ",^GSPC,0.4\n")
                                    .collect(Collectors.joining("", "symbol,market,debt_to_equity\n", "")))
                    .study(
                            "{dates: {every: month, from: " + first.minusMonths(3)
                                    + "}, risk_free: {series: \"fred:DGS10\"}, market_premium: 6%, tax_rate: 30%, debt_share: 40%, cost_of_debt: 5%, beta: {peers: peers.csv, tax_rate: 21%, adjustment: blume}}");
            for (LocalDate day : first.datesUntil(last.plusDays(1))
                    .filter(date -> !Days.isWeekend(Days.of(date)))
                    .toList()) {
                mirror.reset();
                all.forEach(history -> mirror.history(history.map((field, series) -> series.until(day))));
                mirror.reply(
                        "/graph/.*",
                        yields.stream()
                                .filter(row -> !LocalDate.parse(row.get("observation_date"))
                                        .isAfter(day))
                                .map(row -> row.get("observation_date") + "," + row.get("DGS10") + "\n")
                                .collect(Collectors.joining("", "observation_date,DGS10\n", "")));
                Cli.Result result = cli.at(day.plusDays(1) + "T04:00:00Z").run("run", "test", "--strict", "--quiet");
                if (!result.equals(new Cli.Result(0, "", ""))) {
                    said.add(day.toString());
                }
            }
            assertThat(cli.csv("test/wacc.csv"))
                    .last()
                    .extracting(row -> row.get("date"))
                    .isEqualTo(last.toString());
        }
        assertThat(String.join(" ", said)).isEqualTo(alarms);
    }
}
