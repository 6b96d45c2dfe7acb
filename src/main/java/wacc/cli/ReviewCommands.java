package wacc.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.CompareResults;
import wacc.app.StudyJobs;
import wacc.app.WriteDocument;
import wacc.cli.flags.CaseOptions;
import wacc.compare.Bridge;
import wacc.diagnostic.Code;
import wacc.files.InputException;
import wacc.grid.Format;
import wacc.report.BridgeTables;

/** The commands that turn results into an argument. */
final class ReviewCommands {
    private ReviewCommands() {}

    /** A flag's value for one of two sides: given once it serves both, and given twice each has its own. */
    private static <T> Optional<T> ofSide(String flag, List<T> values, int side) {
        if (values.size() > 2) {
            throw new InputException("bridge.too-often", flag);
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(Math.min(side, values.size() - 1)));
    }

    @Command(
            name = "document",
            description =
                    "Write a result, with its reasons, as a Word document to file. Fetches only what the cache lacks.",
            footer = "  wacc document mine --against consultant --to decision.docx --lang es")
    static final class Document extends Action {
        @Parameters(paramLabel = "STUDY", description = "A study's name, or the path of its YAML file.")
        private String reference = "";

        @Option(names = "--to", required = true, paramLabel = "FILE.docx", description = "The file to write.")
        private Path file = Path.of("");

        @Option(
                names = "--against",
                paramLabel = "OTHER",
                description = "A study, a saved estimate or a pack to set beside it, with the bridge from that result.")
        private @Nullable String against;

        @Option(names = "--decimal-comma", description = "Write the figures with decimal commas.")
        private boolean decimalComma;

        @Option(
                names = {"--date", "--end"},
                paramLabel = "DATE",
                description = "The valuation date (default: the latest).")
        private @Nullable LocalDate date;

        @Mixin
        private CaseOptions cases = new CaseOptions();

        @Override
        void run(Terminal terminal) {
            terminal.note(
                    "file.written",
                    terminal.perform(new WriteDocument(
                            new CompareResults.Choice(reference, cases.selection(), Optional.ofNullable(date)),
                            Optional.ofNullable(against),
                            decimalComma,
                            Optional.of(common.out()),
                            file)));
        }
    }

    @Command(
            name = "compare",
            description = "Show why two results differ, input by input. Fetches only what the cache lacks.",
            footer = {"  wacc compare esan-2024 --date 2021-12-31 --date 2022-12-31", "  wacc compare approved.zip mine"
            })
    static final class Compare extends Action {
        @Parameters(
                paramLabel = "SIDE",
                arity = "1..2",
                description = "A study, a saved estimate or a pack. One alone serves as both sides.")
        private List<String> references = new ArrayList<>();

        @Option(
                names = {"--date", "--end"},
                paramLabel = "DATE",
                description = "The valuation date (default: the latest). Give it twice for one on each side.")
        private List<LocalDate> dates = new ArrayList<>();

        @Option(names = "--scenario", paramLabel = "NAME", description = "The scenario (default: base), once or twice.")
        private List<String> scenarios = new ArrayList<>();

        @Option(names = "--sector", paramLabel = "NAME", description = "The sector, once or twice.")
        private List<String> sectors = new ArrayList<>();

        @Option(
                names = "--form",
                paramLabel = "FIGURE",
                description = "The figure to compare, such as wacc_real (default: a headline that both sides have).")
        private @Nullable String form;

        private CompareResults.Choice side(int side) {
            return new CompareResults.Choice(
                    references.get(Math.min(side, references.size() - 1)),
                    new StudyJobs.Selection(ofSide("--scenario", scenarios, side), ofSide("--sector", sectors, side)),
                    ofSide("--date", dates, side));
        }

        @Override
        void run(Terminal terminal) {
            Bridge bridge = terminal.perform(
                    new CompareResults(side(0), side(1), Optional.ofNullable(form), Optional.ofNullable(common.out)));
            BridgeTables tables = new BridgeTables(bridge);
            if (common.format() == Format.TABLE) {
                terminal.print(tables.text(common.language));
            } else {
                terminal.print(tables.csv());
                tables.peerLines().forEach(line -> terminal.report(Code.NOTE.of(line)));
            }
        }
    }
}
