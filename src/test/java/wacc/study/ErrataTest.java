package wacc.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Slips;
import wacc.text.Words;

/** A simulated publication whose betas of 2020 and 2021 have known slips, and whose beta of 2022 has none that is known. */
class ErrataTest {
    private static final String ERRATA = """
            slips:
              verdict: erratum
              text: Simulated.
              as_if: {within: 0.01, adjustment: blume, stock_day: wednesday, divisor: mixed, days_later: 8, peers: {SIM: {symbol: OTHER}}}
              covers: [{check: market, table: pins.csv, within: 0.02}]
            """;

    private Cli cli;

    private static double stated(int year) {
        return (Slips.beta(LocalDate.of(year, 12, 31), 0, 0, 1) - 0.33) / 0.67;
    }

    private static double slipped(int year, int stockDays) {
        return Slips.beta(LocalDate.of(year + 1, 1, 8), stockDays, 0, 103.0 / 104);
    }

    private static String printed(int year) {
        return year == 2022 ? "0.10" : Words.fixed(slipped(year, -2), 2);
    }

    private void pins(IntFunction<String> computed) {
        cli.table(
                "pins.csv",
                IntStream.of(2020, 2021, 2022)
                        .mapToObj(year -> "beta[SIM]," + year + "," + printed(year) + "," + computed.apply(year) + ","
                                + Words.fixed(slipped(year, -2), 3))
                        .collect(Collectors.joining("\n", "figure,date,printed,computed,explained\n", "\n")));
    }

    @BeforeEach
    void publication(@TempDir Path folder) {
        cli = new Cli(folder)
                .prices("SIM", Slips.STOCK)
                .prices("OTHER", Slips.STOCK)
                .prices("^SIM", Slips.INDEX)
                .study("""
                dates: {every: year, from: 2020, to: 2022}
                risk_free: 4%
                market_premium: 10%
                tax_rate: 0%
                cost_of_debt: 5%
                debt_share: 0%
                beta: {peers: peers.csv, adjustment: none, tax_rate: 0%}
                published: printed.csv
                errata: errata.yaml
                cross_checks:
                  tax_shield: {formula: special_tax + 2 * royalty, above: {special_tax: 2%}}
                """)
                .table("peers.csv", "symbol,market,debt_to_equity\nSIM,^SIM,0\n")
                .table("errata.yaml", ERRATA);
        Function<IntFunction<String>, String> row =
                cell -> IntStream.of(2020, 2021, 2022).mapToObj(cell).collect(Collectors.joining(",", "", "\n"));
        cli.table(
                "printed.csv",
                "figure,name,2020,2021,2022\nbeta,SIM," + row.apply(ErrataTest::printed)
                        + "wacc,," + row.apply(year -> Words.fixed(4 + 10 * Double.parseDouble(printed(year)), 2) + "%")
                        + "special_tax,A,3.00%,2.00%,3.00%\nroyalty,A,1.00%,1.00%,\ntax_shield,A,5.00%,9.00%,9.00%\n");
        pins(year -> Words.fixed(stated(year), 3));
    }

    private List<String> verdicts(String check, String figure, int exit) {
        cli.run("reproduce", "test").exits(exit);
        return Csv.where(cli.csv("test/audit.csv"), "check", check, "figure", figure).stream()
                .map(row -> row.get("verdict"))
                .toList();
    }

    @Test
    void cellsThatFollowFromTheAccountAreErrataAndTheGapIsSplit() {
        assertThat(verdicts("market", "beta[SIM]", 0)).containsExactly("erratum", "erratum", "not-reproduced");
        assertThat(Csv.number(Csv.one(cli.csv("test/audit.csv"), "check", "market", "date", "2020-12-31"), "explained"))
                .isCloseTo(slipped(2020, -2), within(1e-9));
        Function<IntToDoubleFunction, String> points = beta -> Words.basisPoints(-0.1
                * IntStream.of(2020, 2021, 2022).mapToDouble(beta).average().orElseThrow());
        assertThat(cli.run("reproduce", "test").out().replaceAll("\\s+", " "))
                .contains(
                        "2 of 3 betas follow within 0.010",
                        "the adjustment " + points.apply(year -> 0.33 * (stated(year) - 1)) + ", its other choices "
                                + points.apply(year -> 0.33 + 0.67 * stated(year) - slipped(year, 0))
                                + ", the misalignment " + points.apply(year -> slipped(year, 0) - slipped(year, -2))
                                + ", and the rest "
                                + points.apply(year -> slipped(year, -2) - Double.parseDouble(printed(year))));
    }

