package wacc.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.app.ChoosePeers;
import wacc.diagnostic.Code;
import wacc.firms.Candidates;
import wacc.firms.Clustering;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.text.Phrase;
import wacc.text.Words;

@Command(
        name = "peers",
        description = "Cluster candidate firms on their indicators, and show those like one of them.",
        footer = "  wacc peers examples/simulated-candidates.csv --like \"Simulated Grid A\" --write out/peers.csv")
final class PeersCommand extends Action {
    @Parameters(
            paramLabel = "FILE",
            description = "A row for each firm: its name, its symbol and market if known, and columns of numbers.")
    private Path file = Path.of("");

    @Option(names = "--like", required = true, paramLabel = "NAME", description = "The firm whose peers are wanted.")
    private String like = "";

    @Option(
            names = "--clusters",
            paramLabel = "K",
            description = "The number of clusters (default: the one that separates best, up to 10).")
    private @Nullable Integer clusters;

    @Option(
            names = "--indicators",
            split = ",",
            paramLabel = "COLUMN",
            description = "The columns to cluster on (default: every column of numbers).")
    private List<String> indicators = new ArrayList<>();

    @Option(
            names = "--write",
            paramLabel = "FILE",
            description = "Write the other firms of the cluster as a study's peers.csv.")
    private @Nullable Path output;

    @Option(names = "--market", paramLabel = "M", description = "The index for peers whose row names none.")
    private String market = "";

    @Override
    void run(Terminal terminal) {
        ChoosePeers.Chosen chosen = terminal.perform(new ChoosePeers(
                file, like, Optional.ofNullable(clusters), indicators, Optional.ofNullable(output), market));
        terminal.print(Grid.of(chosen.group())
                .named("name", Candidates.Firm::name)
                .named("symbol", Candidates.Firm::symbol)
                .add(
                        Column.of("distance", Column.Style.NUMBER),
                        peer -> Clustering.distance(chosen.group().get(0), peer))
                .grid());
        Clustering clustering = chosen.clustering();
        Phrase summary = Phrase.of(
                "cluster.summary",
                chosen.candidates().firms().size(),
                clustering.groups().size(),
                String.join(", ", chosen.candidates().indicators()),
                Words.fixed(clustering.silhouette(), 2),
                clustering.separation());
        if (common.format() == Format.TABLE) {
            terminal.print("\n" + Words.wrap(summary.in(common.language), ""));
        } else {
            terminal.report(Code.NOTE.of(summary));
        }
    }
}
