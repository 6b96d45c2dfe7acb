package wacc.capital;

import java.math.BigDecimal;
import java.util.List;

/** Writes a figure's formula down to the nearest named figures, for a reader or for a spreadsheet. */
public interface Notation {
    /** How a named figure is referred to. */
    String reference(Figure figure);

    /** A function of several figures, such as their median. */
    String function(Operation operation, List<Figure> operands);

    /** The sign between the operands of an addition, subtraction, multiplication or division. */
    String sign(Operation operation);

    /** How no value is written. */
    default String none() {
        return Formula.NONE;
    }

    default String formula(Figure figure) {
        List<Figure> operands = figure.operands();
        return switch (figure.operation()) {
            case VALUE ->
                figure.isNone()
                        ? none()
                        : BigDecimal.valueOf(figure.value())
                                .stripTrailingZeros()
                                .toPlainString();
            case ADD, MULTIPLY ->
                operand(operands.get(0), rank(figure))
                        + sign(figure.operation())
                        + operand(operands.get(1), rank(figure));
            case SUBTRACT, DIVIDE ->
                operand(operands.get(0), rank(figure))
                        + sign(figure.operation())
                        + operand(operands.get(1), rank(figure) + 1);
            case POWER -> operand(operands.get(0), 4) + "^" + operand(operands.get(1), 4);
            default ->
                standsForItsOperand(figure) ? operand(operands.get(0), 0) : function(figure.operation(), operands);
        };
    }

    /** An operand, in brackets if it binds less tightly than its place demands. */
    default String operand(Figure figure, int place) {
        if (figure.isNamed()) {
            return reference(figure);
        }
        return rank(figure) < place ? "(" + formula(figure) + ")" : formula(figure);
    }

    private static int rank(Figure figure) {
        return switch (figure.operation()) {
            case ADD, SUBTRACT -> 1;
            case MULTIPLY, DIVIDE, WEIGHTED_MEAN -> 2;
            case POWER -> 3;
            case VALUE -> figure.value() < 0 ? 0 : 4;
            default ->
                standsForItsOperand(figure) || !figure.operation().comparison().isEmpty() ? 0 : 4;
        };
    }

    /** The sum or the mean of one figure is that figure. */
    private static boolean standsForItsOperand(Figure figure) {
        return figure.operands().size() == 1
                && figure.operation() != Operation.LN
                && figure.operation() != Operation.EXP;
    }
}
