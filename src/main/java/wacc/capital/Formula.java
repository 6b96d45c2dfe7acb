package wacc.capital;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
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
    /** The name for no value, in a study that has no figure of that name. */
    public static final String NONE = "none";

    /** What stands before a name to give each peer's figure of that name. */
    public static final String PEERS = "peers.";

    /** What a formula is worked out in. */
    public interface Setting {
        Figure named(String name);

        /** Each peer's figure of a name. */
        default List<Figure> ofPeers(String name) {
            throw new IllegalStateException("There are no peers to have " + name);
        }

        /** Sees each step as it is made, so that a fault is not hidden by a later minimum or division. */
        default void check(Figure step) {}

        /** May name an argument of a summary that could be without a value, since a spreadsheet passes over only cells. */
        default Figure setApart(Figure argument) {
            return argument;
        }
    }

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

    /** This formula with a named figure added. */
    public Formula plus(String added) {
        return of(Operation.ADD, List.of(this, new Formula(Operation.VALUE, List.of(), added, 0, false)));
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

    public Figure figure(Setting setting) {
        return figure(setting, true);
    }

    /** A branch that its condition does not take is not {@code checked}, so that it may divide by zero. */
    private Figure figure(Setting setting, boolean checked) {
        if (operands.isEmpty()) {
            return name.isEmpty() ? Figure.constant(number) : setting.named(name);
        }
        List<Figure> parts = new ArrayList<>();
        for (Formula operand : operands) {
            if (operand.name.startsWith(PEERS)) {
                parts.addAll(setting.ofPeers(operand.name.substring(PEERS.length())));
            } else {
                boolean taken = operation != Operation.IF
                        || parts.isEmpty()
                        || (!parts.get(0).isNone() && (parts.get(0).value() != 0) == (parts.size() == 1));
                Figure part = operand.figure(setting, checked && taken);
                // A summary of others that has a value seldom loses it, and reads better where it stands.
                boolean apart = operation.summarises()
                        && !part.isNamed()
                        && !part.operands().isEmpty()
                        && (part.operation().summarises() ? part.isNone() : part.mayBeNone());
                parts.add(apart ? setting.setApart(part) : part);
            }
        }
        if (operation.summarises()) {
            parts.removeIf(Figure.NONE::equals);
        }
        Figure step = parts.isEmpty() ? Figure.NONE : Figure.of(operation, parts);
        if (checked && !parts.isEmpty() && !(step.isNone() && parts.stream().anyMatch(Figure::isNone))) {
            setting.check(step);
        }
        return step;
    }

    /** Whether it holds a comparison. */
    public boolean compares() {
        return !operation.comparison().isEmpty() || operands.stream().anyMatch(Formula::compares);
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
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL, LN, EXP -> Kind.NUMBER;
            case IF, NORM_INV -> Collections.max(kinds.subList(1, 3));
            case TWO_STAGE -> Kind.RATE;
            default -> most;
        };
    }

    private boolean isOne() {
        return operands.isEmpty() && name.isEmpty() && number == 1;
    }
}
