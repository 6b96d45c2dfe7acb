package wacc.report.xlsx;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.capital.Notation;
import wacc.capital.Operation;
import wacc.collect.Lists;

/**
 * Writes a figure's formula for a spreadsheet, with cell addresses for the named figures. No value is a word, which the
 * spreadsheet's summaries pass over and its arithmetic refuses.
 */
record CellNotation(Map<Figure, SheetPlan.Address> addresses, SheetPlan sheet, Optional<DividendFlows> flows)
        implements Notation {
    /** For references alone. */
    CellNotation(Map<Figure, SheetPlan.Address> addresses, SheetPlan sheet) {
        this(addresses, sheet, Optional.empty());
    }

    /** The whole of a figure's cell. */
    String cell(Figure figure) {
        return figure.mayBeNone() && !figure.operands().isEmpty()
                ? "IFERROR(" + formula(figure) + "," + none() + ")"
                : formula(figure);
    }

    @Override
    public String none() {
        return '"' + Formula.NONE + '"';
    }

    @Override
    public String reference(Figure figure) {
        return address(figure).alone(sheet);
    }

    private SheetPlan.Address address(Figure figure) {
        return Objects.requireNonNull(addresses.get(figure), figure::toString);
    }

    @Override
    public String sign(Operation operation) {
        return switch (operation) {
            case ADD -> "+";
            case SUBTRACT -> "-";
            case MULTIPLY -> "*";
            default -> "/";
        };
    }

    @Override
    public String function(Operation operation, List<Figure> operands) {
        if (operation == Operation.TRIMMED_MEAN) {
            // TRIMMEAN takes the share to drop, and rounds it down to a whole number at each end.
            int count = operands.size() - 1;
            return "TRIMMEAN(" + list(operands.subList(0, count)) + ",(2*" + operand(operands.get(count), 0) + "+0.5)/"
                    + count + ")";
        }
        if (!operation.comparison().isEmpty()) {
            return "IF(" + comparison(operation, operands) + ",1,0)";
        }
        if (operation == Operation.IF) {
            Figure condition = operands.get(0);
            return "IF("
                    + (condition.isNamed() || condition.operation().comparison().isEmpty()
                            ? operand(condition, 0)
                            : comparison(condition.operation(), condition.operands()))
                    + "," + operand(operands.get(1), 0) + "," + operand(operands.get(2), 0) + ")";
        }
        if (operation == Operation.TWO_STAGE) {
            return flows.orElseThrow().rateOf(operands, addresses);
        }
        if (operation == Operation.ROUND || operation == Operation.NORM_INV) {
            return operands.stream()
                    .map(operand -> operand(operand, 0))
                    .collect(Collectors.joining(",", name(operation) + "(", ")"));
        }
        // A spreadsheet gives 0 as the least or the greatest of no numbers.
        if ((operation == Operation.MIN || operation == Operation.MAX)
                && operands.stream().allMatch(Figure::mayBeNone)) {
            return "IF(COUNT(" + list(operands) + ")=0," + none() + "," + name(operation) + "(" + list(operands) + "))";
        }
        if (operation != Operation.WEIGHTED_MEAN) {
            return name(operation) + "(" + list(operands) + ")";
        }
        List<Figure> values = operands.subList(0, operands.size() / 2);
        List<Figure> weights = operands.subList(values.size(), operands.size());
        String products = range(values).isPresent() && range(weights).isPresent()
                ? "SUMPRODUCT(" + list(values) + "," + list(weights) + ")"
                : IntStream.range(0, values.size())
                        .mapToObj(i -> operand(values.get(i), 2) + "*" + operand(weights.get(i), 3))
                        .collect(Collectors.joining("+", "(", ")"));
        return products + "/SUM(" + list(weights) + ")";
    }

    /** A spreadsheet finds any word greater than any number, so a side that may be one is made to fail first. */
    private String comparison(Operation operation, List<Figure> sides) {
        return sides.stream()
                .map(side -> operand(side, 1) + (side.mayBeNone() ? "+0" : ""))
                .collect(Collectors.joining(operation.comparison()));
    }

    static String name(Operation function) {
        return switch (function) {
            case MEAN -> "AVERAGE";
            case VARIANCE -> "VAR";
            case NORM_INV -> "NORMINV";
            default -> function.name();
        };
    }

    String list(List<Figure> figures) {
        return range(figures)
                .orElseGet(
                        () -> figures.stream().map(figure -> operand(figure, 0)).collect(Collectors.joining(",")));
    }

    /** The range of figures that stand one beneath another. */
    private Optional<String> range(List<Figure> figures) {
        if (figures.size() < 2 || !figures.stream().allMatch(Figure::isNamed)) {
            return Optional.empty();
        }
        SheetPlan.Address first = address(figures.get(0));
        boolean stacked = IntStream.range(0, figures.size())
                .allMatch(i -> address(figures.get(i))
                        .equals(new SheetPlan.Address(first.sheet(), first.row() + i, first.column())));
        return stacked
                ? Optional.of(
                        first.from(sheet) + ":" + address(Lists.last(figures)).local())
                : Optional.empty();
    }
}
