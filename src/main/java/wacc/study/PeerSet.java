package wacc.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.text.Language;
import wacc.text.Phrase;

/** What a case's peers give besides their betas: their own figures, and the conditions of their screen. */
public interface PeerSet {
    /** For a case without peers. */
    PeerSet NONE = new PeerSet() {};

    /** The term of the beta that the peers' are combined into. */
    default Term combined() {
        return Terms.UNLEVERED_BETA;
    }

    /** How the peers' betas are estimated, in a few words. */
    default Phrase method() {
        return Phrase.NONE;
    }

    /** By name, the columns and measures that the study's formulas use, and then its {@code peer_figures}. */
    default Map<String, Term> figures() {
        return Map.of();
    }

    /** The symbols in the table of peers that the study leaves out by name. */
    default List<String> leftOut() {
        return List.of();
    }

    /** A term for each condition, whose figure is 1 for a peer that passes it. */
    default List<Term> screen() {
        return List.of();
    }

    /** The value that a condition tested, as a reader sees it: that of the comparison's side which is the peer's. */
    static Optional<String> tested(Figure condition) {
        if (condition.operation().comparison().isEmpty()) {
            return Optional.empty();
        }
        List<Figure> sides = condition.operands();
        Term unit = Stream.concat(
                        sides.stream()
                                .filter(side ->
                                        side.isNamed() && !side.subject().isEmpty()),
                        sides.stream().filter(Figure::isNamed))
                .map(Figure::term)
                .findFirst()
                .orElseGet(() -> new Term(
                        "",
                        Phrase.NONE,
                        condition.term().label().in(Language.EN).contains("%") ? Quantity.RATE : Quantity.NUMBER));
        return sides.stream()
                .filter(side ->
                        side.tree().stream().anyMatch(part -> part.subject().equals(condition.subject())))
                .findFirst()
                .map(side -> unit.show(side.value()));
    }

    /** The figure of a name for each peer that is kept. */
    default List<Figure> each(Valuation valuation, String name) {
        return List.of();
    }
}
