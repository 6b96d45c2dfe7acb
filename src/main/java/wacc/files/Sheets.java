package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** Opens a file by what it holds, whatever its name says: text, a workbook, or a zip with a table inside. */
public final class Sheets {
    private Sheets() {}

    public static List<Sheet> open(Content content) {
        String magic = HexFormat.of().formatHex(content.head(4));
        if (!magic.equals("d0cf11e0") && !magic.equals("504b0304")) {
            return List.of(new TextSheet(content));
        }
        Limits.require(content.name(), "a workbook or archive", content.size(), Limits.PACKED_FILE);
        if (magic.equals("d0cf11e0")) {
            return XlsSheets.open(content);
        }
        List<String> entries = entries(content);
        if (entries.stream().anyMatch(name -> name.startsWith("xl/"))) {
            return XlsxSheets.open(content);
        }
        if (entries.size() != 1) {
            throw new InputException(
                    content.name(),
                    "the archive holds " + entries.size() + " files, where one table or an xlsx workbook is expected");
        }
        return List.of(new TextSheet(new Content(content.name(), Limits.EXPANDED, () -> {
            ZipInputStream zip = new ZipInputStream(content.opener().open());
            ZipEntry entry;
            do {
                entry = zip.getNextEntry();
            } while (entry != null && !entry.getName().equals(entries.get(0)));
            return zip;
        })));
    }

    /** The files in an archive. It is expanded to nowhere first, since the sizes that it declares may lie. */
    private static List<String> entries(Content content) {
        List<String> names = new ArrayList<>();
        long expanded = 0;
        try (ZipArchiveInputStream zip =
                new ZipArchiveInputStream(content.opener().open(), UTF_8.name(), true, true)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                expanded += BoundedInputStream.builder()
                        .setInputStream(zip)
                        .setMaxCount(Limits.EXPANDED + 1 - expanded)
                        .get()
                        .transferTo(OutputStream.nullOutputStream());
                Limits.require(content.name(), "the archive's expanded size", expanded, Limits.EXPANDED);
                if (!entry.isDirectory() && !entry.getName().startsWith("__MACOSX/")) {
                    names.add(entry.getName());
                }
            }
        } catch (IOException e) {
            throw new InputException(content.name(), "the archive is damaged or cut short (" + e.getMessage() + ")");
        }
        return names;
    }
}
