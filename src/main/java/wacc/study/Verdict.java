package wacc.study;

import wacc.capital.Figure;
import wacc.capital.Interval;
import wacc.files.Printed;

/** The answer to one check. */
public enum Verdict {
    MATCH,
    ROUNDING,
    ERRATUM,
    NOT_REPRODUCED,
    DISCREPANCY,
    UNCHECKED;

    /** Compares a printed number with a formula whose inputs may themselves be rounded. There is no other tolerance. */
    static Verdict of(Printed printed, Figure computed) {
        Interval stated = Interval.around(printed.value(), printed.rounding());
        return stated.contains(computed.value())
                ? MATCH
                : Interval.ofRounding(computed).overlaps(stated) ? ROUNDING : DISCREPANCY;
    }
}
