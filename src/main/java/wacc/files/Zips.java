package wacc.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Archives whose bytes depend on their contents alone: not on the time, nor on the system that writes them. */
public final class Zips {
    private Zips() {}

    public static byte[] of(Map<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Some XML without its carriage returns, which POI writes on Windows alone. */
    public static byte[] withoutReturns(byte[] xml, int from, int length) {
        byte[] kept = new byte[length];
        int count = 0;
        for (int at = from; at < from + length; at++) {
            if (xml[at] != '\r') {
                kept[count++] = xml[at];
            }
        }
        return count == length ? kept : Arrays.copyOf(kept, count);
    }
}
