package wacc.grid;

import java.util.stream.IntStream;
import wacc.text.Words;

/** Numbers for CSV and JSON: twelve significant digits, no exponent, and the same text on every Java version. */
public final class Decimals {
    /** The most bytes that {@link #put} writes. */
    static final int LONGEST = 24;

    private static final int DIGITS = 12;
    private static final double[] POWERS = IntStream.rangeClosed(0, 18)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private static final byte[] TRIPLES = triples();

    private Decimals() {}

    private static byte[] triples() {
        byte[] digits = new byte[3000];
        for (int number = 0; number < 1000; number++) {
            digits[3 * number] = (byte) ('0' + number / 100);
            digits[3 * number + 1] = (byte) ('0' + number / 10 % 10);
            digits[3 * number + 2] = (byte) ('0' + number % 10);
        }
        return digits;
    }

    public static String plain(double value) {
        return Words.significant(value, DIGITS);
    }

    /**
     * As {@link #plain}, but for the last digit of a near tie, without the cost of a BigDecimal. Returns the end of
     * what it wrote, which is {@code start} for a number that is too large or too small.
     */
    static int put(byte[] text, int start, double value) {
        double size = value < 0 ? -value : value;
        if (!(size >= 1e-6 && size < 1e11)) {
            return start;
        }
        int decimals = size < 10 ? DIGITS - 1 : 0;
        while (size * POWERS[decimals] < POWERS[DIGITS - 1]) {
            decimals++;
        }
        // Adding and taking away 2^52 rounds to a whole number, without the call that the quick compiler would make.
        double digits = size * POWERS[decimals] + 0x1p52 - 0x1p52;
        if (digits >= 1e12) {
            // Twelve nines were rounded up.
            return start;
        }
        int point = start;
        if (value < 0) {
            text[point++] = '-';
        }
        int first = point + 1;
        if (decimals >= DIGITS) {
            text[point++] = '0';
            for (first++; first <= point + decimals - DIGITS; first++) {
                text[first] = '0';
            }
        }
        // Three digits at a time from a table. Division is slow under the quick compiler, so there is just one.
        int millions = (int) (digits / 1e6);
        putSix(text, first, millions);
        putSix(text, first + 6, (int) (digits - millions * 1e6));
        for (int whole = DIGITS - decimals; whole > 0; whole--, point++) {
            text[point] = text[point + 1];
        }
        text[point] = '.';
        int end = first + DIGITS;
        while (text[end - 1] == '0') {
            end--;
        }
        return end == point + 1 ? point : end;
    }

    private static void putSix(byte[] text, int at, int number) {
        // This is number / 1000, for any positive int.
        int thousands = (int) ((number * 274_877_907L) >>> 38);
        int high = 3 * thousands;
        int low = 3 * (number - thousands * 1000);
        text[at] = TRIPLES[high];
        text[at + 1] = TRIPLES[high + 1];
        text[at + 2] = TRIPLES[high + 2];
        text[at + 3] = TRIPLES[low];
        text[at + 4] = TRIPLES[low + 1];
        text[at + 5] = TRIPLES[low + 2];
    }
}
