package wacc.web.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.report.outline.Block;
import wacc.report.sections.FirstScreen;
import wacc.report.sections.Parameters;
import wacc.series.History;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Uncertainty;
import wacc.study.Valuation;
import wacc.study.method.BetaKeys;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;
import wacc.web.FormField;
import wacc.web.Visit;
import wacc.workbench.Draft;
import wacc.workbench.Entries;
import wacc.workbench.OwnSeries;
import wacc.workbench.Parameter;
import wacc.workbench.StudyForm;
import wacc.workbench.Trial;

/** A study's inputs, method, peers and scenarios as a form, beside the result that they give. */
final class InputsPage {
    /** The language in which the form was filled, which decides whose notes it shows. */
    private static final String LANGUAGE = "language";

    private static final List<Term> STEPS = List.of(
            Terms.LEVERED_BETA,
            Terms.COST_OF_EQUITY,
            Terms.COST_OF_DEBT_AFTER_TAX,
            Terms.WACC,
            Terms.WACC_PRE_TAX,
            Terms.WACC_REAL,
            Terms.WACC_LOCAL,
            Terms.RANGE_LOW,
            Terms.RANGE_HIGH);

    private InputsPage() {}

    static void show(Visit visit, Opened opened) {
        Entries asked = visit.entries();
        // A draft whose root has been cleared away has its entries in its files all the same.
        Optional<Draft> root = visit.desk()
                .drafts()
                .find(opened.draft().root())
                .filter(any -> !opened.draft().entries().isEmpty());
        Map<String, String> typed = root.isPresent()
                ? opened.draft().entries()
                : Stream.of("scenario", "sector")
                        .filter(key -> asked.given(key).isPresent())
                        .collect(Collectors.toMap(key -> key, asked::text));
        Trial trial;
        try {
            trial = trial(visit, root.orElse(opened.draft()), typed);
            // In another language, a study with notes in each shows that language's.
            if (!trial.form().language().equals(visit.language())
                    && trial.form().hasTranslatedNotes()
                    && !trial.draft().faulty()) {
                trial = trial(
                        visit,
                        visit.desk().drafts().changed(trial.draft(), Map.of()),
                        Map.of(
                                "scenario",
                                trial.form().identity().scenario(),
                                "sector",
                                trial.form().identity().sector()));
            }
        } catch (InputException e) {
            visit.go(opened.address().and("text"));
            return;
        }
        render(visit, opened, trial, asked.given("find").isPresent());
    }

    static Trial trial(Visit visit, Draft root, Map<String, String> typed) {
        return Trial.of(
                visit.desk(),
                root,
                typed,
                Language.find(typed.getOrDefault(LANGUAGE, "")).orElse(visit.language()));
    }

