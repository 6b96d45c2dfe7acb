package wacc.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import wacc.collect.Lists;
import wacc.testing.Cli;
import wacc.testing.Csv;

/** Bridges, against every order of changing the inputs worked out here. */
class BridgeTest {
    private static final Offset<Double> EXACT = within(1e-9);
    private static final List<String> INPUTS =
            List.of("risk_free", "market_premium", "unlevered_beta", "tax_rate", "debt_share", "cost_of_debt");
    private static final double[] OURS = {0.04, 0.055, 0.5, 0.3, 0.5, 0.06};
    private static final double[] THEIRS = {0.045, 0.07, 0.7, 0.25, 0.35, 0.07};
    private Cli cli;

    @BeforeEach
    void start(@TempDir Path folder) {
        cli = new Cli(folder);
    }

    private static double wacc(double[] x) {
        double beta = x[2] * (1 + (1 - x[3]) * x[4] / (1 - x[4]));
        return (1 - x[4]) * (x[0] + beta * x[1]) + x[4] * x[5] * (1 - x[3]);
    }

    private static String study(double[] x) {
        return String.format(
                Locale.ROOT,
                "dates: 2022-12-31\nrisk_free: %.4f%%\nmarket_premium: %.4f%%\nbeta: {unlevered: %.4f}\ntax_rate: %.4f%%\ndebt_share: %.4f%%\ncost_of_debt: %.4f%%\n",
                100 * x[0],
                100 * x[1],
                x[2],
                100 * x[3],
                100 * x[4],
                100 * x[5]);
    }

    private Cli.Result compare(String from, String to, Object... flags) {
        return cli.run(Stream.concat(
                        Stream.of(
                                "compare",
                                cli.write("a/study.yaml", from),
                                cli.write("b/study.yaml", to),
                                "--format",
                                "csv"),
                        Stream.of(flags))
                .toArray());
    }

    /** By figure, the effects; and a check that they add up to the last row's difference. */
    private static Map<String, Double> effects(Cli.Result result) {
        List<Map<String, String>> rows = result.rows();
        Map<String, String> last = rows.get(rows.size() - 1);
        assertThat(last.get("effect")).isEmpty();
        Map<String, Double> effects = rows.subList(0, rows.size() - 1).stream()
                .collect(Collectors.toMap(row -> row.get("figure"), row -> Double.parseDouble(row.get("effect"))));
        assertThat(effects.values().stream().mapToDouble(effect -> effect).sum())
                .isCloseTo(Double.parseDouble(last.get("to")) - Double.parseDouble(last.get("from")), EXACT);
        return effects;
    }

    /** Adds each input's change, in every order of those that are left. */
    private static void everyOrder(double[] now, List<Integer> left, double weight, double[] sums) {
        for (int input : left) {
            double[] next = now.clone();
            next[input] = OURS[input];
            sums[input] += weight / left.size() * (wacc(next) - wacc(now));
            everyOrder(next, left.stream().filter(other -> other != input).toList(), weight / left.size(), sums);
        }
    }

    @Test
    void eachEffectIsTheMeanOverEveryOrder() {
        double[] expected = new double[INPUTS.size()];
        everyOrder(THEIRS, List.of(0, 1, 2, 3, 4, 5), 1, expected);
        Map<String, Double> effects = effects(compare(study(THEIRS), study(OURS)));
        assertThat(effects).containsOnlyKeys(INPUTS);
        INPUTS.forEach(
                input -> assertThat(effects.get(input)).as(input).isCloseTo(expected[INPUTS.indexOf(input)], EXACT));
        assertThat(cli.read("out/compare.html")).contains("From a to b");
    }

