package wacc.report.xlsx;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.capital.Figure;
import wacc.capital.Notation;
import wacc.capital.Operation;

/** Writes a figure's formula for a spreadsheet, with cell addresses for the named figures. */
record CellNotation(Map<Figure, SheetPlan.Address> addresses, SheetPlan sheet) implements Notation {
    @Override
    public String reference(Figure figure) {
        return address(figure).from(sheet);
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
        if (operation == Operation.ROUND) {
            return "ROUND(" + operand(operands.get(0), 0) + "," + operand(operands.get(1), 0) + ")";
        }
        if (operation != Operation.WEIGHTED_MEAN) {
            return (operation == Operation.MEAN
                            ? "AVERAGE"
                            : operation == Operation.VARIANCE ? "VAR" : operation.name())
                    + "(" + list(operands) + ")";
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
                ? Optional.of(first.from(sheet) + ":"
                        + address(figures.get(figures.size() - 1)).local())
                : Optional.empty();
    }
}
