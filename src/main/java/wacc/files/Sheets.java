package wacc.files;

import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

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
        Archive archive = Archive.open(content);
        if (archive.isWorkbook()) {
            return XlsxSheets.open(content, archive);
        }
        List<ZipArchiveEntry> entries = archive.entries();
        if (entries.size() != 1) {
            throw new InputException(
                    content.name(),
                    "the archive holds " + entries.size() + " files, where one table or an xlsx workbook is expected");
        }
        return List.of(new TextSheet(
                new Content(content.name(), Limits.EXPANDED, () -> archive.zip().getInputStream(entries.get(0)))));
    }
}