    @Test
    void aBridgeAddsUpAndReverses() {
        Random random = new Random(25);
        List<String> extras = List.of(
                "",
                "country_risk: 1.7%\n",
                "size_premium: 1%\n",
                "debt_beta: 0.1\n",
                "country_risk: 2%\nlambda: 0.6\n",
                "figures: {margin: 0.5%, cost_of_equity: = risk_free + levered_beta * market_premium + margin}\n",
                "figures: {uplift: 1.1, cost_of_equity: = risk_free + uplift * levered_beta * market_premium}\n");
        Supplier<String> drawn = () -> {
            String study = study(Arrays.stream(OURS)
                    .map(value -> random.nextBoolean() ? value : value * (0.7 + 0.6 * random.nextDouble()))
                    .toArray());
            return (random.nextInt(4) == 0 ? study.replaceAll("debt_share: .*", "debt_to_equity: 0.8") : study)
                    + extras.get(random.nextInt(extras.size()));
        };
        for (int trial = 0; trial < 40; trial++) {
            String one = drawn.get();
            String other = drawn.get();
            Map<String, Double> there = effects(compare(one, other));
            Map<String, Double> back = effects(compare(other, one));
            assertThat(back).containsOnlyKeys(there.keySet());
            there.forEach((input, effect) -> assertThat(back.get(input))
                    .as("%s, between%n%s%n%s", input, one, other)
                    .isCloseTo(-effect, EXACT));
        }
    }

    @Test
    void anInputThatOneSideLacksHasItsOwnEffect() {
        Map<String, Double> effects = effects(compare(study(OURS), study(OURS) + "country_risk: 2%\n"));
        assertThat(effects.get("country_risk")).isCloseTo(0.5 * 0.02, EXACT);
        assertThat(effects).doesNotContainKey("formulas");
    }

    @Test
    void otherFormulasAreAPartOfTheirOwn() {
        Map<String, Double> effects = effects(
                compare(study(OURS), study(OURS).replace("{unlevered: 0.5000}", "{unlevered: 0.5, levering: no-tax}")));
        assertThat(effects.get("formulas")).isCloseTo(0.5 * 0.055 * (1.0 - 0.85), EXACT);
    }

    @Test
    void theSameGearingWrittenTwoWaysIsNoDifference() {
        assertThat(effects(compare(study(OURS), study(OURS).replaceAll("debt_share: .*", "debt_to_equity: 1")))
                        .values())
                .allSatisfy(effect -> assertThat(effect).isCloseTo(0, EXACT));
    }

    @Test
    void flagsGivenTwiceChooseTheSides() {
        cli.study(study(OURS)
                                .replace("2022-12-31", "[2021-12-31, 2022-12-31]")
                                .replaceAll("risk_free: .*", "risk_free: {table: rates.csv}")
                        + "scenarios: {high: {cost_of_debt: 8%}}\n")
                .table("rates.csv", "year,value\n2021,3%\n2022,4%\n");
        assertThat(effects(cli.run(
                                "compare", "test", "--date", "2021-12-31", "--date", "2022-12-31", "--format", "csv"))
                        .get("risk_free"))
                .isCloseTo(0.005, EXACT);
        Map<String, Double> effects = effects(cli.run(
                "compare",
                "test",
                "--date",
                "2021-12-31",
                "--scenario",
                "base",
                "--scenario",
                "high",
                "--format",
                "csv"));
        assertThat(effects.get("cost_of_debt")).isCloseTo(0.5 * 0.7 * 0.02, EXACT);
        assertThat(effects.get("risk_free")).isZero();
        assertThat(cli.run("compare", "test").exits(2).err()).contains("both sides are the same");
    }

    @Test
    void aPackIsASide() {
        Path pack = cli.folder.resolve("approved.zip");
        cli.study(study(OURS)).run("pack", "test", "--to", pack).exits(0);
        cli.study(study(OURS).replace("risk_free: 4.0", "risk_free: 5.0"));
        assertThat(effects(cli.run("compare", pack, "test", "--format", "csv")).get("risk_free"))
                .isCloseTo(0.005, EXACT);
    }

