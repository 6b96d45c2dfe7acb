package wacc.capital;

import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The formulas that a command uses as well as a study, or that take any number of terms. */
public final class CostOfCapital {
    /** The most years that a first stage of growth can last. */
    public static final int LONGEST_STAGE = 50;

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

    /**
     * The rate at which dividends that grow at {@code growth} for some years, and then at {@code terminalGrowth} for ever,
     * are worth the price. Each is paid at its year's end.
     */
    public static Figure twoStage(Figure dividend, Figure price, Figure growth, Figure years, Figure terminalGrowth) {
        return Figure.of(Operation.TWO_STAGE, List.of(dividend, price, growth, years, terminalGrowth));
    }

    /** NaN where there is no such rate. */
    static double twoStageRate(double dividend, double price, double growth, double years, double terminal) {
        if (!(dividend > 0
                && price > 0
                && growth > -1
                && terminal > -1
                && years >= 1
                && years <= LONGEST_STAGE
                && years == Math.rint(years))) {
            return Double.NaN;
        }
        UnivariateFunction excess = rate -> {
            double discounted = dividend;
            double worth = 0;
            for (int year = 1; year <= years; year++) {
                discounted *= (1 + growth) / (1 + rate);
                worth += discounted;
            }
            // Multiplied through by the rate less the terminal growth, so that it stays finite as the two meet.
            return (worth - price) * (rate - terminal) + discounted * (1 + terminal);
        };
        // No rate can be above that of the faster growth kept up for ever.
        double faster = Math.max(growth, terminal);
        return new BrentSolver(1e-15, 1e-15, 0)
                .solve(1000, excess, terminal, faster + dividend * (1 + faster) / price + 1e-6);
    }

    public static Figure afterTax(Figure amount, Figure tax) {
        return amount.times(tax.complement());
    }
}
