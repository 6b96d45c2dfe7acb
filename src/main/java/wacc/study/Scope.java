package wacc.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import wacc.files.Node;

/** One sector's settings in one scenario, while they are read into definitions. */
final class Scope {
    private final Node settings;
    private final String sector;
    private final StudyFiles files;
    private final Map<Key, Input> definitions = new LinkedHashMap<>();
    private final Map<Key, String> marketInputs = new LinkedHashMap<>();
    private final List<String> series = new ArrayList<>();
    private final Set<Term> inferredFrom = EnumSet.noneOf(Term.class);

    Scope(Node settings, String sector, StudyFiles files) {
        this.settings = settings;
        this.sector = sector;
        this.files = files;
    }

    Node settings() {
        return settings;
    }

    String sector() {
        return sector;
    }

    StudyFiles files() {
        return files;
    }

    boolean has(Term term) {
        return definitions.containsKey(Key.of(term));
    }

    void define(Term term, Input input) {
        definitions.put(Key.of(term), input);
    }

    /** Defines a term from its node: a constant, a table, or an average of a series. */
    void read(Term term, Node node) {
        read(Key.of(term), node, () -> Inputs.read(this, term, node));
    }

    void read(Term term, Optional<Node> node) {
        node.ifPresent(found -> read(term, found));
    }

    /** Defines a figure, and notes how it is defined if it draws on the market. */
    void read(Key key, Node node, Supplier<Input> reader) {
        int before = series.size();
        definitions.put(key, reader.get());
        if (series.size() > before) {
            boolean ownWindow = node.has("window") || node.has("since");
            drawsOnMarket(key, signature(node) + (ownWindow ? "" : settings.text("window", "")));
        }
    }

    void drawsOnMarket(Key key, String definition) {
        marketInputs.put(key, definition);
    }

    /** Defines a term by the method that its node names, or as a plain input if it names none. */
    void read(Term term, Node node, Map<String, Function<Node, Input>> methods) {
        read(
                Key.of(term),
                node,
                () -> node.has("method")
                        ? Objects.requireNonNull(methods.get(node.get("method").oneOf(new TreeSet<>(methods.keySet()))))
                                .apply(node)
                        : Inputs.read(this, term, node));
    }

    private static String signature(Node node) {
        return node.isScalar()
                ? node.text()
                : node.children().stream()
                        .filter(child -> child.shape() != Node.Shape.NULL)
                        .map(child -> child.key() + "=" + signature(child))
                        .sorted()
                        .collect(Collectors.joining(",", "{", "}"));
    }

    /** Notes that the study needs a series, and returns its name. */
    String need(String id) {
        series.add(id);
        return id;
    }

    /** As {@link #need}, for a series that is read as a rate a year. */
    String needRate(Node name) {
        if (FactorModel.isPerPeriod(name.text())) {
            throw name.error(
                    name.text() + " holds returns for each period, not rates a year; it serves in a factor_model");
        }
        return need(name.text());
    }

    /** The names of all the study's sectors, with any that it inherits and removes; none if it has only one. */
    List<String> sectors() {
        return settings.find("sectors")
                .map(all -> all.children().stream().map(Node::key).toList())
                .orElse(List.of());
    }

    void inferredFrom(Term term) {
        inferredFrom.add(term);
    }

    Model model(Case identity, Optional<PeerMethod> peers) {
        return new Model(
                identity,
                Schedule.of(settings.get("dates")),
                Collections.unmodifiableMap(definitions),
                Collections.unmodifiableMap(marketInputs),
                series.stream().distinct().toList(),
                Set.copyOf(inferredFrom),
                peers,
                List.of());
    }
}
