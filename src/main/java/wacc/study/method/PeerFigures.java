package wacc.study.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Formula;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.input.FormulaInput;
import wacc.study.input.OwnFigures;
import wacc.study.input.Scope;
import wacc.text.Phrase;

/** A study's table of peers, with the formulas that it works out for each of them: {@code peer_figures} and the screen. */
final class PeerFigures {
    /** What each peer has without a column or a formula. */
    static final List<Term> BUILT_IN = List.of(
            Terms.BETA,
            Terms.STANDARD_ERROR,
            Terms.R_SQUARED,
            Terms.OBSERVATIONS,
            Terms.DAYS_TRADED,
            Terms.TURNOVER,
            Terms.ADJUSTED_BETA,
            Terms.UNLEVERED_BETA,
            Terms.DEBT_TO_EQUITY,
            Terms.MARKET_CAP,
            Terms.DEBT,
            Terms.TAX_RATE,
            Terms.CASH_SHARE,
            Terms.DIVIDEND,
            Terms.PRICE,
            Terms.GROWTH);

    /** Those that no table of a report has already. */
    static final List<Term> MEASURED =
            List.of(Terms.DAYS_TRADED, Terms.TURNOVER, Terms.DIVIDEND, Terms.PRICE, Terms.GROWTH);

    /** The columns of {@code betas.csv}, and the figures that the methods give a peer. */
    private static final Set<String> RESERVED = Stream.concat(
                    Stream.of(
                            "scenario", "sector", "date", "symbol", "market", "weight", "origin", "note", Formula.NONE),
                    Terms.allKeys().stream()
                            .filter(key -> Terms.findAny(key).orElseThrow().is(Term.Role.OF_PEER)))
            .collect(Collectors.toUnmodifiableSet());

    private static final Pattern WORD = Pattern.compile("(peers\\.)?[\\p{L}_][\\p{L}\\d_]*");
    private static final int MOST = 200;

    /** A formula for each peer, and what its result is called. */
    record Defined(Term term, FormulaInput formula) {}

    private final PeerTable table;
    private final Map<String, Node> entries = new LinkedHashMap<>();
    private final Map<String, PeerColumns.Column> columns = new LinkedHashMap<>();
    private final Map<String, Quantity> quantities = new HashMap<>();

    /** Those that the study gives to columns. */
    private final Map<String, Phrase> titles = new HashMap<>();
    /** The names that stand for a peer's figure in some formula. */
    private final Set<String> used = new LinkedHashSet<>();
    /** The study's own figures, which come before the measures that every peer has. */
    private final Optional<Node> studyFigures;

    private final Map<String, Defined> figures = new LinkedHashMap<>();
    private final List<Defined> screen = new ArrayList<>();
    private final Optional<String> purePlay;

    /** Empty for a case without peers. */
    static Optional<PeerFigures> read(Scope scope) {
        Optional<Node> beta = scope.settings()
                .find("beta")
                .filter(node -> node.has("peers") && !node.has("levered") && !node.has("unlevered"));
        scope.settings()
                .find("peer_figures")
                .ifPresent(key -> scope.keyUsage().note(key, beta.isPresent(), Phrase.of("peers.figures-unused")));
        return beta.map(node -> new PeerFigures(scope, node));
    }

