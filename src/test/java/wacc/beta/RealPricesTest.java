package wacc.beta;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wacc.calendar.Frequency;
import wacc.checks.Findings;
import wacc.diagnostic.Diagnostic;
import wacc.files.Content;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;
import wacc.market.Checked;
import wacc.series.Unavailable;
import wacc.testing.Cli;
import wacc.testing.Shared;
import wacc.text.Words;

/** The checks on real data, which they must leave alone. docs/detection.md quotes these counts. */
class RealPricesTest {
    private static final BetaMethod METHOD =
            new BetaMethod(Frequency.WEEKLY, 104, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL);

    private static Checked read(String name) {
        return Checked.of(
                SeriesFiles.prices(Content.of(Shared.file("data/prices/" + name + ".csv")), name, ReadOptions.NONE)
                        .histories()
                        .get(0));
    }

    @Test
    void onlyAntofagastaIsRepairedAndTheBackstopSeldomFires() throws IOException {
        Map<String, Checked> indexes =
                Map.of("L", read("^FTSE"), "ST", read("^OMX"), "TO", read("^GSPTSE"), "", read("^GSPC"));
        Set<String> repaired = new TreeSet<>();
        Set<String> doubted = new TreeSet<>();
        List<Double> scores = new ArrayList<>();
        int fired = 0;
        try (Stream<Path> files = Files.list(Shared.file("data/prices"))) {
            for (String name : files.map(SeriesFiles::nameOf)
                    .filter(name -> !name.startsWith("^"))
                    .toList()) {
                BetaEstimator estimator = new BetaEstimator(
                        read(name).against(indexes.get(name.replaceFirst("[^.]*\\.?", ""))), METHOD, Optional.empty());
                Returns returns = estimator.returns();
                for (LocalDate date = returns.earliest(104);
                        !date.isAfter(returns.lastCompletePeriod());
                        date = date.plusWeeks(1)) {
                    try {
                        Estimate estimate = estimator.rollingAt(date);
                        if (!Findings.repairs(estimator.findings(), estimate.window())
                                .isEmpty()) {
                            repaired.add(name);
                        }
                        List<Diagnostic> doubts = estimator.doubts(date, estimate);
                        doubts.forEach(
                                doubt -> doubted.add(doubt.cause().english().replaceFirst(":.*", "")));
                        fired += doubts.isEmpty() ? 0 : 1;
                        scores.add(Influence.largest(
                                        returns.asset().within(estimate.window()),
                                        returns.market().within(estimate.window()))
                                .orElseThrow()
                                .score());
                    } catch (Unavailable e) {
                        assertThat(e.getMessage()).containsAnyOf("are needed", "stop on");
                    }
                }
            }
        }
        double[] sorted = scores.stream().mapToDouble(score -> score).sorted().toArray();
        assertThat(repaired).containsExactly("ANTO.L");
        assertThat(List.of(
                        sorted.length,
                        fired,
                        doubted.toString(),
                        Words.fixed(sorted[sorted.length / 2], 2),
                        Words.fixed(sorted[sorted.length * 99 / 100], 2),
                        Words.fixed(sorted[sorted.length - 1], 2)))
                .isEqualTo(List.of(
                        33_324,
                        13,
                        "[OKE on 2008-10-10, OKE on 2020-03-13, WEC on 2020-03-20]",
                        "0.60",
                        "2.28",
                        "6.07"));
    }

    @Test
    void yieldsAndSpreadsAreLeftAloneAndExchangeRatesLoseTheirBadTicks(@TempDir Path folder) {
        Cli cli = new Cli(folder);
        cli.run("import", Shared.file("data/macro/fred"), Shared.file("data/macro/embi"), Shared.file("data/fx"))
                .exits(0);
        assertThat(cli.run("status", "--format", "csv").rows())
                .hasSizeGreaterThan(20)
                .filteredOn(row -> !row.get("repairs").isEmpty())
                .flatExtracting(row -> List.of(row.get("repairs").split("; ", -1)))
                .map(remark -> remark.replaceFirst(":.*", ""))
                .containsExactly(
                        "AUDUSD=X on 2006-12-25",
                        "CADUSD=X on 2021-01-01",
                        "EURUSD=X on 2008-01-08",
                        "EURUSD=X on 2008-02-08",
                        "EURUSD=X on 2008-10-08",
                        "EURUSD=X on 2008-12-08");
    }
}
