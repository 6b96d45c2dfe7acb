package wacc.capital;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import wacc.collect.Lists;
import wacc.text.Phrase;

/**
 * A number that knows how it was made: an input with its provenance, or arithmetic on other figures. Walking this
 * one tree gives the value, the explanation, the rounding interval, the spreadsheet formula and the sensitivities.
 * Figures are compared by identity, so an input used twice is one input.
 */
public final class Figure {
    public static final Figure ZERO = constant(0);
    public static final Figure ONE = constant(1);
    /** No value. */
    public static final Figure NONE = constant(Double.NaN);

    private final @Nullable Key key;
    private final Operation operation;
    private final List<Figure> operands;
    private final double value;
    private final @Nullable Provenance provenance;
    private final Phrase citation;

    private Figure(
            @Nullable Key key,
            Operation operation,
            List<Figure> operands,
            double value,
            @Nullable Provenance provenance) {
        this(key, operation, operands, value, provenance, Phrase.NONE);
    }

    private Figure(
            @Nullable Key key,
            Operation operation,
            List<Figure> operands,
            double value,
            @Nullable Provenance provenance,
            Phrase citation) {
        this.key = key;
        this.operation = operation;
        this.operands = operands;
        this.value = value;
        this.provenance = provenance;
        this.citation = citation;
    }

    public static Figure input(double value, Provenance provenance) {
        return new Figure(null, Operation.VALUE, List.of(), value, provenance);
    }

    /** A number that is part of a formula, such as the 1 in {@code 1 - t}. */
    public static Figure constant(double value) {
        return new Figure(null, Operation.VALUE, List.of(), value, null);
    }

    public static Figure of(Operation operation, List<Figure> operands) {
        double[] values = new double[operands.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = operands.get(i).value;
        }
        return new Figure(null, operation, List.copyOf(operands), operation.apply(values), null);
    }

    public static Figure weightedMean(List<Figure> values, List<Figure> weights) {
        return of(Operation.WEIGHTED_MEAN, Lists.concat(values, weights));
    }

    /** Names the figure. One that has another name already keeps it, and is referred to. */
    public Figure named(Key newKey) {
        if (newKey.equals(key)) {
            return this;
        }
        return isNamed()
                ? new Figure(newKey, Operation.SUM, List.of(this), value, null)
                : new Figure(newKey, operation, operands, value, provenance, citation);
    }

    /** The same figure with no name, on other operands of the same values. */
    public Figure unnamed(List<Figure> copies) {
        return new Figure(null, operation, List.copyOf(copies), value, provenance, citation);
    }

    /** With where it came from: before an input's own source, or beside a formula. */
    public Figure citing(Phrase source) {
        if (isNamed()) {
            return new Figure(null, Operation.SUM, List.of(this), value, null, source);
        }
        return provenance == null
                ? new Figure(null, operation, operands, value, null, source)
                : input(
                        value,
                        new Provenance(
                                provenance.origin(),
                                source.and(provenance.source()),
                                source.and(provenance.brief()),
                                provenance.rounding(),
                                provenance.ageMonths()));
    }

    /** Where a formula came from; empty if that is not said. */
    public Phrase citation() {
        return citation;
    }

    public Figure plus(Figure other) {
        return of(Operation.ADD, List.of(this, other));
    }

    public Figure minus(Figure other) {
        return of(Operation.SUBTRACT, List.of(this, other));
    }

    public Figure times(Figure other) {
        return of(Operation.MULTIPLY, List.of(this, other));
    }

    public Figure over(Figure other) {
        return of(Operation.DIVIDE, List.of(this, other));
    }

    public Figure atLeast(Figure floor) {
        return of(Operation.MAX, List.of(this, floor));
    }

    public Figure atMost(Figure cap) {
        return of(Operation.MIN, List.of(this, cap));
    }

    /** One less this figure. */
    public Figure complement() {
        return ONE.minus(this);
    }

    public double value() {
        return value;
    }

    public boolean isNone() {
        return Double.isNaN(value);
    }

    /** Whether other inputs could leave it without a value. A built-in figure that it is made of always has one. */
    public boolean mayBeNone() {
        return mayBeNone(Collections.newSetFromMap(new IdentityHashMap<>(4)));
    }

    private boolean mayBeNone(Set<Figure> seen) {
        for (Figure operand : operands) {
            if (!(operand.isNamed() && operand.term().isBuiltIn()) && seen.add(operand) && operand.mayBeNone(seen)) {
                return true;
            }
        }
        return isNone();
    }

    /** The name of a figure that has one. */
    public Key key() {
        return Objects.requireNonNull(key, "the figure has no name");
    }

    public Term term() {
        return key().term();
    }

