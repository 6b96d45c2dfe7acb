package wacc.study.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.checks.Rulings;
import wacc.files.yaml.Node;
import wacc.market.MarketData;
import wacc.market.Needs;
import wacc.market.Yardstick;
import wacc.series.Days;
import wacc.study.Case;
import wacc.study.Input;
import wacc.study.Model;
import wacc.study.Schedule;
import wacc.study.Terms;

/** One sector's settings in one scenario, while they are read into definitions. */
public final class Scope {
    private final Node settings;
    private final String sector;
    private final StudyFiles files;
    private final Cautions cautions;
    private final Map<Key, Input> definitions = new LinkedHashMap<>();
    private final Map<Key, String> marketInputs = new LinkedHashMap<>();
    private final List<String> series = new ArrayList<>();
    private final List<Map.Entry<String, UnaryOperator<LocalDate>>> reaches = new ArrayList<>();
    private final Set<String> wanted = new LinkedHashSet<>();
    private final Set<String> delisted = new HashSet<>();
    private final List<Function<MarketData, Stream<String>>> exchangeRates = new ArrayList<>();
    private final Set<Term> inferredFrom = new HashSet<>();

    public Scope(Node settings, String sector, StudyFiles files, Cautions cautions) {
        this.cautions = cautions;
        this.settings = settings;
        this.sector = sector;
        this.files = files;
    }

    public Node settings() {
        return settings;
    }

    public String sector() {
        return sector;
    }

    public StudyFiles files() {
        return files;
    }

    public boolean has(Term term) {
        return definitions.containsKey(Key.of(term));
    }

    public void define(Term term, Input input) {
        definitions.put(Key.of(term), input);
    }

    /** Defines a term from its node: a constant, a table, or an average of a series. */
    public void read(Term term, Node node) {
        read(Key.of(term), node, () -> Inputs.read(this, term, node));
    }

    public void read(Term term, Optional<Node> node) {
        node.ifPresent(found -> read(term, found));
    }

    /** Defines a figure, and notes how it is defined if it draws on the market. */
    public void read(Key key, Node node, Supplier<Input> reader) {
        int before = series.size();
        definitions.put(key, reader.get());
        if (series.size() > before) {
            boolean ownWindow = node.has("window") || node.has("since");
            marketInputs.put(key, signature(node) + (ownWindow ? "" : settings.text("window", "")));
        }
    }

    /** Defines a figure from market data. Two whose {@code definition} is the same text are the same measure. */
    public void measure(Key key, Input input, String definition) {
        definitions.put(key, input);
        marketInputs.put(key, definition);
    }

    /** Defines a term by the method that its node names, or as a plain input if it names none. */
    public void read(Term term, Node node, Map<String, Function<Node, Input>> methods) {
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
    public String need(String id) {
        return need(id, first -> LocalDate.MIN);
    }

    private String need(String id, UnaryOperator<LocalDate> reach) {
        series.add(id);
        reaches.add(Map.entry(id, reach));
        return id;
    }

    /** Notes a series that is fetched beside the others, and whose lack is no flaw. */
    public void want(String id) {
        wanted.add(id);
    }

    /** As {@link #need}, for a rate a year. {@code reach} gives the first day that is read for a valuation date. */
    public String needRate(Node name, UnaryOperator<LocalDate> reach) {
        Yardstick.objectionToYield(name.text()).ifPresent(objection -> {
            throw name.error(objection);
        });
        return need(name.text(), reach);
    }

    /** Notes a symbol that no source is expected to have. */
    public void delisted(String symbol) {
        delisted.add(symbol);
    }

    public void needExchangeRates(Function<MarketData, Stream<String>> rates) {
        exchangeRates.add(rates);
    }

    /** The names of all the study's sectors, with any that it inherits and removes; none if it has only one. */
    public List<String> sectors() {
        return settings.find("sectors")
                .map(all -> all.children().stream().map(Node::key).toList())
                .orElse(List.of());
    }

    void inferredFrom(Term term) {
        inferredFrom.add(term);
    }

    public Cautions cautions() {
        return cautions;
    }

    /** Refuses a method whose other inputs the study does not give. */
    public void require(Node user, Term... terms) {
        for (Term term : terms) {
            if (!has(term)) {
                throw user.error(user.key() + " needs the key \""
                        + (term.equals(Terms.LEVERED_BETA) ? "beta" : term.key()) + "\" in the study");
            }
        }
    }

    public Model model(Case identity) {
        Rulings rulings = settings.find("data").map(DataKeys::read).orElse(Rulings.NONE);
        settings.find("data").ifPresent(data -> DataKeys.checkSymbols(data, series, cautions));
        marketInputs.replaceAll(
                (key, definition) -> definition + rulings.phrase().english());
        Schedule schedule = Calendar.schedule(settings.get("dates"));
        Map<String, LocalDate> since = reaches.stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey,
                        reach -> reach.getValue().apply(schedule.listed().get(0)),
                        Days::earlier));
        return new Model(
                identity,
                schedule,
                Collections.unmodifiableMap(definitions),
                Collections.unmodifiableMap(marketInputs),
                new Needs(
                        series.stream().distinct().toList(),
                        since,
                        Set.copyOf(delisted),
                        List.copyOf(wanted),
                        List.copyOf(exchangeRates)),
                rulings,
                Set.copyOf(inferredFrom),
                List.of());
    }
}
