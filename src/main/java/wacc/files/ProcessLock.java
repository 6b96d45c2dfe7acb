package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/**
 * One writer or many readers, among all threads and processes. The system frees the lock when its holder dies.
 *
 * <p>POSIX drops all of a process's locks on a file when any channel to that file is closed. So the threads of one
 * process share one channel for each file, and take their turns here.
 */
public final class ProcessLock implements AutoCloseable {
    private static final long POLL_MILLIS = 20;

    /** By the lock's real path. It guards the entries too. */
    private static final Map<Path, Entry> OPEN = new HashMap<>();

    /** Whoever waits is told who holds the lock, once, and again when the wait is over. */
    public interface Waiting {
        void began(Phrase holder);

        Failure timedOut(Phrase holder);
    }

    /** This process's part in one lock. Its file is a RandomAccessFile, which no thread's interrupt can close. */
    private static final class Entry {
        final RandomAccessFile file;

        @Nullable
        FileLock lock;

        int users;
        int holders;
        int waitingWriters;

        Entry(Path path) throws IOException {
            file = new RandomAccessFile(path.toFile(), "rw");
        }
    }

    private final Path path;
    private final Entry entry;
    private boolean held;
    private boolean closed;

    private ProcessLock(Path file) throws IOException {
        path = Objects.requireNonNull(file.toAbsolutePath().getParent())
                .toRealPath()
                .resolve(String.valueOf(file.getFileName()));
        synchronized (OPEN) {
            Entry known = OPEN.get(path);
            entry = known != null ? known : new Entry(path);
            OPEN.put(path, entry);
            entry.users++;
        }
    }

    /** With {@code signed}, the file gives the holder's process number to any other process that waits. */
    public static ProcessLock acquire(Path file, boolean writing, boolean signed, Duration patience, Waiting waiting)
            throws IOException {
        ProcessLock lock = new ProcessLock(file);
        lock.queue(writing ? 1 : 0);
        try {
            long deadline = System.nanoTime() + patience.toNanos();
            for (boolean told = false; !lock.take(writing, signed); told = true) {
                if (System.nanoTime() - deadline >= 0) {
                    throw waiting.timedOut(lock.holder());
                }
                if (!told) {
                    waiting.began(lock.holder());
                }
                Thread.sleep(POLL_MILLIS);
            }
            return lock;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Phrase.of("lock.interrupted"), e);
        } finally {
            lock.queue(writing ? -1 : 0);
            if (!lock.held) {
                lock.close();
            }
        }
    }

    private void queue(int writers) {
        synchronized (OPEN) {
            entry.waitingWriters += writers;
        }
    }

    private boolean take(boolean writing, boolean signed) throws IOException {
        synchronized (OPEN) {
            if (entry.lock != null) {
                // A waiting writer goes first, or readers that overlap would keep it out for ever.
                held = !writing && entry.lock.isShared() && entry.waitingWriters == 0;
            } else {
                // The locked byte lies past the holder's name, which Windows would otherwise let no one else read.
                try {
                    entry.lock = entry.file.getChannel().tryLock(Integer.MAX_VALUE, 1, !writing);
                } catch (OverlappingFileLockException e) {
                    // Another copy of this class in the same JVM holds it.
                    return false;
                }
                held = entry.lock != null;
                if (held && signed) {
                    sign();
                }
            }
            entry.holders += held ? 1 : 0;
            return held;
        }
    }

    private void sign() {
        try {
            entry.file.seek(0);
            entry.file.write((ProcessHandle.current().pid() + " ".repeat(20)).getBytes(UTF_8));
        } catch (IOException e) {
            // The name is a courtesy, and a full disk must not stop a reader.
        }
    }

    private Phrase holder() throws IOException {
        byte[] name = new byte[18];
        synchronized (OPEN) {
            entry.file.seek(0);
            String pid = new String(name, 0, Math.max(0, entry.file.read(name)), UTF_8).strip();
            if (!pid.matches("\\d+")) {
                return Phrase.of("lock.another-process");
            }
            return Phrase.of(
                    "lock.process",
                    pid,
                    ProcessHandle.of(Long.parseLong(pid))
                            .flatMap(process -> process.info().startInstant())
                            .map(start -> Phrase.of("lock.started", start.truncatedTo(ChronoUnit.SECONDS)))
                            .orElse(Phrase.NONE));
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            if (closed) {
                return;
            }
            closed = true;
            FileLock last = held && --entry.holders == 0 ? entry.lock : null;
            entry.lock = last == null ? entry.lock : null;
            if (--entry.users == 0) {
                OPEN.remove(path);
                entry.file.close();
            } else if (last != null) {
                last.release();
            }
        }
    }
}
