package wacc.text;

import java.math.BigDecimal;

/**
 * A number as it was written down.
 *
 * @param rounding half a unit of its last digit: 0.93 stands for anything from 0.925 to 0.935
 */
public record Printed(double value, double rounding, boolean percent, String text) {
    /** A dash in a table of amounts. */
    public static final Printed NIL = new Printed(0, 0, false, "-");

    /** Another value to this one's precision and two digits more, for setting beside it. */
    public String beside(double other) {
        int decimals = rounding == 0 ? 2 : (int) Math.round(-Math.log10(rounding * 2)) - (percent ? 2 : 0);
        return percent
                ? Words.percent(other, Math.max(0, decimals) + 2)
                : Words.fixed(other, Math.max(0, decimals) + 2);
    }

    /** The number that was meant, where its heading carries the percent sign. */
    public Printed inPercent() {
        return percent
                ? this
                : new Printed(
                        BigDecimal.valueOf(value).movePointLeft(2).doubleValue(), rounding / 100, true, text + "%");
    }

    /** Whether it is a number other than zero without a percent sign, which could be a fraction or a percentage. */
    public boolean isBare() {
        return !percent && value != 0;
    }
}
