package wacc.web.pages;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.app.PackJobs;
import wacc.diagnostic.Diagnostic;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;
import wacc.web.Address;
import wacc.web.Refusal;
import wacc.web.Visit;
import wacc.workbench.Desk;
import wacc.workbench.Draft;

/**
 * The study that an address names: a saved one as it now stands, or a draft.
 *
 * @param draft for a saved study, the draft that any change to it starts from
 */
record Opened(Draft draft, boolean saved) {
    static final String SAVED = "studies";
    static final String DRAFT = "drafts";

    /** The name by which a form's buttons say which of the study's pages to go to. */
    static final String TAB = "tab";

    private static final List<String> TABS = List.of("result", "check", "inputs", "text", "files", "versions");

    /** A page of any study of one kind, even one that does not read. */
    static Consumer<Visit> any(String kind, BiConsumer<Visit, Opened> page) {
        return visit -> {
            String id = visit.part("id");
            Optional<Draft> draft = kind.equals(DRAFT)
                    ? visit.desk().drafts().find(id)
                    : Optional.of(id)
                            .filter(visit.desk().shelf()::has)
                            .map(visit.desk().shelf()::open);
            page.accept(visit, new Opened(draft.orElseThrow(Refusal::notFound), kind.equals(SAVED)));
        };
    }

    /** A page of a study that reads, and none of whose entries is wrong. Any other leads to where it can be mended. */
    static Consumer<Visit> sound(String kind, BiConsumer<Visit, Opened> page) {
        return any(kind, (visit, opened) -> {
            if (opened.draft.faulty()) {
                visit.go(opened.address().and("inputs"));
            } else if (opened.loadIfSound(visit.desk()).isEmpty()) {
                visit.go(opened.address().and("text"));
            } else {
                page.accept(visit, opened);
            }
        });
    }

    static Address address(String study) {
        return Address.of(SAVED, study);
    }

    static Address address(Draft draft) {
        return Address.of(DRAFT, draft.id());
    }

    Address address() {
        return saved ? address(draft.name()) : address(draft);
    }

    /** Where a form's button leads. A draft that is no different from its saved study leads back to that study. */
    static Address tab(Desk desk, Draft draft, String tab) {
        return tab(desk, draft, tab, !draft.faulty() && desk.shelf().isCurrent(draft));
    }

    private static Address tab(Desk desk, Draft draft, String tab, boolean same) {
        Address study = same ? address(draft.origin()) : address(draft);
        if (tab.equals("compare")) {
            return ComparePage.address(
                    Optional.of(draft.origin())
                            .filter(origin -> !same && desk.shelf().has(origin)),
                    new Opened(draft, same));
        }
        return tab.equals("save") || (TABS.contains(tab) && !tab.equals("result") && (same || !tab.equals("versions")))
                ? study.and(tab)
                : study;
    }

    /** What a job calls it. */
    String reference() {
        return saved ? draft.name() : draft.reference();
    }

    LoadedStudy load(Desk desk) {
        return desk.load(reference());
    }

    Optional<LoadedStudy> loadIfSound(Desk desk) {
        try {
            return Optional.of(load(desk));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** Shows one of its pages beneath its title and its tabs. {@code loaded} is absent if it does not read. */
    void show(
            Visit visit, String tab, Optional<LoadedStudy> loaded, Map<String, Object> model, List<Diagnostic> shown) {
        Desk desk = visit.desk();
        boolean same = saved || (!draft.faulty() && desk.shelf().isCurrent(draft));
        boolean own = desk.shelf().isOwn(draft.origin());

        if (!same) {
            loaded.map(study -> study.study().title().english())
                    .or(() -> Optional.of(draft.origin()).filter(origin -> !origin.isEmpty()))
                    .ifPresent(title -> desk.drafts().noteUnsaved(draft, title));
        }
        Map<String, Object> page = new HashMap<>(model);
        page.putAll(Node.map(
                "here",
                address(),
                "standing",
                same
                        ? Phrase.of(own ? "web.is-saved" : "web.is-shipped", draft.name())
                        : own ? Phrase.of("web.is-changed", draft.origin()) : Phrase.of("web.is-new"),
                "unsaved",
                !same,
                "waiting",
                desk.drafts().unsaved().stream()
                        .filter(other -> saved && other.origin().equals(draft.origin()))
                        .map(Opened::address)
                        .toList(),
                "inForm",
                tab.equals("inputs") || tab.equals("text"),
                "tabs",
                Stream.concat(TABS.stream(), Stream.of("compare", "save"))
                        .filter(name -> !name.equals("check")
                                || loaded.flatMap(LoadedStudy::publication).isPresent())
                        .filter(name -> !name.equals("versions") || (same && own))
                        .map(name -> Map.of(
                                "name",
                                name,
                                "words",
                                name.equals("save") && same ? Phrase.of("web.save-copy") : Phrase.of("tab." + name),
                                "address",
                                tab(desk, draft, name, same),
                                "urgent",
                                name.equals("save") && !same && !tab.equals("save"),
                                "current",
                                name.equals(tab)))
                        .toList()));
        visit.show(tab, loaded.map(study -> study.study().title()).orElse(Phrase.same(draft.name())), page, shown);
    }

    /** The notice that a saved study or its results have changed since it was last approved; empty if they have not. */
    List<Map<String, Object>> departures(Desk desk, Supplier<Results> today) {
        return desk.shelf().approved().stream()
                .filter(pack -> saved && pack.study().equals(draft.name()))
                .limit(1)
                .filter(pack -> !PackJobs.holds(pack.path(), today.get()))
                .map(pack -> Node.map(
                        "words",
                        Phrase.of("web.not-as-approved", pack.time()),
                        "compare",
                        ComparePage.address(pack, this)))
                .toList();
    }

    /** A study's sectors by name, without its roll-ups. */
    static Map<String, Phrase> sectors(Study study) {
        Map<String, Phrase> sectors = new LinkedHashMap<>(study.index().sectors());
        study.models().stream()
                .filter(model -> model.isRollUp())
                .forEach(rollUp -> sectors.remove(rollUp.identity().sector()));
        return sectors;
    }
}
