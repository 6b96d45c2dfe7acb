package wacc.capital;

import java.util.List;

/** A closed range of values. */
public record Interval(double low, double high) {
    /** Floating-point slack, far below any printed digit. */
    private static final double SLACK = 1e-12;

    public static Interval around(double value, double margin) {
        return new Interval(value - margin, value + margin);
    }

    /**
     * The values that a figure can take as its printed inputs range over their rounding. Plain interval arithmetic
     * would count an input twice where a formula uses it twice, and so excuse real misprints. Over so small a box
     * the formulas are monotone in each input, so the extremes are at corners, found one input at a time.
     */
    public static Interval ofRounding(Figure figure) {
        List<Figure> printed =
                figure.inputs().stream().filter(input -> rounding(input) > 0).toList();
        FigureFunction function = new FigureFunction(figure, printed);
        return new Interval(extreme(function, printed, -1), extreme(function, printed, 1));
    }

    private static double extreme(FigureFunction function, List<Figure> inputs, int direction) {
        double[] corner = inputs.stream().mapToDouble(Figure::value).toArray();
        // A second sweep settles inputs, such as a median's, whose effect shows only once others have moved.
        for (int sweep = 0; sweep < 2; sweep++) {
            for (int i = 0; i < corner.length; i++) {
                Figure input = inputs.get(i);
                corner[i] = input.value() - direction * rounding(input);
                double against = direction * function.at(corner);
                corner[i] = input.value() + direction * rounding(input);
                if (against > direction * function.at(corner)) {
                    corner[i] = input.value() - direction * rounding(input);
                }
            }
        }
        return function.at(corner);
    }

    private static double rounding(Figure input) {
        return input.provenance().orElseThrow().rounding();
    }

    public boolean contains(double value) {
        return overlaps(new Interval(value, value));
    }

    public boolean overlaps(Interval other) {
        return low <= other.high + SLACK && other.low <= high + SLACK;
    }
}