    @Test
    void peersThatCameWentOrMovedAreNamed() {
        cli.write("a/peers.csv", "symbol,unlevered_beta\nA,0.4\nB,0.5\nC,0.6\n");
        cli.write("b/peers.csv", "symbol,unlevered_beta\nB,0.5\nC,0.7\nD,0.9\n");
        String study = study(OURS).replace("unlevered: 0.5000", "peers: peers.csv");
        Cli.Result result = compare(study, study);
        assertThat(effects(result).get("unlevered_beta")).isCloseTo(0.2 * 1.7 * 0.055 * 0.5, EXACT);
        assertThat(result.err())
                .contains("(went): A", "(moved): C", "(came): D")
                .doesNotContain(": B");
    }

    @Test
    void unlikeSidesAreBroughtToOneFormOrRefused() {
        String real = study(OURS) + "inflation: 2%\nheadline: wacc_real\n";
        assertThat(compare(real, study(THEIRS)).rows())
                .last()
                .satisfies(
                        row -> assertThat(Double.parseDouble(row.get("from"))).isCloseTo(wacc(OURS), EXACT));
        assertThat(compare(real, study(THEIRS), "--form", "wacc_real").exits(2).err())
                .contains("do not both have wacc_real");
        assertThat(compare(study(OURS) + "currency: USD\n", study(THEIRS) + "currency: EUR\n")
                        .exits(2)
                        .err())
                .contains("one side is in USD and the other in EUR");
    }

    @Test
    void aGearingGivenAsAShareAndAsARatioIsOneInput() {
        double[] geared = OURS.clone();
        geared[4] = 0.2;
        Map<String, Double> effects =
                effects(compare(study(OURS).replaceAll("debt_share: .*", "debt_to_equity: 0.25"), study(OURS)));
        assertThat(moving(effects)).containsOnly("debt_share");
        assertThat(effects.get("debt_share")).isCloseTo(wacc(OURS) - wacc(geared), EXACT);
    }

    @Test
    void aRealStudyMeetsANominalOneInRealTerms() {
        String real = study(THEIRS) + "basis: real\n";
        Map<String, String> result =
                Lists.last(compare(real, study(OURS) + "inflation: 2%\n").rows());
        assertThat(result).containsEntry("figure", "wacc_real");
        assertThat(Csv.number(result, "from")).isCloseTo(wacc(THEIRS), EXACT);
        assertThat(Csv.number(result, "to")).isCloseTo((1 + wacc(OURS)) / 1.02 - 1, EXACT);
        assertThat(compare(real, study(OURS)).exits(2).err()).contains("a is in real terms and b in nominal ones");
        assertThat(compare(study(OURS), real).exits(2).err()).contains("b is in real terms and a in nominal ones");
    }

    @Test
    void twoRealStudiesBeforeTaxMeetInThatForm() {
        String keys = "basis: real\nheadline: wacc_pre_tax\n";
        Map<String, String> result =
                Lists.last(compare(study(THEIRS) + keys, study(OURS) + keys).rows());
        assertThat(result).containsEntry("figure", "wacc_real_pre_tax");
        assertThat(Csv.number(result, "to")).isCloseTo(wacc(OURS) / 0.7, EXACT);
    }

    @Test
    void aRefusalListsTheRatesThatBothSidesWorkOut() {
        String equity =
                "dates: 2022-12-31\nheadline: cost_of_equity\nrisk_free: 4%\nmarket_premium: 5%\nbeta: {levered: 1}\n";
        assertThat(compare(study(OURS), equity, "--form", "wacc").exits(2).err().strip())
                .endsWith("with --form: cost_of_equity");
    }

