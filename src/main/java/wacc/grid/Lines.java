package wacc.grid;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Text that is built as UTF-8. For a whole market's rows, a StringBuilder's checks and copies cost more than the betas. */
final class Lines {
    private byte[] bytes;
    private int size;
    private boolean ascii = true;

    Lines(int capacity) {
        bytes = new byte[capacity];
    }

    /** Text in the form that {@link #add(byte[])} takes, to be added many times. */
    byte[] encode(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        ascii &= encoded.length == text.length();
        return encoded;
    }

    void add(byte[] encoded) {
        if (size + encoded.length > bytes.length) {
            grow(encoded.length);
        }
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }

    void add(char mark) {
        if (size == bytes.length) {
            grow(1);
        }
        bytes[size++] = (byte) mark;
    }

    /** The number must be finite. */
    void add(double number) {
        if (size + Decimals.LONGEST > bytes.length) {
            grow(Decimals.LONGEST);
        }
        int start = size;
        size = Decimals.put(bytes, start, number);
        if (size == start) {
            add(encode(Decimals.plain(number)));
        }
    }

    private void grow(int more) {
        bytes = Arrays.copyOf(bytes, 2 * size + more);
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, ascii ? ISO_8859_1 : UTF_8);
    }
}
