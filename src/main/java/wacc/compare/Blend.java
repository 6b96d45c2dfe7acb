package wacc.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import wacc.capital.Figure;
import wacc.capital.FigureFunction;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.study.Terms;

/** One side's formulas, with any of its inputs at the other side's value. One that the other lacks goes to where it does nothing. */
final class Blend {
    private final List<Term> terms = new ArrayList<>();
    private final double[] own;
    private final double[] theirs;
    private final boolean[] shared;
    private final FigureFunction function;

    Blend(CutTree side, CutTree other) {
        List<Figure> variables = new ArrayList<>();
        List<Optional<Double>> others = new ArrayList<>();
        side.inputs()
                .forEach((term, bySector) -> bySector.forEach((sector, figure) -> {
                    terms.add(term);
                    variables.add(figure);
                    others.add(other.value(term, sector));
                }));
        function = new FigureFunction(side.result(), variables);
        own = variables.stream().mapToDouble(Figure::value).toArray();
        theirs = new double[own.length];
        shared = new boolean[own.length];
        for (int i = 0; i < own.length; i++) {
            shared[i] = other.inputs().containsKey(terms.get(i));
            theirs[i] = others.get(i)
                    .orElse(
                            shared[i] || terms.get(i).equals(Terms.WEIGHT)
                                    ? own[i]
                                    : terms.get(i).equals(Terms.LAMBDA) ? 1 : 0);
        }
    }

    /**
     * Settles where each input that the other side lacks does nothing. That is zero, but for a plain number of the study's own,
     * which may be a factor: it goes to 1 if that brings the two formulas nearer.
     */
    void neutralise(Blend other) {
        double aim = other.at(any -> true, any -> false);
        for (int i = 0; i < own.length; i++) {
            if (!shared[i]) {
                Term term = terms.get(i);
                double usual = theirs[i];
                double gap = gapAt(i, usual, aim);
                boolean factor = !term.isBuiltIn() && term.quantity() == Quantity.NUMBER && !(gap <= gapAt(i, 1, aim));
                // Where the formula has no value without the input, its part is left to the formulas.
                theirs[i] = factor ? 1 : Double.isFinite(gap) ? usual : own[i];
            }
        }
    }

    private double gapAt(int input, double value, double aim) {
        double[] values = own.clone();
        values[input] = value;
        return Math.abs(function.at(values) - aim);
    }

    boolean differs(Term term) {
        return IntStream.range(0, own.length)
                .anyMatch(i -> terms.get(i).equals(term) && Double.compare(own[i], theirs[i]) != 0);
    }

    /** The result, with some of the inputs that both sides have at the other's values, and some of those that it lacks switched off. */
    double at(Predicate<Term> atTheirs, Predicate<Term> off) {
        double[] values = new double[own.length];
        Arrays.setAll(values, i -> (shared[i] ? atTheirs : off).test(terms.get(i)) ? theirs[i] : own[i]);
        return function.at(values);
    }
}
