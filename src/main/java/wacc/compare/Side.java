package wacc.compare;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Term;
import wacc.study.Case;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** One of the two results that a bridge joins. */
public record Side(Study study, Valuation row, Phrase name) {
    /** A longer title does not fit over a column. */
    private static final int SHORT_TITLE = 24;

    /** A side that is called by its study's title, unless that is long and the study's name is a shorter one. */
    public Side(Study study, Valuation row) {
        this(
                study,
                row,
                study.name().length() > SHORT_TITLE
                                || study.title().inEveryLanguage().values().stream()
                                        .allMatch(title -> title.length() <= SHORT_TITLE
                                                || Words.slug(title).equals(study.name()))
                        ? study.title()
                        : Phrase.same(study.name()));
    }
    /** The study, the case and the date, each only where it tells this side from the other. */
    public Phrase nameBeside(Side other) {
        // Two states of one study may have been given names of their own.
        boolean renamed =
                !name.equals(new Side(study, row).name) || !other.name.equals(new Side(other.study, other.row).name);
        boolean sameStudy = study.name().equals(other.study.name()) && (!renamed || name.equals(other.name));
        Case own = row.identity();
        Phrase parts = Phrase.join(
                ", ",
                sameStudy ? Phrase.NONE : name.equals(other.name) ? Phrase.same(study.name()) : name,
                own.sector().equals(other.row.identity().sector()) || !sameStudy ? Phrase.NONE : own.sectorTitle(),
                own.scenario().equals(other.row.identity().scenario()) || (own.isBase() && !sameStudy)
                        ? Phrase.NONE
                        : own.scenarioTitle(),
                row.date().equals(other.row.date())
                        ? Phrase.NONE
                        : Phrase.same(row.date().toString()));
        return parts.isEmpty() ? name : parts;
    }

    /** Whether its inputs are real already, so that its plain WACC is. */
    public boolean isReal() {
        return row.parts().stream()
                .allMatch(part -> part.currency().real()
                        || part.find(Terms.WACC_REAL)
                                .filter(real -> real.operation() == Operation.SUM
                                        && real.operands()
                                                .equals(part.find(Terms.WACC).stream()
                                                        .toList()))
                                .isPresent());
    }

    /** The form of its headline, with a real one called so. */
    Term form() {
        return meaning(study.result());
    }

    /** What one of its terms stands for: where its inputs are real, its WACC is the real one. */
    public Term meaning(Term term) {
        return term.equals(Terms.WACC) && isReal()
                ? Terms.WACC_REAL
                : term.equals(Terms.WACC_PRE_TAX) && isReal() ? Terms.WACC_REAL_PRE_TAX : term;
    }

    /** Its result in the same terms and currency as one of another side's, and for a percentile, at the same one. */
    public Optional<Figure> formLike(Side other, Term form) {
        String currency = other.row.currency().of(form);
        Term meant = other.meaning(form);
        boolean inAnyTerms = meant.equals(Terms.WACC_REAL) || meant.equals(Terms.WACC_REAL_PRE_TAX);
        // One side's WACC in its local currency may be in that of the other's plain WACC.
        Set<Term> nominal = Set.of(Terms.WACC, Terms.WACC_LOCAL);
        return Stream.concat(
                        Stream.of(meant),
                        nominal.stream()
                                .filter(any -> nominal.contains(meant))
                                .filter(term -> !currency.isEmpty()
                                        && row.currency().of(term).equals(currency)))
                .flatMap(term -> row.find(term).stream())
                .filter(figure -> inAnyTerms || isReal() == other.isReal())
                .filter(figure -> currency.isEmpty()
                        || Set.of("", currency).contains(row.currency().of(figure.term())))
                .filter(figure -> !form.equals(Terms.AT_PERCENTILE)
                        || figure.term().label().equals(form.label()))
                .findFirst();
    }

    /** Whether both sides lead with a percentile of one result, or with the same end of its range. */
    public boolean sharesMarginWith(Side other) {
        return !study.headline().equals(study.result())
                && !other.study.headline().equals(other.study.result())
                && study.headline().equals(other.study.headline())
                && hasResultOf(other);
    }

    /** Whether both sides' ranges and percentiles are of the same figure. */
    boolean hasResultOf(Side other) {
        return row.uncertainty()
                .flatMap(own -> other.row
                        .uncertainty()
                        .map(theirs -> own.result().equals(theirs.result())
                                && isReal() == other.isReal()
                                && formLike(other, own.result()).equals(row.find(own.result()))))
                .orElse(false);
    }
}
