package wacc.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.FindFirms;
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
            name = "find",
            description = "Find listed firms' symbols, by name or by industry and country.",
            footer = {"  wacc find Southern Copper", "  wacc find --industry Power --country Chile --write peers.csv"})
    static final class Find extends Action {
        @Parameters(paramLabel = "WORDS", description = "A firm's name, for Yahoo's search.")
        private List<String> words = new ArrayList<>();

        @Option(
                names = "--industry",
                paramLabel = "NAME",
                description = "One of `wacc industries`, for Damodaran's list of firms.")
        private @Nullable String industry;

        @Option(names = "--country", paramLabel = "NAME", description = "Where the firms of that list have their seat.")
        private List<String> countries = new ArrayList<>();

        @Option(
                names = "--list",
                paramLabel = "FILE",
                description = "A saved copy of his indname.xlsx, in place of a download.")
        private @Nullable Path list;

        @Option(names = "--write", paramLabel = "FILE", description = "Save the firms as a study's table of peers.")
        private @Nullable Path table;

        @Override
        void run(Terminal terminal) {
            terminal.print(terminal.perform(new FindFirms(
                    String.join(" ", words),
                    Optional.ofNullable(industry),
                    countries,
                    Optional.ofNullable(list),
                    Optional.ofNullable(table))));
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
