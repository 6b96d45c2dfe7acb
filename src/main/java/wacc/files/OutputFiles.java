package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/** Replaces files whole or not at all. */
public final class OutputFiles {
    /** Tells apart the drafts of one process's threads. */
    private static final AtomicLong DRAFTS = new AtomicLong();

    private OutputFiles() {}

    public static void write(Path file, String text) {
        write(Map.of(file, text.getBytes(UTF_8)));
    }

    /** Writes files that are named from one folder. */
    public static void write(Path folder, Map<String, byte[]> files) {
        write(files.entrySet().stream()
                .collect(Collectors.toMap(file -> folder.resolve(file.getKey()), Map.Entry::getValue)));
    }

    public static Map<String, byte[]> encoded(Map<String, String> texts) {
        return texts.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, text -> text.getValue().getBytes(UTF_8)));
    }

    /** Whether writing to one path would replace the file at the other. */
    public static boolean isSame(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    /** Whether Windows keeps a name for a device, so that no file or folder can have it. */
    public static boolean isDevice(String name) {
        return name.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");
    }

    public static Failure unwritable(Path file, Exception cause) {
        return new Failure(Phrase.of("file.unwritable", file, InputException.describe(cause)), cause);
    }

    /** Every file is on disk under another name before any is moved into place, so a full disk leaves the old set. */
    public static void write(Map<Path, byte[]> files) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = Path.of("");
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                current = file.getKey();
                Path folder = Files.createDirectories(
                        Objects.requireNonNull(current.toAbsolutePath().getParent()));
                if (Files.isDirectory(current)) {
                    throw unwritable(current, new Failure(Phrase.of("file.folder-in-the-way")), drafts.keySet());
                }
                removeAbandoned(folder, current);
                Path draft = folder.resolve("." + current.getFileName() + "."
                        + ProcessHandle.current().pid() + "-" + DRAFTS.incrementAndGet() + ".tmp");
                drafts.put(draft, current);
                writeToDisk(draft, file.getValue());
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                current = draft.getValue();
                Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw unwritable(current, e, drafts.keySet());
        }
    }

    static void writeToDisk(Path file, byte[] bytes) throws IOException {
        try (FileOutputStream out = new FileOutputStream(file.toFile())) {
            out.write(bytes);
            out.getFD().sync();
        }
    }

    private static Failure unwritable(Path file, Exception cause, Set<Path> drafts) {
        drafts.forEach(draft -> draft.toFile().delete());
        return unwritable(file, cause);
    }

    /** Removes the drafts of processes that were killed. */
    private static void removeAbandoned(Path folder, Path file) throws IOException {
        Pattern draft = Pattern.compile(Pattern.quote("." + file.getFileName() + ".") + "(\\d{1,10})(-\\d+)?\\.tmp");
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                Matcher name = draft.matcher(String.valueOf(entry.getFileName()));
                if (name.matches()
                        && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }
}
