package wacc.series;

import java.math.BigDecimal;

/** The unit in which a source quotes a rate. Rates are fractions everywhere past the reader. */
public enum Unit {
    FRACTION(0),
    PERCENT(2),
    BASIS_POINTS(4);

    private final int places;

    Unit(int places) {
        this.places = places;
    }

    /** Moves the decimal point, so that 4.71 percent is the same double as 0.0471. */
    public double toFraction(double quoted) {
        return places == 0 || !Double.isFinite(quoted)
                ? quoted
                : BigDecimal.valueOf(quoted).movePointLeft(places).doubleValue();
    }
}
