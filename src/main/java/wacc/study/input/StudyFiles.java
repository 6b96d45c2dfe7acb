package wacc.study.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.diagnostic.Place;
import wacc.files.Config;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Table;
import wacc.files.dated.SeriesFiles;
import wacc.files.yaml.Node;
import wacc.market.Money;
import wacc.series.Digest;
import wacc.text.Phrase;

/** The files of one study, each read once, and the hash of them all. */
public final class StudyFiles {
    public static final String FILE = "study.yaml";

    private final Config config;
    private final StudySource source;
    private final Map<Link, Path> links = new LinkedHashMap<>();
    private final Map<String, IdentityHashMap<Node, Object>> known = new HashMap<>();
    private final Set<Path> used = new LinkedHashSet<>();
    private final Map<List<?>, DatedTable> tables = new HashMap<>();

    private final Map<List<?>, Table> headed = new HashMap<>();

    /** A name, as it stands in some file. */
    public record Link(Path from, String name) {}

    /** The files that were read, in order, and where each name in them led. */
    public record Trace(List<Path> files, Map<Link, Path> links) {}

    public StudyFiles(Config config, StudySource source) {
        this.config = config;
        this.source = source;
    }

    /** Every name of a file or folder in a study is followed here. */
    public Path follow(Node name, Supplier<Path> search) {
        return links.computeIfAbsent(new Link(name.file(), name.text()), link -> source.follow(name, search));
    }

    public Trace trace() {
        return new Trace(List.copyOf(used), Collections.unmodifiableMap(new LinkedHashMap<>(links)));
    }

    /** Works something out once for a setting, which thousands of cases may share. */
    @SuppressWarnings("unchecked")
    <T> T once(Node node, String what, Function<Node, T> work) {
        return (T) known.computeIfAbsent(what, any -> new IdentityHashMap<>()).computeIfAbsent(node, work);
    }

    public Content content(Path file) {
        return source.content(file);
    }

    public Path use(Path file) {
        used.add(file);
        return file;
    }

    /** The file that a node names: beside the study, or else among the configuration's shared tables. */
    public Path file(Node name) {
        return use(locate(name));
    }

    /** The file that a key names, not yet counted among the study's. Their order makes the hash, which must not change for a released study. */
    public Path locate(Node name) {
        return follow(name, () -> {
            try {
                return name.path();
            } catch (InputException e) {
                return Optional.of(name.text())
                        .filter(text -> text.matches("[\\w-]+\\.\\w+"))
                        .flatMap(
                                text -> config.copies("tables/" + text).stream().findFirst())
                        .orElseThrow(() -> e);
            }
        });
    }

    /** The table that {@code x.csv} or {@code {table: x.csv}} names. */
    DatedTable table(Node node, boolean amounts) {
        Path file = file(node.isMap() ? node.get("table") : node);
        Money money = money(node);
        Optional<String> sheet = node.find("sheet").map(Node::text);
        return tables.computeIfAbsent(List.of(file, sheet, money, amounts), key -> read(node, amounts));
    }

    private DatedTable read(Node node, boolean amounts) {
        return DatedTable.read(
                file(node.isMap() ? node.get("table") : node),
                node.find("sheet").map(Node::text),
                money(node).phrase(),
                amounts);
    }

    /** The table under some heading, in the file and sheet that a node names. */
    Table headed(Node node, String heading) {
        Path file = file(node.get("table"));
        Optional<String> sheet = node.find("sheet").map(Node::text);
        return headed.computeIfAbsent(
                List.of(file, sheet, heading),
                key -> Table.read(
                        file,
                        sheet,
                        row -> row.filled() > 1 && row.find(heading) >= 0,
                        Phrase.of("table.the-column", InputException.quote(heading))));
    }

    /** A table of firms, all of whose values are of one term. */
    public DatedTable firms(Node node, Term term) {
        if (node.isMap()) {
            node.allow(
                    term.quantity().isAmount()
                            ? List.of("table", "sheet", "currency", "unit")
                            : List.of("table", "sheet"));
        }
        // Not the shared reading, of which an input may name the very row that is no firm.
        return once(node, "firms " + term.key(), any -> {
            DatedTable read = read(node, term.quantity().isAmount());
            read.dropSummaries();
            read.lines().forEach(line -> read.check(line, term));
            return read;
        });
    }

    /** A table of amounts from which only the peers' lines are read: by date, or in one column as of one date. */
    public DatedTable sizes(Node node) {
        if (node.isMap()) {
            node.allow("table", "sheet", "currency", "unit", "column", "as_of");
        }
        if (!node.has("column") && !node.has("as_of")) {
            return table(node, true);
        }
        String heading = node.get("column").text();
        return once(
                node,
                "sizes",
                any -> new DatedTable(
                        headed(node, heading),
                        String.valueOf(file(node.get("table")).getFileName()),
                        heading,
                        Calendar.read(node.get("as_of")).last(),
                        money(node).phrase()));
    }

    public String hash() {
        return hash(used.stream().map(source::content));
    }

    public static String hash(Stream<Content> files) {
        return Digest.of(files.map(content -> Digest.of(content.bytes()))
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }

    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).matches("[.~].*"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(Place.of(folder), "file.not-listable", InputException.describe(e));
        }
    }

    /** A study is named for its folder, or for its file if that is not {@code study.yaml}. */
    public static String nameOf(Path file) {
        Path folder = file.toAbsolutePath().normalize().getParent();
        String name = String.valueOf(file.getFileName()).equals(FILE) && folder != null
                ? String.valueOf(folder.getFileName())
                : SeriesFiles.nameOf(file);
        // The name becomes a folder under --out, beside the index.
        if (name.matches("\\.*|(?i)index\\.html|latest\\.csv") || name.contains("\\")) {
            throw new InputException(Place.of(file), "study.bad-name", InputException.quote(name));
        }
        return name;
    }

    /** The currency and unit that a table of money states, if it does. */
    public static Money money(Node node) {
        return !node.has("currency") && !node.has("unit")
                ? Money.UNSTATED
                : Money.of(currency(node.get("currency")), node.get("unit").choice(Money.Unit.class));
    }

    public static String currency(Node node) {
        if (!node.text().matches("[A-Z]{3}")) {
            throw node.error("key.not-a-currency");
        }
        return node.text();
    }
}
