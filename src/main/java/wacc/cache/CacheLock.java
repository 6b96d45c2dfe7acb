package wacc.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/** One writer or many readers of a cache folder. The system frees the lock when its holder dies. */
final class CacheLock implements AutoCloseable {
    private static final long POLL_MILLIS = 100;

    private final @Nullable FileChannel channel;

    private CacheLock(@Nullable FileChannel channel) {
        this.channel = channel;
    }

    static CacheLock acquire(Path folder, boolean writing, Duration patience, Consumer<Diagnostic> notices)
            throws IOException {
        Path file = folder.resolve("wacc.lock");
        if (!writing && !Files.isWritable(Files.exists(file) ? file : folder)) {
            // An archived cache that no one here can change.
            return new CacheLock(null);
        }
        FileChannel channel =
                FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            long deadline = System.nanoTime() + patience.toNanos();
            for (boolean told = false; !tryLock(channel, writing); told = true) {
                if (System.nanoTime() - deadline >= 0) {
                    throw new Failure(Phrase.of("cache.held", folder, holder(channel)));
                }
                if (!told) {
                    notices.accept(Code.NOTE.of("cache.waiting", patience.toSeconds(), holder(channel)));
                }
                Thread.sleep(POLL_MILLIS);
            }
            sign(channel);
            return new CacheLock(channel);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            channel.close();
            throw new InterruptedIOException("interrupted while waiting for the cache");
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** The locked byte lies past the holder's name, which Windows would otherwise let no one else read. */
    private static boolean tryLock(FileChannel channel, boolean writing) throws IOException {
        try {
            return channel.tryLock(Integer.MAX_VALUE, 1, !writing) != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    private static void sign(FileChannel channel) {
        try {
            channel.write(ByteBuffer.wrap((ProcessHandle.current().pid() + " ".repeat(20)).getBytes(UTF_8)), 0);
        } catch (IOException e) {
            // The name is a courtesy, and a full disk must not stop a reader.
        }
    }

    private static Phrase holder(FileChannel channel) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate(18);
        channel.read(buffer, 0);
        String pid = UTF_8.decode(buffer.flip()).toString().strip();
        return !pid.matches("\\d+")
                ? Phrase.of("lock.another-process")
                : Phrase.of(
                        "lock.process",
                        pid,
                        ProcessHandle.of(Long.parseLong(pid))
                                .flatMap(process -> process.info().startInstant())
                                .map(start -> Phrase.of("lock.started", start.truncatedTo(ChronoUnit.SECONDS)))
                                .orElse(Phrase.NONE));
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
    }
}
