package wacc.study.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.capital.Operation;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/**
 * A figure that is arithmetic on others.
 *
 * @param node where a study writes it; empty for a built-in one
 * @param terms finds a name, once all of a case's figures are read
 */
public record FormulaInput(Parsed parsed, Optional<Node> node, Function<String, Term> terms) implements Input {
    /** A formula with the names in it. */
    public record Parsed(Formula formula, List<String> names) {
        Parsed(Formula formula) {
            this(formula, formula.names());
        }
    }

    public static boolean is(Node node) {
        return node.isScalar() && node.text().startsWith("=");
    }

    /** Refuses arithmetic on names that lacks its sign, which would otherwise be called a bad number. */
    static void requireSigned(Node node) {
        if (node.isScalar() && !is(node) && node.text().matches("(?=.*\\p{L}{2}).*\\S( [-+*/^] |[*^(]).*")) {
            throw node.error("formula.no-sign", InputException.quote("= " + node.text()));
        }
    }

    public static Formula parse(Node node) {
        try {
            return Formula.parse(node.text().replaceFirst("^=", ""));
        } catch (Formula.Fault e) {
            throw node.error("formula.fault", InputException.quote(node.text()), e.reason());
        }
    }

    @Override
    public Figure at(Valuation v) {
        return at(v, "", name -> Optional.empty());
    }

    /** For one peer, whose {@code own} figures come before the study's. */
    public Figure at(Valuation v, String peer, Function<String, Optional<Figure>> own) {
        try {
            return parsed.formula.figure(new Formula.Setting() {
                @Override
                public Figure named(String name) {
                    return own.apply(name)
                            .orElseGet(() ->
                                    name.equals(Formula.NONE) && !v.ownTerms().contains(Terms.NONE)
                                            ? Figure.NONE
                                            : v.get(terms.apply(name)));
                }

                @Override
                public List<Figure> ofPeers(String name) {
                    return v.peerSet().each(v, name);
                }

                @Override
                public void check(Figure step) {
                    node.ifPresent(written -> requireFinite(step, written, v.date(), peer));
                }

                @Override
                public Figure setApart(Figure argument) {
                    if (argument.operation().summarises() && peer.isEmpty()) {
                        node.ifPresent(written ->
                                v.warn(Phrase.of("formula.empty-summary", InputException.quote(written.text()))));
                    }
                    return v.name(Terms.ARGUMENT, peer, argument);
                }
            });
        } catch (Valuation.Circular e) {
            throw node.<RuntimeException>map(
                            written -> written.error("figures.circular", String.valueOf(e.getMessage())))
                    .orElse(e);
        }
    }

    /** With market data in it, a fault may be that of one date alone. */
    private static void requireFinite(Figure step, Node written, LocalDate date, String peer) {
        if (!Double.isFinite(step.value())) {
            String text = InputException.quote(written.text()) + (peer.isEmpty() ? "" : " (" + peer + ")");
            Phrase cause = step.operation() == Operation.DIVIDE
                            && step.operands().get(1).value() == 0
                    ? Phrase.of("formula.by-zero", text)
                    : Phrase.of("formula.not-finite", text);
            throw step.inputs().stream().anyMatch(input -> input.has(Origin.ESTIMATED))
                    ? new Unavailable("formula.fails", Inputs.place(written), cause, date)
                    : written.error("formula.on-date", cause, date);
        }
    }
}
