package wacc.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.FigureFunction;
import wacc.capital.Key;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/**
 * What a study says of how uncertain its inputs are.
 *
 * @param result the figure whose range and percentile are wanted
 * @param ranged the inputs that have a low and a high, which are its figures with the subjects {@link #LOW} and {@link #HIGH}
 * @param erred those that have a standard error, which is the figure of {@link #errorOf}
 */
public record Uncertainty(Term result, List<Term> ranged, List<Term> erred) {
    public static final String LOW = "low";
    public static final String HIGH = "high";

    /** Up to so many inputs, every combination of their ends is tried. */
    private static final int MOST_COMBINED = 12;

    /** The step, in standard errors, over which a slope is taken. */
    private static final double STEP = 1e-4;

    /** Without lows and highs, a range is the 90% interval, as the band is. */
    private static final double TAIL = 0.05;

    public static Key errorOf(Term input) {
        return new Key(
                Terms.RESULT_STANDARD_ERROR.described(
                        Phrase.of("range.error-of", input.label()),
                        input.quantity().isPercent() ? Quantity.RATE : Quantity.NUMBER),
                input.key());
    }

    /** Whether a figure is the low or the high that a study gives for an input. */
    static boolean isEnd(Figure figure) {
        return figure.subject().equals(LOW) || figure.subject().equals(HIGH);
    }

    /** Whether a figure has a subject only to say where in the range it stands, and is no peer's or firm's. */
    static boolean isOfTheSector(Figure figure) {
        return isEnd(figure)
                || figure.term().equals(Terms.PERCENTILE)
                || Stream.of(Terms.RANGE_LOW, Terms.RANGE_HIGH)
                        .anyMatch(end -> end.key().equals(figure.subject()));
    }

    /** The result with every input at the end that moves it one way. Each figure that changes is named with that end. */
    public Figure end(Valuation v, boolean high) {
        Figure figure = v.get(result);
        if (ranged.isEmpty()) {
            return at(v, Figure.constant(high ? 1 - TAIL : TAIL));
        }
        if (!v.peerSet().screen().isEmpty()) {
            checkScreen(v);
        }
        String column = high ? Terms.RANGE_HIGH.key() : Terms.RANGE_LOW.key();
        Figure moved = figure.exchanging(
                extreme(v, figure, high),
                (old, fresh) ->
                        old.equals(figure) ? fresh : v.name(old.term(), (old.subject() + " " + column).strip(), fresh));
        if (!Double.isFinite(moved.value())) {
            throw new Unavailable("range.no-value");
        }
        return moved;
    }

    /** For each input of a figure, the end of its range at which that figure is highest, or lowest. */
    private Map<Figure, Figure> extreme(Valuation v, Figure figure, boolean high) {
        List<Figure> inputs = among(v, figure, ranged);
        List<List<Figure>> ends = inputs.stream().map(input -> ends(v, input)).toList();
        FigureFunction function = new FigureFunction(figure, inputs);
        ToDoubleFunction<BitSet> outcome = atHigh -> (high ? 1 : -1)
                * function.at(IntStream.range(0, inputs.size())
                        .mapToDouble(i -> ends.get(i).get(atHigh.get(i) ? 1 : 0).value())
                        .toArray());
        BitSet best = best(inputs.size(), outcome);
        Map<Figure, Figure> chosen = new HashMap<>();
        IntStream.range(0, inputs.size())
                .forEach(i -> chosen.put(inputs.get(i), ends.get(i).get(best.get(i) ? 1 : 0)));
        return chosen;
    }

