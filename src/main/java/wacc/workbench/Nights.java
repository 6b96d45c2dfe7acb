package wacc.workbench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import wacc.app.Wacc;
import wacc.app.workspace.Workspace;
import wacc.cache.Attempts;
import wacc.diagnostic.Diagnostic;
import wacc.files.InputException;
import wacc.market.Needs;
import wacc.output.Index;
import wacc.output.StudyFolder;
import wacc.report.Alarms;
import wacc.report.Manifest;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;

/**
 * How the studies stand: their latest results, and the sources that fail them.
 *
 * @param idle the titles of the shipped studies that no run has results of, by name
 * @param failing the last attempts at the series that the studies need, where those failed
 */
public record Nights(
        List<Standing> own, List<Standing> shipped, Map<String, Phrase> idle, List<Attempts> failing, LocalDate today) {
    /**
     * One study.
     *
     * @param ran whether its lines are a run's; if not, the study is new or has changed, and they are worked out now
     * @param alarms the unusual moves that stand until they are accepted
     * @param error why it cannot be read; empty if it can
     */
    public record Standing(
            String name,
            List<Index.Line> lines,
            boolean ran,
            Optional<Double> change,
            List<Diagnostic> alarms,
            Phrase error) {}

    public static Nights of(Desk desk) {
        return desk.read(workspace -> {
            List<Standing> own = new ArrayList<>();
            List<Standing> shipped = new ArrayList<>();
            Map<String, Phrase> idle = new LinkedHashMap<>();
            List<Needs> needs = new ArrayList<>();
            for (String name : workspace.catalogue().names()) {
                boolean isOwn = desk.shelf().isOwn(name);
                try {
                    LoadedStudy loaded = desk.load(name);
                    List<Index.Line> lines = Index.lines(desk.results(name)).toList();
                    boolean ran = !lines.isEmpty()
                            && (!isOwn
                                    || lines.get(0)
                                            .manifest()
                                            .path("study_hash")
                                            .asText()
                                            .equals(loaded.study().hash()));
                    if (ran) {
                        (isOwn ? own : shipped)
                                .add(new Standing(
                                        name,
                                        lines,
                                        true,
                                        StudyFolder.lastChange(desk.results(name)),
                                        Alarms.read(desk.results(name)).diagnostics(name),
                                        Phrase.NONE));
                    } else if (isOwn) {
                        own.add(new Standing(
                                name, workedOut(workspace, loaded), false, Optional.empty(), List.of(), Phrase.NONE));
                    } else {
                        idle.put(name, loaded.study().title());
                        continue;
                    }
                    needs.add(loaded.study().needs());
                } catch (InputException e) {
                    own.add(new Standing(name, List.of(), false, Optional.empty(), List.of(), e.reason()));
                }
            }
            return new Nights(own, shipped, idle, failing(workspace, Needs.of(needs)), workspace.today());
        });
    }

    private static List<Index.Line> workedOut(Workspace workspace, LoadedStudy loaded) {
        Study study = loaded.study();
        workspace.readAhead(loaded.needs());
        Results results = new Computation(study, workspace.market())
                .latest(study.cases().stream().filter(Case::isBase).toList(), workspace.today());
        return Index.Line.of(study.name(), Manifest.json(results, Wacc.version()))
                .toList();
    }

    private static List<Attempts> failing(Workspace workspace, Needs needs) {
        List<Attempts> failing =
                workspace.attempts().stream().filter(Attempts::failing).toList();
        if (failing.isEmpty()) {
            return failing;
        }
        workspace.readAhead(needs);
        Set<String> needed = Set.copyOf(needs.all(workspace.market()));
        return failing.stream()
                .filter(attempts ->
                        needed.contains(attempts.series()) && !needs.delisted().contains(attempts.series()))
                .toList();
    }
}
