package wacc.capital;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import wacc.diagnostic.Code;
import wacc.diagnostic.Failure;

/**
 * An expression as a spreadsheet has it, parsed. One with no operands is a name or a number.
 *
 * @param name empty for all but a name
 * @param percent whether a number was written with a percent sign
 */
public record Formula(Operation operation, List<Formula> operands, String name, double number, boolean percent) {
    /** What is wrong with a formula's text. */
    public static final class Fault extends Failure {
        private static final long serialVersionUID = 1;

        Fault(String key, Object... arguments) {
            super(Code.BAD_INPUT.of(key, arguments), true);
        }
    }

    /** What a value is, for choosing how to show it. A factor is one plus or minus a rate. */
    private enum Kind {
        NUMBER,
        FACTOR,
        RATE,
        AMOUNT
    }

    /** Throws {@link Fault}. */
    public static Formula parse(String text) {
        return new FormulaParser(text).parse();
    }

    static Formula of(Operation operation, List<Formula> operands) {
        return new Formula(operation, List.copyOf(operands), "", 0, false);
    }

    static Formula number(double value, boolean percent) {
        return new Formula(Operation.VALUE, List.of(), "", value, percent);
    }

    public List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        collect(names);
        return List.copyOf(names);
    }

    private void collect(Set<String> names) {
        if (!name.isEmpty()) {
            names.add(name);
        }
        for (Formula operand : operands) {
            operand.collect(names);
        }
    }

    /** {@code check} sees each step as it is made, so that a fault is not hidden by a later minimum or division. */
    public Figure figure(Function<String, Figure> named, Consumer<Figure> check) {
        if (operands.isEmpty()) {
            return name.isEmpty() ? Figure.constant(number) : named.apply(name);
        }
        List<Figure> parts = new ArrayList<>();
        for (Formula operand : operands) {
            parts.add(operand.figure(named, check));
        }
        Figure step = Figure.of(operation, parts);
        check.accept(step);
        return step;
    }

    /** Whether a number of this size or more is written in it with a percent sign. */
    public boolean hasPercentFrom(double size) {
        return (percent && Math.abs(number) >= size)
                || operands.stream().anyMatch(operand -> operand.hasPercentFrom(size));
    }

    /** A sensible unit for the result, from those of its names. */
    public Quantity quantity(Function<String, Quantity> named) {
        return switch (kind(named)) {
            case RATE -> Quantity.RATE;
            case AMOUNT -> Quantity.SIGNED_AMOUNT;
            default -> Quantity.NUMBER;
        };
    }

    private Kind kind(Function<String, Quantity> named) {
        if (operands.isEmpty()) {
            Quantity own = !name.isEmpty() ? named.apply(name) : percent ? Quantity.RATE : Quantity.NUMBER;
            return own.isPercent() ? Kind.RATE : own.isAmount() ? Kind.AMOUNT : Kind.NUMBER;
        }
        List<Kind> kinds = operands.stream().map(operand -> operand.kind(named)).toList();
        Kind most = Collections.max(kinds);
        return switch (operation) {
            case ADD, SUBTRACT ->
                operands.stream().noneMatch(Formula::isOne)
                        ? most
                        : most == Kind.RATE ? Kind.FACTOR : most == Kind.FACTOR ? Kind.RATE : most;
            case MULTIPLY -> most == Kind.FACTOR && kinds.contains(Kind.NUMBER) ? Kind.NUMBER : most;
            case DIVIDE -> kinds.get(0) == kinds.get(1) && most != Kind.FACTOR ? Kind.NUMBER : kinds.get(0);
            case POWER, ROUND -> kinds.get(0);
            default -> most;
        };
    }

    private boolean isOne() {
        return operands.isEmpty() && name.isEmpty() && number == 1;
    }
}
