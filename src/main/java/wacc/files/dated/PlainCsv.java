package wacc.files.dated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.calendar.Days;
import wacc.files.Cell;
import wacc.files.DecimalMark;
import wacc.files.Numbers;
import wacc.series.DayRange;
import wacc.series.Field;
import wacc.series.Series;
import wacc.text.Phrase;

/**
 * The fast path for the commonest price file: ASCII, commas, no quotes, ascending ISO dates, plain decimals. At
 * the first surprise it gives up, and {@link DatedReader} reads the file. A property test holds the two equal.
 */
final class PlainCsv {
    private static final double SURPRISE = Double.NEGATIVE_INFINITY;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final byte[] bytes;
    private int position;
    /** Whether some number has shown that the point is no thousands mark. */
    private boolean pointProven;

    /** The month of the row before, which most rows share. */
    private int lastMonth;

    private int monthStart;
    private int monthLength;

    private int closeColumn;

    /** The last close that was read. */
    private double close = Double.NaN;

    /** With a line break at the end, no loop over a cell needs to look out for the end. */
    PlainCsv(byte[] file) {
        bytes = file.length == 0 || file[file.length - 1] == '\n' ? file : Arrays.copyOf(file, file.length + 1);
        if (bytes.length > file.length) {
            bytes[file.length] = '\n';
        }
    }

    /** The first line, if it is plain. */
    Optional<String> header() {
        int start = bytes.length > 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF
                ? 3
                : 0;
        for (position = start; position < bytes.length && bytes[position] != '\n'; position++) {
            byte b = bytes[position];
            if (b == '"' || b == ';' || b == '|' || (b < ' ' && b != '\r')) {
                return Optional.empty();
            }
        }
        return position == bytes.length
                ? Optional.empty()
                : Optional.of(new String(bytes, start, position++ - start, UTF_8));
    }

    /** The rows after the header, which must have the date first. */
    Optional<Dated> rows(Layout layout) {
        int capacity = bytes.length / (12 + 8 * (layout.header().cells().size() - 1));
        Series.Builder[] builders = new Series.Builder[layout.header().cells().size()];
        Series.Builder[] ranges = new Series.Builder[builders.length];
        int priceColumn = layout.columns().get(0).index();
        int volumeColumn = -1;
        boolean ranged = false;
        closeColumn = priceColumn;
        for (Layout.Column column : layout.columns()) {
            if (DayRange.FIELDS.contains(column.field())) {
                ranges[column.index()] = new Series.Builder();
                ranged = true;
            } else {
                builders[column.index()] = new Series.Builder(capacity);
            }
            volumeColumn = column.field() == Field.VOLUME ? column.index() : volumeColumn;
            closeColumn = column.field() == Field.CLOSE ? column.index() : closeColumn;
        }
        Series.Builder days = new Series.Builder(capacity);
        for (int previous = Integer.MIN_VALUE; position < bytes.length; ) {
            int day = day();
            int cells = position;
            double before = close;
            if (day <= previous || !values(day, builders, priceColumn, volumeColumn)) {
                return Optional.empty();
            }
            // The range of few days is kept, so only those rows are read a second time.
            if (ranged && DayRange.isKept(before, close)) {
                position = cells;
                if (!values(day, ranges, -1, -1)) {
                    return Optional.empty();
                }
            }
            days.put(day, 0);
            previous = day;
        }
        Series all = days.build();
        Map<String, Map<Field, Series>> values = new LinkedHashMap<>();
        Map<String, Series> rows = new HashMap<>();
        for (Layout.Column column : layout.columns()) {
            Series series = (builders[column.index()] == null ? ranges : builders)[column.index()].build();
            // Without closes, the ranges go with the adjusted closes, whose moves were not watched.
            if (column.field() == Field.CLOSE && series.isEmpty()) {
                return Optional.empty();
            }
            values.computeIfAbsent(column.symbol(), any -> new EnumMap<>(Field.class))
                    .put(column.field(), series);
            rows.put(column.symbol(), all);
        }
        return !pointProven || all.isEmpty()
                ? Optional.empty()
                : Optional.of(new Dated(
                        values,
                        rows,
                        Optional.empty(),
                        Phrase.of(
                                "file.dialect",
                                Phrase.of("dates.iso"),
                                Phrase.naming("decimal-mark", DecimalMark.POINT)),
                        List.of()));
    }