    /** The ends of a range keep the result's own peers, so it says when the screen would choose others there. */
    private void checkScreen(Valuation v) {
        List<Figure> changes = v.figures().stream()
                .filter(figure -> !figure.isNone()
                        && v.peerSet().screen().contains(figure.term())
                        && v.peers().stream().anyMatch(peer -> peer.symbol().equals(figure.subject())))
                .map(condition -> Figure.of(Operation.UNEQUAL, List.of(condition, Figure.constant(condition.value()))))
                .toList();
        Figure changed = Figure.of(Operation.MAX, changes);
        Map<Figure, Figure> ends = changes.isEmpty() ? Map.of() : extreme(v, changed, true);
        if (changed.exchanging(ends, (old, fresh) -> fresh).value() > 0) {
            String inputs = ends.keySet().stream()
                    .map(input -> input.term().key())
                    .sorted()
                    .collect(Collectors.joining(", "));
            v.day().add(Code.PARTIAL_RANGE.of("range.other-peers", inputs));
        }
    }

    private static BitSet best(int count, ToDoubleFunction<BitSet> outcome) {
        if (count <= MOST_COMBINED) {
            return IntStream.range(0, 1 << count)
                    .mapToObj(ends -> BitSet.valueOf(new long[] {ends}))
                    .max(Comparator.comparingDouble(outcome))
                    .orElseThrow();
        }
        // One input at a time, and again, for those whose effect shows only once others have moved.
        BitSet best = new BitSet();
        for (int step = 0; step < 3 * count; step++) {
            double before = outcome.applyAsDouble(best);
            best.flip(step % count);
            if (outcome.applyAsDouble(best) <= before) {
                best.flip(step % count);
            }
        }
        return best;
    }

    private static List<Figure> among(Valuation v, Figure result, List<Term> terms) {
        Set<Figure> tree = Set.copyOf(result.tree());
        return terms.stream()
                .flatMap(term -> v.find(term).stream())
                .filter(tree::contains)
                .toList();
    }

    /** A measured input may drift out of the bounds that were written for it. */
    private static List<Figure> ends(Valuation v, Figure input) {
        Figure low = v.get(new Key(input.term(), LOW));
        Figure high = v.get(new Key(input.term(), HIGH));
        if (input.value() < low.value() - 1e-12 || input.value() > high.value() + 1e-12) {
            Term term = input.term();
            v.day()
                    .add(Code.IMPLAUSIBLE
                            .of(
                                    "range.outside",
                                    term.key(),
                                    term.show(input.value()),
                                    term.show(low.value()),
                                    term.show(high.value()))
                            .about(term.key())
                            .causedBy(Phrase.same(term.key() + " " + LOW)));
        }
        return List.of(low, high);
    }

    /** The result at a percentile of a normal distribution around it. */
    public Figure at(Valuation v, Figure percentile) {
        return v.get(result)
                .plus(Figure.of(Operation.NORM_INV, List.of(percentile, Figure.ZERO, Figure.ONE))
                        .times(
                                v.ownTerms().contains(Terms.RESULT_STANDARD_ERROR)
                                        ? standardError(v)
                                        : v.get(Terms.RESULT_STANDARD_ERROR)));
    }

    /** The inputs' errors combined as independent, to first order. */
    public Figure standardError(Valuation v) {
        Figure figure = v.get(result);
        Map<Figure, Figure> errors = new LinkedHashMap<>();
        among(v, figure, erred).forEach(input -> errors.put(input, v.get(errorOf(input.term()))));
        errors.putAll(ofBetas(v, figure, errors.keySet()));
        if (errors.isEmpty()) {
            throw new Unavailable("range.no-errors");
        }
        Term term = new Term(
                "effect_of_one_error",
                Phrase.of("range.effect"),
                figure.term().quantity().isPercent() ? Quantity.RATE : Quantity.NUMBER);
        List<Figure> squares = new ArrayList<>();
        errors.forEach((input, error) -> {
            Figure effect = nudged(v, input, error, 1)
                    .minus(nudged(v, input, error, -1))
                    .over(Figure.constant(2 * STEP));
            squares.add(Figure.of(
                    Operation.POWER, List.of(v.name(term, input.key().toString(), effect), Figure.constant(2))));
        });
        return Figure.of(Operation.POWER, List.of(Figure.of(Operation.SUM, squares), Figure.constant(0.5)));
    }

