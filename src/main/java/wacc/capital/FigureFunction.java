package wacc.capital;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A figure as a function of some of the figures in its tree, quick enough to call thousands of times. */
public final class FigureFunction {

    /** One operation, with room for its operands' values. */
    private static final class Step {
        final int target;
        final Operation operation;
        final int[] sources;
        final boolean[] moves;
        final double[] operands;

        Step(int target, Operation operation, int[] sources, boolean[] moves) {
            this.moves = moves;
            this.target = target;
            this.operation = operation;
            this.sources = sources;
            operands = new double[sources.length];
        }

        double apply(double[] values) {
            for (int i = 0; i < operands.length; i++) {
                operands[i] = values[sources[i]];
            }
            return operation.apply(operands);
        }

        boolean isLinear() {
            return switch (operation) {
                case ADD, SUBTRACT, SUM, MEAN -> true;
                case MULTIPLY -> !(moves[0] && moves[1]);
                case DIVIDE, WEIGHTED_MEAN ->
                    IntStream.range(moves.length / 2, moves.length).noneMatch(i -> moves[i]);
                default -> false;
            };
        }
    }

    /** So many draws of a large tree fit in the processor's cache. */
    private static final int BATCH = 50;

    private final double[] values;
    private final int[] variables;
    private final List<Step> steps = new ArrayList<>();

    /** A variable that is not in the tree has no effect. */
    public FigureFunction(Figure result, List<Figure> variables) {
        // Each variable has a dozen figures about it in a study of peers, and a set that must grow is slow.
        List<Figure> tree = Figure.trees(List.of(result), 12 * variables.size());
        IdentityHashMap<Figure, Integer> positions = new IdentityHashMap<>(tree.size());
        Set<Figure> free = new HashSet<>(variables);
        values = new double[tree.size()];
        boolean[] moving = new boolean[tree.size()];
        for (Figure figure : tree) {
            int position = positions.size();
            positions.put(figure, position);
            values[position] = figure.value();
            int[] sources = new int[figure.operands().size()];
            boolean[] moves = new boolean[sources.length];
            for (int i = 0; i < sources.length; i++) {
                sources[i] =
                        Objects.requireNonNull(positions.get(figure.operands().get(i)));
                moves[i] = moving[sources[i]];
                moving[position] |= moves[i];
            }
            if (free.contains(figure)) {
                moving[position] = true;
            } else if (moving[position]) {
                steps.add(new Step(position, figure.operation(), sources, moves));
            }
        }
        this.variables = variables.stream()
                .mapToInt(variable -> positions.getOrDefault(variable, -1))
                .toArray();
    }

    /** Whether a variable, by its position, is in the tree. */
    public boolean uses(int variable) {
        return variables[variable] >= 0;
    }

    /** What the result gains for each unit of each variable, if that is the same at all values. */
    public Optional<double[]> gradient() {
        if (!steps.stream().allMatch(Step::isLinear)) {
            return Optional.empty();
        }
        double[] gains = new double[values.length];
        gains[values.length - 1] = 1;
        for (int at = steps.size() - 1; at >= 0; at--) {
            Step step = steps.get(at);
            double base = step.apply(values);
            for (int i = 0; i < step.sources.length; i++) {
                if (step.moves[i]) {
                    // Any step gives a line's slope, and a long one loses no digits.
                    double length = 1 + Math.abs(base) + Math.abs(step.operands[i]);
                    step.operands[i] += length;
                    gains[step.sources[i]] +=
                            gains[step.target] * (step.operation.apply(step.operands) - base) / length;
                    step.operands[i] = values[step.sources[i]];
                }
            }
        }
        return Optional.of(Arrays.stream(variables)
                .mapToDouble(at -> at < 0 ? 0 : gains[at])
                .toArray());
    }

    /** The result with the variables at these values. Not for several threads at once. */
    public double at(double... settings) {
        for (int i = 0; i < variables.length; i++) {
            if (variables[i] >= 0) {
                values[variables[i]] = settings[i];
            }
        }
        for (Step step : steps) {
            values[step.target] = step.apply(values);
        }
        return values[values.length - 1];
    }

    /** The result in each draw, of variables that are given as [variable][draw]. */
    public double[] atEach(double[][] draws) {
        double[][] rows = new double[values.length][BATCH];
        for (int at = 0; at < rows.length; at++) {
            Arrays.fill(rows[at], values[at]);
        }
        List<double[][]> operands = steps.stream()
                .map(step ->
                        Arrays.stream(step.sources).mapToObj(at -> rows[at]).toArray(double[][]::new))
                .toList();
        double[] results = new double[draws[0].length];
        for (int first = 0; first < results.length; first += BATCH) {
            int count = Math.min(BATCH, results.length - first);
            for (int i = 0; i < variables.length; i++) {
                if (uses(i)) {
                    System.arraycopy(draws[i], first, rows[variables[i]], 0, count);
                }
            }
            for (int i = 0; i < steps.size(); i++) {
                steps.get(i).operation.apply(operands.get(i), rows[steps.get(i).target]);
            }
            System.arraycopy(rows[rows.length - 1], 0, results, first, count);
        }
        return results;
    }
}
