package wacc.capital;

import java.util.List;

/** Whether a firm earns its cost of capital. */
public final class ValueCreation {
    private ValueCreation() {}

    /** {@code (ROIC - WACC) × invested capital}, in a form that holds for any capital. */
    public static Figure eva(Figure nopat, Figure wacc, Figure capital) {
        return nopat.minus(wacc.times(capital));
    }

    /** The price of a stake, grossed up to the whole firm. */
    public static Figure wholeEquity(Figure pricePaid, Figure stake) {
        return pricePaid.over(stake);
    }

    /** The value, at the start of the first year, of amounts due at each year's end, each year at its own rate. */
    public static Figure presentValue(List<Figure> amounts, List<Figure> rates) {
        Figure value = Figure.ZERO;
        for (int year = amounts.size() - 1; year >= 0; year--) {
            value = value.plus(amounts.get(year)).over(Figure.ONE.plus(rates.get(year)));
        }
        return value;
    }
}