    @Test
    void aPinnedValueMayDriftOnlyWithinItsTolerance() {
        pins(year -> year == 2020 ? "unknown" : Words.fixed(stated(year) + (year == 2021 ? 0.019 : 0.022), 3));
        assertThat(verdicts("market", "beta[SIM]", 1)).containsExactly("unchecked", "erratum", "discrepancy");
    }

    @Test
    void theAccountIsPinnedToo() {
        cli.table("errata.yaml", ERRATA.replace("wednesday", "monday"));
        assertThat(verdicts("market", "beta[SIM]", 1)).containsOnly("discrepancy");
    }

    @Test
    void whatCannotBeWorkedOutIsUncheckedAndItsCauseIsNamed() {
        cli.table("errata.yaml", ERRATA.replace("OTHER", "ABSENT"));
        assertThat(verdicts("market", "beta[SIM]", 0)).hasSize(3).containsOnly("unchecked");
        assertThat(cli.run("reproduce", "test", "--strict").exits(3).err())
                .contains("3 market checks", "ABSENT is not in the cache");
    }

    @Test
    void aCellThatWasNeverAtHandIsNoFlawAndARateCannotBePinnedLoosely() {
        pins(year -> year == 2020 ? "unknown" : Words.fixed(stated(year), 3));
        cli.run("reproduce", "test", "--strict").exits(0);
        cli.table(
                "errata.yaml",
                "x: {verdict: erratum, text: X., covers: [{check: market, figure: risk_free, computed: 4%, within: 0.02}]}\n");
        assertThat(cli.run("reproduce", "test").exits(2).err()).contains("errata.yaml, line 1", "at most 0.1%");
    }

    @Test
    void aCoverWithoutAValueStillCoversAndIsPointedOut() {
        cli.table(
                "errata.yaml",
                "old: {verdict: not-reproduced, text: Unknown., covers: [{check: market, figure: \"beta[*]\"}]}\n");
        assertThat(cli.run("reproduce", "test").exits(0).out().replaceAll("\\s+", " "))
                .contains("3 checks", "passes any result");
    }

    @Test
    void aCrossCheckAppliesWhereItsOperandsArePrintedAndAboveItsBound() {
        assertThat(verdicts("step", "tax_shield[A]", 0)).containsExactly("match", "unchecked", "unchecked");
        cli.table("printed.csv", cli.read("config/studies/test/printed.csv").replace("A,5.00%", "A,5.05%"));
        assertThat(verdicts("step", "tax_shield[A]", 1)).startsWith("discrepancy");
    }

    @Test
    void aStudyMayStillDateWhatItInheritsFromOsinerg() {
        cli.study(
                        "extends: osinerg-2006\nrisk_free: 4%\nmarket_return: 9%\nindicators: ~\nscenarios: ~\ndebt_share: {as_of: 2004}\n")
                .run("run", "test")
                .exits(0);
        assertThat(Csv.one(cli.csv("test/wacc.csv"), "sector", "beta-0.46"))
                .containsEntry("debt_share", "0.139")
                .containsEntry("levered_beta", "0.46")
                .containsEntry("carried", "debt_share:6m");
    }

    @Test
    void aWindowThatHasNotBegunGivesNoValue() {
        cli.study(
                "extends: osinerg-2006\ndates: 2020-06-30\nwindow: since 2021-01\nrisk_free: 4%\nmarket_return: {series: ^SIM, average: year-on-year}\nindicators: ~\nscenarios: ~\n");
        assertThat(cli.run("run", "test").exits(1).err()).contains("starts only on 2021-01-01");
    }
}
