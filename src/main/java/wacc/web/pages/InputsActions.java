package wacc.web.pages;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import wacc.files.InputException;
import wacc.series.History;
import wacc.text.Words;
import wacc.web.Address;
import wacc.web.Said;
import wacc.web.Visit;
import wacc.workbench.Amendments;
import wacc.workbench.Draft;
import wacc.workbench.Entries;
import wacc.workbench.OwnSeries;
import wacc.workbench.PeerList;
import wacc.workbench.StudyForm;
import wacc.workbench.Trial;

/** What the buttons of a study's form do. Each takes the entries first, so nothing that was typed is lost. */
final class InputsActions {
    /** The fields that ask for something to be done once, and so are no part of a draft. */
    private static final Set<String> ONCE =
            Set.of("do", Opened.TAB, "add", "keep", "listed", "to-scenario", "to-sector");

    private InputsActions() {}

    /** {@code opened} is the draft that the form was made from. */
    static void change(Visit visit, Opened opened) {
        Entries sent = visit.entries();
        Map<String, String> typed = new HashMap<>(sent.all());
        typed.keySet().removeAll(ONCE);
        if (sent.given("listed").isPresent()) {
            typed.put(
                    StudyForm.WITHOUT,
                    sent.list("listed").stream()
                            .filter(symbol -> !sent.list("keep").contains(symbol))
                            .sorted()
                            .collect(Collectors.joining("\n")));
        }
        Trial trial = InputsPage.trial(visit, opened.draft(), typed);
        Address here = Opened.address(trial.draft()).and("inputs");
        if (visit.isLive()) {
            visit.standAt(here);
            InputsPage.render(visit, new Opened(trial.draft(), false), trial, false);
        } else if (sent.text("do").equals("find")) {
            visit.go(here.with("find", "yes"));
        } else if (trial.draft().faulty()) {
            visit.go(here);
        } else {
            boolean addsPeer = sent.given("add").isPresent() || sent.text("do").equals("add-symbol");
            try {
                if (addsPeer) {
                    addPeer(visit, trial, sent);
                } else {
                    act(visit, trial, sent, here);
                }
            } catch (InputException e) {
                sent.refuse(
                        addsPeer ? PeerFields.FIRM : "new-scenario",
                        e.diagnostic().message());
            }
            if (!sent.areSound()) {
                visit.go(here, Said.of(sent.errors()));
            }
        }
    }

    private static Amendments amendments(Visit visit, Trial trial) {
        return new Amendments(
                visit.desk(),
                trial.draft(),
                trial.form().identity().scenario(),
                trial.form().identity().sector());
    }

    private static Address form(Draft draft, String scenario, String sector) {
        return Opened.address(draft).and("inputs").with(Map.of("scenario", scenario, "sector", sector));
    }

    private static void addPeer(Visit visit, Trial trial, Entries sent) {
        PeerList.Defaults defaults = PeerList.Defaults.of(sent);
        sent.require(sent.given("add").isPresent() ? "add" : PeerFields.FIRM);
        if (sent.areSound()) {
            String typed = sent.text(PeerFields.FIRM);
            // Sources know symbols in capitals, where a user's own series has any name.
            String symbol = sent.given("add")
                    .orElseGet(() ->
                            OwnSeries.named(visit.desk(), History.Kind.PRICE).contains(typed)
                                    ? typed
                                    : typed.toUpperCase(Locale.ROOT));
            Draft added = amendments(visit, trial).addPeer(symbol, defaults);
            ResultPage.fetch(
                    visit,
                    added.reference(),
                    List.of(),
                    form(
                            added,
                            trial.form().identity().scenario(),
                            trial.form().identity().sector()));
        }
    }

    private static void act(Visit visit, Trial trial, Entries sent, Address here) {
        String sector = trial.form().identity().sector();
        switch (sent.text("do")) {
            case "add-scenario" ->
                visit.go(form(
                        amendments(visit, trial).addScenario(sent.text("new-scenario")),
                        Words.slug(sent.text("new-scenario")),
                        sector));
            case "remove-scenario" -> visit.go(form(amendments(visit, trial).removeScenario(), "", sector));
            case "case" ->
                visit.go(form(
                        visit.desk().drafts().changed(trial.draft(), Map.of()),
                        sent.text("to-scenario"),
                        sent.given("to-sector").orElse(sector)));
            case "fetch" -> ResultPage.fetch(visit, trial.draft().reference(), List.of(), here);
            case "table" ->
                visit.go(Address.of("data")
                        .with(Map.of(
                                "for",
                                trial.draft().id(),
                                "scenario",
                                trial.form().identity().scenario(),
                                "sector",
                                sector)));
            default ->
                visit.go(sent.given(Opened.TAB)
                        .filter(tab -> !tab.equals("inputs"))
                        .map(tab -> Opened.tab(visit.desk(), trial.draft(), tab))
                        .orElse(here));
        }
    }
}
