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
        // Three digits at a time from a table. Division is slow under the quick compiler, so there is just one.
        double digits = Math.rint(size * POWERS[decimals]);
        int millions = (int) (digits / 1e6);
        int units = (int) (digits - millions * 1e6);
        byte[] chars = ZEROS.clone();
        putSix(chars, chars.length - 6, units);
        putSix(chars, chars.length - 12, millions < 1_000_000 ? millions : 0);
        int start = chars.length - DIGITS;
        if (millions == 1_000_000) {
            // Twelve nines were rounded up.
            chars[--start] = '1';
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

    private static void putSix(byte[] chars, int at, int number) {
        // This is number / 1000, for any positive int.
        int thousands = (int) ((number * 274_877_907L) >>> 38);
        putThree(chars, at, thousands);
        putThree(chars, at + 3, number - thousands * 1000);
    }

    private static void putThree(byte[] chars, int at, int number) {
        chars[at] = TRIPLES[3 * number];
        chars[at + 1] = TRIPLES[3 * number + 1];
        chars[at + 2] = TRIPLES[3 * number + 2];
    }
}
