package wacc.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import wacc.diagnostic.Place;
import wacc.text.Phrase;

/** A zip file that is held packed in memory, and whose contents are known to be within the limits. */
record Archive(ZipFile zip, List<ZipArchiveEntry> entries) {
    /** How many times its size a workbook's part takes in memory: a list of strings, or a tree of XML. */
    private static final int AS_STRINGS = 2;

    private static final int AS_TREE = 15;
    private static final int STRING_BYTES = 24;

    /** Everything is expanded to nowhere first, since the sizes that an archive declares may lie. */
    static Archive open(Content content) {
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content.bytes()))
                    .get();
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries()).stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                    .toList();
            Gauge gauge = new Gauge(content.name());
            for (ZipArchiveEntry entry : entries) {
                try (InputStream in = zip.getInputStream(entry)) {
                    gauge.measure(entry.getName(), in);
                }
            }
            return new Archive(zip, entries);
        } catch (IOException e) {
            throw new InputException(Place.of(content.name()), "file.damaged-archive");
        }
    }

    boolean isWorkbook() {
        return entries.stream().anyMatch(entry -> entry.getName().startsWith("xl/"));
    }

    /** Counts bytes, and a workbook's cells by their tags, which is a hundred times quicker than parsing them. */
    private static final class Gauge {
        private final String file;
        private final byte[] buffer = new byte[1 << 16];
        private long expanded;
        private long cells;
        private long memory;

        /** The last three bytes, and the bytes since the last tag began. */
        private int recent;

        private int run;
        private boolean closing;

        Gauge(String file) {
            this.file = file;
        }

        void measure(String name, InputStream in) throws IOException {
            boolean strings = name.matches("(?i)xl/sharedStrings.*");
            boolean sheet = name.matches("xl/worksheets/[^/]*");
            int weight = strings
                    ? AS_STRINGS
                    : name.matches("(?i)xl/(styles|workbook)\\.xml|.*\\.rels|.Content_Types.*") ? AS_TREE : 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                expanded += read;
                memory += (long) weight * read;
                for (int i = 0; i < read && (sheet || strings); i++) {
                    see(buffer[i]);
                }
                Limits.require(file, Phrase.of("limit.expanded"), expanded, Limits.EXPANDED);
                Limits.requireCells(file, cells);
                Limits.requireRoom(Place.of(file), Phrase.of("limit.workbook-text"), memory);
                if (run > Limits.ROW_CHARACTERS) {
                    throw new InputException(Place.of(file), "limit.cell", Limits.ROW_CHARACTERS);
                }
            }
        }

        private void see(byte next) {
            run = next == '<' ? 0 : run + 1;
            recent = recent << 8 | (next & 0xFF);
            closing = run == 1 ? next == '/' : closing;
            // A cell that has only a style has no closing tag, and is not counted.
            if (next == '>' && closing) {
                int end = recent >> 8 & 0xFFFF;
                cells += end == ('/' << 8 | 'c') || end == (':' << 8 | 'c') ? 1 : 0;
                memory += end == ('s' << 8 | 'i') ? STRING_BYTES : 0;
            }
        }
    }
}
