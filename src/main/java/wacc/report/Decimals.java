package wacc.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Numbers for CSV and JSON: twelve significant digits, no exponent, and the same text on every Java version. */
final class Decimals {
    private static final int DIGITS = 12;
    private static final double[] POWERS = IntStream.rangeClosed(0, 18)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private Decimals() {}

    static String plain(double value) {
        return new BigDecimal(value, new MathContext(DIGITS))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** As {@link #plain}, but for the last digit of a near tie, without the cost of a BigDecimal. */
    static void append(StringBuilder text, double value) {
        double size = Math.abs(value);
        if (!(size >= 1e-6 && size < 1e11)) {
            text.append(plain(value));
            return;
        }
        int decimals = size < 10 ? DIGITS - 1 : 0;
        while (size * POWERS[decimals] < POWERS[DIGITS - 1]) {
            decimals++;
        }
        // In two halves, since dividing a long is slow under Java's quick compiler.
        double digits = Math.rint(size * POWERS[decimals]);
        int high = (int) (digits / 1e6);
        int rest = (int) (digits - high * 1e6);
        char[] chars = new char[24];
        int at = chars.length;
        for (int place = 0; place < DIGITS || rest > 0 || place <= decimals; place++) {
            rest = place == 6 ? high : rest;
            if (place == decimals && at < chars.length) {
                chars[--at] = '.';
            }
            int tens = rest / 10;
            int digit = rest - tens * 10;
            if (digit > 0 || place >= decimals || at < chars.length) {
                chars[--at] = (char) ('0' + digit);
            }
            rest = tens;
        }
        if (value < 0) {
            chars[--at] = '-';
        }
        text.append(chars, at, chars.length - at);
    }
}