    static void render(Visit visit, Opened opened, Trial trial, boolean searching) {
        StudyForm form = trial.form();
        Map<String, String> values = new HashMap<>(form.shown());
        values.putAll(trial.entries().all());
        values.putAll(Map.of(
                "to-scenario",
                form.identity().scenario(),
                "to-sector",
                form.identity().sector()));
        Entries entries = visit.withErrors(new Entries(values));
        trial.entries().errors().forEach(entries::refuse);
        List<Map<String, String>> firms = searching ? PeerFields.matches(visit, entries) : List.of();
        Study study = form.loaded().study();
        List<String> rates = OwnSeries.named(visit.desk(), History.Kind.RATE);
        List<FormField> cases = Stream.of(
                        FormField.select(
                                entries,
                                "to-scenario",
                                Phrase.of("column.scenario"),
                                Phrase.of("web.scenario-help"),
                                study.index().scenarios()),
                        FormField.select(
                                entries,
                                "to-sector",
                                Phrase.of("column.sector"),
                                Phrase.of("web.sector-help"),
                                Opened.sectors(study)))
                .filter(field -> field.options().size() > 1)
                .toList();
        Map<String, Object> model = Node.map(
                "action",
                Opened.address(form.root()).and("inputs"),
                "hidden",
                DataPage.hidden(Map.of(
                        "scenario",
                        form.identity().scenario(),
                        "sector",
                        form.identity().sector(),
                        LANGUAGE,
                        form.language().code())),
                "cases",
                cases,
                "severalCases",
                !cases.isEmpty(),
                "removable",
                !form.identity().isBase(),
                "newScenario",
                FormField.text(
                        entries, "new-scenario", Phrase.of("web.new-scenario"), Phrase.of("web.new-scenario-help")),
                "date",
                FormField.date(
                        entries,
                        StudyForm.DATE,
                        Phrase.of("web.date"),
                        form.shown().getOrDefault(StudyForm.DATE, "").isEmpty()
                                ? Phrase.of("web.dates-help", study.span())
                                : Phrase.of("web.date-help")),
                "headline",
                headline(trial, entries),
                "parameters",
                form.parameters().stream()
                        .map(parameter -> parameter(parameter, entries, trial, rates))
                        .toList(),
                "decision",
                FormField.area(
                        entries, StudyForm.DECISION, Phrase.of("document.decision"), Phrase.of("web.decision-help")),
                "hasPeers",
                form.hasPeers(),
                "firms",
                firms,
                "adding",
                Stream.concat(Stream.of(PeerFields.search(entries)), PeerFields.defaults(entries).stream())
                        .anyMatch(field ->
                                !field.value().isEmpty() || !field.error().isEmpty()),
                "search",
                PeerFields.search(entries),
                "defaults",
                PeerFields.defaults(entries),
                "faulty",
                trial.draft().faulty(),
                "faults",
                trial.entries().errors().entrySet().stream()
                        .map(error -> Map.of(
                                "field",
                                error.getKey(),
                                "words",
                                form.parameters().stream()
                                        .filter(parameter -> error.getKey()
                                                .endsWith("." + parameter.term().key()))
                                        .findFirst()
                                        .map(parameter -> Phrase.of(
                                                "text.labelled",
                                                parameter.term().label(),
                                                error.getValue()))
                                        .orElse(error.getValue())))
                        .toList(),
                "lacking",
                ResultPage.lacking(trial.lacking()),
                "fetches",
                !visit.desk().isOffline());
        model.putAll(result(visit, trial));
        if (form.hasPeers()) {
            model.putAll(peers(trial, entries));
        }
        opened.show(
                visit,
                "inputs",
                Optional.of(form.loaded()),
                model,
                trial.after().map(Results::diagnostics).orElse(List.of()));
    }

    /** The forms of the WACC that the case has, and whatever else the study leads with. */
    private static FormField headline(Trial trial, Entries entries) {
        Study study = trial.form().loaded().study();
        Optional<Valuation> row =
                trial.row().or(() -> trial.form().before().rows().stream().findFirst());
        Map<String, Phrase> forms = new LinkedHashMap<>();
        Stream.concat(
                        Terms.FORMS.stream()
                                .filter(form ->
                                        row.flatMap(own -> own.find(form)).isPresent()),
                        Stream.of(study.headline()))
                .forEach(form -> forms.put(form.key(), study.term(form).label()));
        if (forms.containsKey(Terms.WACC_REAL.key()) && !trial.form().settings().chooses("basis", "nominal", "real")) {
            String form = Terms.WACC_REAL_PRE_TAX.key();
            forms.remove(form);
            forms.put(form + " deflate-last", Phrase.of("web.deflate-last"));
            forms.put(form + " deflate-first", Phrase.of("web.deflate-first"));
        }
        return FormField.select(
                entries, StudyForm.HEADLINE, Phrase.of("web.headline"), Phrase.of("web.headline-help"), forms);
    }

