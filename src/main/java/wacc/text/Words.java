package wacc.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Small conversions between names, numbers and the words that users type and read. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private static final Pattern NOT_IN_A_WORD = Pattern.compile("[^\\p{L}0-9%]+");

    private Words() {}

    /** An enum constant as users type it: {@code NEWEY_WEST} is {@code newey-west}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> Optional<E> find(Class<E> type, String word) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> of(constant).equalsIgnoreCase(word))
                .findFirst();
    }

    public static List<String> all(Class<? extends Enum<?>> type) {
        return Arrays.stream(type.getEnumConstants()).map(Words::of).toList();
    }

    /** Lower case without accents. */
    public static String fold(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return false;
            }
        }
        return true;
    }

    /** A heading without case, accents, spaces or punctuation, for comparing: "Adj. Close" is "adjclose". */
    public static String key(String heading) {
        String folded = fold(heading);
        StringBuilder key = new StringBuilder(folded.length());
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '%') {
                key.append(c);
            }
        }
        return key.toString();
    }

    /** Some words as a name for a folder or a key: "Más deuda" is "mas-deuda". It is empty if they have no Latin letter or digit. */
    public static String slug(String words) {
        return fold(words).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    }

    /** As {@link #key}, but it keeps the letters of every script. */
    public static String letters(String heading) {
        return NOT_IN_A_WORD.matcher(unstroked(fold(heading))).replaceAll("");
    }

    /** Replaces the letters that people type plainly, though Unicode does not count their marks as accents. */
    public static String unstroked(String text) {
        return text.replace('ł', 'l').replace('ı', 'i').replace('ø', 'o').replace('đ', 'd');
    }

    /** Text with its control characters blanked, so that a user's name cannot steer a terminal. */
    public static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", " ") : text;
    }

    /** A message as it stands alone. A symbol or a file name at its start keeps its case. */
    public static String sentence(String text) {
        String opened = text.matches("(?s)\\p{Ll}[\\p{Ll}-]*[ :;,] ?.*") && !text.matches("(?s)\\w+:\\S.*")
                ? text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1)
                : text;
        return opened.endsWith(".") ? opened : opened + ".";
    }

    /** A paragraph folded for a terminal, with its later lines further in. */
    public static String wrap(String text, String indent) {
        return indent
                + org.apache.commons.text.WordUtils.wrap(
                        printable(text), 112 - indent.length(), "\n" + indent + "  ", false)
                + "\n";
    }

    public static String fixed(double value, int decimals) {
        return meant(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** A spreadsheet shows 15 digits, so a product that is a hair under 4.275% in binary rounds up there, and must here. */
    private static BigDecimal meant(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(15));
    }

    /** A number to so many significant digits, without trailing zeros or an exponent. */
    public static String significant(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String percent(double fraction, int decimals) {
        return meant(fraction)
                        .movePointRight(2)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString() + "%";
    }

    /** A difference of two rates in basis points, with its sign. */
    public static String basisPoints(double fraction) {
        String points = fixed(fraction * 10_000, 1);
        return points.startsWith("-") || points.equals("0.0") ? points : "+" + points;
    }
}
