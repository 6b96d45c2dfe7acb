package wacc.study.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.capital.Formula;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.checks.Rulings;
import wacc.collect.Lists;
import wacc.diagnostic.Place;
import wacc.fetch.Descriptor;
import wacc.files.yaml.Node;
import wacc.market.MarketData;
import wacc.market.MarketProxy;
import wacc.market.Needs;
import wacc.series.EditionRule;
import wacc.study.Case;
import wacc.study.Denomination;
import wacc.study.FigureNames;
import wacc.study.Input;
import wacc.study.Model;
import wacc.study.PeerSet;
import wacc.study.Schedule;
import wacc.study.Terms;
import wacc.study.Uncertainty;
import wacc.text.Phrase;

/** One sector's settings in one scenario, while they are read into definitions. */
public final class Scope {
    private final Node settings;
    private final String sector;
    private final StudyFiles files;
    private final KeyUsage keyUsage;
    private final Map<Key, Input> definitions = new LinkedHashMap<>();
    private final Map<Key, String> marketInputs = new LinkedHashMap<>();
    private final List<String> series = new ArrayList<>();
    private final Map<String, Term> uses = new HashMap<>();
    private final List<Map.Entry<String, UnaryOperator<LocalDate>>> reaches = new ArrayList<>();
    private final Set<String> wanted = new LinkedHashSet<>();
    private final Set<Map.Entry<String, EditionRule>> tables = new HashSet<>();
    private int yearsBack;
    private PeerSet peerSet = PeerSet.NONE;
    private final Ranges ranges = new Ranges();
    private final Set<String> delisted = new HashSet<>();
    private final List<Function<MarketData, Stream<String>>> exchangeRates = new ArrayList<>();
    private final List<Node> inferredFrom = new ArrayList<>();
    private final Map<String, Term> terms = new LinkedHashMap<>();
    /** It holds the terms alone, so that a model does not keep all of this in memory. */
    private final Function<String, Term> naming = naming(terms);

    private final List<Term> own = new ArrayList<>();
    private final Map<Term, Place> written = new LinkedHashMap<>();
    private final Map<String, List<FormulaInput>> formulas = new HashMap<>();

    /** The formulas that have been read since the definition in hand began. */
    private List<FormulaInput> inHand = new ArrayList<>();

    /** The built-in formulas are few, and each case has them all. */
    private static final Map<String, FormulaInput.Parsed> PARSED = new ConcurrentHashMap<>();

