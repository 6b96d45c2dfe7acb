package wacc.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.firms.Candidates;
import wacc.firms.Clustering;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.text.Language;

/**
 * Clusters candidate firms, and finds those like one of them. Internal.
 *
 * @param output where to write the others as a study's table of peers
 * @param market the index for peers whose row names none
 */
public record ChoosePeers(
        Path file,
        String like,
        Optional<Integer> clusters,
        List<String> indicators,
        Optional<Path> output,
        String market)
        implements Job<ChoosePeers.Chosen> {
    /** The firm's group, itself first, and the clustering that gave it. */
    public record Chosen(List<Candidates.Firm> group, Candidates candidates, Clustering clustering) {}

    @Override
    public Chosen perform(Workspace workspace) {
        Candidates candidates = Candidates.read(file, indicators);
        candidates.diagnostics().forEach(workspace::report);
        Candidates.Firm firm = candidates.find(like);
        Clustering clustering = Clustering.of(candidates.firms(), clusters);
        List<Candidates.Firm> group = clustering.around(firm);
        if (group.size() == 1) {
            workspace.report(Code.INCOMPLETE.of("cluster.alone", firm.name()));
        }
        output.ifPresent(target -> write(
                target, group.subList(1, group.size()), workspace.settings().force()));
        return new Chosen(group, candidates, clustering);
    }

    private void write(Path target, List<Candidates.Firm> peers, boolean force) {
        if (OutputFiles.isSame(target, file)) {
            throw new InputException(Place.of(target), "cluster.overwrites-input");
        }
        if (Files.exists(target) && !force) {
            throw new InputException(Place.of(target), "cluster.file-exists");
        }
        if (market.isEmpty() && peers.stream().anyMatch(peer -> peer.market().isEmpty())) {
            throw new InputException("cluster.no-index");
        }
        OutputFiles.write(
                target,
                Grid.of(peers)
                        .named("name", Candidates.Firm::name)
                        .named("symbol", peer -> peer.symbol().isEmpty() ? peer.name() : peer.symbol())
                        .named("market", peer -> peer.market().isEmpty() ? market : peer.market())
                        .grid()
                        .render(Format.CSV, Language.EN));
    }
}
