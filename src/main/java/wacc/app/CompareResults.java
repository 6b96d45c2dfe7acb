package wacc.app;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.workspace.Workspace;
import wacc.capital.Term;
import wacc.compare.Bridge;
import wacc.compare.Side;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.OutputFiles;
import wacc.market.MarketData;
import wacc.pack.Pack;
import wacc.report.html.HtmlPage;
import wacc.report.sections.BridgeSection;
import wacc.study.Case;
import wacc.study.Computation;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;

/** Finds why two results differ. Internal. */
public record CompareResults(Choice from, Choice to, Optional<String> form, Optional<Path> folder)
        implements Job<Bridge> {
    /** One result: of a study, a saved estimate or a pack. Without a date, it is the latest. */
    public record Choice(String reference, StudyJobs.Selection selection, Optional<LocalDate> date) {}

    @Override
    public Bridge perform(Workspace workspace) {
        if (from.equals(to)) {
            throw new InputException("bridge.one-side");
        }
        Bridge bridge = Bridge.between(side(workspace, from), side(workspace, to), form);
        folder.map(out -> out.resolve("compare.html")).ifPresent(page -> {
            OutputFiles.write(
                    page,
                    new HtmlPage(workspace.settings().language()).of(BridgeSection.page(bridge, workspace.warnings())));
            workspace.note("file.written", page);
        });
        return bridge;
    }

    static Side side(Workspace workspace, Choice choice) {
        Results results = PackJobs.isPack(choice.reference) ? packed(choice) : current(workspace, choice);
        List<Valuation> lead = Headlines.of(results);
        if (lead.size() > 1) {
            throw new InputException(
                    "bridge.which-sector",
                    results.study().name(),
                    results.rows().stream().map(row -> row.identity().sector()).collect(Collectors.joining(", ")));
        }
        workspace.report(results);
        return new Side(results.study(), lead.get(0));
    }

    /** The cases that two studies share and whose latest results differ, the leading ones first. */
    public static List<Case> differing(Workspace workspace, String from, String to) {
        Results before = whole(workspace, from);
        Results after = whole(workspace, to);
        Term headline = after.study().headline();
        Map<List<String>, Optional<Double>> old = before.latest().stream()
                .collect(Collectors.toMap(
                        row -> List.of(row.identity().scenario(), row.identity().sector()),
                        row -> row.value(headline)));
        return Stream.concat(Headlines.of(after).stream(), after.latest().stream())
                .distinct()
                .filter(row -> !old.getOrDefault(
                                List.of(
                                        row.identity().scenario(),
                                        row.identity().sector()),
                                row.value(headline))
                        .equals(row.value(headline)))
                .map(Valuation::identity)
                .toList();
    }

    private static Results whole(Workspace workspace, String reference) {
        if (PackJobs.isPack(reference)) {
            try (Pack pack = Pack.open(Path.of(reference))) {
                return pack.conditions().run(pack.loaded().study(), pack.market());
            }
        }
        LoadedStudy loaded = workspace.catalogue().load(reference);
        workspace.readAhead(loaded.needs());
        return new Computation(loaded.study(), workspace.market())
                .latest(loaded.study().cases(), workspace.today());
    }

    /** The study of a name, a path or a pack. */
    public static Study study(Workspace workspace, String reference) {
        if (!PackJobs.isPack(reference)) {
            return workspace.catalogue().load(reference).study();
        }
        try (Pack pack = Pack.open(Path.of(reference))) {
            return pack.loaded().study();
        }
    }

    static Results current(Workspace workspace, Choice choice) {
        LoadedStudy loaded = workspace.catalogue().load(choice.reference);
        choice.selection.of(loaded.study());
        workspace.fetching().forStudies(List.of(loaded), true);
        return StudyJobs.valued(loaded.study(), workspace.market(), choice.selection, choice.date, workspace.today());
    }

    /** A pack's result is worked out again from its own data, and must be the one that was packed. */
    private static Results packed(Choice choice) {
        Path file = Path.of(choice.reference);
        try (Pack pack = Pack.open(file)) {
            Consumer<List<Phrase>> refuse =
                    faults -> faults.stream().findFirst().ifPresent(fault -> {
                        throw new InputException(Place.of(file), "bridge.bad-pack", fault);
                    });
            refuse.accept(pack.alterations());
            Study study = pack.loaded().study();
            MarketData market = pack.market();
            Results all = pack.conditions().run(study, market);
            refuse.accept(PackJobs.differences(pack, all));
            choice.date
                    .filter(date ->
                            all.rows().stream().noneMatch(row -> row.date().equals(date)))
                    .ifPresent(date -> {
                        throw new InputException(Place.of(file), "bridge.not-packed", date);
                    });
            return choice.date.isEmpty()
                    ? StudyJobs.latestOf(choice.selection.of(study), all)
                    : StudyJobs.valued(
                            study,
                            market,
                            choice.selection,
                            choice.date,
                            pack.conditions().today());
        }
    }
}
