package wacc.web.pages;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.app.ImportFiles;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.dated.DateOrder;
import wacc.files.dated.Reading;
import wacc.files.yaml.Node;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.options.Choices;
import wacc.options.FileOptions;
import wacc.refresh.Outcome;
import wacc.report.outline.Block;
import wacc.report.outline.Plot;
import wacc.series.History;
import wacc.series.Unit;
import wacc.text.Phrase;
import wacc.text.Words;
import wacc.web.Address;
import wacc.web.FormField;
import wacc.web.Refusal;
import wacc.web.Said;
import wacc.web.Visit;
import wacc.workbench.Amendments;
import wacc.workbench.Draft;
import wacc.workbench.Entries;
import wacc.workbench.OwnSeries;
import wacc.workbench.PeerList;

/** How some files were read, before anything is stored. What a file leaves open is a question with buttons. */
final class ReadingPage {
    private static final int MOST_SERIES = 12;
    private static final int MOST_PEERS = 100;
    private static final String NAME = "name";
    private static final String CURRENCY = "currency";
    private static final String PRICES = "prices";
    private static final double LARGEST_RATE = 30;

    /** In capitals, these are stocks. */
    private static final Pattern BASIS_POINTS = Pattern.compile("\\b(bp|pbs?)\\b");

    /** What the answers to a question are called, by the option that they are values of. Any other is a name from the file. */
    private static final Map<String, String> KINDS =
            Map.of("date-format", "date-order", "decimal", "decimal-mark", "unit", "rate-unit");

    private ReadingPage() {}

    private static List<Path> files(Visit visit) {
        return Optional.of(visit.desk().uploads().find(visit.part("id")))
                .filter(files -> !files.isEmpty())
                .orElseThrow(Refusal::notFound);
    }

    /** The import of one file, with the options in the fields that end in its place among the files. */
    private static ImportFiles importOf(Entries entries, Path file, int place) {
        Map<String, String> given = new HashMap<>();
        FileOptions.ALL.forEach(
                option -> entries.given(option.name() + "." + place).ifPresent(text -> given.put(option.name(), text)));
        return new ImportFiles(
                List.of(file.toString()),
                entries.given(NAME + "." + place),
                entries.given(CURRENCY + "." + place),
                FileOptions.of(Choices.of(FileOptions.ALL, given)));
    }

    private static boolean isOfPeers(Path file) {
        return PeerList.sent(file).isPresent();
    }