    private PeerFigures(Scope scope, Node beta) {
        Node settings = scope.settings();
        PeerMethod.allowKeys(beta);
        table = PeerTable.read(scope, beta.get("peers"));
        studyFigures = settings.find("figures");
        settings.entriesOf("peer_figures").forEach(this::declare);
        purePlay = beta.find("pure_play").map(this::line);
        List<Node> conditions = beta.itemsOf("screen");
        Stream.concat(entries.values().stream().map(PeerFigures::formula), conditions.stream())
                .flatMap(node -> FormulaInput.parse(node).names().stream())
                .filter(this::isOfPeer)
                .forEach(used::add);
        words(settings.without("scenarios", "sectors"), true).stream()
                .filter(word -> word.startsWith(Formula.PEERS))
                .map(word -> word.substring(Formula.PEERS.length()))
                .filter(this::isListed)
                .forEach(used::add);
        purePlay.ifPresent(used::add);
        table.columns().names().stream()
                .filter(used::contains)
                .forEach(name -> columns.put(
                        name,
                        table.columns()
                                .read(
                                        name,
                                        Optional.ofNullable(titles.get(name)),
                                        table.rows(),
                                        table.file(),
                                        purePlay.filter(name::equals).map(any -> Quantity.PART))));
        entries.forEach((name, entry) -> figures.put(
                name,
                new Defined(
                        Term.ofPeer(
                                name,
                                entry.has("title") ? entry.phrase("title") : OwnFigures.title(name),
                                quantity(name)),
                        scope.peerFormula(name, formula(entry), this::isOfPeer))));
        for (Node condition : conditions) {
            String key = "screen_" + (screen.size() + 1);
            requireCondition(condition);
            screen.add(new Defined(
                    Term.ofPeer(
                            key,
                            Phrase.same(condition.text().replaceFirst("^=", "").strip()),
                            Quantity.NUMBER),
                    scope.peerFormula(key, condition, this::isOfPeer)));
        }
    }

    private void declare(Node entry) {
        if (table.columns().names().contains(entry.key())
                && entry.has("title")
                && entry.children().size() == 1) {
            titles.put(entry.key(), entry.phrase("title"));
            return;
        }
        OwnFigures.requireName(entry, RESERVED);
        if (table.columns().names().contains(entry.key())) {
            throw entry.error("peers.figure-is-column", entry.key(), table.file());
        }
        if (entries.size() == MOST) {
            throw entry.error("limit.figures", MOST);
        }
        if (entry.isMap()) {
            entry.allow("formula", "value", "title", "unit");
        }
        entries.put(entry.key(), entry);
    }

    private static Node formula(Node entry) {
        return OwnFigures.formula(entry).orElseThrow(() -> entry.error("peers.figure-needs-formula", entry.key()));
    }

    /** The column or figure that holds each peer's share in the line of business. */
    private String line(Node key) {
        String name = PeerColumns.name(key.text());
        if (!entries.containsKey(name) && !table.columns().names().contains(name)) {
            throw key.error("peers.no-line", InputException.quote(key.text()), table.file());
        }
        return name;
    }

    /** A share that is compared with a number in the other unit would pass or fail for every peer alike. */
    private void requireCondition(Node node) {
        Formula condition = FormulaInput.parse(node);
        if (!condition.compares() && !entries.containsKey(condition.name())) {
            throw node.error("screen.not-a-condition", InputException.quote(node.text()));
        }
        for (int side = 0; side < 2 && !condition.operation().comparison().isEmpty(); side++) {
            String name = condition.operands().get(side).name();
            Formula bound = condition.operands().get(1 - side);
            if (isOfPeer(name) && bound.operands().isEmpty() && bound.name().isEmpty()) {
                Quantity quantity = quantity(name);
                if (!bound.percent()
                        && Math.abs(bound.number()) > 1
                        && (quantity.isPercent() || name.equals(Terms.R_SQUARED.key()))) {
                    throw node.error("screen.needs-percent", InputException.quote(node.text()), name);
                }
                if (bound.percent()
                        && !quantity.isPercent()
                        && column(name)
                                .filter(column ->
                                        column.cells().values().stream().anyMatch(cell -> Math.abs(cell.value()) > 2))
                                .isPresent()) {
                    throw node.error(
                            "screen.column-needs-percent", InputException.quote(node.text()), name, table.file());
                }
            }
        }
    }

    /** The names in any of a study's formulas, and the columns that its keys ask for. */
    static Set<String> words(Node settings) {
        return words(settings, false).stream()
                .map(word -> word.replace(Formula.PEERS, ""))
                .collect(Collectors.toSet());
    }

