package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.Listener;
import wacc.app.RunStudies;
import wacc.cli.flags.WhatIfOptions;
import wacc.grid.Format;
import wacc.report.ResultTables;
import wacc.report.RunSummary;

@Command(
        name = "run",
        description = "Refresh the data, estimate, and write each study's results. The main job.",
        footer = "  wacc run peru-mining --end 2024-06-30 --lang es")
final class RunCommand extends Action {
    @Parameters(
            paramLabel = "STUDY",
            description = "A study's name, or the path of its YAML file (default: every study).")
    private List<String> references = new ArrayList<>();

    @Option(names = "--end", paramLabel = "DATE", description = "The last valuation date.")
    private @Nullable LocalDate end;

    @Mixin
    private final WhatIfOptions whatIf = new WhatIfOptions();

    @Override
    void run(Terminal terminal) {
        List<RunStudies.Ran> all = terminal.perform(new RunStudies(
                references, Optional.ofNullable(end), whatIf.supposition(), common.out == null, ran -> {
                    if (terminal.wantsSummary()) {
                        terminal.print(RunSummary.of(
                                        ran.results(),
                                        ran.movement().lines(),
                                        ran.folder().orElseThrow(),
                                        common.language)
                                + "\n");
                        terminal.flush();
                    } else if (!ran.results().study().whatIf().isEmpty()) {
                        ran.movement().lines().forEach(line -> terminal.say(Listener.Level.NOTE, line));
                    }
                }));
        if (common.format() != Format.TABLE) {
            terminal.print(ResultTables.stacked(all, ran -> ran.results().study(), RunStudies.Ran::table));
        }
    }
}
