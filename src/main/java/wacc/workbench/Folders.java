package wacc.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.files.Content;
import wacc.files.Limits;
import wacc.files.OutputFiles;
import wacc.series.Digest;
import wacc.study.input.StudyFiles;
import wacc.text.Phrase;

/** Whole folders: reading a study's files, making a folder in one step, and clearing away old ones. */
final class Folders {
    /** Whatever else an author keeps beside a study, such as a filed document, is left where it is. */
    private static final Pattern READ_BY_STUDIES = Pattern.compile("(?i).*\\.(ya?ml|csv|tsv|txt|xlsx?|md|markdown)");

    private static final long LARGEST_STUDY = 64 * Limits.MEGABYTE;
    private static final int DEEPEST = 5;

    private Folders() {}

    /** Fills a folder that does not have its name yet. */
    interface Filling {
        void into(Path folder) throws IOException;
    }

    static Path create(Path folder) {
        try {
            return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
        } catch (IOException e) {
            throw OutputFiles.unwritable(folder, e);
        }
    }

    static List<Path> list(Path folder) {
        return Files.isDirectory(folder) ? StudyFiles.list(folder) : List.of();
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    /** The files that a study in a folder could read, by their names within it. */
    static SortedMap<String, Path> studyFiles(Path folder) {
        SortedMap<String, Path> files = new TreeMap<>();
        gather(folder, "", DEEPEST, files);
        return files;
    }

    private static void gather(Path folder, String prefix, int depth, Map<String, Path> files) {
        for (Path entry : list(folder)) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS) && depth > 0) {
                gather(entry, prefix + name(entry) + "/", depth - 1, files);
            } else if (Files.isRegularFile(entry)
                    && READ_BY_STUDIES.matcher(name(entry)).matches()) {
                files.put(prefix + name(entry), entry);
            }
        }
    }

    static SortedMap<String, byte[]> readStudy(Path folder) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        long size = 0;
        for (Map.Entry<String, Path> file : studyFiles(folder).entrySet()) {
            Content content = Content.of(file.getValue());
            size += content.size();
            Limits.require(folder.toString(), Phrase.of("workbench.the-study"), size, LARGEST_STUDY);
            files.put(file.getKey(), content.bytes());
        }
        return files;
    }

    /** A short name that stands for some files and their contents. */
    static String digest(String besides, Map<String, byte[]> files) {
        return Digest.of((besides
                                + new TreeMap<>(files)
                                        .entrySet().stream()
                                                .map(file -> "\n" + file.getKey() + " " + Digest.of(file.getValue()))
                                                .collect(Collectors.joining()))
                        .getBytes(UTF_8))
                .substring(0, 20);
    }

    static boolean isDigest(String text) {
        return text.matches("[0-9a-f]{20}");
    }

    static void write(Path folder, Map<String, byte[]> files) throws IOException {
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(Objects.requireNonNull(path.getParent()));
            Files.write(path, file.getValue());
        }
    }

    /** Makes a folder whole or not at all. False if there is one already, which is left as it is. */
    static boolean make(Path folder, Filling filling) {
        if (Files.exists(folder)) {
            return false;
        }
        Path hidden = create(folder.resolveSibling("." + java.util.UUID.randomUUID()));
        try {
            filling.into(hidden);
            Files.move(hidden, folder, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException e) {
            if (Files.exists(folder)) {
                return false;
            }
            throw OutputFiles.unwritable(folder, e);
        } finally {
            delete(hidden);
        }
    }

    static void move(Path from, Path to) {
        try {
            create(Objects.requireNonNull(to.getParent()));
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw OutputFiles.unwritable(from, e);
        }
    }

    /** Notes that a folder is in use, so that it is not cleared away. */
    static void touch(Path folder) {
        folder.toFile().setLastModified(System.currentTimeMillis());
    }

    /** Deletes the folders that are not among the {@code kept} last used, and have lain idle for a day. */
    static void prune(Path parent, int kept) {
        long idle = System.currentTimeMillis() - Duration.ofDays(1).toMillis();
        list(parent).stream()
                .map(folder -> Map.entry(folder, folder.toFile().lastModified()))
                .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
                .skip(kept)
                .filter(folder -> folder.getValue() < idle)
                .forEach(folder -> delete(folder.getKey()));
    }

    static void delete(Path folder) {
        try (Stream<Path> entries = Files.walk(folder)) {
            entries.sorted(Comparator.reverseOrder())
                    .forEach(entry -> entry.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // It is gone already, or will be cleared away another time.
        }
    }
}
