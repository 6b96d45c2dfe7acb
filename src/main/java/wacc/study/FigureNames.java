package wacc.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.capital.Term;
import wacc.diagnostic.Place;

/**
 * What one case calls its figures.
 *
 * @param terms by key, the terms that it brings or gives another title
 * @param own the entries of its {@code figures}, in order
 * @param written where each input that the study writes stands, to name one that nothing uses
 */
public record FigureNames(
        Term headline,
        Map<String, Term> terms,
        List<Term> own,
        Map<Term, Place> written,
        PeerSet peers,
        Optional<Uncertainty> uncertainty) {
    /** The headline or, where that is a percentile or an end of a range, the result that it is of. */
    public Term result() {
        return Terms.UNCERTAINTY.contains(headline) && !own.contains(headline)
                ? uncertainty.map(Uncertainty::result).orElse(headline)
                : headline;
    }
    /** A term as this case has it. */
    public Term term(Term usual) {
        return terms.getOrDefault(usual.key(), usual);
    }

    /** Whether a figure is a result, which an audit follows from the rawest inputs. */
    public boolean isResult(Term term) {
        return term.equals(headline) || Terms.FORMS.contains(term);
    }
}