    @Test
    void theSummaryNamesWhatSetsTheSidesApartAndGivesTheDifference() {
        // Half of the capital is equity, so a point more of the risk-free rate is half a point more of the WACC.
        cli.study(
                study(OURS)
                                .replace("2022-12-31", "[2021-12-31, 2022-12-31]")
                                .replaceAll("risk_free: .*", "risk_free: {2021: 3%, 2022: 4%}")
                        + "sectors: {gas: {title: Gas}, water: {title: Water, risk_free: 6%}}\nscenarios: {dear: {title: Dear, risk_free: 8%}}\n");
        Function<String, String> summary = flags -> cli.run((Object[]) ("compare test " + flags).split(" ", -1))
                .exits(0)
                .out()
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(summary.apply("--sector gas --sector water")).contains("6.44% (Gas) to 7.44% (Water)", "+100.0");
        assertThat(summary.apply("--sector gas --scenario dear --scenario base"))
                .contains("8.44% (Dear) to 6.44% (Base)", "-200.0");
        assertThat(summary.apply("--sector gas --date 2021-12-31 --date 2022-12-31"))
                .contains("(2021-12-31) to 6.44% (2022-12-31)", "+50.0");
    }

    @Test
    void aSectorThatOneRollUpLacksTakesTheOthersCommonValue() {
        String rollUp =
                "sectors: {gas: {}, water: {}, roads: {}}\nroll_ups: {all: {weights: {gas: 50%, OTHER: 50%}}}\n";
        Map<String, Double> effects = effects(compare(
                study(OURS) + rollUp.replace("OTHER", "water"),
                study(OURS).replaceAll("risk_free: .*", "risk_free: 6%") + rollUp.replace("OTHER", "roads")));
        assertThat(moving(effects)).containsOnly("risk_free");
        assertThat(effects.get("risk_free")).isCloseTo(0.01, EXACT);
    }

    @Test
    void aRatioIsTurnedIntoAShareThoughTheResultDoesNotUseOne() {
        String equity =
                "dates: 2022-12-31\nheadline: cost_of_equity\nrisk_free: 4%\nmarket_premium: 5%\nbeta: {unlevered: 0.5}\ntax_rate: 0%\n";
        Cli.Result result = compare(equity + "debt_to_equity: 0.25\n", equity + "debt_share: 50%\n");
        assertThat(Csv.number(Csv.one(result.rows(), "figure", "debt_share"), "from"))
                .isCloseTo(0.2, EXACT);
        assertThat(effects(result).get("debt_share")).isCloseTo(0.05 * 0.5 * (1 - 0.25), EXACT);
    }

    @ParameterizedTest
    @CsvSource({
        "1.2, risk_free + own * levered_beta * market_premium, 0.2",
        "0.2, risk_free + (own + 1) * levered_beta * market_premium, 0.2"
    })
    void aNumberThatOneSideLacksIsSwitchedOffAsAFactorOrAsAnAddition(String own, String formula, double rise) {
        Map<String, Double> effects = effects(
                compare(study(OURS), study(OURS) + "figures: {own: " + own + ", cost_of_equity: = " + formula + "}\n"));
        assertThat(moving(effects)).containsOnly("own");
        assertThat(effects.get("own")).isCloseTo(0.5 * rise * 0.85 * 0.055, EXACT);
    }

    @Test
    void aRollUpsWeightsAreAnInputAndEachSectorsInputCountsByItsWeight() {
        String both = study(OURS)
                + "sectors: {gas: {}, water: {risk_free: 6%}}\nroll_ups: {all: {weights: {gas: 75%, water: 25%}}}\n";
        Map<String, Double> effects = effects(compare(
                both,
                both.replace("gas: 75%, water: 25%", "gas: 25%, water: 75%")
                        .replace("risk_free: 6%", "risk_free: 8%")));
        assertThat(moving(effects)).containsOnly("risk_free", "weight");
        // Half of the capital is equity. Each effect is the mean of changing that input first and last.
        assertThat(effects.get("risk_free")).isCloseTo(0.5 * 0.02 * (0.25 + 0.75) / 2, EXACT);
        assertThat(effects.get("weight")).isCloseTo(0.5 * 0.5 * (0.02 + 0.04) / 2, EXACT);
    }

