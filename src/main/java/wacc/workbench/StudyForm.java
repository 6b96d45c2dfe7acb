package wacc.workbench;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.app.workspace.Workspace;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.Numbers;
import wacc.files.yaml.Node;
import wacc.files.yaml.YamlText;
import wacc.options.Spellings;
import wacc.study.Case;
import wacc.study.Context;
import wacc.study.Model;
import wacc.study.Peer;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Uncertainty;
import wacc.study.input.Ranges;
import wacc.study.method.BetaKeys;
import wacc.study.read.LoadedStudy;
import wacc.text.Language;
import wacc.text.Markdown;
import wacc.text.Numerals;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * The form of one case of a draft: what its fields show, and the changes that a user's entries in them ask for.
 *
 * @param settings those of the case
 * @param before the case's latest result, as the draft stands
 * @param shown by field, what it holds until the user changes it
 */
public record StudyForm(
        Draft root,
        LoadedStudy loaded,
        Case identity,
        Node settings,
        List<Parameter> parameters,
        Results before,
        Map<String, String> shown,
        Language language) {
    public static final String DATE = "date";
    /** Its value is a figure's name and, for a real rate before tax, a space and the order of the two steps. */
    public static final String HEADLINE = "headline";

    private static final String ORDER = "real_pre_tax";
    public static final String WITHOUT = "without";
    public static final String DECISION = "note." + Context.DECISION;

    /** What one field asks for. */
    record Change(String field, Consumer<Redraft> edit) {}

    /** The form of the case that some entries name, or else of the first that is no roll-up. */
    static StudyForm of(Desk desk, Workspace workspace, Draft root, Entries entries, Language language) {
        LoadedStudy loaded = desk.load(root.reference());
        Study study = loaded.study();
        Model model = study.models().stream()
                .filter(one -> !one.isRollUp())
                .min(Comparator.<Model, Boolean>comparing(
                                one -> !one.identity().scenario().equals(entries.text("scenario")))
                        .thenComparing(one -> !one.identity().sector().equals(entries.text("sector"))))
                .orElseThrow();
        Node settings = Redraft.settings(loaded, model.identity());
        List<Parameter> parameters = Parameter.of(study, model, settings);
        Map<String, String> shown = new HashMap<>();
        Function<String, String> note = topic -> study.context()
                .notes()
                .getOrDefault(topic, Phrase.NONE)
                .in(language)
                .strip();
        for (Parameter parameter : parameters) {
            for (String end : List.of(Uncertainty.LOW, Uncertainty.HIGH)) {
                shown.put(
                        parameter.field(end),
                        settings.at(parameter.rangePath())
                                .flatMap(input -> input.find(end))
                                .map(node -> inField(node, parameter.term(), language))
                                .orElse(""));
            }
            shown.put(parameter.field("note"), note.apply(parameter.topic()));
        }
        shown.put(DECISION, note.apply(Context.DECISION));
        shown.put(
                HEADLINE,
                study.headline().key()
                        + (study.headline().equals(Terms.WACC_REAL_PRE_TAX)
                                ? settings.find(ORDER)
                                        .map(order -> " " + order.text())
                                        .orElse("")
                                : ""));
        List<LocalDate> dates = model.schedule().listed();
        shown.put(
                DATE,
                dates.size() == 1 && !model.schedule().isLive() ? dates.get(0).toString() : "");
        shown.put(
                WITHOUT,
                settings.itemsOf("without").stream().map(Node::text).sorted().collect(Collectors.joining("\n")));
        settings.find("beta").filter(beta -> beta.has("peers")).ifPresent(beta -> {
            shown.putAll(BetaKeys.chosenWords(beta));
            shown.put(
                    "years",
                    beta.has("windows")
                            ? ""
                            : Numerals.of(BetaKeys.ofPeers(beta).yearsInWords(), language));
        });
        return new StudyForm(
                root,
                loaded,
                model.identity(),
                settings,
                parameters,
                desk.latest(workspace, loaded, model.identity()),
                shown,
                language);
    }

    /** A constant in the unit of its field, and anything else as the study writes it. */
    private static String inField(Node node, Term term, Language language) {
        return Optional.of(node)
                .filter(Node::isScalar)
                .flatMap(scalar -> Numbers.typed(scalar.text()))
                .map(number ->
                        Words.significant(number.value() * (term.quantity().isPercent() ? 100 : 1), 12))
                // Beside its unit, a small percentage could be taken for a fraction, and a huge one for basis points.
                .map(digits -> Numerals.of(digits, language)
                        + (term.quantity().isPercent()
                                        && digits.matches("-?0\\..*|-?([5-9]\\d|\\d{3,})(\\..*)?")
                                        && (term.quantity() == Quantity.RATE || digits.startsWith("0"))
                                ? "%"
                                : ""))
                .orElseGet(() -> node.isScalar() ? node.text() : YamlText.flow(node));
    }

    /** Whether a parameter is taken from a series, and so has a window. */
    public boolean isSeries(Parameter parameter) {
        return settings.at(parameter.path())
                .filter(input -> input.has("series"))
                .isPresent();
    }

    /** What the study says under one key of a parameter, which stands while that field is left empty. */
    public Optional<Phrase> written(Parameter parameter, String key) {
        return settings.at(parameter.path()).filter(input -> input.has(key)).map(input -> input.phrase(key));
    }

    /** Whether any peer's beta is estimated from its prices. */
    public boolean estimates() {
        return loaded.study().model(identity).marketInputs().keySet().stream()
                .anyMatch(key -> key.term().equals(Terms.BETA));
    }

    /** Whether the study has its reasoning in a file for each language. */
    public boolean hasTranslatedNotes() {
        return loaded.settings().find("notes").filter(Node::isMap).isPresent();
    }

    public boolean hasPeers() {
        return shown.containsKey("frequency");
    }

    /** The case's peers by symbol, each with its name, whether it is left out or not. */
    public Map<String, String> peers() {
        // A table may end in a row of averages, which no result has among its peers.
        Set<String> known = Stream.concat(
                        shown.getOrDefault(WITHOUT, "").lines(),
                        before.rows().stream()
                                .flatMap(row -> row.peers().stream())
                                .map(row -> row.symbol()))
                .map(Words::fold)
                .collect(Collectors.toSet());
        Map<String, String> peers = new LinkedHashMap<>();
        for (Map<String, String> row : PeerList.read(
                        Amendments.tableOfPeers(loaded, settings).orElseThrow())
                .rows()) {
            String symbol = row.getOrDefault("symbol", "");
            String sector = row.getOrDefault("sector", "");
            if ((sector.isEmpty() || sector.equalsIgnoreCase(identity.sector()))
                    && !symbol.isEmpty()
                    && (before.rows().stream().allMatch(own -> own.peers().isEmpty())
                            || known.contains(Words.fold(symbol)))) {
                peers.put(
                        symbol,
                        Peer.label(
                                row.getOrDefault("name", "").isEmpty() ? symbol : row.getOrDefault("name", ""),
                                symbol));
            }
        }
        return peers;
    }

    /** What a field holds: the user's entry, or else what the study has. */
    private String value(Entries entries, String field) {
        return entries.all().getOrDefault(field, shown.getOrDefault(field, ""));
    }

    private Optional<String> changed(Entries entries, String field) {
        return entries.changed(field, shown.getOrDefault(field, ""));
    }

    Optional<Printed> number(Entries entries, Parameter parameter, String part) {
        return entries.number(
                parameter.field(part),
                parameter.term(),
                before.rows().stream().findFirst().flatMap(row -> row.value(parameter.term())));
    }

    /** An entry that means nothing gets its error, and asks for no change. */
    List<Change> changes(Entries entries) {
        List<Change> changes = new ArrayList<>();
        changed(entries, DATE).ifPresent(text -> {
            Optional<Object> dates = text.isEmpty()
                    ? Optional.of(Node.map("every", "month", "first", shown.getOrDefault(DATE, "")))
                    : entries.date(DATE).map(date -> date);
            dates.ifPresent(value -> changes.add(new Change(DATE, redraft -> redraft.set(List.of("dates"), value))));
        });
        changed(entries, HEADLINE)
                .ifPresent(form -> changes.add(new Change(HEADLINE, redraft -> {
                    String[] words = form.split(" ", 2);
                    redraft.edit(own -> own.with(List.of(HEADLINE), Node.of("", words[0])));
                    if (words.length == 2) {
                        redraft.edit(own -> own.with(List.of(ORDER), Node.of("", words[1])));
                    }
                })));
        if (hasPeers()) {
            changes.addAll(method(entries));
            changed(entries, WITHOUT)
                    .ifPresent(any -> changes.add(
                            new Change(WITHOUT, redraft -> redraft.set(List.of("without"), entries.list(WITHOUT)))));
        }
        for (Parameter parameter : parameters) {
            input(entries, parameter).ifPresent(changes::add);
            note(
                            entries,
                            parameter.field("note"),
                            parameter.topic(),
                            parameter.term().label())
                    .ifPresent(changes::add);
        }
        note(entries, DECISION, Context.DECISION, Phrase.of("document.decision"))
                .ifPresent(changes::add);
        return changes;
    }

    private Optional<Change> note(Entries entries, String field, String topic, Phrase heading) {
        return changed(entries, field)
                .map(words -> Markdown.withLineBreaks(Markdown.withTables(words), shown.getOrDefault(field, "")))
                .map(words -> new Change(field, redraft -> redraft.note(topic, heading, words, language)));
    }

    private List<Change> method(Entries entries) {
        List<Change> changes = new ArrayList<>();
        for (String key : new TreeSet<>(BetaKeys.WORDS.keySet())) {
            changed(entries, key)
                    .ifPresent(word ->
                            changes.add(new Change(key, redraft -> redraft.set(List.of("beta", key), word))));
        }
        // A window in weeks or months gives the frequency too, which one in years does not.
        changed(entries, "years")
                .flatMap(any -> entries.read("years", Spellings::whole))
                .ifPresent(years -> changes.add(new Change(
                        "years",
                        redraft -> redraft.set(
                                List.of("beta"),
                                Node.map("window", years + " years", "frequency", value(entries, "frequency"))))));
        return changes;
    }

    private Optional<Change> input(Entries entries, Parameter parameter) {
        Optional<Printed> value = number(entries, parameter, "value");
        Optional<Node> old = settings.at(parameter.rangePath());
        Map<String, Object> input = new LinkedHashMap<>();
        // The old source goes with the old value.
        value.ifPresent(number -> input.putAll(Node.map(
                "value",
                number.text(),
                "source",
                entries.given(parameter.field("source")).map(Phrase::same).orElse(Phrase.of("workbench.own-figure")))));
        entries.given(parameter.field("series")).ifPresent(series -> {
            if (value.isPresent()) {
                entries.refuse(parameter.field("series"), Phrase.of("workbench.value-or-series"));
            }
            input.putAll(entries.read(parameter.field("months"), Spellings::whole)
                    .map(months -> Node.map("series", series, "average", "mean", "window", months + " months"))
                    .or(() -> settings.at(parameter.path())
                            .filter(was -> was.has("series") && was.has("average") && was.has("window"))
                            .map(was -> Node.map(
                                    "series", series, "average", was.get("average"), "window", was.get("window"))))
                    .orElseGet(() -> Node.map("series", series, "average", "last")));
        });
        boolean anew = !input.isEmpty();
        if (entries.given(parameter.field("series")).isEmpty()) {
            entries.read(parameter.field("months"), Spellings::whole).ifPresent(months -> {
                if (anew || !isSeries(parameter)) {
                    entries.refuse(parameter.field("months"), Phrase.of("workbench.months-need-series"));
                }
                input.put("window", months + " months");
                old.filter(node -> node.text("average", "").equals("last"))
                        .ifPresent(any -> input.put("average", "mean"));
            });
        }
        entries.given(parameter.field("source"))
                .filter(any -> entries.given(parameter.field("value")).isEmpty())
                .ifPresent(source -> {
                    Optional<Node> constant =
                            settings.at(parameter.path()).map(Node::inFull).filter(node -> node.has("value") && !anew);
                    constant.ifPresentOrElse(
                            node -> node.entries().stream()
                                    .filter(key -> !Ranges.KEYS.contains(key.key()))
                                    .forEach(key -> input.put(key.key(), key)),
                            () -> entries.refuse(parameter.field("source"), Phrase.of("workbench.source-needs-value")));
                    input.put("source", source);
                });
        boolean replaced = input.containsKey("value") || anew;
        List<String> ends = List.of(Uncertainty.LOW, Uncertainty.HIGH);
        for (String key : Ranges.KEYS) {
            Optional<String> typed = changed(entries, parameter.field(key)).filter(any -> ends.contains(key));
            if (typed.isEmpty()) {
                old.flatMap(node -> node.find(key)).filter(any -> replaced).ifPresent(kept -> input.put(key, kept));
            } else if (!typed.get().isEmpty()) {
                number(entries, parameter, key).ifPresent(number -> input.put(key, number.text()));
            } else if (!replaced) {
                input.put(key, Optional.empty());
            }
        }
        List<String> blank = ends.stream()
                .map(parameter::field)
                .filter(field -> value(entries, field).isBlank())
                .toList();
        if (blank.size() == 1) {
            entries.refuse(blank.get(0), Phrase.of("workbench.both-ends"));
        } else if (blank.isEmpty() && old.isEmpty() && !anew) {
            entries.refuse(parameter.field("value"), Phrase.of("workbench.range-needs-value"));
        }
        return input.isEmpty()
                        || Stream.of("value", "source", "series", "months", "low", "high")
                                .anyMatch(part ->
                                        !entries.faultIn(parameter.field(part)).isEmpty())
                ? Optional.empty()
                : Optional.of(new Change(
                        parameter.field(
                                value.isPresent()
                                        ? "value"
                                        : anew ? "series" : input.containsKey("window") ? "months" : Uncertainty.LOW),
                        redraft -> redraft.set(anew ? parameter.path() : parameter.rangePath(), input)));
    }
}
