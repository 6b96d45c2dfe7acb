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
import wacc.text.Phrase;

@Command(
        name = "refresh",
        description = "Fetch what studies need into the cache, and compute nothing.",
        footer = "  wacc refresh peru-mining --accept FCX")
final class RefreshCommand extends Action {
    @Parameters(
            paramLabel = "STUDY",
            description =
                    "A study's name, or the path of its YAML file (default: every study but those that run by name only).")
    private List<String> references = new ArrayList<>();

    @Override
    void run(Terminal terminal) {
        List<Outcome> outcomes = terminal.perform(StudyJobs.refresh(references));
        if (common.format() != Format.TABLE) {
            terminal.print(ResultTables.outcomes(outcomes));
        } else if (terminal.wantsSummary()) {
            List<Phrase> counts = outcomes.stream()
                    .collect(Collectors.groupingBy(Outcome::state, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(count -> Phrase.join(
                            " ",
                            Phrase.same(count.getValue().toString()),
                            Phrase.naming("outcome-state", count.getKey())))
                    .toList();
            terminal.print((outcomes.isEmpty()
                                    ? Phrase.of("fetch.nothing-asked")
                                    : Phrase.of(
                                            "text.labelled",
                                            Phrase.of("file.series", outcomes.size()),
                                            Phrase.join(", ", counts)))
                            .in(common.language)
                    + "\n");
        }
    }
}
