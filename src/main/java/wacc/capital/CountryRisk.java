package wacc.capital;

/** Country risk from volatilities, and a firm's exposure to it (λ). */
public final class CountryRisk {
    private CountryRisk() {}

    /** {@code premium · (σ_local / σ_US - 1)}. */
    public static Figure relativeVolatility(Figure premium, Figure local, Figure reference) {
        return premium.times(local.over(reference).minus(Figure.ONE));
    }

    /** {@code spread · σ_local equity / σ_sovereign bond}. */
    public static Figure scaledSpread(Figure spread, Figure equity, Figure bond) {
        return spread.times(equity).over(bond);
    }

    /** λ as {@code b² (σ_S&P / σ_local)²}: the share of the local index's variance that cannot be diversified. */
    public static Figure systematicShare(Figure slope, Figure reference, Figure local) {
        Figure scaled = slope.times(reference).over(local);
        return scaled.times(scaled);
    }
}
