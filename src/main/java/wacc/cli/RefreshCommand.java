package wacc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import wacc.cache.Version;
import wacc.refresh.Outcome;
import wacc.report.Column;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.report.Notice;
import wacc.study.MarketData;
import wacc.study.Study;
import wacc.text.Words;

@Command(
        name = "refresh",
        description = "Fetch what studies need into the cache, and compute nothing.",
        footer = "  wacc refresh peru-mining --accept FCX")
final class RefreshCommand extends Action {
    @Parameters(
            paramLabel = "STUDY",
            description = "A study's name, or the path of its YAML file (default: every study).")
    private List<String> references = new ArrayList<>();

    @Override
    int run(Workspace workspace) {
        List<Study> studies = workspace.studies(references);
        List<Outcome> outcomes = workspace.fetching().forStudies(studies, false);
        MarketData market = workspace.market();
        for (Study study : studies) {
            List<Version> stale = study.stale(market, workspace.today());
            if (!stale.isEmpty()) {
                workspace.flaw(study.name() + ": " + Notice.stale(stale).text().in(workspace.language()));
            }
        }
        if (common.format() != Format.TABLE) {
            workspace.print(grid(outcomes));
        } else if (!common.quiet) {
            workspace.print(
                    outcomes.isEmpty()
                            ? "Nothing was asked for.\n"
                            : outcomes.stream()
                                    .collect(Collectors.groupingBy(Outcome::state, TreeMap::new, Collectors.counting()))
                                    .entrySet()
                                    .stream()
                                    .map(count -> count.getValue() + " " + Words.of(count.getKey()))
                                    .collect(Collectors.joining(", ", outcomes.size() + " series: ", "\n")));
        }
        return !outcomes.isEmpty()
                        && outcomes.stream()
                                .allMatch(outcome -> outcome.failed()
                                        && workspace.find(outcome.series()).isEmpty())
                ? Exit.NO_RESULT
                : workspace.done();
    }

    static Grid grid(List<Outcome> outcomes) {
        return new Grid(
                Stream.of("series", "outcome", "detail").map(Column::text).toList(),
                outcomes.stream()
                        .map(outcome -> List.<Object>of(outcome.series(), Words.of(outcome.state()), outcome.detail()))
                        .toList());
    }
}
