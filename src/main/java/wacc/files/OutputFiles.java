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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/** Replaces files whole or not at all. */
public final class OutputFiles {
    private OutputFiles() {}

    public static void write(Path file, String text) {
        write(Map.of(file, text.getBytes(UTF_8)));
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
                    throw new IOException("it is a folder");
                }
                removeAbandoned(folder, current);
                Path draft = folder.resolve("." + current.getFileName() + "."
                        + ProcessHandle.current().pid() + ".tmp");
                drafts.put(draft, current);
                try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                    out.write(file.getValue());
                    out.getFD().sync();
                }
            }
            for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                current = draft.getValue();
                Files.move(draft.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            drafts.keySet().forEach(draft -> draft.toFile().delete());
            throw new Failure(Phrase.of("file.unwritable", current, InputException.describe(e)), e);
        }
    }

    /** Removes the drafts of processes that were killed. */
    private static void removeAbandoned(Path folder, Path file) throws IOException {
        Pattern draft = Pattern.compile(Pattern.quote("." + file.getFileName() + ".") + "(\\d{1,10})\\.tmp");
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
