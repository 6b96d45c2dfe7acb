package wacc.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.PackJobs;
import wacc.diagnostic.Code;
import wacc.grid.Format;
import wacc.text.Words;

/** The commands that hand a result to a reviewer. */
final class PackCommands {
    private PackCommands() {}

    @Command(
            name = "pack",
            description = "Write a study, its data and its results as one file, which anyone can check.",
            footer = "  wacc pack peru-mining --to peru-mining.zip")
    static final class Write extends Action {
        @Parameters(paramLabel = "STUDY", description = "A study's name, or the path of its YAML file.")
        private String reference = "";

        @Option(names = "--to", required = true, paramLabel = "FILE.zip", description = "The file to write.")
        private Path file = Path.of("");

        @Option(names = "--end", paramLabel = "DATE", description = "The last valuation date.")
        private @Nullable LocalDate end;

        @Override
        void run(Terminal terminal) {
            terminal.report(Code.NOTE.of(terminal.perform(
                    PackJobs.pack(reference, Optional.ofNullable(end), Optional.of(common.out()), file))));
        }
    }

    @Command(
            name = "verify",
            description = "Recompute a pack from its own contents, and exit 0 only if its results agree.",
            footer = "  wacc verify peru-mining.zip")
    static final class Verify extends Action {
        @Parameters(paramLabel = "FILE.zip", description = "A file from `wacc pack`.")
        private Path file = Path.of("");

        @Override
        void run(Terminal terminal) {
            terminal.perform(PackJobs.verify(file)).ifPresent(sound -> {
                if (common.format() != Format.TABLE) {
                    terminal.print(sound.table());
                } else if (terminal.wantsSummary()) {
                    terminal.print(Words.wrap(sound.line().in(common.language), ""));
                }
            });
        }
    }
}