    /** The peer, firm or factor that the figure is about; empty for the sector's own. */
    public String subject() {
        return key == null ? "" : key.subject();
    }

    public boolean isNamed() {
        return key != null;
    }

    public Operation operation() {
        return operation;
    }

    public List<Figure> operands() {
        return operands;
    }

    /** Present for an input. */
    public Optional<Provenance> provenance() {
        return Optional.ofNullable(provenance);
    }

    public boolean has(Origin origin) {
        return provenance != null && provenance.origin() == origin;
    }

    /** Every figure in the tree once, each after its operands. */
    public List<Figure> tree() {
        return trees(List.of(this));
    }

    public static List<Figure> trees(List<Figure> roots) {
        return trees(roots, 0);
    }

    /** {@code expected} is about how many figures there are. */
    public static List<Figure> trees(List<Figure> roots, int expected) {
        // A large study walks millions of figures, and this set takes no object for each.
        Set<Figure> seen = Collections.newSetFromMap(new IdentityHashMap<>(Math.max(21, expected)));
        List<Figure> ordered = new ArrayList<>(expected);
        roots.forEach(root -> root.collect(seen, ordered));
        return Collections.unmodifiableList(ordered);
    }

    private void collect(Set<Figure> seen, List<Figure> ordered) {
        if (seen.add(this)) {
            for (int i = 0; i < operands.size(); i++) {
                operands.get(i).collect(seen, ordered);
            }
            ordered.add(this);
        }
    }

    public List<Figure> inputs() {
        return tree().stream().filter(figure -> figure.provenance != null).toList();
    }

    /** The nearest named figures that this one is made of. */
    public List<Figure> terms() {
        Set<Figure> found = new LinkedHashSet<>();
        collectTerms(found);
        return List.copyOf(found);
    }

    private void collectTerms(Set<Figure> found) {
        for (Figure operand : operands) {
            if (operand.isNamed()) {
                found.add(operand);
            } else {
                operand.collectTerms(found);
            }
        }
    }

    /** The same formula with some of the figures beneath it exchanged. */
    public Figure substitute(Function<Figure, Optional<Figure>> replacement) {
        return rebuild(replacement, Figure::remade, (old, fresh) -> fresh.named(old.key()), new HashMap<>());
    }

    /** The same formula with one figure in another's place. What changes with it loses its name, as it is another figure now. */
    public Figure exchanging(Figure old, Figure fresh) {
        return exchanging(Map.of(old, fresh), (named, changed) -> changed);
    }

    /** The same for several. {@code renaming} is given each named figure that changes with them, and what it becomes. */
    public Figure exchanging(Map<Figure, Figure> exchanges, BinaryOperator<Figure> renaming) {
        Figure exchanged = exchanges.get(this);
        return exchanged != null
                ? exchanged
                : rebuild(part -> Optional.ofNullable(exchanges.get(part)), Figure::remade, renaming, new HashMap<>());
    }

    /**
     * The same formula with one figure moved by a small step, for taking a slope. A formula's jumps are no part of its slope,
     * so the step passes through a rounding, and every comparison keeps its outcome.
     */
    public Figure nudging(Figure input, Figure step, BinaryOperator<Figure> renaming) {
        Figure moved = input.plus(step);
        return equals(input)
                ? moved
                : rebuild(
                        part -> part.equals(input) ? Optional.of(moved) : Optional.empty(),
                        Figure::remadeWithoutJumps,
                        renaming,
                        new HashMap<>());
    }

    private Figure remade(List<Figure> parts) {
        return of(operation, parts);
    }

    private Figure remadeWithoutJumps(List<Figure> parts) {
        return !operation.comparison().isEmpty()
                ? this
                : operation == Operation.ROUND ? plus(parts.get(0).minus(operands.get(0))) : remade(parts);
    }

    /** Makes anew only the figures that have a replaced one beneath them, and each of those once. */
    private Figure rebuild(
            Function<Figure, Optional<Figure>> replacement,
            BiFunction<Figure, List<Figure>, Figure> remaking,
            BinaryOperator<Figure> renaming,
            Map<Figure, Figure> done) {
        List<Figure> parts = new ArrayList<>();
        for (Figure operand : operands) {
            Figure part = done.get(operand);
            if (part == null) {
                // A lambda here would take three frames of the stack for each level of a deep formula.
                Optional<Figure> replaced = replacement.apply(operand);
                part = replaced.isPresent() ? replaced.get() : operand.rebuild(replacement, remaking, renaming, done);
                done.put(operand, part);
            }
            parts.add(part);
        }
        Figure fresh = parts.equals(operands) ? this : remaking.apply(this, parts);
        return isNamed() && !fresh.equals(this) ? renaming.apply(this, fresh) : fresh;
    }

    @Override
    public String toString() {
        return key + " = " + value;
    }
}
