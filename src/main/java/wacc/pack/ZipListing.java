package wacc.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.text.Phrase;

/** Refuses a zip file that another program would read otherwise, so that a reviewer never opens a file that was not checked. */
final class ZipListing {
    private static final int LONGEST_NAME = 500;

    /** A name that leads outside the folder, or that unzip programs spell in different ways. */
    private static final Pattern STRAYING =
            Pattern.compile("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.?(/.*)?|.*(//|[\\\\\\p{Cntrl}]).*");

    private ZipListing() {}

    static void requireOneReading(Path file, int mostFiles) throws IOException {
        String pack = file.toString();
        // The JDK's reader first: it refuses a directory of millions of entries without holding them all.
        try (java.util.zip.ZipFile counted = new java.util.zip.ZipFile(file.toFile())) {
            if (counted.size() > mostFiles) {
                throw new InputException(Place.of(pack), "limit.pack-files", mostFiles);
            }
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(Files.newByteChannel(file))
                .setUseUnicodeExtraFields(false)
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntriesInPhysicalOrder());
            Set<String> names = new HashSet<>();
            for (ZipArchiveEntry entry : entries) {
                String name = entry.getName();
                if (name.length() > LONGEST_NAME
                        || STRAYING.matcher(new String(entry.getRawName(), UTF_8))
                                .matches()
                        || entry.isUnixSymlink()
                        || !names.add(onAnyDisk(name))) {
                    throw refusal(pack, "pack.bad-name", name);
                }
                if (hasOtherName(entry)) {
                    throw refusal(pack, "pack.two-readings", name);
                }
            }
            requireSameInOrder(file, entries);
        }
    }

    /** Windows and macOS ignore case, and Windows a name's last dots and spaces. */
    private static String onAnyDisk(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[. ]+(/|$)", "$1")
                .replaceFirst("/$", "");
    }

    /** Info-ZIP and 7-Zip take an entry's name from this field, and Java does not. */
    private static boolean hasOtherName(ZipArchiveEntry entry) {
        return entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField field
                && !Arrays.equals(field.getUnicodeName(), entry.getRawName());
    }

    /** Some programs read a zip from its start and never see its directory, so both must list the same entries. */
    private static void requireSameInOrder(Path file, List<ZipArchiveEntry> listed) throws IOException {
        long expanded = 0;
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(
                new BufferedInputStream(Files.newInputStream(file)), UTF_8.name(), false, true)) {
            for (ZipArchiveEntry entry : listed) {
                ZipArchiveEntry met = in.getNextEntry();
                if (met == null
                        || !Arrays.equals(met.getRawName(), entry.getRawName())
                        || met.getLocalHeaderOffset() != entry.getLocalHeaderOffset()
                        || met.getMethod() != entry.getMethod()
                        || hasOtherName(met)) {
                    throw refusal(file.toString(), "pack.two-readings", entry.getName());
                }
                CheckedInputStream content = new CheckedInputStream(in, new CRC32());
                expanded += content.skip(Limits.EXPANDED + 1 - expanded);
                Limits.require(file.toString(), Phrase.of("limit.unpacked"), expanded, Limits.EXPANDED);
                if (content.getChecksum().getValue() != entry.getCrc()) {
                    throw refusal(file.toString(), "pack.two-readings", entry.getName());
                }
            }
            ZipArchiveEntry unlisted = in.getNextEntry();
            if (unlisted != null) {
                throw refusal(file.toString(), "pack.two-readings", unlisted.getName());
            }
        }
    }

    private static InputException refusal(String pack, String key, String name) {
        return new InputException(Place.of(pack), "pack.bad-zip", Phrase.of(key, InputException.quote(name)));
    }
}