    private int day() {
        if (position + 11 > bytes.length || bytes[position + 4] != '-' || bytes[position + 7] != '-') {
            return Integer.MIN_VALUE;
        }
        int year = twoDigits(0) * 100 + twoDigits(2);
        int month = twoDigits(5);
        int day = twoDigits(8);
        position += 10;
        if (year < 1700 || year >= 2200 || month < 1 || month > 12) {
            return Integer.MIN_VALUE;
        }
        if (year * 12 + month != lastMonth) {
            LocalDate first = LocalDate.of(year, month, 1);
            lastMonth = year * 12 + month;
            monthStart = Days.of(first);
            monthLength = first.lengthOfMonth();
        }
        return day < 1 || day > monthLength ? Integer.MIN_VALUE : monthStart + day - 1;
    }

    private int twoDigits(int offset) {
        int tens = bytes[position + offset] - '0';
        int units = bytes[position + offset + 1] - '0';
        return tens < 0 || tens > 9 || units < 0 || units > 9 ? -10_000 : tens * 10 + units;
    }

    private boolean values(int day, Series.Builder[] builders, int priceColumn, int volumeColumn) {
        for (int column = 1; column < builders.length; column++) {
            if (bytes[position++] != ',') {
                return false;
            }
            if (builders[column] == null) {
                position = endOfCell(bytes, position);
            } else {
                double value = number(column == priceColumn, column == volumeColumn);
                if (value == SURPRISE) {
                    return false;
                }
                builders[column].put(day, value);
                if (column == closeColumn && !Double.isNaN(value)) {
                    close = value;
                }
            }
        }
        position += bytes[position] == '\r' ? 1 : 0;
        return bytes[position++] == '\n';
    }

    /** Every character of a plain cell sorts after the comma; quotes, spaces and line ends sort before it. */
    private static int endOfCell(byte[] bytes, int start) {
        int at = start;
        while (bytes[at] > ',') {
            at++;
        }
        return at;
    }

    private double number(boolean isPrice, boolean isVolume) {
        byte[] text = bytes;
        int start = position;
        int at = start;
        long digits = 0;
        int next = text[at] - '0';
        for (; next >= 0 && next <= 9; next = text[++at] - '0') {
            digits = digits * 10 + next;
        }
        int decimals = 0;
        if (next == '.' - '0' && at > start) {
            int point = ++at;
            for (next = text[at] - '0'; next >= 0 && next <= 9; next = text[++at] - '0') {
                digits = digits * 10 + next;
            }
            decimals = at - point;
            pointProven |= isPrice && decimals != 3;
        }
        position = next > ',' - '0' ? endOfCell(text, at) : at;
        if (position == at && at - start > 15 && at - start <= 18 && decimals < POWERS_OF_TEN.length) {
            return quotient(digits, POWERS_OF_TEN[decimals]);
        }
        // Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
        return position == at && at > start && at - start <= 15
                ? digits / POWERS_OF_TEN[decimals]
                : unusual(start, position, position == at, isVolume);
    }

    /** Yahoo writes more digits than a double holds exactly, so what the division leaves over is divided too. */
    private static double quotient(long digits, double power) {
        double high = (double) digits;
        double first = high / power;
        return first + (Math.fma(-first, power, high) + (double) (digits - (long) high)) / power;
    }

    /** A long number, or a mark of no value. Vendors write an index's volume as a dash or N/A. */
    private double unusual(int start, int end, boolean isNumber, boolean isVolume) {
        String text = new String(bytes, start, end - start, UTF_8);
        if (text.isEmpty() || text.equals("null") || (isVolume && Numbers.isMissing(Cell.of(text)))) {
            return Double.NaN;
        }
        return isNumber && text.length() <= 60 ? Double.parseDouble(text) : SURPRISE;
    }
}
