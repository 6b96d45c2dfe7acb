package wacc.capital;

import java.util.List;

/** The formulas that a command uses as well as a study, or that take any number of terms. */
public final class CostOfCapital {
    private CostOfCapital() {}

    /** {@code rf + Σ loading · factor premium}. */
    public static Figure multiFactor(Figure riskFree, List<Figure> loadings, List<Figure> premiums) {
        Figure cost = riskFree;
        for (int i = 0; i < loadings.size(); i++) {
            cost = cost.plus(loadings.get(i).times(premiums.get(i)));
        }
        return cost;
    }

    /** {@code D0 (1+g) / P0 + g}. */
    public static Figure dividendGrowth(Figure dividend, Figure price, Figure growth) {
        return dividend.times(Figure.ONE.plus(growth)).over(price).plus(growth);
    }

    public static Figure afterTax(Figure amount, Figure tax) {
        return amount.times(tax.complement());
    }
}
