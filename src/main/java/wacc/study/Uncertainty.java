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
import java.util.stream.IntStream;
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

    /** The result with every input at the end that moves it one way. Each figure that changes is named with that end. */
    public Figure end(Valuation v, boolean high) {
        Figure figure = v.get(result);
        if (ranged.isEmpty()) {
            return at(v, Figure.constant(high ? 1 - TAIL : TAIL));
        }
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
        String column = high ? Terms.RANGE_HIGH.key() : Terms.RANGE_LOW.key();
        Figure moved = figure.exchanging(
                chosen,
                (old, fresh) ->
                        old.equals(figure) ? fresh : v.name(old.term(), (old.subject() + " " + column).strip(), fresh));
        if (!Double.isFinite(moved.value())) {
            throw new Unavailable("range.no-value");
        }
        return moved;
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
                        .times(v.get(Terms.RESULT_STANDARD_ERROR)));
    }

    /** The inputs' errors combined as independent, to first order. */
    public Figure standardError(Valuation v) {
        Figure figure = v.get(result);
        Map<Figure, Figure> errors = new LinkedHashMap<>();
        among(v, figure, erred).forEach(input -> errors.put(input, v.get(errorOf(input.term()))));
        // An error that the study gives for the beta takes the place of the estimates' own.
        v.find(v.peerSet().combined())
                .filter(beta -> figure.tree().contains(beta)
                        && errors.keySet().stream()
                                .noneMatch(input -> input.tree().contains(beta)))
                .ifPresent(beta -> ofEstimates(v, beta).ifPresent(error -> errors.put(beta, error)));
        if (errors.isEmpty()) {
            throw new Unavailable("range.no-errors");
        }
        List<Figure> squares = new ArrayList<>();
        errors.forEach((input, error) -> {
            Figure step = error.times(Figure.constant(STEP));
            Figure effect = figure.exchanging(input, input.plus(step))
                    .minus(figure.exchanging(input, input.minus(step)))
                    .over(Figure.constant(2 * STEP));
            Term term = new Term(
                    "effect_of_one_error",
                    Phrase.of("range.effect"),
                    figure.term().quantity().isPercent() ? Quantity.RATE : Quantity.NUMBER);
            squares.add(
                    Figure.of(Operation.POWER, List.of(v.name(term, input.term().key(), effect), Figure.constant(2))));
        });
        return Figure.of(Operation.POWER, List.of(Figure.of(Operation.SUM, squares), Figure.constant(0.5)));
    }

    /** The error of the peers' combined beta, from those of their regressions. */
    private static Optional<Figure> ofEstimates(Valuation v, Figure combined) {
        List<PeerRow> estimated = v.keptPeers().stream()
                .filter(peer -> peer.estimate().isPresent())
                .toList();
        if (estimated.isEmpty()) {
            return Optional.empty();
        }
        if (estimated.stream().anyMatch(peer -> peer.fit().isEmpty())
                || combined.tree().stream()
                        .anyMatch(part -> part.isNamed()
                                && part.term().equals(Terms.BETA)
                                && part.subject().matches(".* \\d{4}"))) {
            throw new Unavailable("range.no-beta-error");
        }
        List<Figure> betas = estimated.stream()
                .map(peer -> v.find(Terms.BETA, peer.symbol()).orElseThrow())
                .toList();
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
        return Optional.of(v.name(
                key.term(),
                key.subject(),
                Figure.input(
                        Math.sqrt(squares), Provenance.estimated(Phrase.of("range.of-estimates", estimated.size())))));
    }
}