    /**
     * The result a step up or down. A peer's figure keeps a name, so that no formula of a workbook grows with the peers. So does
     * one that may have no value, since a spreadsheet's summaries pass over that only in a cell.
     */
    private Figure nudged(Valuation v, Figure input, Figure error, int direction) {
        String step = input.key() + (direction > 0 ? "+" : "-");
        return v.get(result)
                .nudging(
                        input,
                        error.times(Figure.constant(direction * STEP)),
                        (old, fresh) -> old.subject().isEmpty() && !old.mayBeNone()
                                ? fresh
                                : v.name(old.term(), (old.subject() + " " + step).strip(), fresh));
    }

    /**
     * The errors that estimated betas bring: one for their combined beta or, where the study's own formulas use the peers' betas,
     * one for each. A figure in {@code given} has an error from the study, which takes the place of those beneath it.
     */
    private static Map<Figure, Figure> ofBetas(Valuation v, Figure result, Set<Figure> given) {
        Optional<Figure> combined = v.find(v.peerSet().combined());
        if (combined.isEmpty()
                || v.keptPeers().stream().noneMatch(peer -> peer.estimate().isPresent())) {
            return Map.of();
        }
        Figure rest = without(result, given);
        Set<Figure> reached = Set.copyOf(rest.tree());
        Set<Figure> apart = Set.copyOf(without(rest, Set.of(combined.get())).tree());
        Map<Figure, PeerRow> betas = new LinkedHashMap<>();
        v.keptPeers().stream()
                .filter(peer -> peer.estimate().isPresent())
                .forEach(peer -> v.find(Terms.BETA, peer.symbol())
                        .filter(reached::contains)
                        .ifPresent(beta -> betas.put(beta, peer)));
        if (betas.values().stream().anyMatch(peer -> peer.fit().isEmpty())
                || reached.stream()
                        .anyMatch(part -> part.isNamed()
                                && part.term().equals(Terms.BETA)
                                && part.subject().matches(".* \\d{4}"))) {
            throw new Unavailable("range.no-beta-error");
        }
        if (betas.keySet().stream().noneMatch(apart::contains)) {
            return betas.isEmpty() ? Map.of() : Map.of(combined.get(), ofCombined(v, combined.get(), betas));
        }
        Map<Figure, Figure> errors = new LinkedHashMap<>();
        betas.forEach((beta, peer) -> errors.put(
                beta,
                v.name(
                        Terms.STANDARD_ERROR,
                        peer.symbol(),
                        peer.estimate().orElseThrow().standardError())));
        return errors;
    }

    /** A formula in which some figures are plain numbers, with nothing beneath them. */
    private static Figure without(Figure formula, Set<Figure> figures) {
        return formula.exchanging(
                figures.stream().collect(Collectors.toMap(figure -> figure, figure -> Figure.constant(figure.value()))),
                (old, fresh) -> fresh);
    }

    /** The error of the peers' combined beta, from those of their regressions. */
    private static Figure ofCombined(Valuation v, Figure combined, Map<Figure, PeerRow> byBeta) {
        List<PeerRow> estimated = List.copyOf(byBeta.values());
        List<Figure> betas = List.copyOf(byBeta.keySet());
        FigureFunction function = new FigureFunction(combined, betas);
        double[] values = betas.stream().mapToDouble(Figure::value).toArray();
        double squares = 0;
        for (int i = 0; i < values.length; i++) {
            double own = values[i];
            double step = STEP * estimated.get(i).fit().orElseThrow().standardError();
            values[i] = own + step;
            double above = function.at(values);
            values[i] = own - step;
            squares += Math.pow((above - function.at(values)) / (2 * STEP), 2);
            values[i] = own;
        }
        Key key = errorOf(combined.term());
        return v.name(
                key.term(),
                key.subject(),
                Figure.input(
                        Math.sqrt(squares), Provenance.estimated(Phrase.of("range.of-estimates", estimated.size()))));
    }
}
