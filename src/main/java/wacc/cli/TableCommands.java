package wacc.cli;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import wacc.app.TableJobs;
import wacc.study.write.Question;

/** The commands that list what {@code estimate} can name. */
final class TableCommands {
    private TableCommands() {}

    @Command(
            name = "industries",
            description = "List Damodaran's industries, with their betas and gearing.",
            footer = "  wacc industries --region europe")
    static final class Industries extends Action {
        @Option(names = "--region", paramLabel = "us|global|emerging|europe|rest", description = "Default: global.")
        private Question.Region region = Question.Region.GLOBAL;

        @Option(names = "--end", paramLabel = "DATE", description = "Show the edition in force on this date.")
        private @Nullable LocalDate end;

        @Override
        void run(Terminal terminal) {
            terminal.print(terminal.perform(TableJobs.industries(region, Optional.ofNullable(end))));
        }
    }

    @Command(
            name = "countries",
            description = "List the countries, with Damodaran's premiums, default spreads and tax rates.",
            footer = "  wacc countries --lang es")
    static final class Countries extends Action {
        @Option(names = "--end", paramLabel = "DATE", description = "Show the edition in force on this date.")
        private @Nullable LocalDate end;

        @Override
        void run(Terminal terminal) {
            terminal.print(terminal.perform(TableJobs.countries(Optional.ofNullable(end))));
        }
    }
}
