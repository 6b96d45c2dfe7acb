package wacc.capital;

import java.util.List;

/** The costs of equity and debt, gearing, and the forms of the WACC. */
public final class CostOfCapital {
    private CostOfCapital() {}

    /** {@code rf + β · premium}. */
    public static Figure capm(Figure riskFree, Figure beta, Figure premium) {
        return riskFree.plus(beta.times(premium));
    }

    /** {@code rf + Σ loading · factor premium}. */
    public static Figure multiFactor(Figure riskFree, List<Figure> loadings, List<Figure> premiums) {
        Figure cost = riskFree;
        for (int i = 0; i < loadings.size(); i++) {
            cost = capm(cost, loadings.get(i), premiums.get(i));
        }
        return cost;
    }

    /** {@code D0 (1+g) / P0 + g}. */
    public static Figure dividendGrowth(Figure dividend, Figure price, Figure growth) {
        return dividend.times(Figure.ONE.plus(growth)).over(price).plus(growth);
    }

    public static Figure debtToEquity(Figure debtShare) {
        return debtShare.over(debtShare.complement());
    }

    public static Figure afterTax(Figure amount, Figure tax) {
        return amount.times(tax.complement());
    }
}
