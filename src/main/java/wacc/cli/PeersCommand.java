package wacc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import wacc.files.InputException;
import wacc.firms.Candidates;
import wacc.firms.Clustering;
import wacc.report.Column;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.report.OutputFiles;
import wacc.text.Language;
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
    int run(Workspace workspace) {
        Candidates candidates = Candidates.read(file, indicators);
        candidates.remarks().forEach(workspace::flaw);
        Candidates.Firm firm = candidates.find(like);
        Clustering clustering = Clustering.of(candidates.firms(), Optional.ofNullable(clusters));
        List<Candidates.Firm> group = clustering.around(firm);
        if (group.size() == 1) {
            workspace.flaw(firm.name() + " is alone in its cluster; try fewer with --clusters");
        }
        if (output != null) {
            write(output, group.subList(1, group.size()));
        }
        workspace.print(new Grid(
                List.of(Column.text("name"), Column.text("symbol"), Column.of("distance", Column.Style.NUMBER)),
                group.stream()
                        .map(peer -> List.<Object>of(peer.name(), peer.symbol(), Clustering.distance(firm, peer)))
                        .toList()));
        String summary = candidates.firms().size() + " firms fall into "
                + clustering.groups().size() + " clusters on " + String.join(", ", candidates.indicators())
                + ". The silhouette is " + Words.fixed(clustering.silhouette(), 2) + ": " + clustering.separation()
                + " separation.";
        if (common.format() == Format.TABLE) {
            workspace.print("\n" + Words.wrap(summary, ""));
        } else {
            workspace.inform(summary);
        }
        return workspace.done();
    }

    private void write(Path target, List<Candidates.Firm> peers) {
        if (target.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
            throw new InputException(target.toString(), "is the table of candidates, which --write would overwrite");
        }
        if (Files.exists(target) && !common.force) {
            throw new InputException(target.toString(), "is there already; --force overwrites it");
        }
        if (market.isEmpty() && peers.stream().anyMatch(peer -> peer.market().isEmpty())) {
            throw new InputException("a study needs each peer's index: give a column named market, or --market");
        }
        OutputFiles.write(
                target,
                new Grid(
                                Stream.of("name", "symbol", "market")
                                        .map(Column::text)
                                        .toList(),
                                peers.stream()
                                        .map(peer -> List.<Object>of(
                                                peer.name(),
                                                peer.symbol().isEmpty() ? peer.name() : peer.symbol(),
                                                peer.market().isEmpty() ? market : peer.market()))
                                        .toList())
                        .render(Format.CSV, Language.EN));
    }
}
