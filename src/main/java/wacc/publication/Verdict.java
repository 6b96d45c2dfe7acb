package wacc.publication;

import wacc.capital.Figure;
import wacc.capital.Interval;
import wacc.text.Printed;

/** The answer to one check. */
public enum Verdict {
    MATCH,
    ROUNDING,
    ERRATUM,
    NOT_REPRODUCED,
    DISCREPANCY,
    UNCHECKED,
    /** A difference that is no fault of the publication's, such as a last digit, or a text that can be read two ways. */
    REMARK;

    /** Compares a printed number with a formula whose inputs may themselves be rounded. There is no other tolerance. */
    public static Verdict of(Printed printed, Figure computed) {
        Interval stated = Interval.around(printed.value(), printed.rounding());
        return stated.contains(computed.value())
                ? MATCH
                : Interval.ofRounding(computed).overlaps(stated) ? ROUNDING : DISCREPANCY;
    }
}
