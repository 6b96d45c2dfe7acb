package wacc.files;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wacc.text.Printed;
import wacc.text.Words;

/** Numbers as people write them: either decimal mark, thousands marks, currency signs, percentages. */
public final class Numbers {
    private static final Set<String> MISSING = Set.of(
            "",
            "na",
            "nan",
            "null",
            "none",
            "nd",
            "sd",
            "nana",
            "nil",
            "nm",
            "missing",
            "nodata",
            "value",
            "valor",
            "div0",
            "ref",
            "num",
            "inf",
            "infinity",
            "nv",
            "ne",
            "ka",
            "nc");
    private static final String CURRENCY =
            "(?:[A-Z]{0,2}\\p{Sc}|S/\\.?|USD|EUR|GBP|GBp|GBX|PEN|HNL|CAD|AUD|CHF|SEK|MXN|BRL|CLP|COP|JPY|kr\\.?)";
    private static final Pattern DRESSED = Pattern.compile("([-+]?)\\h*" + CURRENCY
            + "?\\h*([-+]?)([\\d.,][\\d.,'’\\h]*?)([eE][-+]?\\d{1,3})?\\h*(%|" + CURRENCY + ")?(-?)");
    private static final Pattern WITH_POINT = Pattern.compile("(\\d*+|[1-9]\\d{0,2}([,'’\\h]\\d{3})++)(\\.\\d*+)?");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d*+|[1-9]\\d{0,2}([.'’\\h]\\d{3})++)(,\\d*+)?");
    private static final int LONGEST = 60;

    /** Yahoo writes up to 17 digits. Their power of ten is then still an exact double. */
    private static final int LONGEST_PLAIN = 20;

    /** The unit of a rate, in words or as a sign. After a number, as in a fund's name, it is that number's. */
    private static final Pattern RATE_UNIT = Pattern.compile(
            "(?<!\\d ?)(%|％|\\b(per ?cent(age|o)?|por ?ciento|porcentaje|por ?cento|percentual|pour ?cent(age)?"
                    + "|prozent|procent|prosent|yuzde|percentuale|basis points|bps|puntos basicos|pontos base)\\b|процент|百分比|パーセント|퍼센트)");

    /** In capitals, these are stocks' symbols. */
    private static final Pattern BASIS_POINTS = Pattern.compile("\\((bp|pbs?)\\)");

    private Numbers() {}

    /** Whether a title or a heading says that its numbers are in percent or in basis points. */
    public static boolean statesRateUnit(String text) {
        return RATE_UNIT.matcher(Words.fold(text)).find()
                || BASIS_POINTS.matcher(text).find();
    }

    /** Whether a cell is one of the vendors' marks for "no value": null, n.d., #N/A N/A, a dash, a lone dot. */
    public static boolean isMissing(Cell cell) {
        String text = cell.text();
        return text.isEmpty()
                || (!Character.isDigit(text.charAt(0))
                        && (text.startsWith("#N/") || MISSING.contains(Words.key(text))));
    }

    /** A lone number as someone types it, with either decimal mark. One such as 1,250 could be two, and is none. */
    public static Optional<Printed> typed(String text) {
        Optional<Printed> withPoint = read(Cell.of(text), DecimalMark.POINT);
        return !text.contains(",")
                ? withPoint
                : read(Cell.of(text), DecimalMark.COMMA).filter(any -> withPoint.isEmpty());
    }

    public static boolean isNumber(Cell cell) {
        return read(cell, DecimalMark.POINT).isPresent()
                || read(cell, DecimalMark.COMMA).isPresent();
    }

    /** For a source's own file, which has no thousands but may have been saved with either decimal mark. */
    public static Optional<Printed> ungrouped(Cell cell) {
        return read(
                cell,
                cell.text().lastIndexOf(',') > cell.text().lastIndexOf('.') ? DecimalMark.COMMA : DecimalMark.POINT);
    }

    /** The cell's number if it is one under this decimal mark. */
    public static Optional<Printed> read(Cell cell, DecimalMark mark) {
        boolean pointIsMark = cell.typed() || mark == DecimalMark.POINT;
        return isPlain(cell.text(), pointIsMark) ? plain(cell.text(), pointIsMark) : dressed(cell, mark);
    }

    /** Digits, with perhaps a point that cannot be a thousands mark. Most cells are, and need no pattern. */
    private static boolean isPlain(String text, boolean pointIsMark) {
        int point = text.indexOf('.');
        for (int i = 0; i < text.length(); i++) {
            if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
                return false;
            }
        }
        return !text.isEmpty()
                && text.length() <= LONGEST_PLAIN
                && (point < 0 || (point > 0 && (pointIsMark || point != text.length() - 4)));
    }

    private static Optional<Printed> plain(String text, boolean pointIsMark) {
        int point = text.indexOf('.');
        if (point >= 0 && !pointIsMark) {
            return Optional.empty();
        }
        long digits = 0;
        double scale = 1;
        for (int i = 0; i < text.length(); i++) {
            if (i != point) {
                digits = digits * 10 + text.charAt(i) - '0';
                scale *= point >= 0 && i > point ? 10 : 1;
            }
        }
        // Up to 15 digits are an exact double, so one division rounds correctly.
        return Optional.of(new Printed(
                text.length() <= 15 ? digits / scale : Double.parseDouble(text), 1 / scale / 2, false, text));
    }

    static Optional<Printed> dressed(Cell cell, DecimalMark mark) {
        String text = cell.text().replace('−', '-').replace('–', '-');
        boolean bracketed = text.startsWith("(") && text.endsWith(")");
        Matcher parts = DRESSED.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
        boolean point = cell.typed() || mark == DecimalMark.POINT;
        if (text.length() > LONGEST
                || !parts.matches()
                || !(point ? WITH_POINT : WITH_COMMA).matcher(parts.group(3)).matches()) {
            return Optional.empty();
        }
        StringBuilder digits = new StringBuilder();
        parts.group(3).chars().forEach(c -> {
            if (c >= '0' && c <= '9') {
                digits.append((char) c);
            } else if (c == (point ? '.' : ',')) {
                digits.append('.');
            }
        });
        String signs = parts.group(1) + parts.group(2) + parts.group(6) + (bracketed ? "-" : "");
        if (signs.length() > 1 || ".".contentEquals(digits)) {
            return Optional.empty();
        }
        boolean percent = "%".equals(parts.group(5));
        BigDecimal number = new BigDecimal(digits + Objects.requireNonNullElse(parts.group(4), ""))
                .scaleByPowerOfTen(percent ? -2 : 0);
        double value = (signs.equals("-") ? number.negate() : number).doubleValue();
        return Double.isFinite(value)
                ? Optional.of(new Printed(value, number.ulp().doubleValue() / 2, percent, cell.text()))
                : Optional.empty();
    }
}
