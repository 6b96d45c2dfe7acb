package wacc.compare;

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
                .allMatch(part -> part.find(Terms.WACC_REAL)
                        .filter(real -> real.operation() == Operation.SUM
                                && real.operands()
                                        .equals(part.find(Terms.WACC).stream().toList()))
                        .isPresent());
    }

    /** The form of its headline, with a real one called so. */
    Term form() {
        Term headline = study.result();
        return !isReal()
                ? headline
                : headline.equals(Terms.WACC)
                        ? Terms.WACC_REAL
                        : headline.equals(Terms.WACC_PRE_TAX) ? Terms.WACC_REAL_PRE_TAX : headline;
    }
}