    private static Map<String, Object> parameter(
            Parameter parameter, Entries entries, Trial trial, List<String> rates) {
        Term term = parameter.term();
        Optional<Figure> figure = trial.row().flatMap(row -> row.find(term));
        List<FormField> more = new ArrayList<>(List.of(
                FormField.area(
                        entries,
                        parameter.field("note"),
                        Phrase.of("web.reasoning"),
                        Phrase.join(
                                " ",
                                Phrase.of(
                                        trial.form().hasTranslatedNotes()
                                                ? "web.reasoning-languages-help"
                                                : "web.reasoning-help"),
                                trial.form().loaded().study().cases().size() > 1
                                        ? Phrase.of("web.reasoning-shared")
                                        : Phrase.NONE)),
                FormField.text(
                        entries,
                        parameter.field("source"),
                        Phrase.of("column.source"),
                        Phrase.join(
                                " ",
                                Phrase.of("web.source-help"),
                                trial.form()
                                        .written(parameter, "source")
                                        .filter(source -> !source.inEveryLanguage()
                                                .equals(Phrase.of("workbench.own-figure")
                                                        .inEveryLanguage()))
                                        .map(source -> Phrase.of("web.source-now", source))
                                        .orElse(Phrase.NONE)))));
        if (!rates.isEmpty() && term.quantity() == Quantity.RATE) {
            more.add(FormField.select(
                    entries,
                    parameter.field("series"),
                    Phrase.of("web.own-series"),
                    Phrase.of("web.own-series-help"),
                    FormField.choices(
                            trial.form()
                                    .written(parameter, "series")
                                    .map(series -> Phrase.of("web.as-now", series))
                                    .orElse(Phrase.of("web.none")),
                            rates,
                            Phrase::same)));
        }
        if (more.size() > 2 || trial.form().isSeries(parameter)) {
            more.add(FormField.number(
                    entries,
                    parameter.field("months"),
                    Phrase.of("web.months"),
                    "",
                    Phrase.join(
                            " ",
                            Phrase.of("web.months-help"),
                            trial.form()
                                    .written(parameter, "window")
                                    .map(window -> Phrase.of("web.window-now", window))
                                    .orElse(Phrase.NONE))));
        }
        return Node.map(
                "key", term.key(),
                "heading", term.label(),
                "meaning", TypedStudyPage.help(term),
                "used", Phrase.same(figure.map(own -> term.show(own.value())).orElse("–")),
                "source",
                        figure.map(own -> Parameters.source(trial.row().orElseThrow(), own))
                                .orElse(Phrase.NONE),
                "numbers",
                        List.of(
                                FormField.number(
                                        entries,
                                        parameter.field("value"),
                                        Phrase.of("web.own-value"),
                                        FormField.unit(term),
                                        Phrase.NONE),
                                FormField.number(
                                        entries,
                                        parameter.field(Uncertainty.LOW),
                                        Phrase.of("parameters.low"),
                                        FormField.unit(term),
                                        Phrase.NONE),
                                FormField.number(
                                        entries,
                                        parameter.field(Uncertainty.HIGH),
                                        Phrase.of("parameters.high"),
                                        FormField.unit(term),
                                        Phrase.NONE)),
                "more", more,
                "unfolded", more.stream().anyMatch(field -> !field.error().isEmpty()),
                "noted", !more.get(0).value().isEmpty());
    }

