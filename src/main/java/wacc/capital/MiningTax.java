package wacc.capital;

import java.util.List;

/** The tax shield of a firm that pays levies progressive in its operating margin, then a workers' share and income tax. */
public final class MiningTax {
    /** A marginal rate on the part of the operating margin between two bounds. */
    public record Slice(double from, double to, double rate) {}

    private MiningTax() {}

    /** A levy as a share of operating profit. */
    public static Figure levy(Figure margin, List<Slice> slices) {
        return Figure.of(
                        Operation.SUM,
                        slices.stream()
                                .map(slice -> margin.atMost(Figure.constant(slice.to))
                                        .minus(Figure.constant(slice.from))
                                        .atLeast(Figure.ZERO)
                                        .times(Figure.constant(slice.rate)))
                                .toList())
                .over(margin);
    }

    /** A levy that is never under a share of sales, as a share of operating profit. */
    public static Figure levy(Figure margin, List<Slice> slices, Figure floorOnSales) {
        return levy(margin, slices).atLeast(floorOnSales.over(margin));
    }

    /** {@code 1 - (1 - special tax - royalty)(1 - workers' share)(1 - income tax)}. */
    public static Figure shield(Figure specialTax, Figure royalty, Figure workersShare, Figure incomeTax) {
        return specialTax
                .complement()
                .minus(royalty)
                .times(workersShare.complement())
                .times(incomeTax.complement())
                .complement();
    }
}
