package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/**
 * A folder whose files belong together, held by one thread of one process at a time.
 *
 * <p>No system renames several files at once. So the old files are first moved aside and the new ones then moved in:
 * wherever a kill falls, the folder may lack files, but never has old ones beside new ones. The first file is replaced
 * in one step between the two, and is never missing. While this goes on, {@link #MARK} says so. If it fails, or the
 * mark is found by the next writer, the old set is put back.
 */
public final class FileSet implements AutoCloseable {
    public static final String MARK = "INCOMPLETE.txt";
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    /** One rename. A test gives one that fails or stops at a chosen step. */
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    private final Path folder;
    private final Path staging;
    private final Mover mover;
    private final ProcessLock lock;

    /** Waits for any other writer of the folder, and puts back the old files if the last one was cut short. */
    public static FileSet open(Path folder) {
        return new FileSet(folder, (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    FileSet(Path folder, Mover mover) {
        this.folder = folder;
        this.mover = mover;
        staging = folder.resolve(".replacing");
        try {
            lock = ProcessLock.acquire(
                    Files.createDirectories(folder).resolve(".lock"), true, false, PATIENCE, new ProcessLock.Waiting() {
                        @Override
                        public void began(Phrase holder) {}

                        @Override
                        public Failure timedOut(Phrase holder) {
                            return new Failure(Phrase.of("file.unwritable", folder, Phrase.of("file.busy")));
                        }
                    });
        } catch (IOException e) {
            throw OutputFiles.unwritable(folder, e);
        }
        try {
            restore();
        } catch (IOException e) {
            close();
            throw OutputFiles.unwritable(folder, e);
        }
    }

    /** Whether a replacement is going on, or was cut short. */
    public static boolean isIncomplete(Path folder) {
        return Files.exists(folder.resolve(MARK));
    }

    /** Replaces the files with these names, all or none. One whose bytes are the same belongs to both sets, and is left alone. */
    public void replace(Map<String, byte[]> files) {
        Path current = folder;
        try {
            List<String> names = new ArrayList<>();
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                current = folder.resolve(file.getKey());
                if (Files.isDirectory(current)) {
                    throw new Failure(Phrase.of("file.folder-in-the-way"));
                }
                if (!Files.isReadable(current)
                        || Files.size(current) != file.getValue().length
                        || !Arrays.equals(Files.readAllBytes(current), file.getValue())) {
                    Files.createDirectories(staging);
                    Files.createDirectories(Objects.requireNonNull(current.getParent()));
                    OutputFiles.writeToDisk(fresh(names.size()), file.getValue());
                    names.add(file.getKey());
                }
            }
            if (!names.isEmpty()) {
                OutputFiles.writeToDisk(
                        staging.resolve("names"), String.join("\n", names).getBytes(UTF_8));
                if (Files.exists(folder.resolve(names.get(0)))) {
                    Files.copy(folder.resolve(names.get(0)), old(0));
                }
                OutputFiles.writeToDisk(
                        folder.resolve(MARK),
                        (String.join(
                                                "\n\n",
                                                Phrase.of("file.incomplete")
                                                        .inEveryLanguage()
                                                        .values()) + "\n")
                                .getBytes(UTF_8));
            }
            for (int at = 1; at < names.size(); at++) {
                current = folder.resolve(names.get(at));
                moveIfThere(current, old(at));
            }
            for (int at = 0; at < names.size(); at++) {
                current = folder.resolve(names.get(at));
                mover.move(fresh(at), current);
            }
            clear();
        } catch (IOException | Failure e) {
            try {
                restore();
            } catch (IOException again) {
                // The mark stays, for the reader and for the next run.
                e.addSuppressed(again);
            }
            throw new Failure(Phrase.of("file.set-kept", current, InputException.describe(e)), e);
        }
    }

    /** Undoes a replacement in the reverse order. It can itself be cut short and begun again. */
    private void restore() throws IOException {
        if (isIncomplete(folder) && Files.exists(staging.resolve("names"))) {
            List<Path> files = Files.readAllLines(staging.resolve("names")).stream()
                    .map(folder::resolve)
                    .toList();
            // A new file that is no longer waiting has been moved in.
            for (int at = files.size() - 1; at > 0; at--) {
                if (!Files.exists(fresh(at))) {
                    moveIfThere(files.get(at), fresh(at));
                }
            }
            if (!Files.exists(fresh(0)) && Files.exists(old(0))) {
                Files.copy(old(0), staging.resolve("back"), StandardCopyOption.REPLACE_EXISTING);
                mover.move(staging.resolve("back"), files.get(0));
            } else if (!Files.exists(fresh(0))) {
                moveIfThere(files.get(0), fresh(0));
            }
            for (int at = 1; at < files.size(); at++) {
                if (Files.exists(old(at))) {
                    // It stands for the new file, so that a second attempt does not take the old one for that.
                    OutputFiles.writeToDisk(fresh(at), new byte[0]);
                    mover.move(old(at), files.get(at));
                }
            }
        }
        clear();
    }

    /** Once the mark is gone, the set in the folder is the one that counts. */
    private void clear() throws IOException {
        Files.deleteIfExists(folder.resolve(MARK));
        if (Files.isDirectory(staging)) {
            try (Stream<Path> left = Files.list(staging)) {
                left.forEach(file -> file.toFile().delete());
            }
            staging.toFile().delete();
        }
    }

    private void moveIfThere(Path from, Path to) throws IOException {
        if (Files.exists(from)) {
            mover.move(from, to);
        }
    }

    private Path fresh(int at) {
        return staging.resolve("new-" + at);
    }

    private Path old(int at) {
        return staging.resolve("old-" + at);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw OutputFiles.unwritable(folder, e);
        }
    }
}
