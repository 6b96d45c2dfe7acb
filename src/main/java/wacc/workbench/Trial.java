package wacc.workbench;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.app.workspace.Workspace;
import wacc.collect.Lists;
import wacc.files.InputException;
import wacc.market.MarketData;
import wacc.market.Needs;
import wacc.study.Results;
import wacc.study.Valuation;
import wacc.study.read.LoadedStudy;
import wacc.text.Language;
import wacc.text.Phrase;

/**
 * What comes of the entries in a study's form.
 *
 * @param draft the study with those entries in its files
 * @param after its latest result; absent while any entry is wrong, since a figure without it would pass for one with it
 * @param lacking the series that it needs and the cache does not have
 */
public record Trial(StudyForm form, Entries entries, Draft draft, Optional<Results> after, List<String> lacking) {
    public static Trial of(Desk desk, Draft root, Map<String, String> typed, Language language) {
        return desk.read(workspace -> {
            Entries entries = new Entries(typed);
            StudyForm form = StudyForm.of(desk, workspace, root, entries, language);
            List<StudyForm.Change> changes = form.changes(entries);
            try {
                Map.Entry<Draft, LoadedStudy> made = changed(desk, form, entries, changes);
                Draft draft = made.getKey();
                LoadedStudy loaded = made.getValue();
                Results after = changes.isEmpty() ? form.before() : desk.latest(workspace, loaded, form.identity());
                after.rows().forEach(row -> requireInUse(form, entries, row));
                if (entries.areSound()) {
                    return new Trial(form, entries, draft, Optional.of(after), lacking(workspace, loaded));
                }
            } catch (InputException e) {
                entries.refuse(
                        culprit(desk, form, entries, changes), e.diagnostic().message());
            }
            return new Trial(
                    form, entries, desk.drafts().entered(root, typed, true, Map.of()), Optional.empty(), List.of());
        });
    }

    /** The series that a study needs and the cache does not have. */
    public static List<String> lacking(Workspace workspace, LoadedStudy loaded) {
        Needs needs = loaded.study().needs();
        MarketData market = workspace.market();
        return needs.all(market).stream()
                .filter(id -> !needs.delisted().contains(id)
                        && market.feed(id).sources().findAny().isEmpty())
                .toList();
    }

    private static Map.Entry<Draft, LoadedStudy> changed(
            Desk desk, StudyForm form, Entries entries, List<StudyForm.Change> changes) {
        if (changes.isEmpty()) {
            return Map.entry(
                    entries.all().isEmpty()
                            ? form.root()
                            : desk.drafts().entered(form.root(), entries.all(), false, Map.of()),
                    form.loaded());
        }
        Redraft redraft = new Redraft(form.root(), form.loaded(), form.identity());
        changes.forEach(change -> change.edit().accept(redraft));
        return redraft.made(desk.catalogue(), files -> desk.drafts().entered(form.root(), entries.all(), false, files));
    }

    /** The first field with which the study no longer reads. */
    private static String culprit(Desk desk, StudyForm form, Entries entries, List<StudyForm.Change> changes) {
        for (int count = 1; count <= changes.size(); count++) {
            try {
                changed(desk, form, entries, changes.subList(0, count));
            } catch (InputException e) {
                return changes.get(count - 1).field();
            }
        }
        return changes.isEmpty() ? StudyForm.DATE : Lists.last(changes).field();
    }

    /** A value that another entry or a later layer displaces must not seem to count. */
    private static void requireInUse(StudyForm form, Entries entries, Valuation row) {
        for (Parameter parameter : form.parameters()) {
            form.number(entries, parameter, "value")
                    .filter(typed -> row.value(parameter.term())
                            .filter(used -> Math.abs(used - typed.value()) <= 1e-12)
                            .isEmpty())
                    .ifPresent(typed -> entries.refuse(parameter.field("value"), Phrase.of("workbench.not-in-use")));
        }
    }

    /** The case's row with the entries, if it has one. */
    public Optional<Valuation> row() {
        return after.flatMap(results -> results.rows().stream().findFirst());
    }
}
