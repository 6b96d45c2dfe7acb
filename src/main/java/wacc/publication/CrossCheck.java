package wacc.publication;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.study.input.FormulaInput;

/**
 * A formula that ties a firm's printed figure to its other printed figures, where the study computes none of them.
 *
 * @param above it holds only where these figures are over these values
 */
public record CrossCheck(Term term, Formula formula, Map<String, Term> operands, Map<String, Double> above) {
    static CrossCheck read(Node node, Map<String, Term> terms) {
        node.allow("formula", "above");
        Formula formula = FormulaInput.parse(node.get("formula"));
        Function<String, Term> known = name -> Optional.ofNullable(terms.get(name))
                .orElseThrow(() -> node.error(
                        "printed.unknown-figure", InputException.quote(name), Nearest.hint(name, terms.keySet())));
        if (formula.names().contains(node.key())) {
            throw node.error("printed.self-check", node.key());
        }
        node.find("above").ifPresent(bounds -> bounds.allow(formula.names()));
        return new CrossCheck(
                known.apply(node.key()),
                formula,
                formula.names().stream().collect(Collectors.toUnmodifiableMap(name -> name, known)),
                node.entriesOf("above").stream()
                        .collect(Collectors.toUnmodifiableMap(
                                Node::key, bound -> bound.number().value())));
    }

    /** Empty where an operand is not printed, or the formula does not hold. */
    public Optional<Figure> on(Function<Term, Optional<Printing>> printed) {
        Map<String, Figure> figures = new HashMap<>();
        operands.forEach((name, operand) -> printed.apply(operand)
                .map(Printing::figure)
                .filter(figure -> figure.value() > above.getOrDefault(name, Double.NEGATIVE_INFINITY))
                .ifPresent(figure -> figures.put(name, figure)));
        return figures.size() < operands.size()
                ? Optional.empty()
                : Optional.of(formula.figure(name -> Objects.requireNonNull(figures.get(name))));
    }
}