    public Scope(Node settings, String sector, StudyFiles files, KeyUsage keyUsage) {
        this.keyUsage = keyUsage;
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

    /** Whether the study's {@code figures} defines a term. */
    public boolean owns(Term term) {
        return own.contains(term);
    }

    void own(Term term, Node node, boolean isInput) {
        terms.put(term.key(), term);
        read(term, node);
        own.add(term);
        if (!isInput) {
            written.remove(term);
        }
    }

    /** Gives a built-in term another title, unless the study has. */
    public void retitle(Term term, Phrase title) {
        if (term(term.key()).label().equals(term.label())) {
            terms.put(term.key(), term.described(title, term.quantity()));
        }
    }

    private static Function<String, Term> naming(Map<String, Term> own) {
        return key -> term(own, key);
    }

    private Term term(String key) {
        return term(terms, key);
    }

    private static Term term(Map<String, Term> own, String key) {
        Term term = own.get(key);
        return term != null ? term : Terms.findAny(key).orElseThrow();
    }

    Optional<Term> find(String key) {
        return Optional.ofNullable(terms.get(key)).or(() -> Terms.findAny(key));
    }

    /** Defines a figure that is made from another, unless the study has one of its own by that name. */
    void derive(Term term, Term from, Input input) {
        if (!owns(term)) {
            terms.put(term.key(), term);
            define(term, input);
            formulas.put(
                    term.key(),
                    List.of(new FormulaInput(
                            new FormulaInput.Parsed(Formula.parse(from.key())), Optional.empty(), naming)));
        }
    }

    /** Reads the low and the high, or the standard error, of a figure that a method defines. */
    public void readRange(Term term, Node node) {
        ranges.take(this, term, node);
    }

    /** Gives the case its peers. The others' formulas may then have each of {@code lists} after {@code peers.}. */
    public void setPeers(PeerSet peers, Collection<String> lists) {
        peerSet = peers;
        lists.forEach(name -> formulas.putIfAbsent(Formula.PEERS + name, List.of()));
    }

    /**
     * A formula that is worked out for each peer.
     *
     * @param ofPeer whether a name in it is of the peer's own figure
     */
    public FormulaInput peerFormula(String key, Node node, Predicate<String> ofPeer) {
        Formula formula = FormulaInput.parse(node);
        FormulaInput input = new FormulaInput(
                new FormulaInput.Parsed(
                        formula,
                        formula.names().stream()
                                .map(name -> ofPeer.test(name) ? Formula.PEERS + name : name)
                                .toList()),
                Optional.of(node),
                naming);
        formulas.put(Formula.PEERS + key, List.of(input));
        return input;
    }

    public void define(Term term, Input input) {
        if (!owns(term)) {
            definitions.put(Key.of(term), input);
            formulas.put(term.key(), input instanceof FormulaInput formula ? List.of(formula) : List.of());
        }
    }

    /** Defines a term by a built-in formula. It is left undefined if the study lacks one of its inputs. */
    public void define(Term term, String formula) {
        define(term, formula(formula));
    }

    public Input formula(String text) {
        return noted(new FormulaInput(
                PARSED.computeIfAbsent(text, any -> new FormulaInput.Parsed(Formula.parse(text))),
                Optional.empty(),
                naming));
    }

    public Input formula(Formula builtIn) {
        return noted(new FormulaInput(new FormulaInput.Parsed(builtIn), Optional.empty(), naming));
    }

    /** A formula that the study asks for, so that any lack in it is an error at that node. */
    public Input formula(Node node) {
        return noted(new FormulaInput(new FormulaInput.Parsed(FormulaInput.parse(node)), Optional.of(node), naming));
    }

    private Input noted(FormulaInput formula) {
        inHand.add(formula);
        return formula;
    }

    /** Defines a term from its node: a constant, a table, or an average of a series. */
    public void read(Term term, Node node) {
        read(term, node, Map.of());
    }

    public void read(Term term, Optional<Node> node) {
        node.ifPresent(found -> read(term, found));
    }

    /** Defines a figure, and notes how it is defined if it draws on the market. */
    public void read(Key key, Node node, Supplier<Input> reader) {
        if (key.subject().isEmpty() && owns(key.term())) {
            return;
        }
        int before = series.size();
        List<FormulaInput> outer = inHand;
        inHand = new ArrayList<>();
        definitions.put(key, reader.get());
        formulas.put(key.toString(), inHand);
        inHand = outer;
        if (series.size() > before) {
            series.subList(before, series.size()).forEach(id -> uses.putIfAbsent(id, key.term()));
            boolean ownWindow = node.has("window") || node.has("since");
            marketInputs.put(
                    key,
                    files.once(node, "signature", Scope::signature) + (ownWindow ? "" : settings.text("window", "")));
        }
    }

    /** Defines a figure from market data. Two whose {@code definition} is the same text are the same measure. */
    public void measure(Key key, Input input, String definition) {
        definitions.put(key, input);
        marketInputs.put(key, definition);
    }

    /** Defines a term by the method that its node names, or as a plain input if it names none. */
    public void read(Term term, Node whole, Map<String, Function<Node, Input>> methods) {
        Node node = owns(term) ? whole : ranges.take(this, term, whole);
        // A method's own keys, such as a rate for firms that lack one, may rightly wait unused.
        if (!owns(term)
                && (settings().has(node.key())
                        || node.key().endsWith("levered")
                        || settings()
                                .find("figures")
                                .filter(all -> all.has(term.key()))
                                .isPresent())) {
            written.put(term, files.once(node, "place", Inputs::cited));
        }
        read(
                Key.of(term),
                node,
                () -> node.has("method") && !methods.isEmpty()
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

    /** Reads an input whose series are only wanted, so that their lack is no flaw. */
    Input optionally(Supplier<Input> reader) {
        int before = series.size();
        Input input = reader.get();
        List<String> own = series.subList(before, series.size());
        wanted.addAll(own);
        own.clear();
        return input;
    }

    /** Notes a table of which one edition serves each date, and gives the rule: the input's own, or else the study's. */
    public EditionRule needEdition(String table, Node input) {
        EditionRule rule = input.find("edition")
                .or(() -> settings.find("editions"))
                .map(node -> files.once(node, "edition", Calendar::editionRule))
                .orElse(EditionRule.IN_FORCE);
        tables.add(Map.entry(need(table), rule));
        return rule;
    }

    /** Notes how far back the exchange rates of some betas are read. */
    public void reachExchangeRates(int years) {
        reaches.add(Map.entry(Needs.ANY_EXCHANGE_RATE, first -> first.minusYears(years)));
    }

    /** As the study states it, or else that of the yield which is its risk-free rate. */
    private Denomination currency() {
        return new Denomination(
                settings.find("currency")
                        .map(StudyFiles::currency)
                        .or(() -> settings.find("risk_free")
                                .filter(any -> !owns(Terms.RISK_FREE))
                                .flatMap(input -> input.find("series"))
                                .flatMap(name ->
                                        files.once(name, "currency", any -> Descriptor.currencyOf(name.text()))))
                        .orElse(""),
                settings.find("local_currency").map(StudyFiles::currency).orElse(""),
                inLocalCurrency(),
                settings.chooses("basis", "nominal", "real"));
    }

    private Set<String> inLocalCurrency() {
        Set<String> local = Denomination.LOCAL.stream().map(Term::key).collect(Collectors.toCollection(HashSet::new));
        List<String> others = Lists.concat(own, Terms.UNCERTAINTY).stream()
                .map(Term::key)
                .filter(key -> Terms.find(key).isEmpty())
                .toList();
        for (boolean grown = true; grown; ) {
            grown = local.addAll(others.stream()
                    .filter(key -> formulas.getOrDefault(key, List.of()).stream()
                            .anyMatch(
                                    formula -> formula.parsed().names().stream().anyMatch(local::contains)))
                    .toList());
        }
        return Set.copyOf(local);
    }

    /** As {@link #need}, for a rate a year. {@code reach} gives the first day that is read for a valuation date. */
    public String needRate(Node name, UnaryOperator<LocalDate> reach) {
        if (files.once(name, "address", any -> Descriptor.tableFigure(name.text()))
                .isPresent()) {
            throw name.error("key.not-a-table-figure", name.key());
        }
        files.once(name, "objection", any -> MarketProxy.objectionToYield(name.text()))
                .ifPresent(objection -> {
                    throw name.error(objection);
                });
        return need(name.text(), reach);
    }

    /** Notes that some figure is also worked out for earlier years. */
    void reachBack(int years) {
        yearsBack = Math.min(100, yearsBack + years);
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

    void inferredFrom(Node name) {
        inferredFrom.add(name);
    }

    public KeyUsage keyUsage() {
        return keyUsage;
    }

    /** Refuses a method whose other inputs the study does not give. */
    public void require(Node user, Term... terms) {
        for (Term term : terms) {
            if (!has(term)) {
                throw user.error("figures.needs", user.key(), Definitions.key(term.key()));
            }
        }
    }

    public Model model(Case identity) {
        String headline = settings.text("headline", Terms.WACC.key()).toLowerCase(Locale.ROOT);
        Optional<Uncertainty> uncertainty = ranges.define(this, headline);
        Definitions graph = new Definitions(definitions, formulas);
        graph.lack(headline).ifPresent(lack -> {
            throw settings.find("headline")
                    .map(node -> node.error(Phrase.join(
                            "",
                            graph.cause(headline, lack),
                            settings.has("sectors") || settings.has("scenarios")
                                    ? Phrase.of("figures.for-case", identity)
                                    : Phrase.NONE)))
                    .orElseGet(() -> settings.error("study.needs", Definitions.key(lack)));
        });
        // A fault in a formula for each peer shows now, whether or not the result needs it.
        formulas.keySet().stream()
                .filter(name -> name.startsWith(Formula.PEERS))
                .sorted()
                .forEach(graph::lack);
        definitions.keySet().removeIf(key -> graph.lack(key.toString()).isPresent());
        Rulings rulings = settings.find("data").map(DataKeys::read).orElse(Rulings.NONE);
        settings.find("data").ifPresent(data -> DataKeys.checkSymbols(data, series, keyUsage));
        if (!rulings.isNone()) {
            marketInputs.replaceAll((key, definition) -> definition + rulings);
        }
        Schedule schedule = files.once(settings.get("dates"), "schedule", Calendar::schedule);
        Map<String, LocalDate> since = new HashMap<>();
        LocalDate first = schedule.listed().get(0).minusYears(yearsBack);
        reaches.forEach(reach -> since.merge(reach.getKey(), reach.getValue().apply(first), Days::earlier));
        return new Model(
                identity,
                schedule,
                Collections.unmodifiableMap(definitions),
                new FigureNames(
                        term(headline),
                        Collections.unmodifiableMap(terms),
                        List.copyOf(own),
                        Collections.unmodifiableMap(written),
                        peerSet,
                        uncertainty),
                Collections.unmodifiableMap(marketInputs),
                new Needs(
                        List.copyOf(new LinkedHashSet<>(series)),
                        Map.copyOf(since),
                        Set.copyOf(delisted),
                        List.copyOf(wanted),
                        List.copyOf(exchangeRates),
                        tables.stream()
                                .map(table -> new Needs.PastEditions(
                                        table.getKey(), table.getValue(), schedule.listed(), schedule.isLive()))
                                .collect(Collectors.toUnmodifiableSet()),
                        Map.copyOf(uses)),
                currency(),
                rulings,
                settings.find("data").map(data -> DataKeys.plausible(data)).orElse(List.of()),
                inferredFrom.isEmpty()
                        ? Set.of()
                        : inferredFrom.stream()
                                .map(name ->
                                        term(name.oneOf(Stream.concat(Terms.keys().stream(), terms.keySet().stream())
                                                .distinct()
                                                .toList())))
                                .collect(Collectors.toUnmodifiableSet()),
                List.of());
    }
}
