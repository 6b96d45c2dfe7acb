package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.RunStudies;
import wacc.cli.flags.WhatIfOptions;
import wacc.diagnostic.Code;
import wacc.grid.Format;
import wacc.report.Overview;
import wacc.report.ResultTables;
import wacc.report.RunSummary;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "run",
        description = "Refresh the data, estimate, and write each study's results. The main job.",
        footer = "  wacc run peru-mining --end 2024-06-30 --lang es")
final class RunCommand extends Action {
    /** The lines of a screen of 30 that are left for studies and problems, after headings, notes and the prompt. */
    private static final int ROOM = 24;

    private static final int FEWEST_PROBLEMS = 6;

    @Parameters(
            paramLabel = "STUDY",
            description =
                    "A study's name, or the path of its YAML file (default: every study but those that run by name only).")
    private List<String> references = new ArrayList<>();

    @Option(names = "--end", paramLabel = "DATE", description = "The last valuation date.")
    private @Nullable LocalDate end;

    @Option(names = "--verbose", description = "With several studies, give the results and warnings of each in full.")
    private boolean verbose;

    @Mixin
    private final WhatIfOptions whatIf = new WhatIfOptions();

    @Override
    void run(Terminal terminal) {
        if (terminal.wantsSummary()
                && !verbose
                && references.stream().distinct().count() != 1) {
            inBrief(terminal);
            return;
        }
        List<RunStudies.Ran> all = terminal.perform(job(ran -> {
            if (terminal.wantsSummary()) {
                terminal.print(RunSummary.of(
                                ran.results(),
                                ran.movement().lines(),
                                ran.folder().orElseThrow(),
                                common.language)
                        + "\n");
                terminal.flush();
            } else if (!ran.results().study().whatIf().isEmpty()) {
                ran.movement().lines().forEach(line -> terminal.report(Code.NOTE.of(line)));
            }
        }));
        if (common.format() != Format.TABLE) {
            terminal.print(ResultTables.stacked(all, ran -> ran.results().study(), RunStudies.Ran::table));
        }
    }

    private RunStudies job(Consumer<RunStudies.Ran> progress) {
        return new RunStudies(references, Optional.ofNullable(end), whatIf.whatIf(), common.out == null, progress);
    }

    private void inBrief(Terminal terminal) {
        List<Overview.Entry> entries = new ArrayList<>();
        terminal.holdWarnings();
        try {
            terminal.perform(job(ran -> entries.add(new Overview.Entry(ran.results(), ran.movement(), ran.keptOld()))));
        } finally {
            // A run that fails halfway has replaced some results, and a move is told only once.
            if (!entries.isEmpty()) {
                terminal.print(Overview.of(entries));
                terminal.print("\n");
                terminal.flush();
            }
            terminal.brief(Math.max(FEWEST_PROBLEMS, ROOM - entries.size()));
        }
        terminal.print(
                Words.printable(Phrase.of("overview.report", common.out().resolve("index.html"))
                                .in(common.language)) + "\n");
    }
}