    /** With {@code anyFormula}, every name in a formula counts; without, only those that may be a peer's. */
    private static Set<String> words(Node node, boolean anyFormula) {
        Set<String> found = new LinkedHashSet<>();
        boolean ofPeer = anyFormula || List.of("peer_figures", "screen").contains(node.key());
        if (node.isScalar() && List.of("pure_play", "column").contains(node.key())) {
            found.add(PeerColumns.name(node.text()));
        } else if (node.isScalar()
                && (FormulaInput.is(node) || List.of("formula", "screen").contains(node.key()))) {
            WORD.matcher(node.text().toLowerCase(Locale.ROOT))
                    .results()
                    .map(MatchResult::group)
                    .filter(word -> ofPeer || word.startsWith(Formula.PEERS))
                    .forEach(found::add);
        }
        node.children().forEach(child -> found.addAll(words(child, ofPeer)));
        return found;
    }

    /** Whether a name in a peer's formula stands for that peer's figure, and not for the study's. */
    boolean isOfPeer(String name) {
        boolean studyOwns = studyFigures.filter(all -> all.has(name)).isPresent()
                && Terms.find(name).filter(term -> term.is(Term.Role.OF_PEER)).isEmpty();
        return entries.containsKey(name)
                || table.columns().names().contains(name)
                || (!studyOwns && builtIn(name).isPresent());
    }

    private boolean isListed(String name) {
        return isOfPeer(name) || builtIn(name).isPresent();
    }

    static Optional<Term> builtIn(String name) {
        return BUILT_IN.stream().filter(term -> term.key().equals(name)).findFirst();
    }

    /** The unit of a name in a peer's formula. */
    Quantity quantity(String name) {
        String own = name.replace(Formula.PEERS, "");
        Node entry = entries.get(own);
        if (entry != null && !quantities.containsKey(own)) {
            // This stands while the others are asked, in case they are circular. That is reported later.
            quantities.put(own, Quantity.NUMBER);
            quantities.put(
                    own,
                    OwnFigures.unit(entry)
                            .orElseGet(() -> FormulaInput.parse(formula(entry)).quantity(this::quantity)));
        }
        return Optional.ofNullable(quantities.get(own))
                .or(() -> column(own).map(column -> column.term().quantity()))
                .or(() -> studyFigures
                        .flatMap(all -> all.find(own))
                        .filter(any -> !isListed(own))
                        .flatMap(PeerFigures::stated))
                .or(() -> Terms.findAny(own).map(Term::quantity))
                .orElse(Quantity.NUMBER);
    }

    /** The unit that one of the study's figures shows at a glance, since they are read after these. */
    private static Optional<Quantity> stated(Node figure) {
        return OwnFigures.unit(figure)
                .or(() -> Optional.of(Quantity.RATE)
                        .filter(any ->
                                figure.find("value").orElse(figure).scalar().endsWith("%")));
    }

    List<Peer> peers() {
        return table.peers();
    }

    Optional<PeerColumns.Column> column(String name) {
        return Optional.ofNullable(columns.get(name));
    }

    Optional<Defined> figure(String name) {
        return Optional.ofNullable(figures.get(name));
    }

    List<Defined> screen() {
        return screen;
    }

    Optional<String> purePlay() {
        return purePlay;
    }

    /** Whether a formula uses a built-in figure of the peers. */
    boolean uses(Term term) {
        return used.contains(term.key()) && !columns.containsKey(term.key()) && !figures.containsKey(term.key());
    }

    /** Every name that may follow {@code peers.}. */
    List<String> lists() {
        return Stream.of(
                        entries.keySet().stream(),
                        table.columns().names().stream(),
                        BUILT_IN.stream().map(Term::key))
                .flatMap(names -> names)
                .toList();
    }

    /** By name, the figures that a reader is shown for each peer. */
    Map<String, Term> shown() {
        Map<String, Term> terms = new LinkedHashMap<>();
        columns.forEach((name, column) -> terms.put(name, column.term()));
        MEASURED.stream().filter(this::uses).forEach(term -> terms.put(term.key(), term));
        figures.forEach((name, figure) -> terms.put(name, figure.term));
        return terms;
    }

    /** The symbols of the table's rows that {@code without} names. */
    List<String> leftOut() {
        return table.rows().keySet().stream()
                .filter(symbol ->
                        table.peers().stream().noneMatch(peer -> peer.symbol().equals(symbol)))
                .toList();
    }
}
