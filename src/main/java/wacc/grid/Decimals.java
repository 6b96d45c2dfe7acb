package wacc.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers for CSV and JSON: twelve significant digits, no exponent, and the same text on every Java version. */
public final class Decimals {
    private static final int DIGITS = 12;
    private static final double[] POWERS = IntStream.rangeClosed(0, 18)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private static final byte[] ZEROS = "0".repeat(POWERS.length + 2).getBytes(ISO_8859_1);
    private static final byte[] TRIPLES = IntStream.range(1000, 2000)
            .mapToObj(number -> Integer.toString(number).substring(1))
            .collect(Collectors.joining())
            .getBytes(ISO_8859_1);

    private Decimals() {}

    public static String plain(double value) {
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
        // Three digits at a time from a table, since division is slow under Java's quick compiler.
        byte[] chars = ZEROS.clone();
        double rest = Math.rint(size * POWERS[decimals]);
        int start = chars.length;
        while (rest > 0) {
            double thousands = (double) (long) (rest / 1000);
            int triple = 3 * (int) (rest - thousands * 1000);
            chars[--start] = TRIPLES[triple + 2];
            chars[--start] = TRIPLES[triple + 1];
            chars[--start] = TRIPLES[triple];
            rest = thousands;
        }
        int point = chars.length - decimals;
        start = Math.min(start, point - 1);
        while (start < point - 1 && chars[start] == '0') {
            start++;
        }
        int end = chars.length;
        while (end > point && chars[end - 1] == '0') {
            end--;
        }
        if (end > point) {
            for (int i = start--; i < point; i++) {
                chars[i - 1] = chars[i];
            }
            chars[point - 1] = '.';
        }
        if (value < 0) {
            chars[--start] = '-';
        }
        // A string is copied whole, where an array is appended by characters.
        text.append(new String(chars, start, end - start, ISO_8859_1));
    }
}
