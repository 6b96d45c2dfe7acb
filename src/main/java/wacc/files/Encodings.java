package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import wacc.diagnostic.Place;

/** Tells UTF-8, UTF-16 and Windows-1252 apart. */
final class Encodings {
    private Encodings() {}

    static Charset of(Content content) {
        byte[] head = content.head(512);
        if (head.length >= 4) {
            int mark = (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
            if (mark == 0xFFFE) {
                return head[2] == 0 && head[3] == 0 ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
            }
            // Without a mark, UTF-16 shows in the zero half of every Latin letter.
            if (mark == 0xFEFF || zeros(head, 0) > head.length / 4) {
                return StandardCharsets.UTF_16BE;
            }
            if (zeros(head, 1) > head.length / 4) {
                return StandardCharsets.UTF_16LE;
            }
        }
        try (Reader reader = new InputStreamReader(content.opener().open(), UTF_8.newDecoder())) {
            reader.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            return Charset.forName("windows-1252");
        } catch (IOException e) {
            throw new InputException(Place.of(content.name()), InputException.describe(e));
        }
    }

    private static long zeros(byte[] bytes, int parity) {
        return IntStream.range(0, bytes.length)
                .filter(i -> i % 2 == parity && bytes[i] == 0)
                .count();
    }
}
