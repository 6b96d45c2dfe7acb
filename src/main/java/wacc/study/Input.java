package wacc.study;

import wacc.capital.Figure;

/** One figure's definition, read from a study file and ready for any date. */
public interface Input {
    /** Throws {@link wacc.series.Unavailable} where the data cannot give it. */
    Figure at(Valuation valuation);
}
