package wacc.web.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Health;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.text.Phrase;
import wacc.web.Address;
import wacc.web.FormField;
import wacc.web.Refusal;
import wacc.web.Said;
import wacc.web.Visit;
import wacc.workbench.Entries;
import wacc.workbench.Shelf;

/** Saving a study, its earlier and approved versions, and deleting it. */
final class ShelfPages {
    private ShelfPages() {}

    static void saveForm(Visit visit, Opened opened) {
        Shelf shelf = visit.desk().shelf();
        String origin = opened.draft().origin();
        Map<String, String> typed = new HashMap<>(visit.entries().all());
        String title = opened.load(visit.desk()).study().title().in(visit.language());
        if (origin.isEmpty()
                && !Phrase.of("workbench.untitled").inEveryLanguage().containsValue(title)) {
            typed.putIfAbsent("title", title);
        }
        Entries entries = visit.withErrors(new Entries(typed));
        opened.show(
                visit,
                "save",
                Optional.of(opened.load(visit.desk())),
                Node.map(
                        "action", Opened.address(opened.draft()).and("save"),
                        "over",
                                shelf.isOwn(origin) && !shelf.isCurrent(opened.draft())
                                        ? Phrase.of("web.save-over", origin)
                                        : Phrase.NONE,
                        "conflict", entries.faultIn("over"),
                        "copy", shelf.has(origin) && !shelf.isOwn(origin),
                        "naming", FormField.text(entries, "title", Phrase.of("web.name"), Phrase.of("web.name-help"))),
                List.of());
    }

    static void save(Visit visit, Opened opened) {
        Entries entries = visit.entries();
        Shelf shelf = visit.desk().shelf();
        boolean over = entries.given("over").isPresent();
        try {
            String name = opened.draft().origin();
            if (over) {
                shelf.save(opened.draft());
            } else {
                name = shelf.saveAs(opened.draft(), entries.text("title"));
            }
            visit.desk().drafts().forget(opened.draft());
            visit.go(Opened.address(name), Phrase.of("web.saved", name));
        } catch (InputException e) {
            entries.refuse(over ? "over" : "title", e.reason());
            visit.goBack(opened.address().and("save"), entries);
        }
    }

    static void discard(Visit visit, Opened opened) {
        visit.desk().drafts().forget(opened.draft());
        visit.go(Address.HOME);
    }

    static void versions(Visit visit, Opened opened) {
        Shelf shelf = visit.desk().shelf();
        String name = opened.draft().name();
        List<Shelf.Kept> versions = shelf.versions().stream()
                .filter(version -> version.study().equals(name))
                .toList();
        Optional<Shelf.Kept> chosen = versions.stream()
                .filter(version -> version.stamp().equals(visit.entries().text("open")))
                .findFirst();
        if (chosen.isPresent()) {
            visit.go(Opened.address(shelf.open(chosen.get())));
            return;
        }
        opened.show(
                visit,
                "versions",
                opened.loadIfSound(visit.desk()),
                Node.map(
                        "approved",
                                shelf.approved().stream()
                                        .filter(pack -> pack.study().equals(name))
                                        .map(pack -> Map.of(
                                                "time",
                                                pack.time(),
                                                "compare",
                                                ComparePage.address(pack, opened),
                                                "address",
                                                Address.of("approved", name, pack.stamp())))
                                        .toList(),
                        "earlier",
                                versions.stream()
                                        .map(version -> Map.of(
                                                "time",
                                                version.time(),
                                                "address",
                                                opened.address().and("versions").with("open", version.stamp())))
                                        .toList()),
                List.of());
    }

    static void approve(Visit visit, Opened opened) {
        List<Diagnostic> warnings = visit.desk()
                .read(
                        visit.language(),
                        visit.desk()
                                .shelf()
                                .approval(opened.draft().name(), visit.desk().out()))
                .diagnostics();
        visit.go(
                opened.address().and("versions"),
                new Said(
                        Stream.concat(
                                        Stream.of(Code.ADVICE.of("web.approved")),
                                        warnings.stream()
                                                .filter(found -> found.code().health() != Health.OK))
                                .toList(),
                        Map.of()));
    }

    static void sendApproved(Visit visit) {
        Shelf.Kept pack = visit.desk().shelf().approved().stream()
                .filter(kept -> kept.key().equals(visit.part("id") + "/" + visit.part("stamp")))
                .findFirst()
                .orElseThrow(Refusal::notFound);

        visit.send(
                pack.study() + "-" + pack.stamp() + ".zip",
                Content.of(pack.path()).bytes());
    }

    static void delete(Visit visit, Opened opened) {
        visit.desk().shelf().delete(opened.draft().name());
        visit.go(
                Address.HOME.with("deleted", opened.draft().name()),
                Phrase.of("web.deleted", opened.draft().name()));
    }
}
