package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import wacc.diagnostic.Place;
import wacc.text.Phrase;

/** A named run of bytes that can be read more than once: a file, or a server's reply. */
public record Content(String name, long size, Opener opener) {
    /** Opens the bytes from their start. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static Content of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InputException(Place.of(file), "file.is-folder");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe can be read only once.
                try (InputStream in = Files.newInputStream(file)) {
                    byte[] bytes = in.readNBytes((int) Limits.PACKED_FILE + 1);
                    Limits.require(file.toString(), Phrase.of("limit.pipe"), bytes.length, Limits.PACKED_FILE);
                    return of(file.toString(), bytes);
                }
            }
            Content content = new Content(file.toString(), Files.size(file), () -> Files.newInputStream(file));
            Limits.require(content.name, Phrase.of("limit.file"), content.size, Limits.TEXT_FILE);
            return content;
        } catch (IOException e) {
            throw new InputException(Place.of(file), InputException.describe(e));
        }
    }

    /** A file's or folder's one name, whatever links lead to it. */
    public static Path realPath(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException e) {
            throw new InputException(Place.of(file), InputException.describe(e));
        }
    }

    public static Content of(String name, byte[] bytes) {
        return new Content(name, bytes.length, () -> new ByteArrayInputStream(bytes));
    }

    public byte[] head(int length) {
        try (InputStream in = opener.open()) {
            byte[] bytes = new byte[(int) Math.min(length, size)];
            int read = in.readNBytes(bytes, 0, bytes.length);
            return read == bytes.length ? bytes : Arrays.copyOf(bytes, read);
        } catch (IOException e) {
            throw new InputException(Place.of(name), InputException.describe(e));
        }
    }

    public byte[] bytes() {
        return head((int) size);
    }

    /** The whole text in UTF-8, without a byte-order mark. */
    public byte[] utf8() {
        byte[] bytes = Encodings.of(this).equals(UTF_8) ? bytes() : text(size).getBytes(UTF_8);
        return bytes.length >= 3 && new String(bytes, 0, 3, UTF_8).equals("\uFEFF")
                ? Arrays.copyOfRange(bytes, 3, bytes.length)
                : bytes;
    }

    /** All of a small text file, in whatever encoding it was saved. */
    public String text(long limit) {
        Limits.require(name, Phrase.of("limit.file"), size, limit);
        String text = new String(bytes(), Encodings.of(this));
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
