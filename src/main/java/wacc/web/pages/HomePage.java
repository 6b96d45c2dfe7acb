package wacc.web.pages;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import wacc.app.CheckSetup;
import wacc.cache.Attempts;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.files.yaml.Node;
import wacc.grid.Column;
import wacc.output.Index;
import wacc.report.outline.Block;
import wacc.text.Phrase;
import wacc.text.Words;
import wacc.web.Address;
import wacc.web.Refusal;
import wacc.web.Visit;
import wacc.workbench.Desk;
import wacc.workbench.Nights;
import wacc.workbench.Shelf;

/** The user's studies and how their nights went, and for a first visit what there is to do. */
final class HomePage {
    private static final int MOST_DELETED = 10;

    private HomePage() {}

    static void show(Visit visit) {
        Desk desk = visit.desk();
        Nights nights = Nights.of(desk);
        List<Nights.Standing> all = Lists.concat(nights.own(), nights.shipped());
        Map<Phrase, List<String>> byCause =
                nights.failing().stream().collect(Lists.groupedBy(Attempts::error, Attempts::series));
        List<Shelf.Kept> deleted = desk.shelf().deleted();
        visit.show(
                "home",
                Phrase.of("web.home"),
                Node.map(
                        "first", nights.own().isEmpty(),
                        "offline", desk.isOffline(),
                        "unsaved",
                                desk.drafts().unsaved().stream()
                                        .map(draft -> Map.of(
                                                "address",
                                                Opened.address(draft),
                                                "words",
                                                new Opened(draft, false)
                                                        .loadIfSound(desk)
                                                        .map(loaded ->
                                                                loaded.study().title())
                                                        .orElse(Phrase.same(draft.name()))))
                                        .toList(),
                        "own",
                                visit.drawn(table(
                                        nights.own(),
                                        nights.today(),
                                        desk.shelf().approved())),
                        "unread",
                                nights.own().stream()
                                        .filter(study -> !study.error().isEmpty())
                                        .map(study -> Map.of(
                                                "name",
                                                study.name(),
                                                "address",
                                                Opened.address(study.name()).and("text"),
                                                "reason",
                                                study.error()))
                                        .toList(),
                        "alarms",
                                all.stream()
                                        .filter(study -> !study.alarms().isEmpty())
                                        .map(study -> Map.of(
                                                "name",
                                                study.name(),
                                                "address",
                                                Opened.address(study.name()),
                                                "reasons",
                                                Diagnostics.texts(study.alarms())))
                                        .toList(),
                        "failing", !byCause.isEmpty(),
                        "causes",
                                byCause.entrySet().stream()
                                        .map(cause -> Phrase.of(
                                                "text.labelled", ResultPage.some(cause.getValue()), cause.getKey()))
                                        .toList(),
                        "shipped", visit.drawn(table(nights.shipped(), nights.today(), List.of())),
                        "anyIdle", !nights.idle().isEmpty(),
                        "idle",
                                nights.idle().entrySet().stream()
                                        .map(study -> Map.of(
                                                "address", Opened.address(study.getKey()), "words", study.getValue()))
                                        .toList(),
                        "legend",
                                visit.drawn(List.of(Index.legend(all.stream()
                                        .flatMap(study -> study.lines().stream())
                                        .toList()))),
                        "anyDeleted", !deleted.isEmpty(),
                        "undo",
                                deleted.stream()
                                        .filter(study -> study.study()
                                                .equals(visit.entries().text("deleted")))
                                        .findFirst()
                                        .map(Shelf.Kept::key)
                                        .orElse(""),
                        "deleted",
                                deleted.stream()
                                        .limit(MOST_DELETED)
                                        .map(study ->
                                                Map.of("name", study.study(), "time", study.time(), "key", study.key()))
                                        .toList(),
                        "folder", Phrase.of("web.folder", desk.config().own().toString())));
    }

    private static List<Block> table(List<Nights.Standing> studies, LocalDate today, List<Shelf.Kept> approved) {
        Map<String, Nights.Standing> byName =
                studies.stream().collect(Collectors.toMap(Nights.Standing::name, study -> study));
        List<Index.Line> lines =
                studies.stream().flatMap(study -> study.lines().stream()).toList();
        return lines.isEmpty()
                ? List.of()
                : List.of(new Block.Tabular(
                        Block.Tabular.Shape.INDEX,
                        Index.table(lines, today, name -> "/" + Opened.SAVED + "/" + name)
                                .text(
                                        "overview.change",
                                        line -> line.place() > 0
                                                ? Phrase.NONE
                                                : change(Objects.requireNonNull(byName.get(line.study()))))
                                .addIf(
                                        approved.stream().anyMatch(pack -> byName.containsKey(pack.study())),
                                        Column.of(Column.Style.TEXT, "web.last-approved"),
                                        line -> approved.stream()
                                                .filter(pack -> line.place() == 0
                                                        && pack.study().equals(line.study()))
                                                .findFirst()
                                                .map(Shelf.Kept::time)
                                                .orElse(Phrase.NONE))
                                .grid()));
    }

    private static Phrase change(Nights.Standing study) {
        return !study.ran()
                ? Phrase.of("web.not-run")
                : study.change()
                        .map(change -> Phrase.of("web.last-change", Words.basisPoints(change)))
                        .orElse(Phrase.of("web.no-change"));
    }

    static void run(Visit visit, Opened opened) {
        List<String> accepted = visit.entries().list("accept");
        visit.start(Phrase.of("web.running", opened.draft().name()), Address.HOME, task -> {
            visit.desk().run(opened.draft().name(), accepted, task);
            task.report(Code.ADVICE.of("web.ran", opened.draft().name()));
            return Address.HOME;
        });
    }

    /** Says of each source that fails what to do, as {@code wacc doctor} does. */
    static void trySources(Visit visit) {
        visit.start(Phrase.of("web.trying-sources"), Address.HOME, task -> {
            Map<Phrase, List<CheckSetup.Finding>> byRemedy =
                    visit.desk().fetch(visit.language(), List.of(), task, new CheckSetup()).stream()
                            .filter(finding -> finding.state() == CheckSetup.State.FAILING)
                            .collect(Lists.groupedBy(CheckSetup.Finding::remedy));
            byRemedy.forEach((remedy, findings) -> task.report(Code.CAVEAT.of(
                    "text.labelled",
                    findings.stream().map(CheckSetup.Finding::check).collect(Collectors.joining(", ")),
                    remedy)));
            if (byRemedy.isEmpty()) {
                task.report(Code.ADVICE.of(visit.desk().isOffline() ? "web.offline" : "web.sources-answer"));
            }
            return Address.HOME;
        });
    }

    static void restore(Visit visit) {
        Shelf shelf = visit.desk().shelf();
        Shelf.Kept study = shelf.deleted().stream()
                .filter(kept -> kept.key().equals(visit.entries().text("study")))
                .findFirst()
                .orElseThrow(Refusal::notFound);
        shelf.restore(study);
        visit.go(Address.HOME, Phrase.of("web.restored", study.study()));
    }
}
