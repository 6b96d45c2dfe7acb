package wacc.files;

import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import wacc.diagnostic.Place;
import wacc.text.Phrase;

/** Opens a file by what it holds, whatever its name says: text, a workbook, or a zip with a table inside. */
public final class Sheets {
    private Sheets() {}

    public static List<Sheet> open(Content content) {
        String magic = HexFormat.of().formatHex(content.head(4));
        if (!magic.equals("d0cf11e0") && !magic.equals("504b0304")) {
            return List.of(new TextSheet(content));
        }
        Limits.require(content.name(), Phrase.of("limit.workbook"), content.size(), Limits.PACKED_FILE);
        if (magic.equals("d0cf11e0")) {
            return XlsSheets.open(content);
        }
        Archive archive = Archive.open(content);
        if (archive.isWorkbook()) {
            return XlsxSheets.open(content, archive);
        }
        List<ZipArchiveEntry> entries = archive.entries();
        if (entries.size() != 1) {
            throw new InputException(Place.of(content.name()), "file.several-in-archive", entries.size());
        }
        return List.of(new TextSheet(
                new Content(content.name(), Limits.EXPANDED, () -> archive.zip().getInputStream(entries.get(0)))));
    }
}
