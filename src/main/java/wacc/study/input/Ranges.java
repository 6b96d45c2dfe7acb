package wacc.study.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.Uncertainty;
import wacc.text.Phrase;
import wacc.text.Printed;

/** Reads the lows, highs and standard errors of a case's inputs, and defines the result's range and percentile. */
public final class Ranges {
    private static final String ERROR = "standard_error";
    public static final List<String> KEYS = List.of(Uncertainty.LOW, Uncertainty.HIGH, ERROR);

    private final List<Term> ranged = new ArrayList<>();
    private final List<Term> erred = new ArrayList<>();

    /** An input's node without these keys, which are read here. */
    Node take(Scope scope, Term term, Node node) {
        // A key that a scenario removes with "~" is still a child.
        if (!node.isMap() || node.children().stream().noneMatch(child -> KEYS.contains(child.key()))) {
            return node;
        }
        if (node.has(Uncertainty.LOW) || node.has(Uncertainty.HIGH)) {
            List<Node> ends = List.of(node.get(Uncertainty.LOW), node.get(Uncertainty.HIGH));
            ends.forEach(end -> scope.read(new Key(term, end.key()), end, () -> Inputs.read(scope, term, end)));
            List<Double> numbers = Stream.of(ends.get(0), node.find("value").orElse(node), ends.get(1))
                    .filter(one -> one.isScalar() && !FormulaInput.is(one))
                    .map(one -> one.number().value())
                    .toList();
            if (!numbers.equals(numbers.stream().sorted().toList())) {
                throw ends.get(0).error("range.order", term.key());
            }
            ranged.add(term);
        }
        node.find(ERROR).ifPresent(error -> {
            Key key = Uncertainty.errorOf(term);
            if (error.isScalar() && !FormulaInput.is(error) && error.number().value() < 0) {
                throw error.error("range.negative-error");
            }
            scope.read(key, error, () -> Inputs.read(scope, key.term(), error));
            erred.add(term);
        });
        return node.without(KEYS);
    }

    /** Empty for a case that says nothing of its uncertainty. */
    Optional<Uncertainty> define(Scope scope, String headline) {
        Optional<Node> percentile = scope.settings().find(Terms.PERCENTILE.key());
        if (percentile.isEmpty() && ranged.isEmpty() && erred.isEmpty()) {
            return Optional.empty();
        }
        boolean derived = Terms.UNCERTAINTY.stream().anyMatch(term -> term.key().equals(headline) && !scope.owns(term));
        percentile.filter(Node::isMap).ifPresent(node -> node.allow("at", "of"));
        Optional<Node> of = percentile.flatMap(node -> node.find("of"));
        String name =
                of.map(node -> node.text().toLowerCase(Locale.ROOT)).orElse(derived ? Terms.WACC.key() : headline);
        Optional<Term> found = scope.find(name)
                .filter(term -> scope.has(term) && (scope.owns(term) || !Terms.UNCERTAINTY.contains(term)));
        if (found.isEmpty()) {
            // A headline that the study lacks is reported with the others.
            of.ifPresent(node -> {
                throw node.error("range.no-result", InputException.quote(name));
            });
            return Optional.empty();
        }
        Term result = found.get();
        Uncertainty uncertainty = new Uncertainty(result, List.copyOf(ranged), List.copyOf(erred));
        Quantity unit = result.quantity().isPercent()
                ? Quantity.RATE
                : Quantity.SIGNED_AMOUNT == result.quantity() ? result.quantity() : Quantity.NUMBER;
        BiConsumer<Term, Input> define =
                (term, input) -> scope.derive(term.described(term.label(), unit), result, input);
        if (!ranged.isEmpty() || !erred.isEmpty()) {
            define.accept(Terms.RANGE_LOW, v -> uncertainty.end(v, false));
            define.accept(Terms.RANGE_HIGH, v -> uncertainty.end(v, true));
        }
        if (percentile.isPresent() || !erred.isEmpty()) {
            define.accept(Terms.RESULT_STANDARD_ERROR, uncertainty::standardError);
        }
        percentile.map(node -> node.isMap() ? node.get("at") : node).ifPresent(node -> {
            Printed number = node.number();
            double share = number.percent() ? number.value() : number.value() / 100;
            if (!(share >= 0.01 && share <= 0.999)) {
                throw node.error("range.percentile");
            }
            if (erred.isEmpty()
                    && scope.settings()
                            .find("beta")
                            .filter(beta -> beta.has("peers"))
                            .isEmpty()) {
                throw node.error("range.no-errors");
            }
            Provenance given = Provenance.given(Inputs.place(node), 0);
            scope.derive(
                    Terms.AT_PERCENTILE.described(
                            Phrase.of(
                                    "range.at",
                                    result.label(),
                                    BigDecimal.valueOf(Math.round(1e4 * share), 2)
                                            .stripTrailingZeros()
                                            .toPlainString()),
                            unit),
                    result,
                    v -> uncertainty.at(v, v.name(Terms.PERCENTILE, result.key(), Figure.input(share, given))));
        });
        return Optional.of(uncertainty);
    }
}
