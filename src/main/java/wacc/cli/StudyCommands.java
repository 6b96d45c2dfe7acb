package wacc.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.StudyJobs;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.study.Study;

/** The commands that list the studies and start a new one. */
final class StudyCommands {
    private StudyCommands() {}

    @Command(
            name = "studies",
            description = "List the studies: those that ship with wacc, and those in your --config folder.",
            footer = "  wacc studies --format json")
    static final class Studies extends Action {
        @Override
        void run(Terminal terminal) {
            terminal.print(Grid.of(terminal.perform(StudyJobs.list()))
                    .named("name", Study::name)
                    .named("dates", Study::span)
                    .add(
                            Column.of("sectors", Column.Style.NUMBER),
                            study -> study.index().sectors().size())
                    .add(
                            Column.of("scenarios", Column.Style.NUMBER),
                            study -> study.index().scenarios().size())
                    .named("title", Study::title)
                    .grid());
        }
    }

    @Command(
            name = "init",
            description = "Write a short, commented study that runs as it is.",
            footer = "  wacc init my-sector && wacc run my-sector")
    static final class Init extends Action {
        @Parameters(paramLabel = "DIR", description = "The folder for the new study.")
        private Path folder = Path.of("");

        @Option(
                names = "--like",
                paramLabel = "NAME",
                description =
                        "Start from a copy of a shipped study, or of a regulator's: cnmc, aneel, nve, ofgem, ei, stb, ny or proxy-group.")
        private @Nullable String like;

        @Override
        void run(Terminal terminal) {
            terminal.note(
                    "init.written",
                    terminal.perform(StudyJobs.init(folder, Optional.ofNullable(like))),
                    folder.toString().matches("[\\w./-]+") ? folder : "\"" + folder + "\"");
        }
    }
}
