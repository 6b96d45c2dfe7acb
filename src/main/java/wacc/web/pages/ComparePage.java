package wacc.web.pages;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.app.CompareResults;
import wacc.app.PackJobs;
import wacc.app.StudyJobs;
import wacc.compare.Bridge;
import wacc.compare.Side;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Severity;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.sections.BridgeSection;
import wacc.study.Case;
import wacc.study.Headlines;
import wacc.study.Study;
import wacc.text.Phrase;
import wacc.web.Address;
import wacc.web.FormField;
import wacc.web.Refusal;
import wacc.web.Visit;
import wacc.workbench.Desk;
import wacc.workbench.Draft;
import wacc.workbench.Entries;
import wacc.workbench.Shelf;

/** Why two results differ. A side is a saved study, a draft, an approved version or a pack that was sent. */
final class ComparePage {
    static final String PACK = "pack";

    private static final String APPROVED = "approved";
    private static final Address HERE = Address.of("compare");

    private static final List<String> CASE_FIELDS = List.of("from-scenario", "from-sector", "to-scenario", "to-sector");
    private static final int MOST_NAMED = 8;

    private ComparePage() {}

    static String side(Opened opened) {
        return opened.saved()
                ? Opened.SAVED + ":" + opened.draft().name()
                : Opened.DRAFT + ":" + opened.draft().id();
    }

    static Address address(Optional<String> study, Opened to) {
        return HERE.with(
                Map.of("from", study.map(name -> Opened.SAVED + ":" + name).orElse(""), "to", side(to)));
    }

    static Address address(Shelf.Kept approved, Opened to) {
        return HERE.with(Map.of("from", APPROVED + ":" + approved.key(), "to", side(to)));
    }

    /** The sides that are always there to choose, each with its label. */
    static Map<String, Phrase> sides(Desk desk) {
        Map<String, Phrase> sides = new LinkedHashMap<>();
        List<Shelf.Kept> approved = desk.shelf().approved();
        desk.catalogue().names().stream()
                .sorted(Comparator.comparing(name -> !desk.shelf().isOwn(name)))
                .forEach(name -> {
                    Phrase title = title(desk, name);
                    sides.put(Opened.SAVED + ":" + name, title);
                    approved.stream()
                            .filter(pack -> pack.study().equals(name))
                            .forEach(pack -> sides.put(
                                    APPROVED + ":" + pack.key(),
                                    Phrase.of("text.labelled", title, Phrase.of("web.approved-on", pack.time()))));
                });
        return sides;
    }

    /** A study that cannot be read goes by its name, and its approved versions can still be compared. */
    private static Phrase title(Desk desk, String name) {
        try {
            return desk.load(name).study().title();
        } catch (InputException e) {
            return Phrase.same(name);
        }
    }

    /** What a job calls a side. It is looked up, so no text of a request becomes a path. */
    static String reference(Desk desk, String side) {
        String id = side.substring(side.indexOf(':') + 1);
        Optional<String> found = switch (side.substring(0, Math.max(0, side.indexOf(':')))) {
            case Opened.SAVED -> Optional.of(id).filter(desk.shelf()::has);
            case Opened.DRAFT ->
                desk.drafts().find(id).filter(draft -> !draft.faulty()).map(Draft::reference);
            case APPROVED ->
                desk.shelf().approved().stream()
                        .filter(pack -> pack.key().equals(id))
                        .findFirst()
                        .map(pack -> pack.path().toString());
            case PACK ->
                desk.uploads().find(id).stream()
                        .map(Path::toString)
                        .filter(PackJobs::isPack)
                        .findFirst();
            default -> Optional.empty();
        };
        return found.orElseThrow(Refusal::notFound);
    }

