package wacc.study;

import java.util.List;
import java.util.Set;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.text.Phrase;

/**
 * The currencies that a case's results are in, as ISO 4217 codes. One that is not known is empty.
 *
 * @param local that of {@code wacc_local}
 * @param inLocal the keys of the figures that are in the local currency
 * @param real whether the inputs are in real terms
 */
public record Denomination(String code, String local, Set<String> inLocal, boolean real) {
    public static final Denomination UNKNOWN = new Denomination("", "", Set.of(), false);

    /** The built-in figures that are in the local currency. So is a range of one, and a study's own rate that is made of one. */
    public static final List<Term> LOCAL =
            List.of(Terms.WACC_LOCAL, Terms.WACC_LOCAL_BY_YIELD, Terms.LOCAL_INFLATION, Terms.LOCAL_RISK_FREE);

    /** Both codes, to tell whether two cases are in the same currencies. */
    public List<String> codes() {
        return List.of(code, local);
    }

    public String of(Term term) {
        return term.quantity() != Quantity.RATE ? "" : inLocal.contains(term.key()) ? local : code;
    }

    /** A figure's title, with its currency if that is known. */
    public Phrase label(Term term) {
        return term.label().and(phrase(term));
    }

    /** Such as "in USD"; empty if a figure's currency is not known. */
    public Phrase phrase(Term term) {
        return of(term).isEmpty() ? Phrase.NONE : Phrase.of("text.in-currency", of(term));
    }
}
