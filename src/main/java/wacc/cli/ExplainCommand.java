package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.StudyJobs;
import wacc.cli.flags.CaseOptions;
import wacc.cli.flags.WhatIfOptions;
import wacc.diagnostic.Code;
import wacc.grid.Format;
import wacc.report.Explanation;
import wacc.study.Results;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "explain",
        description = "Print how a WACC was built, down to each input's source. Fetches only what the cache lacks.",
        footer = "  wacc explain esan-2024 --date 2022-12-31")
final class ExplainCommand extends Action {
    @Parameters(paramLabel = "STUDY", description = "A study's name, or the path of its YAML file.")
    private String reference = "";

    @Option(
            names = {"--date", "--end"},
            paramLabel = "DATE",
            description = "The valuation date (default: the latest).")
    private @Nullable LocalDate date;

    @Mixin
    private final CaseOptions cases = new CaseOptions();

    @Mixin
    private final WhatIfOptions whatIf = new WhatIfOptions();

    @Override
    void run(Terminal terminal) {
        List<Phrase> beside = new ArrayList<>();
        Results results = terminal.perform(StudyJobs.explain(
                reference, cases.selection(), Optional.ofNullable(date), whatIf.whatIf(), beside::add));
        if (common.format() == Format.TABLE) {
            terminal.print(results.rows().stream()
                    .map(row -> Explanation.text(row, results.study(), common.language))
                    .collect(Collectors.joining("\n")));
            beside.forEach(line -> terminal.print("\n" + Words.wrap(line.in(common.language), "")));
        } else {
            beside.forEach(line -> terminal.report(Code.NOTE.of(line)));
            terminal.print(Explanation.grid(results.rows(), results.study().headline()));
        }
    }
}
