package wacc.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import wacc.app.StudyJobs;
import wacc.grid.Format;
import wacc.refresh.Outcome;
import wacc.report.ResultTables;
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
    void run(Terminal terminal) {
        List<Outcome> outcomes = terminal.perform(StudyJobs.refresh(references));
        if (common.format() != Format.TABLE) {
            terminal.print(ResultTables.outcomes(outcomes));
        } else if (terminal.wantsSummary()) {
            terminal.print(
                    outcomes.isEmpty()
                            ? "Nothing was asked for.\n"
                            : outcomes.stream()
                                    .collect(Collectors.groupingBy(Outcome::state, TreeMap::new, Collectors.counting()))
                                    .entrySet()
                                    .stream()
                                    .map(count -> count.getValue() + " " + Words.of(count.getKey()))
                                    .collect(Collectors.joining(", ", outcomes.size() + " series: ", "\n")));
        }
    }
}
