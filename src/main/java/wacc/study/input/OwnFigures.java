package wacc.study.input;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import wacc.capital.Formula;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.study.Terms;
import wacc.text.Phrase;
import wacc.text.Printed;

/** Reads {@code figures}: a study's own figures, and its own definitions of built-in ones. */
public final class OwnFigures {
    /** What describes a figure, and so outlasts a scenario's new value for it. */
    public static final List<String> DESCRIPTION = List.of("title", "unit");

    /** Columns of the results and of printed tables. */
    private static final Set<String> RESERVED = Set.of(
            "study",
            "scenario",
            "sector",
            "date",
            "year",
            "figure",
            "name",
            "value",
            "mean",
            "fallbacks",
            "largest_weight",
            "wacc_low",
            "wacc_high",
            "carried",
            "second_sources",
            "warnings",
            "what_if");

    private static final Map<String, Quantity> UNITS = new TreeMap<>(Map.of(
            "rate",
            Quantity.RATE,
            "percent",
            Quantity.RATE,
            "share",
            Quantity.PART,
            "number",
            Quantity.NUMBER,
            "beta",
            Quantity.NUMBER,
            "ratio",
            Quantity.RATIO,
            "amount",
            Quantity.SIGNED_AMOUNT));
    private static final int MOST = 200;

    private final Scope scope;
    private final Node figures;
    private final Map<String, Quantity> quantities = new HashMap<>();

    private final Function<String, Quantity> ofPeers;

    private OwnFigures(Scope scope, Node figures, Function<String, Quantity> ofPeers) {
        this.scope = scope;
        this.ofPeers = ofPeers;
        this.figures = figures;
    }

    /**
     * They are read first, and nothing that is read later replaces them.
     *
     * @param ofPeers gives the unit of a figure that each peer has
     */
    public static void define(Scope scope, Node figures, Function<String, Quantity> ofPeers) {
        if (figures.entries().size() > MOST) {
            throw figures.error("limit.figures", MOST);
        }
        OwnFigures reader = new OwnFigures(scope, figures, ofPeers);
        figures.entries().forEach(reader::define);
    }

    private void define(Node entry) {
        String key = entry.key();
        requireName(entry, RESERVED);
        Optional<Term> builtIn = Terms.find(key);
        Phrase title = entry.has("title")
                ? entry.phrase("title")
                : builtIn.map(Term::label).orElse(title(key));
        Term term = builtIn.map(usual -> usual.described(title, quantity(key)))
                .orElseGet(() -> new Term(key, title, quantity(key)));
        Node input = entry.without(DESCRIPTION);
        // A formula that nothing uses is a result of its own, unless its name is nearly a built-in one's.
        scope.own(
                term,
                input,
                formula(entry).isEmpty()
                        || (builtIn.isEmpty() && Terms.keys().stream().anyMatch(other -> Nearest.isSlip(key, other))));
    }

    /** Refuses an entry whose key cannot stand in a formula, or is taken. */
    public static void requireName(Node entry, Set<String> reserved) {
        String key = entry.key();
        if (!key.matches("[\\p{Ll}_][\\p{Ll}\\d_]{0,59}") || reserved.contains(key)) {
            throw entry.error(
                    "figures.bad-name",
                    InputException.quote(key),
                    reserved.contains(key) ? Phrase.of("figures.reserved") : Phrase.of("figures.spelling"));
        }
    }

    /** The title of a figure that has none but its name. */
    public static Phrase title(String key) {
        return Phrase.same(
                key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' '));
    }

    /** The unit that an entry states. */
    public static Optional<Quantity> unit(Node entry) {
        return entry.find("unit").map(unit -> Objects.requireNonNull(UNITS.get(unit.oneOf(UNITS.keySet()))));
    }

    public static Optional<Node> formula(Node entry) {
        return entry.find("formula")
                .or(() -> Optional.of(entry.find("value").orElse(entry)).filter(FormulaInput::is));
    }

    /** Whether the entry for a figure is a formula with some name in it. */
    public static boolean mentions(Node settings, Term figure, Term name) {
        return settings.find("figures")
                .flatMap(all -> all.find(figure.key()))
                .flatMap(OwnFigures::formula)
                .filter(node -> FormulaInput.parse(node).names().contains(name.key()))
                .isPresent();
    }

    private Quantity quantity(String key) {
        if (key.startsWith(Formula.PEERS)) {
            return ofPeers.apply(key.substring(Formula.PEERS.length()));
        }
        Optional<Quantity> builtIn = Terms.find(key).map(Term::quantity);
        Optional<Node> entry = figures.find(key);
        Quantity known = quantities.get(key);
        if (known != null || entry.isEmpty()) {
            return known != null
                    ? known
                    : Terms.findAny(key).map(Term::quantity).orElse(Quantity.NUMBER);
        }
        // This stands while the others are asked, in case they are circular. That is reported later.
        quantities.put(key, builtIn.orElse(Quantity.NUMBER));
        Quantity found = unit(entry.get())
                .or(() -> builtIn.filter(usual -> !usual.isAmount()))
                .orElseGet(() -> guess(entry.get()));
        quantities.put(key, found);
        return found;
    }

    private Quantity guess(Node input) {
        Optional<Node> formula = formula(input);
        if (formula.isPresent()) {
            return FormulaInput.parse(formula.get()).quantity(this::quantity);
        }
        FormulaInput.requireSigned(input);
        if (input.isScalar() || input.has("table")) {
            List<Printed> numbers = input.isScalar() ? List.of(input.number()) : TableInput.numbers(scope, input);
            return numbers.stream().anyMatch(Printed::percent)
                    ? Quantity.RATE
                    : numbers.stream().allMatch(number -> Math.abs(number.value()) < 10)
                            ? Quantity.NUMBER
                            : Quantity.SIGNED_AMOUNT;
        }
        return input.entries().stream()
                .filter(entry -> entry.key().equals("value")
                        || Calendar.readRun(entry.key()).isPresent())
                .map(this::guess)
                .max(Comparator.comparing(Quantity::isPercent).thenComparing(Quantity::isAmount))
                .orElse(Quantity.RATE);
    }
}
