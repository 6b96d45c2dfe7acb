package wacc.cache;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.files.ProcessLock;
import wacc.text.Phrase;

/** The lock on a cache folder, with what a caller that waits for it is told. */
record CacheLock(Path folder, Duration patience, Consumer<Diagnostic> notices) implements ProcessLock.Waiting {
    /** An archived cache that no one here can change needs no lock, and has none. */
    Closeable acquire(boolean writing) throws IOException {
        Path file = folder.resolve("wacc.lock");
        return !writing && !Files.isWritable(Files.exists(file) ? file : folder)
                ? () -> {}
                : ProcessLock.acquire(file, writing, true, patience, this)::close;
    }

    @Override
    public void began(Phrase holder) {
        notices.accept(Code.NOTE.of("cache.waiting", patience.toSeconds(), holder));
    }

    @Override
    public Failure timedOut(Phrase holder) {
        return new Failure(Phrase.of("cache.held", folder, holder));
    }
}
