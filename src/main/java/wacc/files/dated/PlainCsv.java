package wacc.files.dated;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.files.Cell;
import wacc.files.Numbers;
import wacc.series.Days;
import wacc.series.Field;
import wacc.series.Series;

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

    PlainCsv(byte[] bytes) {
        this.bytes = bytes;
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
        layout.columns().forEach(column -> builders[column.index()] = new Series.Builder(capacity));
        Series.Builder days = new Series.Builder(capacity);
        int priceColumn = layout.columns().get(0).index();
        int volumeColumn = layout.columns().stream()
                .filter(Layout.Column::isEvidence)
                .mapToInt(Layout.Column::index)
                .findFirst()
                .orElse(-1);
        for (int previous = Integer.MIN_VALUE; position < bytes.length; ) {
            int day = day();
            if (day <= previous || !values(day, builders, priceColumn, volumeColumn)) {
                return Optional.empty();
            }
            days.put(day, 0);
            previous = day;
        }
        Map<Field, Series> fields = new EnumMap<>(Field.class);
        layout.columns().forEach(column -> fields.put(column.field(), builders[column.index()].build()));
        return !pointProven
                ? Optional.empty()
                : Optional.of(new Dated(
                        Map.of("", fields),
                        Map.of("", days.build()),
                        Optional.empty(),
                        "dates year-month-day, decimal point",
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
        try {
            return year < 1700 || year >= 2200 ? Integer.MIN_VALUE : Days.of(LocalDate.of(year, month, day));
        } catch (DateTimeException e) {
            return Integer.MIN_VALUE;
        }
    }

    private int twoDigits(int offset) {
        int tens = bytes[position + offset] - '0';
        int units = bytes[position + offset + 1] - '0';
        return tens < 0 || tens > 9 || units < 0 || units > 9 ? -10_000 : tens * 10 + units;
    }

    private boolean values(int day, Series.Builder[] builders, int priceColumn, int volumeColumn) {
        int at = position;
        for (int column = 1; column < builders.length; column++) {
            if (at == bytes.length || bytes[at++] != ',') {
                return false;
            }
            int start = at;
            // Every character of a plain cell sorts after the comma; quotes, spaces and line ends sort before it.
            while (at < bytes.length && bytes[at] > ',') {
                at++;
            }
            if (builders[column] != null) {
                double value = number(start, at, column == priceColumn);
                if (value == SURPRISE && (column != volumeColumn || !isBlank(start, at))) {
                    return false;
                }
                builders[column].put(day, value);
            }
        }
        at += at < bytes.length && bytes[at] == '\r' ? 1 : 0;
        position = at + 1;
        return at == bytes.length || bytes[at] == '\n';
    }

    /** Vendors write an index's volume as a dash or N/A. */
    private boolean isBlank(int start, int end) {
        return Numbers.isMissing(Cell.of(new String(bytes, start, end - start, UTF_8)));
    }

    private double number(int start, int end, boolean isPrice) {
        long digits = 0;
        int point = -1;
        for (int at = start; at < end; at++) {
            byte b = bytes[at];
            if (b >= '0' && b <= '9') {
                digits = digits * 10 + (b - '0');
            } else if (b == '.' && point < 0 && at > start) {
                point = at;
            } else {
                return new String(bytes, start, end - start, UTF_8).equals("null") ? Double.NaN : SURPRISE;
            }
        }
        int decimals = point < 0 ? 0 : end - point - 1;
        pointProven |= isPrice && point >= 0 && decimals != 3;
        if (start == end) {
            return Double.NaN;
        }
        // Up to 15 digits and their power of ten are exact doubles, so one division rounds correctly.
        return end - start <= 15
                ? digits / POWERS_OF_TEN[decimals]
                : end - start > 60 ? SURPRISE : Double.parseDouble(new String(bytes, start, end - start, UTF_8));
    }
}
