package wacc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static wacc.report.Viewers.PLAIN;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import wacc.capital.Operation;
import wacc.series.Series;
import wacc.testing.Cli;
import wacc.testing.Csv;
import wacc.testing.Simulated;
import wacc.testing.SimulatedMarket;
import wacc.testing.SimulatedTables;
import wacc.text.Words;

/** The report's what-if, used through its controls in Chromium, against the command that it shows. */
class WhatIfPageTest {
    private static final String CONTROLS = """
            const visit = (study, act, query = '') => {
              const frame = document.createElement('iframe');
              frame.onload = () => {
                const page = frame.contentDocument.getElementById('what-if');
                const one = selector => page.querySelector(selector), all = selector => [...page.querySelectorAll(selector)];
                const type = (input, text) => { input.value = text; input.dispatchEvent(new Event('input')); };
                const choose = (name, at) => { const list = one(`[name=${name}]`); list.selectedIndex = at; list.dispatchEvent(new Event('change')); };
                const reset = () => one('[name=undo]').click();
                const note = () => found.append(JSON.stringify({
                  command: one('.command').hidden ? '' : one('code').textContent, exact: one('.value').dataset.exact,
                  shown: one('.value').textContent, own: one('.own').textContent, difference: one('.difference').textContent,
                  refusal: one('.refusal').textContent,
                    query: frame.contentWindow.location.search, outdated: !one('.outdated').hidden, marked: one('.tag').checkVisibility(),
                  card: frame.contentDocument.querySelector('.figure').textContent,
                  lines: all('tbody tr').map(row => [...row.cells].map(cell => cell.textContent).join('|')),
                  peers: all('.peers label').map(label => label.textContent) }) + '\\n');
                act({ one, all, type, choose, reset, note, set: (name, text) => type(one(`[name=set-${name}]`), text),
                  untick: symbol => all('[name=peer]').find(box => box.value === symbol).click() });
              };
              frame.src = `out/${study}/report.html${query}`;
              document.body.append(frame);
            };
            """;

    /** In each case: every input and every peer alone on the last date, and on the first all inputs with one peer. */
    private static final String EVERYTHING = """
            ({ one, all, type, choose, reset, note }) => {
              const nudge = input => type(input, (Number(input.placeholder) * 0.9 + 0.03).toFixed(3));
              [...one('[name=case]').options].slice(0, 6).forEach((any, at) => {
                choose('case', at);
                choose('date', 0);
                all('.inputs input').forEach((any, input) => { reset(); nudge(all('.inputs input')[input]); note(); });
                all('[name=peer]').slice(0, 5).forEach((any, peer) => { reset(); all('[name=peer]')[peer].click(); note(); });
                reset();
                all('[name=peer]')[0]?.click();
                choose('date', one('[name=date]').length - 1);
                all('.inputs input').forEach(nudge);
                note();
                reset();
              });
            }""";

    @TempDir
    Path folder;

    @BeforeEach
    void needsABrowser() {
        Viewers.chromium();
    }

    private static List<JsonNode> visit(Cli cli, String study, String act) throws Exception {
        return visit(cli, study, act, "");
    }

    private static List<JsonNode> visit(Cli cli, String study, String act, String query) throws Exception {
        Cli.Result result = Viewers.browse(cli, CONTROLS + "visit('" + study + "', " + act + ", '" + query + "');");
        assertThat(result.err()).isEmpty();
        List<JsonNode> states = new ArrayList<>();
        for (String line : result.out().lines().toList()) {
            states.add(Manifest.JSON.readTree(line));
        }
        return states;
    }

    /** A real shell splits the command, so that its quoting is tried too. */
    private static Cli.Result command(Cli cli, JsonNode state) throws Exception {
        String words = cli.spawn(List.of(
                        "sh",
                        "-c",
                        "wacc() { printf '%s\\n' \"$@\"; }; "
                                + state.get("command").asText() + " --format csv"))
                .out();
        return cli.run(words.lines().toArray());
    }

