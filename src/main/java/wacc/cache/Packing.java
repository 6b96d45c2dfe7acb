package wacc.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import wacc.calendar.Frequency;
import wacc.diagnostic.Failure;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;

/**
 * A history as bytes. One row per observation would take H2 ten times as long to write, so a version is one packed
 * row: a CRC-32; the kind, frequency and currency; then each field's or cell's name, count, day steps and doubles.
 */
final class Packing {
    /** A step that does not fit in a byte is written as this, then the day itself. */
    private static final int FULL_DAY = 0;

    /** A volume is written as an int. One that is not whole or does not fit is written as this, then as a double. */
    private static final int NOT_A_COUNT = -1;

    private Packing() {}

    static byte[] pack(History history) {
        Map<String, Series> columns = history.columns(Field::name, "");
        ByteBuffer out = ByteBuffer.allocate(256
                        + 4 * history.currency().length()
                        + columns.entrySet().stream()
                                .mapToInt(column -> 6
                                        + 4 * column.getKey().length()
                                        + 17 * column.getValue().size())
                                .sum())
                .putInt(0);
        Stream.of(history.kind().name(), history.frequency().name(), history.currency())
                .forEach(text -> putText(out, text));
        columns.forEach((name, series) -> {
            putText(out, name);
            out.putInt(series.size());
            for (int i = 0; i < series.size(); i++) {
                int step = i == 0 ? Integer.MAX_VALUE : series.day(i) - series.day(i - 1);
                if (step <= Byte.MAX_VALUE) {
                    out.put((byte) step);
                } else {
                    out.put((byte) FULL_DAY).putInt(series.day(i));
                }
            }
            if (name.equals(Field.VOLUME.name())) {
                Arrays.stream(series.values()).forEach(volume -> putCount(out, volume));
            } else {
                out.asDoubleBuffer().put(series.values());
                out.position(out.position() + Double.BYTES * series.size());
            }
        });
        byte[] bytes = new byte[out.position()];
        out.get(0, bytes);
        ByteBuffer.wrap(bytes).putInt(checksum(bytes));
        return bytes;
    }

    static History unpack(String id, byte[] bytes) throws SQLException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        if (bytes.length < Integer.BYTES || in.getInt() != checksum(bytes)) {
            throw new SQLException(new Failure(Phrase.of("cache.checksum", id)));
        }
        History.Kind kind = History.Kind.valueOf(text(in));
        Frequency frequency = Frequency.valueOf(text(in));
        String currency = text(in);
        Map<Field, Series> fields = new EnumMap<>(Field.class);
        Map<String, Series> cells = new HashMap<>();
        byte[] steps = {};
        int[] days = {};
        while (in.hasRemaining()) {
            String name = text(in);
            // A stock's fields mostly have the same days, and then share them.
            if (steps.length > 0
                    && in.remaining() >= steps.length
                    && Arrays.equals(steps, 0, steps.length, bytes, in.position(), in.position() + steps.length)) {
                in.position(in.position() + steps.length);
            } else {
                int start = in.position();
                days = days(in, bytes);
                steps = Arrays.copyOfRange(bytes, start, in.position());
            }
            double[] values = new double[days.length];
            if (name.equals(Field.VOLUME.name())) {
                counts(in, bytes, values);
            } else {
                in.asDoubleBuffer().get(values);
                in.position(in.position() + Double.BYTES * values.length);
            }
            if (name.contains("/")) {
                cells.put(name, Series.adopting(days, values));
            } else {
                fields.put(Field.valueOf(name), Series.adopting(days, values));
            }
        }
        return new History(id, kind, frequency, currency, fields, cells);
    }

    /** Straight from the buffer's array, since its own checks cost more than the work. */
    private static int[] days(ByteBuffer in, byte[] bytes) {
        int[] days = new int[in.getInt()];
        int at = in.position();
        for (int i = 0; i < days.length; i++) {
            int step = bytes[at++];
            days[i] = step == FULL_DAY ? in.getInt(at) : days[i - 1] + step;
            at += step == FULL_DAY ? Integer.BYTES : 0;
        }
        in.position(at);
        return days;
    }

    private static void counts(ByteBuffer in, byte[] bytes, double[] values) {
        int at = in.position();
        for (int i = 0; i < values.length; i++) {
            int count = bytes[at] << 24
                    | (bytes[at + 1] & 0xff) << 16
                    | (bytes[at + 2] & 0xff) << 8
                    | (bytes[at + 3] & 0xff);
            at += Integer.BYTES;
            values[i] = count == NOT_A_COUNT ? in.getDouble(at) : count;
            at += count == NOT_A_COUNT ? Double.BYTES : 0;
        }
        in.position(at);
    }

    private static void putCount(ByteBuffer out, double volume) {
        int count = (int) volume;
        if (count >= 0 && count == volume) {
            out.putInt(count);
        } else {
            out.putInt(NOT_A_COUNT).putDouble(volume);
        }
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes, Integer.BYTES, bytes.length - Integer.BYTES);
        return (int) crc.getValue();
    }

    private static void putText(ByteBuffer out, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        out.putShort((short) bytes.length).put(bytes);
    }

    private static String text(ByteBuffer in) {
        byte[] bytes = new byte[in.getShort()];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }
}
