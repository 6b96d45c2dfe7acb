package wacc.capital;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** A figure as a function of some of the figures in its tree, quick enough to call thousands of times. */
public final class WhatIf {

    /** One operation, with room for its operands' values. */
    private static final class Step {
        final int target;
        final Operation operation;
        final int[] sources;
        final double[] operands;

        Step(int target, Operation operation, int[] sources) {
            this.target = target;
            this.operation = operation;
            this.sources = sources;
            operands = new double[sources.length];
        }
    }

    private final double[] values;
    private final int[] variables;
    private final List<Step> steps = new ArrayList<>();

    /** A variable that is not in the tree has no effect. */
    public WhatIf(Figure result, List<Figure> variables) {
        List<Figure> tree = result.tree();
        Map<Figure, Integer> positions = new HashMap<>();
        Set<Figure> moving = new HashSet<>(variables);
        values = tree.stream().mapToDouble(Figure::value).toArray();
        for (Figure figure : tree) {
            int position = positions.size();
            positions.put(figure, position);
            if (figure.operands().stream().anyMatch(moving::contains) && moving.add(figure)) {
                steps.add(new Step(
                        position,
                        figure.operation(),
                        figure.operands().stream()
                                .mapToInt(operand -> Objects.requireNonNull(positions.get(operand)))
                                .toArray()));
            }
        }
        this.variables = variables.stream()
                .mapToInt(variable -> positions.getOrDefault(variable, -1))
                .toArray();
    }

    /** The result with the variables at these values. Not for several threads at once. */
    public double at(double... settings) {
        for (int i = 0; i < variables.length; i++) {
            if (variables[i] >= 0) {
                values[variables[i]] = settings[i];
            }
        }
        for (Step step : steps) {
            double[] operands = step.operands;
            for (int i = 0; i < operands.length; i++) {
                operands[i] = values[step.sources[i]];
            }
            values[step.target] = step.operation.apply(operands);
        }
        return values[values.length - 1];
    }
}