    @Test
    void resultsInTwoCurrenciesMeetInTheOneThatBothHave() {
        String dollars = study(OURS) + "currency: USD\nlocal_currency: PEN\ninflation: 2%\nlocal_inflation: 5%\n";
        String soles = study(THEIRS) + "currency: PEN\n";
        double difference = (1 + wacc(OURS)) * 1.05 / 1.02 - 1 - wacc(THEIRS);
        assertThat(effects(compare(soles, dollars)).values().stream()
                        .mapToDouble(effect -> effect)
                        .sum())
                .isCloseTo(difference, EXACT);
        assertThat(effects(compare(dollars, soles)).values().stream()
                        .mapToDouble(effect -> effect)
                        .sum())
                .isCloseTo(-difference, EXACT);
        compare(dollars, soles.replace("PEN", "EUR")).exits(2);
    }

    private static List<String> moving(Map<String, Double> effects) {
        return effects.keySet().stream()
                .filter(figure -> effects.get(figure) != 0)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Theirs                    | Ours   | base | Theirs | Ours
        Theirs                    | Ours   | high | Theirs | Ours, high
        Review                    | Review | base | a      | b
        Exactly twenty-four long  | Ours   | base | Exactly twenty-four long | Ours
        Exactly twenty-five long. | Ours   | base | a      | Ours
        """)
    void eachSideIsCalledByWhatTellsItFromTheOther(
            String theirs, String ours, String scenario, String from, String to) {
        Path one = cli.write("a/study.yaml", study(THEIRS) + "title: " + theirs + "\n");
        Path other =
                cli.write("b/study.yaml", study(OURS) + "title: " + ours + "\nscenarios: {high: {risk_free: 5%}}\n");
        assertThat(cli.run("compare", one, other, "--scenario", "base", "--scenario", scenario)
                        .exits(0)
                        .out())
                .containsPattern("  " + from + " +" + to + "  ");
    }

    @Test
    void aNameThatIsOnlyItsTitleSpeltPlainlyGivesWayToThatTitle() {
        String title = "Propuesta de Eléctrica del Sur";
        assertThat(cli.run(
                                "compare",
                                cli.write(
                                        "propuesta-de-electrica-del-sur/study.yaml", study(THEIRS) + "title: " + title),
                                cli.write("b/study.yaml", study(OURS)))
                        .exits(0)
                        .out())
                .contains(title)
                .doesNotContain("propuesta-de");
    }

    @Test
    void aBridgeAtTheLeveredBetaSaysThatGearingDoesNotMoveIt() {
        String note = "The levered beta is an input here";
        Path ours = cli.write("b/study.yaml", study(OURS));
        Function<String, String> page = theirs -> {
            cli.run("compare", cli.write("a/study.yaml", theirs), ours).exits(0);
            return cli.read("out/compare.html");
        };
        assertThat(page.apply(study(THEIRS).replace("unlevered", "levered"))).contains(note);
        assertThat(page.apply(study(THEIRS))).doesNotContain(note);
    }

    @Test
    void aStudysOwnFigureAndTheBuiltInOneOfThatNameAreOneInput() {
        String own = study(OURS)
                + "figures: {size_premium: 1%, cost_of_equity: = risk_free + levered_beta * market_premium + size_premium}\n";
        String builtIn = study(OURS) + "size_premium: 2%\n";
        assertThat(effects(compare(own, builtIn)).get("size_premium")).isCloseTo(0.005, EXACT);
        assertThat(effects(compare(builtIn, own)).get("size_premium")).isCloseTo(-0.005, EXACT);
    }

    private static String atPercentile(String riskFree, int percentile) {
        return study(OURS).replace("4.0000%", riskFree).replace("6.0000%", "{value: 6%, standard_error: 1%}")
                + "headline: at_percentile\npercentile: " + percentile + "\n";
    }

    @Test
    void sidesThatBothLeadWithAPercentileAreComparedThere() {
        Map<String, Double> effects = effects(compare(atPercentile("4%", 50), atPercentile("5%", 90)));
        assertThat(effects.get("percentile")).isCloseTo(1.2815515655 * 0.5 * 0.7 * 0.01, EXACT);
        assertThat(effects.get("risk_free")).isCloseTo(0.005, EXACT);
        assertThat(cli.run("compare", cli.folder.resolve("a"), cli.folder.resolve("b"))
                        .out())
                .contains("at each side's own percentile");
    }

    @Test
    void percentilesOfDifferentResultsAreNotCompared() {
        String vanilla = atPercentile("4%", 67).replace(": 67", ": {at: 67, of: wacc_vanilla}");
        assertThat(compare(atPercentile("4%", 67), vanilla).rows().stream().map(row -> row.get("figure")))
                .endsWith("wacc");
        assertThat(compare(atPercentile("4%", 67), vanilla, "--form", "at_percentile")
                        .exits(2)
                        .err())
                .contains("do not have at_percentile of the same result");
    }

    @Test
    void theEndOfARangeIsSplitAmongTheInputsAtThatEnd() {
        Map<String, Double> effects = effects(compare(
                study(OURS).replace("4.0000%", "{value: 4%, low: 3%, high: 5%}"),
                study(OURS)
                        .replace("4.0000%", "{value: 4%, low: 3%, high: = risk_free + 3%}")
                        .replace("6.0000%", "7%"),
                "--form",
                "range_high"));
        assertThat(effects.get("risk_free")).isCloseTo(0.5 * 0.02, EXACT);
        assertThat(effects.get("cost_of_debt")).isCloseTo(0.5 * 0.7 * 0.01, EXACT);
    }

    @Test
    void aRefusalDoesNotAskForWhatIsGivenAlready() {
        assertThat(compare(study(OURS) + "basis: real\n", study(OURS) + "inflation: 2%\n", "--form", "wacc_vanilla")
                        .exits(2)
                        .err())
                .contains("only their real forms compare");
        assertThat(compare(
                                study(OURS)
                                        + "currency: USD\ninflation: 2%\nlocal_currency: PEN\nlocal_inflation: 3%\n",
                                study(OURS) + "currency: PEN\n",
                                "--form",
                                "wacc_pre_tax")
                        .exits(2)
                        .err())
                .contains("only the nominal WACC after tax can be restated");
    }

    @Test
    void aRealCostOfEquityIsNotBridgedToANominalOne() {
        String equity =
                "dates: 2022-12-31\nheadline: cost_of_equity\nrisk_free: 1%\nmarket_premium: 5%\nbeta: {levered: 1}\n";
        assertThat(compare(equity + "basis: real\n", equity).exits(2).err()).contains("is in real terms");
    }

    @Test
    void aRealAndANominalStudyMeetInTheRealWaccWhateverTheyLeadWith() {
        Cli.Result result =
                compare(study(OURS) + "basis: real\nheadline: wacc_vanilla\n", study(OURS) + "inflation: 2%\n");
        assertThat(Lists.last(result.rows()).get("figure")).isEqualTo("wacc_real");
        assertThat(effects(result).get("inflation")).isCloseTo((1 + wacc(OURS)) / 1.02 - 1 - wacc(OURS), EXACT);
    }

    @Test
    void aMeanOfThePeersOwnFiguresIsOneInput() {
        String peers = """
                dates: 2022-12-31
                headline: cost_of_equity
                risk_free: 4%
                market_premium: 5%
                beta: {peers: peers.csv, levering: none}
                figures: {cost_of_equity: = mean(peers.cost)}
                """;
        cli.write("a/peers.csv", "symbol,beta,cost\nA,1,8%\nB,1,10%\n");
        cli.write("b/peers.csv", "symbol,beta,cost\nA,1,9%\nB,1,13%\n");
        Map<String, Double> effects = effects(compare(peers, peers));
        assertThat(effects).containsOnlyKeys("cost_of_equity");
        assertThat(effects.get("cost_of_equity")).isCloseTo(0.02, EXACT);
    }
}