    private static Map<String, Object> result(Visit visit, Trial trial) {
        Study study = trial.form().loaded().study();
        Term headline = trial.after().map(Results::study).orElse(study).headline();
        Optional<Valuation> row = trial.row();
        Optional<Valuation> first = trial.form().before().rows().stream().findFirst();
        Optional<Double> before = first.flatMap(old -> old.value(headline));
        // Part of a move may be that the entries lead to another date.
        Optional<LocalDate> otherDate = first.map(Valuation::date)
                .filter(date -> row.filter(own -> own.date().equals(date)).isEmpty());
        Optional<Double> after = row.flatMap(own -> own.value(headline));
        List<Block> blocks = new ArrayList<>();
        trial.after().ifPresent(results -> {
            blocks.addAll(FirstScreen.state(results));
            results.gaps().stream()
                    .filter(any -> Diagnostics.among(results.diagnostics(), Code.NO_ROWS)
                            .isEmpty())
                    .reduce((earlier, later) -> later)
                    .ifPresent(gap ->
                            blocks.add(Block.notices(List.of(Phrase.of("notice.no-wacc", gap.date(), gap.reason())))));
        });
        return Node.map(
                "case", Headlines.name(trial.form().identity(), study),
                "figure", Phrase.same(after.map(headline::show).orElse("–")),
                "basis",
                        row.map(own -> Phrase.of(
                                        "page.result-on", own.currency().label(headline), own.date()))
                                .orElse(Phrase.NONE),
                "moved",
                        before.flatMap(was -> after.filter(now -> Math.abs(now - was) > 1e-12)
                                        .map(now -> otherDate
                                                .map(date -> Phrase.of("web.was-on", headline.show(was), date))
                                                .orElse(Phrase.of("web.was", headline.show(was)))
                                                .and(
                                                        headline.quantity().isPercent()
                                                                ? Phrase.points(now - was)
                                                                : Phrase.NONE)))
                                .orElse(Phrase.NONE),
                "state", visit.drawn(blocks),
                "steps",
                        STEPS.stream()
                                .filter(term -> !term.equals(headline)
                                        && !(term.equals(Terms.WACC_REAL)
                                                && row.filter(own ->
                                                                own.currency().real())
                                                        .isPresent()))
                                .flatMap(term -> row.flatMap(own -> own.find(term)).stream())
                                .map(figure -> Map.of(
                                        "words",
                                        row.orElseThrow().currency().label(figure.term()),
                                        "number",
                                        Phrase.same(figure.term().show(figure.value()))))
                                .toList());
    }

    private static Map<String, Object> peers(Trial trial, Entries entries) {
        Map<String, Phrase> details = new HashMap<>();
        trial.row()
                .ifPresent(row -> row.peers()
                        .forEach(peer -> details.put(
                                peer.symbol(),
                                peer.isDropped()
                                        ? peer.note()
                                        : Phrase.of(
                                                "web.peer-detail",
                                                row.value(peer, Terms.BETA)
                                                        .or(() -> row.value(peer, Terms.UNLEVERED_BETA))
                                                        .map(beta -> Words.fixed(beta, 2))
                                                        .orElse("–"),
                                                peer.weight()
                                                        .map(weight -> Words.percent(weight, 0))
                                                        .orElse("–")))));
        List<String> without = entries.list(StudyForm.WITHOUT);
        BiFunction<String, Phrase, FormField> method = (key, help) -> FormField.select(
                entries,
                key,
                Phrase.of("method." + key),
                help,
                FormField.choices(
                        Phrase.NONE, BetaKeys.WORDS.getOrDefault(key, List.of()), word -> Phrase.of(key + "." + word)));
        return Node.map(
                "method",
                        List.of(
                                        method.apply("frequency", Phrase.of("web.frequency-help")),
                                        FormField.number(
                                                entries,
                                                "years",
                                                Phrase.of("web.years"),
                                                "",
                                                Phrase.of("web.years-help")),
                                        method.apply("estimator", Phrase.of("web.estimator-help")),
                                        method.apply("adjustment", Phrase.of("web.adjustment-help")),
                                        method.apply("weights", Phrase.of("web.weights-help")))
                                .subList(trial.form().estimates() ? 0 : 3, 5),
                "idlePeers",
                        trial.row()
                                .filter(row -> row.peerSet().combined().equals(Terms.BASE_BETA)
                                        && !row.uses(Terms.REGULATORY_RISK)
                                        && Stream.of(Terms.UNLEVERED_BETA, Terms.LEVERED_BETA)
                                                .anyMatch(beta -> row.find(beta)
                                                        .flatMap(Figure::provenance)
                                                        .isPresent()))
                                .map(any -> Phrase.of("web.idle-peers"))
                                .orElse(Phrase.NONE),
                "peersError", entries.faultIn(StudyForm.WITHOUT),
                "peers",
                        trial.form().peers().entrySet().stream()
                                .map(peer -> Map.of(
                                        "symbol", peer.getKey(),
                                        "words", peer.getValue(),
                                        "kept", without.stream().noneMatch(peer.getKey()::equalsIgnoreCase),
                                        "detail", details.getOrDefault(peer.getKey(), Phrase.NONE)))
                                .toList());
    }
}