    static void show(Visit visit) {
        Entries entries = visit.entries();
        List<Path> files = files(visit);
        List<String> overwritten = new ArrayList<>();
        List<Map<String, Object>> readings = new ArrayList<>();
        for (int place = 0; place < files.size(); place++) {
            readings.add(reading(visit, entries, files.get(place), place, overwritten::addAll));
        }
        visit.show(
                "reading",
                Phrase.of("web.how-read"),
                Node.map(
                        "action",
                        Address.of("data", visit.part("id")),
                        "hidden",
                        DataPage.hidden(entries.all().entrySet().stream()
                                .filter(field -> DataPage.target(entries).containsKey(field.getKey())
                                        || field.getKey().startsWith(PRICES + "."))
                                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue))),
                        "readings",
                        readings,
                        "ready",
                        readings.stream().anyMatch(file -> file.containsKey("series"))
                                && readings.stream().noneMatch(file -> file.containsKey("problem")),
                        "heldBack",
                        visit.said().diagnostics().stream()
                                .filter(found ->
                                        found.is(Code.HELD) && found.span().isEmpty())
                                .flatMap(found -> found.subjects().stream())
                                .map(Phrase::english)
                                .collect(Collectors.joining("\n")),
                        "overwrites",
                        warning(visit, overwritten),
                        "defaults",
                        PeerFields.defaults(entries),
                        "forDraft",
                        entries.given("for").isPresent()));
    }

    /** Whether using the files would change a series that is here, and not only add to it. */
    private static boolean overwrites(Visit visit, Entries entries) {
        List<Path> files = files(visit);
        return visit.desk()
                .read(workspace -> IntStream.range(0, files.size()).anyMatch(place -> {
                    Path file = files.get(place);
                    try {
                        return !isOfPeers(file)
                                && !OwnSeries.overwritten(
                                                workspace,
                                                importOf(entries, file, place)
                                                        .read(workspace, file)
                                                        .histories())
                                        .isEmpty();
                    } catch (InputException e) {
                        // The page gives the error beside its file, which is not stored.
                        return false;
                    }
                }));
    }

    /** Names the series that would be overwritten and the studies that read them; empty if there are none. */
    private static Phrase warning(Visit visit, List<String> series) {
        if (series.isEmpty()) {
            return Phrase.NONE;
        }
        List<Phrase> studies = OwnSeries.readers(visit.desk(), series);
        return Phrase.join(
                " ",
                Phrase.of("web.overwrites", ResultPage.some(series)),
                studies.isEmpty() ? Phrase.NONE : Phrase.of("web.overwrites-studies", Phrase.join(", ", studies)));
    }

    private static Map<String, Object> reading(
            Visit visit, Entries entries, Path file, int place, Consumer<List<String>> overwritten) {
        Map<String, Object> model = Node.map("file", String.valueOf(file.getFileName()));
        try {
            if (isOfPeers(file)) {
                PeerList peers = PeerList.sent(file).orElseThrow();
                String upload = visit.part("id") + "-" + place;
                model.putAll(Node.map(
                        "peers", Phrase.of("web.read-as-peers", peers.rows().size()),
                        "blocks",
                                visit.drawn(List.of(
                                        Block.notices(peers.summaries().stream()
                                                .map(label -> Phrase.of("web.summary-row", InputException.quote(label)))
                                                .toList()),
                                        Block.table(new PeerList(peers.rows().stream()
                                                        .limit(MOST_PEERS)
                                                        .toList())
                                                .grid()))),
                        "upload", upload,
                        "start", Address.of("new").with("upload", upload),
                        "asking",
                                Address.of("ask")
                                        .with(Map.of(
                                                "kind", "peers", "peers", String.join(", ", peers.column("symbol"))))));
                return model;
            }
            model.putAll(Map.of(
                    "naming",
                    FormField.text(
                            entries,
                            NAME + "." + place,
                            Phrase.of("web.series-name"),
                            Phrase.of("web.series-name-help")),
                    "settings",
                    options(entries, place)));
            ImportFiles job = importOf(entries, file, place);
            Reading reading = visit.desk().read(workspace -> job.read(workspace, file));
            overwritten.accept(visit.desk().read(workspace -> OwnSeries.overwritten(workspace, reading.histories())));
            model.putAll(Map.of(
                    "series",
                    true,
                    "blocks",
                    visit.drawn(blocks(reading, visit.desk().read(Workspace::today)))));
            if (entries.given(PRICES + "." + place).isEmpty()
                    && reading.histories().stream().allMatch(ReadingPage::couldBeRates)) {
                model.putAll(Map.of(
                        "problem", Phrase.of("web.could-be-rates"),
                        "question", Phrase.of("web.prices-or-rates"),
                        "answers",
                                Stream.concat(
                                                Stream.of(Map.of(
                                                        "value",
                                                        PRICES + "." + place + "=yes",
                                                        "words",
                                                        Phrase.of("web.prices"))),
                                                Stream.of(Unit.PERCENT, Unit.FRACTION, Unit.BASIS_POINTS)
                                                        .map(Words::of)
                                                        .map(unit -> Map.of(
                                                                "value",
                                                                "unit." + place + "=" + unit,
                                                                "words",
                                                                label("unit", unit))))
                                        .toList()));
            }
        } catch (InputException e) {
            model.put("problem", e.reason());
            e.ambiguity()
                    .ifPresent(open -> model.putAll(Map.of(
                            "question", Phrase.of("question." + open.option()),
                            "answers",
                                    open.answers().stream()
                                            .map(answer -> Map.of(
                                                    "value",
                                                    open.option() + "." + place + "=" + answer,
                                                    "words",
                                                    label(open.option(), answer)))
                                            .toList())));
        }
        return model;
    }

    /** Nothing but its heading tells a column of small prices from one of yields. */
    private static boolean couldBeRates(History history) {
        return history.kind() == History.Kind.PRICE
                && history.get(wacc.series.Field.VOLUME).isEmpty()
                && (BASIS_POINTS.matcher(history.id()).find()
                        || Arrays.stream(history.values().values()).allMatch(value -> value < LARGEST_RATE));
    }

    private static Phrase label(String option, String answer) {
        return KINDS.containsKey(option) ? Phrase.of(KINDS.get(option) + "." + answer) : Phrase.same(answer);
    }

    private static List<FormField> options(Entries entries, int place) {
        BiFunction<String, List<String>, FormField> select = (option, words) -> FormField.select(
                entries,
                option + "." + place,
                Phrase.of("question." + option),
                Phrase.NONE,
                FormField.choices(Phrase.of("web.as-the-file"), words, word -> label(option, word)));
        return List.of(
                select.apply("unit", Words.all(Unit.class)),
                select.apply("date-format", Words.all(DateOrder.class)),
                select.apply("decimal", Words.all(DecimalMark.class)),
                FormField.text(entries, "column." + place, Phrase.of("question.column"), Phrase.of("web.column-help")),
                FormField.text(entries, "sheet." + place, Phrase.of("question.sheet"), Phrase.of("web.sheet-help")),
                FormField.text(
                        entries,
                        CURRENCY + "." + place,
                        Phrase.of("column.currency"),
                        Phrase.of("web.series-currency-help")));
    }

    private static List<Block> blocks(Reading reading, LocalDate today) {
        List<History> shown = reading.histories().stream()
                .filter(history -> !history.values().isEmpty())
                .limit(MOST_SERIES)
                .toList();
        BiFunction<History, Integer, String> value = (history, at) -> history.kind() == History.Kind.RATE
                ? Words.percent(history.values().value(at), 2)
                : Words.fixed(history.values().value(at), 4);
        List<Block> blocks = new ArrayList<>(List.of(
                Block.text(reading.description()),
                Block.notices(Diagnostics.texts(Stream.concat(
                                reading.warnings().stream(),
                                reading.histories().stream()
                                        .flatMap(history -> ImportFiles.findings(history, today).stream()))
                        .toList())),
                Block.table(Grid.of(shown)
                        .text("column.series", History::id)
                        .text("column.holds", history -> Phrase.naming("series-kind", history.kind()))
                        .text("column.currency", History::currency)
                        .text("column.from", history -> history.values().first())
                        .shown(Column.Style.NUMBER, "web.first-value", history -> value.apply(history, 0))
                        .text("column.to", history -> history.values().last())
                        .shown(
                                Column.Style.NUMBER,
                                "web.last-value",
                                history -> value.apply(history, history.values().size() - 1))
                        .grid()
                        .compact())));
        if (reading.histories().size() > MOST_SERIES) {
            blocks.add(
                    Block.small(Phrase.of("text.and-more", reading.histories().size() - MOST_SERIES)));
        }
        shown.stream()
                .filter(history -> shown.size() == 1
                        && history.kind() != History.Kind.TABLE
                        && history.values().size() > 1)
                .forEach(history -> blocks.add(new Block.Chart(
                        Phrase.same(history.id()),
                        Plot.of(List.of(history.values()), Optional.empty(), history.kind() == History.Kind.RATE, 130),
                        List.of())));
        return blocks;
    }

    static void use(Visit visit) {
        Entries entries = visit.entries();
        Address page = Address.of("data", visit.part("id"))
                .with(entries.all())
                .with(Map.of("do", "", "answer", "", "accept", "", "upload", ""));
        if (entries.given("upload").isPresent()) {
            replacePeers(visit, entries, page);
        } else if (entries.text("do").equals("overwrite")
                || entries.given("accept").isPresent()
                || (entries.text("do").equals("use") && !overwrites(visit, entries))) {
            store(visit, entries, page);
        } else {
            visit.go(entries.given("answer")
                    .map(answer -> answer.split("=", 2))
                    .filter(parts -> parts.length == 2)
                    .map(parts -> page.with(parts[0], parts[1]))
                    .orElse(page));
        }
    }

    private static void replacePeers(Visit visit, Entries entries, Address page) {
        Draft draft = visit.desk().drafts().find(entries.text("for")).orElseThrow(Refusal::notFound);
        PeerList.Defaults defaults = PeerList.Defaults.of(entries);
        if (!entries.areSound()) {
            visit.go(page, Said.of(entries.errors()));
            return;
        }
        try {
            Draft changed = new Amendments(visit.desk(), draft, entries.text("scenario"), entries.text("sector"))
                    .replacePeers(TypedStudyPage.table(visit, entries).orElseThrow(), defaults);
            visit.go(Opened.address(changed)
                    .and("inputs")
                    .with(DataPage.target(entries))
                    .with("for", ""));
        } catch (InputException e) {
            visit.go(page, Said.of(e.diagnostic()));
        }
    }

    private static void store(Visit visit, Entries entries, Address page) {
        List<Path> files = files(visit);
        visit.start(Phrase.of("web.storing"), page, task -> {
            List<Outcome> outcomes = IntStream.range(0, files.size())
                    .filter(place -> !isOfPeers(files.get(place)))
                    .boxed()
                    .flatMap(place -> visit
                            .desk()
                            .fetch(
                                    visit.language(),
                                    entries.list("accept"),
                                    task,
                                    importOf(entries, files.get(place), place))
                            .stream())
                    .toList();
            List<String> stored = outcomes.stream()
                    .filter(outcome -> !outcome.failed())
                    .map(Outcome::series)
                    .toList();
            if (!stored.isEmpty()) {
                task.report(Code.ADVICE.of("web.stored", ResultPage.some(stored)));
            }
            // A table of peers among the files is still to be used.
            return stored.isEmpty()
                            || stored.size() < outcomes.size()
                            || files.stream().anyMatch(ReadingPage::isOfPeers)
                    ? page
                    : Address.of("data").with(DataPage.target(entries));
        });
    }
}
