package wacc.study;

import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.text.Phrase;

/**
 * The currencies that a case's results are in, as ISO 4217 codes. One that is not known is empty.
 *
 * @param local that of {@code wacc_local}
 */
public record Denomination(String code, String local) {
    public static final Denomination UNKNOWN = new Denomination("", "");

    public String of(Term term) {
        return term.equals(Terms.WACC_LOCAL) || term.equals(Terms.WACC_LOCAL_BY_YIELD)
                ? local
                : term.quantity() == Quantity.RATE ? code : "";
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