    private static void assertAsTheCommand(Cli cli, List<JsonNode> states) throws Exception {
        assertThat(states).isNotEmpty();
        for (JsonNode state : states) {
            Cli.Result result = command(cli, state);
            if (state.get("refusal").asText().isEmpty()) {
                assertThat(result.exit())
                        .as("%s: %s", state.get("command"), result.err())
                        .isZero();
                assertThat(state.get("exact").asDouble())
                        .as("%s", state.get("command"))
                        .isCloseTo(result.number("value"), within(1e-10));
            } else {
                assertThat(result.exit()).as("%s", state).isNotZero();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "simulated-mining",
                "simulated-networks",
                "simulated-live",
                "cree-2023",
                "osinergmin-2017",
                "esan-2024"
            })
    void everyChangeGivesTheCommandsFigure(String study) throws Exception {
        Cli cli = SimulatedMarket.in(folder);
        cli.run("run", study).exits(0);
        List<JsonNode> states = visit(cli, study, EVERYTHING);
        assertThat(states.stream().filter(state -> !state.get("exact").asText().isEmpty()))
                .hasSizeGreaterThan(8);
        assertAsTheCommand(cli, states);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nve", "cnmc", "aneel", "ofgem", "ei", "stb", "ny", "proxy-group"})
    void aRegulatorsOwnFormulasWork(String regulator) throws Exception {
        Cli cli = new Cli(folder);
        cli.run("init", folder.resolve("config/studies/test"), "--like", regulator)
                .exits(0);
        cli.run("run", "test").exits(0);
        assertAsTheCommand(cli, visit(cli, "test", EVERYTHING));
    }

    private Cli peers(String beta, String more) {
        Series index = Simulated.index(1, "2017-01-01", "2023-06-30");
        Cli cli = new Cli(folder).prices("^M", index);
        for (int i = 0; i < 4; i++) {
            cli.prices("P" + i, Simulated.stock(index, 0.5 + 0.3 * i, 0.02, 2 + i));
        }
        cli.table("peers.csv", "symbol,market,cash_share\nP0,^M,5%\nP1,^M,10%\nP2,^M,2%\nP3,^M,0%\nNONE,^M,0%\n")
                .table("caps.csv", "name,2019,2022\nP0,60,70\nP1,30,20\nP2,10,15\nP3,8,9\nNONE,15,14\n")
                .table("debt.csv", "name,2019,2022\nP0,20,10\nP1,15,25\nP2,5,1\nP3,0,3\nNONE,1,1\n")
                .study(more + "\nbeta: {peers: peers.csv, market_cap: caps.csv, debt: debt.csv, tax_rate: 21%, " + beta
                        + "}\n")
                .run("run", "test")
                .exits(0);
        return cli;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "adjustment: vasicek, weights: market-cap",
                "adjustment: vasicek, prior_mean: 1, mean_of_years: 2",
                "adjustment: blume, mean_of_years: 3, net_debt: true",
                "weights: trimmed-mean, without: [NONE]",
                "weights: median, cash_correction: true, without: [NONE]"
            })
    void aPeerLeavesEveryMeanPriorAndQuorum(String beta) throws Exception {
        String[] parts = beta.split(", (?=without)", -1);
        Cli cli = peers(
                parts[0],
                PLAIN.replace("debt_share: 40%", "debt_to_equity: {method: peers}")
                        + (parts.length > 1 ? parts[1] : ""));
        List<JsonNode> states = visit(cli, "test", EVERYTHING);
        assertAsTheCommand(cli, states);
        assertAsTheCommand(
                cli,
                visit(
                        cli,
                        "test",
                        "page => ['P3', 'P2', 'P1', 'P0'].forEach(peer => { page.untick(peer); page.note(); })"));
    }

    @Test
    void tooFewPeersGiveNoFigureUntilTheMissingOneGoesToo() throws Exception {
        Cli cli = peers("adjustment: none", PLAIN);
        List<JsonNode> states =
                visit(cli, "test", "page => ['P0', 'P1', 'NONE'].forEach(peer => { page.untick(peer); page.note(); })");
        // The missing peer has 15 of 88 without P0, and 15 of 43 without P1 too.
        assertThat(states)
                .extracting(state -> state.get("refusal").asText().contains("80%"))
                .containsExactly(false, true, false);
        assertThat(states.get(1).get("shown").asText()).isEqualTo("–");
        assertAsTheCommand(cli, states);
    }

    @Test
    void everyOperationAndYearOfAFormulaFollows() throws Exception {
        Cli cli = new Cli(folder).study(PLAIN.replace("risk_free: 4%\n", "") + """
                beta: {levered: 0.8}
                issuance_costs: 0.2%
                figures:
                  window: {2020: 1.2, 2021: 1.5, 2022: 1.1}
                  real: {2020: 1%, 2021: 2%, 2022: 1.65%}
                  risk_free: {formula: "= real * window + 2%", mean_of_years: 2}
                  debt_to_equity: = debt_share / (1.1 - debt_share)
                  cost_of_equity: = round(min(20%, max(risk_free, 1%)) + levered_beta ^ window * market_premium, 3) + debt_to_equity / 100
                  wacc_pre_tax: = round(0.825, 2) * mean(wacc, real) - round(-1250, -2) / 1000000
                headline: wacc_pre_tax
                """);
        cli.run("run", "test").exits(0);
        assertAsTheCommand(cli, visit(cli, "test", EVERYTHING));
    }

    @Test
    void aPurePlayBetaAndTheFurtherOperationsFollow() throws Exception {
        Cli cli = Viewers.peerFormulas(new Cli(folder), "test");
        cli.run("run", "test").exits(0);
        assertAsTheCommand(cli, visit(cli, "test", EVERYTHING));
    }

    @Test
    void aChangeThatMovesAPeerAcrossTheScreenIsLeftToTheCommand() throws Exception {
        Cli cli = new Cli(folder)
                .table("peers.csv", "symbol,beta,yield\nA,0.5,6%\nB,0.9,8%\n")
                .study(PLAIN + "beta: {peers: peers.csv, levering: none, screen: [yield > risk_free]}\n");
        cli.run("run", "test").exits(0);
        List<JsonNode> states = visit(
                cli, "test", "({ set, note }) => ['5.9', '6'].forEach(rate => { set('risk_free', rate); note(); })");
        assertThat(states)
                .extracting(state -> state.get("refusal").asText().contains("screen"))
                .containsExactly(false, true);
        assertAsTheCommand(cli, states.subList(0, 1));
    }

    @Test
    void theScriptKnowsEveryOperation() throws Exception {
        String script = Files.readString(Path.of("src/main/resources/wacc/report/what-if.js"));
        assertThat(Words.all(Operation.class))
                .filteredOn(name -> !name.equals("value"))
                .allSatisfy(name -> assertThat(script).containsPattern("(?m)^    '?" + name + "'?[:,]"));
    }

    @Test
    void aChangedFigureIsMarkedAndAResetUndoesIt() throws Exception {
        Cli cli = new Cli(folder).study(PLAIN + "beta: {levered: 1}\n");
        cli.run("run", "test").exits(0);
        List<JsonNode> states = visit(cli, "test", """
                ({ set, note, reset, choose }) => {
                  note();
                  set('market_premium', ' 6,5 %'); note();
                  choose('date', 1); note();
                  for (const [name, text] of [['tax_rate', '100'], ['tax_rate', '3o'], ['levered_beta', '1,234.5'], ['levered_beta', '80']]) {
                    reset(); set(name, text); note();
                  }
                  reset(); note();
                }""");
        // 40% of 6% × 0.7, and 60% of 4% + the premium.
        assertThat(states)
                .extracting(state -> state.get("shown").asText())
                .containsExactly("7.08%", "7.98%", "7.98%", "–", "–", "–", "–", "7.08%");
        assertThat(states)
                .extracting(state -> state.get("marked").asBoolean())
                .containsExactly(false, true, true, true, true, true, true, false);
        assertThat(states)
                .allSatisfy(state -> assertThat(List.of(
                                state.get("own").asText(), state.get("card").asText()))
                        .containsOnly("7.08%"));
        assertThat(states.get(1).get("difference").asText()).isEqualTo("+90.0 bp");
        assertThat(states.get(1).get("lines").toString()).contains("Cost of equity|9.00%|10.50%");
        assertThat(states.get(2).get("command").asText())
                .isEqualTo("wacc explain test --date 2021-12-31 --set market_premium=6.5%");
        assertThat(states.subList(3, 7))
                .allSatisfy(state -> assertThat(state.get("command").asText()).isEmpty());
    }

    @Test
    void usersTextStaysTextInTheDataThePageAndTheCommand() throws Exception {
        String symbol = "-it's $(x) </script><!--";
        Cli cli = new Cli(folder)
                .table("peers.csv", "name,symbol,unlevered_beta\n" + Viewers.HOSTILE + "," + symbol + ",0.5\nB,B,0.9\n")
                .study(
                        PLAIN
                                + "beta: {peers: peers.csv}\nscenarios: {\"a b; c\": {title: \"</script>{{x}}\", tax_rate: 20%}}\n");
        cli.run("run", "test", "--set", "risk_free== 1% + 2%").exits(0);
        List<JsonNode> states =
                visit(cli, "test", "page => { page.choose('case', 1); page.one('[name=peer]').click(); page.note(); }");
        assertThat(states.get(0).get("peers").get(0).asText()).isEqualTo(Viewers.HOSTILE + " (" + symbol + ")");
        assertAsTheCommand(cli, states);
        Document page = Jsoup.parse(cli.read("out/test/report.html"));
        assertThat(page.select("script")).hasSize(2);
        assertThat(page.select(".cards.supposed").text()).startsWith("What-if: not the study's figure");
        assertThat(page.select("#what-if[hidden]").text())
                .contains("This report's figure")
                .doesNotContain("The study's figure");
    }

    @Test
    void aChangeThatMayBringBackALostYearIsLeftToTheCommand() throws Exception {
        Cli cli = peers("mean_of_years: 3, fewest_years: 1", PLAIN + "figures: {peer_tax_rate: {2021: 21%}}");
        List<JsonNode> states = visit(
                cli,
                "test",
                "({ set, untick, note, reset }) => { set('risk_free', '3'); note(); untick('P3'); note(); reset(); set('peer_tax_rate', '19'); note(); }");
        assertThat(states)
                .extracting(state -> state.get("refusal").asText().contains("an earlier year"))
                .containsExactly(false, true, true);
        assertAsTheCommand(cli, states.subList(0, 1));
    }

    @Test
    void noCommandBreaksAnotherSectorOrFormula() throws Exception {
        Cli cli = new Cli(folder)
                .study(PLAIN.replace("cost_of_debt: 6%", "cost_of_debt: {method: spread, spread: 1.5%}") + """
        beta: {unlevered: 0.5}
        sectors: {a: {country_risk: 2%, lambda: 0.5}, b: {figures: {margin_over_debt: = cost_of_equity - debt_spread}}}
        """);
        cli.run("run", "test").exits(0);
        assertAsTheCommand(cli, visit(cli, "test", EVERYTHING));
    }

    @Test
    void theCommandNamesAStudyThatWasRunByItsPathOrWrittenForAnEstimate() throws Exception {
        Cli cli = SimulatedTables.into(SimulatedMarket.in(folder));
        cli.run("run", cli.write("my own/esan-2024.yaml", PLAIN + "beta: {levered: 1}\n"))
                .exits(0);
        cli.run("estimate", "SIM-A", "SIM-B", "--country", "Peru", "--end", "2023-06-30")
                .exits(0);
        for (String study : List.of("esan-2024", "estimate")) {
            assertAsTheCommand(cli, visit(cli, study, "page => { page.set('risk_free', '3'); page.note(); }"));
        }
    }

    @Test
    void theAddressKeepsAWhatIfAndSaysWhenItNoLongerFits() throws Exception {
        Cli cli = new Cli(folder)
                .table("peers.csv", "symbol,beta\nA & Co,0.5\nB,0.9\nC,1.3\n")
                .study(PLAIN + "beta: {peers: peers.csv, levering: none}\nscenarios: {low tax: {tax_rate: 20%}}\n");
        cli.run("run", "test").exits(0);
        List<JsonNode> made = visit(
                cli,
                "test",
                "page => { page.note(); page.choose('case', 1); page.choose('date', 1); page.set('market_premium', '6,5'); page.untick('A & Co'); page.note(); }");
        assertThat(made.get(0).get("query").asText()).isEmpty();
        String query = made.get(1).get("query").asText();
        JsonNode opened = visit(cli, "test", "page => page.note()", query).get(0);
        assertThat(opened).isEqualTo(made.get(1));
        assertThat(opened.get("exact").asDouble())
                .isCloseTo(0.4 * 0.06 * 0.8 + 0.6 * (0.04 + 1.1 * 0.065), within(1e-12));
        assertThat(opened.get("outdated").asBoolean()).isFalse();
        for (String other : List.of(
                query.replace("2021", "2019"),
                query.replace("low", "no"),
                query.replace("market_premium", "lambda"),
                query.replace("Co", "Sons"))) {
            assertThat(visit(cli, "test", "page => page.note()", other)
                            .get(0)
                            .get("outdated")
                            .asBoolean())
                    .as(other)
                    .isTrue();
        }
    }

    @Test
    void aSpanishPageReadsADecimalCommaAndDoubtsAHugeRate() throws Exception {
        Cli cli = new Cli(folder).study(PLAIN + "beta: {levered: 1}\n");
        cli.run("run", "test", "--lang", "es").exits(0);
        List<JsonNode> states = visit(
                cli,
                "test",
                "({ set, note }) => { set('levered_beta', '1,064'); note(); for (const rate of ['49.9', '50', '600']) { set('market_premium', rate); note(); } }");
        assertThat(states.get(0).get("command").asText())
                .isEqualTo("wacc explain test --date 2022-12-31 --lang es --set levered_beta=1.064");
        assertAsTheCommand(cli, states.subList(0, 1));
        assertThat(states)
                .extracting(state -> state.get("refusal").asText().contains("puntos básicos"))
                .containsExactly(false, false, true, true);
    }

    @Test
    void anEstimatesPageNamesItsStudyWhereverThePageIsServed() throws Exception {
        Cli cli = SimulatedTables.into(SimulatedMarket.in(folder));
        cli.run("estimate", "SIM-A", "SIM-B", "--country", "Peru", "--end", "2023-06-30")
                .exits(0);
        JsonNode data = Manifest.JSON.readTree(Jsoup.parse(cli.read("out/estimate/report.html"))
                .selectFirst("[type=application/json]")
                .data());
        assertThat(cli.run("explain", data.get("study").asText(), "--date", "2023-06-30", "--format", "csv")
                        .number("value"))
                .isEqualTo(Csv.number(cli.csv("estimate/wacc.csv").get(0), "wacc"));
    }
}