    static void show(Visit visit) {
        Desk desk = visit.desk();
        List<Case> differing = differing(desk, visit.entries());
        Entries entries = differing.isEmpty()
                        || CASE_FIELDS.stream().anyMatch(visit.entries().all()::containsKey)
                ? visit.entries()
                : at(differing.get(0), visit.entries());
        Map<String, Phrase> sides = new LinkedHashMap<>(Map.of("", Phrase.of("web.choose")));
        Stream.of("from", "to")
                .map(entries::text)
                .filter(side -> side.startsWith(Opened.DRAFT) || side.startsWith(PACK))
                .forEach(side -> sides.put(side, name(side)));
        sides.putAll(sides(desk));
        List<CompareResults.Choice> choices = new ArrayList<>();
        List<Map<String, Object>> columns = new ArrayList<>();
        for (String end : List.of("from", "to")) {
            List<FormField> cases = new ArrayList<>();
            Optional<LocalDate> date = entries.date(end + "-date");
            entries.read(end, side -> {
                        String reference = reference(desk, side);
                        Study study = desk.read(workspace -> CompareResults.study(workspace, reference));
                        cases.add(FormField.select(
                                entries,
                                end + "-scenario",
                                Phrase.of("column.scenario"),
                                Phrase.of("web.side-case-help"),
                                study.index().scenarios()));
                        cases.add(FormField.select(
                                entries,
                                end + "-sector",
                                Phrase.of("column.sector"),
                                Phrase.of("web.side-case-help"),
                                study.index().sectors()));
                        return new CompareResults.Choice(
                                reference, new StudyJobs.Selection(chosen(cases.get(0)), chosen(cases.get(1))), date);
                    })
                    .ifPresent(choices::add);
            cases.removeIf(field -> field.options().size() < 2);
            cases.add(
                    FormField.date(entries, end + "-date", Phrase.of("column.date"), Phrase.of("web.side-date-help")));
            columns.add(Map.of(
                    "side",
                    FormField.select(
                            entries,
                            end,
                            Phrase.of(end.equals("from") ? "web.from" : "web.to"),
                            Phrase.of(end.equals("from") ? "web.from-help" : "web.to-help"),
                            sides),
                    "cases",
                    cases,
                    "opens",
                    page(entries.text(end))));
        }
        Map<String, Object> model = Node.map("sides", columns);
        if (choices.size() == 2 && entries.areSound()) {
            try {
                Desk.Heard<Bridge> heard = desk.read(
                        visit.language(),
                        new CompareResults(choices.get(0), choices.get(1), Optional.empty(), Optional.empty()));
                boolean titled = entries.text("from").equals(entries.text("to"))
                        || Stream.of("from", "to")
                                .allMatch(end -> entries.text(end).startsWith(Opened.SAVED));
                Outline outline = BridgeSection.page(
                        titled ? heard.result() : heard.result().named(brief(entries, "from"), brief(entries, "to")),
                        heard.diagnostics().stream()
                                .filter(found -> found.severity() == Severity.WARNING)
                                .toList());
                Side shown = heard.result().to();
                List<Phrase> others = differing.stream()
                        .filter(other -> !other.equals(shown.row().identity()))
                        .map(other -> Headlines.name(other, shown.study()))
                        .toList();
                model.putAll(Map.of(
                        "bridge",
                        outline.title(),
                        "others",
                        others.isEmpty()
                                ? Phrase.NONE
                                : Phrase.of("web.others-differ", Phrase.some(others, MOST_NAMED)),
                        "blocks",
                        visit.drawn(outline.blocks())));
            } catch (Failure e) {
                model.put("blocks", visit.drawn(List.of(Block.notices(List.of(e.reason())))));
            }
        }
        visit.show("compare", Phrase.of("web.menu-compare"), model);
    }

    /** Between two states of one study with several cases, those whose results differ. The first case may well be none of them. */
    private static List<Case> differing(Desk desk, Entries entries) {
        String from = entries.text("from");
        String to = entries.text("to");
        if (from.isEmpty()
                || to.isEmpty()
                || (from.startsWith(Opened.SAVED) && to.startsWith(Opened.SAVED))
                || entries.given("from-date").or(() -> entries.given("to-date")).isPresent()) {
            return List.of();
        }
        try {
            return desk.read(workspace ->
                    CompareResults.study(workspace, reference(desk, to)).cases().size() == 1
                            ? List.of()
                            : CompareResults.differing(workspace, reference(desk, from), reference(desk, to)));
        } catch (Failure e) {
            // The comparison itself says what is wrong.
            return List.of();
        }
    }

    private static Entries at(Case identity, Entries entries) {
        Map<String, String> typed = new HashMap<>(entries.all());
        CASE_FIELDS.forEach(
                field -> typed.put(field, field.endsWith("sector") ? identity.sector() : identity.scenario()));
        return new Entries(typed);
    }

    /** The address of a side's own page; empty for a pack, which has none. */
    private static String page(String side) {
        String[] parts = side.split(":", 2);
        return parts.length == 2 && Set.of(Opened.SAVED, Opened.DRAFT).contains(parts[0])
                ? Address.of(parts).toString()
                : "";
    }

    /** Two states of one study have the same title, so each is named for what it is. */
    private static Phrase name(String side) {
        return side.startsWith(Opened.DRAFT)
                ? Phrase.of("web.the-draft")
                : side.startsWith(PACK)
                        ? Phrase.of("web.the-pack")
                        : side.startsWith(APPROVED)
                                ? Phrase.of(
                                        "web.approved-on", Shelf.Kept.time(side.substring(side.lastIndexOf('/') + 1)))
                                : Phrase.of("web.the-saved");
    }

    /** A column's heading has no room for a time, which only two approved versions need. */
    private static Phrase brief(Entries entries, String end) {
        return Stream.of("from", "to")
                        .filter(one -> entries.text(one).startsWith(APPROVED))
                        .toList()
                        .equals(List.of(end))
                ? Phrase.of("web.the-approved")
                : name(entries.text(end));
    }

    /** What a list shows: the choice that was made, if the study has it, or else its first. */
    private static Optional<String> chosen(FormField list) {
        return list.options().stream()
                .min(Comparator.comparing(option -> !option.selected()))
                .map(FormField.Option::value);
    }
}
