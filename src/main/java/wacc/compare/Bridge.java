package wacc.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Attribution;
import wacc.capital.Figure;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.series.Unavailable;
import wacc.study.Terms;
import wacc.text.Phrase;

/**
 * The way from one result to another: each input that differs, with its Shapley value. The effects add up to the difference,
 * and swapping the sides only changes their signs.
 *
 * @param start the first side's result, in the form that both have
 * @param steps every input of either side, and last the formulas if they differ
 */
public record Bridge(Side from, Side to, Figure start, Figure end, List<Step> steps) {
    /** What is left when every input is the same. */
    public static final Term FORMULAS = new Term("formulas", Phrase.of("bridge.formulas"), Quantity.NUMBER);

    /** Under this, a part is the rounding of the arithmetic. */
    private static final double NOTHING = 1e-13;

    /** A value is empty on a side that lacks the input, or whose sectors each have their own. */
    public record Step(Term term, Optional<Double> from, Optional<Double> to, double effect) {}

    /** A peer whose part differs. Its beta is the one that is combined, and is empty on a side that does not have it. */
    public record PeerChange(
            String symbol,
            String name,
            Optional<Double> from,
            Optional<Double> to,
            Optional<Double> weightFrom,
            Optional<Double> weightTo) {}

    /** {@code form} is the figure to compare; by default a headline that both sides have. */
    public static Bridge between(Side from, Side to, Optional<String> form) {
        CommonForm forms = CommonForm.of(from, to, form);
        List<CutTree> trees = CutTree.of(from, to, forms);
        Blend one = new Blend(trees.get(0), trees.get(1));
        Blend other = new Blend(trees.get(1), trees.get(0));
        one.neutralise(other);
        other.neutralise(one);
        // A study's own term and a built-in one of that name rank differently, and are still one input.
        Set<Term> terms = trees.stream()
                .flatMap(tree -> tree.inputs().keySet().stream())
                .sorted()
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Term> causes = Stream.concat(
                        terms.stream().filter(term -> one.differs(term) || other.differs(term)), Stream.of(FORMULAS))
                .toList();
        double[] effects = Attribution.shares(causes.size(), changed -> {
            Predicate<Term> moved = term -> causes.contains(term) && changed.get(causes.indexOf(term));
            // Each side's own inputs act through its own formulas, on top of whichever formulas are in force without
            // them.
            double without =
                    changed.get(causes.size() - 1) ? one.at(moved, any -> true) : other.at(moved.negate(), any -> true);
            return one.at(moved, moved) + other.at(moved.negate(), moved.negate()) - without;
        });
        if (!Arrays.stream(effects).allMatch(Double::isFinite)) {
            throw new Unavailable("bridge.not-finite");
        }
        List<Step> steps = new ArrayList<>();
        terms.forEach(term -> steps.add(new Step(
                term,
                trees.get(0).value(term),
                trees.get(1).value(term),
                causes.contains(term) ? effects[causes.indexOf(term)] : 0)));
        if (Math.abs(effects[effects.length - 1]) > NOTHING) {
            steps.add(new Step(FORMULAS, Optional.empty(), Optional.empty(), effects[effects.length - 1]));
        }
        return new Bridge(from, to, forms.from(), forms.to(), List.copyOf(steps));
    }

    public double difference() {
        return end.value() - start.value();
    }

    /** The peers that came, went or moved, where both sides have peers. */
    public List<PeerChange> peers() {
        Map<String, Part> before = parts(from);
        Map<String, Part> after = parts(to);
        Set<String> symbols = new LinkedHashSet<>(before.keySet());
        symbols.addAll(after.keySet());
        return before.isEmpty() || after.isEmpty()
                ? List.of()
                : symbols.stream()
                        .map(symbol -> {
                            Optional<Part> one = Optional.ofNullable(before.get(symbol));
                            Optional<Part> other = Optional.ofNullable(after.get(symbol));
                            return new PeerChange(
                                    symbol,
                                    other.or(() -> one).orElseThrow().name,
                                    one.map(Part::beta),
                                    other.map(Part::beta),
                                    one.map(Part::weight),
                                    other.map(Part::weight));
                        })
                        .filter(change -> !change.from.equals(change.to) || !change.weightFrom.equals(change.weightTo))
                        .toList();
    }

    private record Part(String name, double beta, double weight) {}

    private static Map<String, Part> parts(Side side) {
        Map<String, Part> parts = new LinkedHashMap<>();
        side.row()
                .parts()
                .forEach(row -> row.keptPeers()
                        .forEach(peer -> parts.putIfAbsent(
                                peer.symbol(),
                                new Part(
                                        peer.peer().name(),
                                        Stream.of(
                                                        Terms.UNLEVERED_BETA,
                                                        Terms.LEVERED_BETA,
                                                        Terms.ADJUSTED_BETA,
                                                        Terms.BETA)
                                                .flatMap(term -> row.value(peer, term).stream())
                                                .findFirst()
                                                .orElseThrow(),
                                        peer.weight().orElseThrow()))));
        return parts;
    }

    /** The same bridge, with other names for its two sides. */
    public Bridge named(Phrase fromName, Phrase toName) {
        return new Bridge(
                new Side(from.study(), from.row(), fromName),
                new Side(to.study(), to.row(), toName),
                start,
                end,
                steps);
    }
}
