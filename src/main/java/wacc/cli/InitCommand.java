package wacc.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.StudyJobs;

@Command(
        name = "init",
        description = "Write a short, commented study that runs as it is.",
        footer = "  wacc init my-sector && wacc run my-sector")
final class InitCommand extends Action {
    @Parameters(paramLabel = "DIR", description = "The folder for the new study.")
    private Path folder = Path.of("");

    @Option(
            names = "--like",
            paramLabel = "NAME",
            description =
                    "Start from a copy of a shipped study, or of a regulator's: cnmc, aneel, nve, ofgem, ei or stb.")
    private @Nullable String like;

    @Override
    void run(Terminal terminal) {
        terminal.note(
                "init.written",
                terminal.perform(StudyJobs.init(folder, Optional.ofNullable(like))),
                folder.toString().matches("[\\w./-]+") ? folder : "\"" + folder + "\"");
    }
}
