package wacc.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.h2.api.ErrorCode;
import org.jspecify.annotations.Nullable;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.files.InputException;
import wacc.text.Phrase;

/** The H2 file: made or migrated on a copy, checked before it is written to, and compacted when it has grown slack. */
final class Database implements AutoCloseable {
    private static final String NAME = "wacc";
    private static final String DRAFT = "wacc-draft";
    private static final String SUFFIX = ".mv.db";
    /** Holds the count of versions ever written. H2 opens a file that was cut short as an older, sound one. */
    private static final String MARK = "wacc.mark";

    private static final long SLACK_BYTES = 8 << 20;

    private final Path folder;
    private final boolean writing;
    private final Closeable lock;
    private final Sql sql;

    private Database(Path folder, boolean writing, Closeable lock, Sql sql) {
        this.folder = folder;
        this.writing = writing;
        this.lock = lock;
        this.sql = sql;
    }

    static boolean exists(Path folder) {
        return Files.exists(folder.resolve(NAME + SUFFIX));
    }

    static Database open(
            Path folder, boolean writing, Duration patience, Consumer<Diagnostic> notices, List<String> migrations) {
        if (folder.toAbsolutePath().toString().contains(";")) {
            throw new Failure(Phrase.of("cache.semicolon", folder.toAbsolutePath()));
        }
        try {
            Files.createDirectories(folder);
            Closeable lock = new CacheLock(folder, patience, notices).acquire(writing);
            try {
                Sql sql = connect(folder, writing, migrations);
                if (sql != null) {
                    return new Database(folder, writing, lock, sql);
                }
            } catch (IOException | RuntimeException e) {
                lock.close();
                throw e;
            }
            // A reader found an older layout, which only a writer may migrate.
            lock.close();
            return open(folder, true, patience, notices, migrations);
        } catch (IOException e) {
            throw new Failure(Phrase.of("cache.unusable", folder, InputException.describe(e)), e);
        }
    }

    private static @Nullable Sql connect(Path folder, boolean writing, List<String> migrations) throws IOException {
        int version = 0;
        if (exists(folder)) {
            // Read-only first: given a damaged file to write to, H2 would "repair" it by dropping what it cannot read.
            Sql reader = connect(folder, NAME, ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE");
            try {
                version = check(folder, reader, migrations.size());
            } catch (IOException | RuntimeException e) {
                reader.close();
                throw e;
            }
            if (!writing && Schema.OPTIONAL_FOR_READERS.containsAll(migrations.subList(version, migrations.size()))) {
                return reader;
            }
            reader.close();
        }
        if (!writing) {
            return null;
        }
        if (version < migrations.size()) {
            migrate(folder, version, migrations);
        }
        // Each commit reaches the file at once, and H2 never moves data about in place.
        return connect(folder, NAME, ";WRITE_DELAY=0;MAX_COMPACT_TIME=0;IFEXISTS=TRUE");
    }

    private static Sql connect(Path folder, String name, String settings) {
        try {
            String url = "jdbc:h2:" + WatchedFiles.SCHEME + ":"
                    + folder.toAbsolutePath().resolve(name) + ";TRACE_LEVEL_FILE=0;DB_CLOSE_ON_EXIT=FALSE" + settings;
            return new Sql(WatchedFiles.connect(url), cause -> failure(folder, cause));
        } catch (SQLException e) {
            // A sound cache opens without a write. H2 tries one when it finds no tables in what is left of a file.
            throw e.getErrorCode() == ErrorCode.DATABASE_IS_READ_ONLY
                    ? damaged(folder, Phrase.of("cache.no-tables"))
                    : failure(folder, e);
        }
    }

    private static int check(Path folder, Sql sql, int newest) throws IOException {
        int version = Schema.version(sql);
        if (version > newest) {
            throw new Failure(Phrase.of("cache.newer", folder.resolve(NAME + SUFFIX), version, newest));
        }
        Path mark = folder.resolve(MARK);
        String marked = Files.exists(mark) ? new String(Files.readAllBytes(mark), UTF_8).strip() : "";
        if (marked.matches("\\d{1,18}") && Long.parseLong(marked) > sql.number("SELECT payloads FROM state")) {
            throw damaged(folder, Phrase.of("cache.fewer-versions", mark));
        }
        return version;
    }

    /** H2 cannot roll back a change of layout, so it is made on a draft that replaces the cache only when whole. */
    private static void migrate(Path folder, int version, List<String> migrations) throws IOException {
        Path draft = folder.resolve(DRAFT + SUFFIX);
        Files.deleteIfExists(draft);
        if (version > 0) {
            Files.copy(folder.resolve(NAME + SUFFIX), draft);
        } else {
            Files.deleteIfExists(folder.resolve(MARK));
        }
        Sql sql = connect(folder, DRAFT, "");
        try {
            Schema.migrate(sql, version, migrations);
        } finally {
            sql.close();
        }
        Files.move(draft, folder.resolve(NAME + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    }

    private static Failure failure(Path folder, SQLException cause) {
        Throwable root = cause;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        Phrase detail = root instanceof Failure known
                ? known.reason()
                : Phrase.same(Objects.requireNonNullElse(
                                root.getMessage(), root.getClass().getSimpleName())
                        .lines()
                        .findFirst()
                        .orElse(""));
        if (cause.getErrorCode() == ErrorCode.DATABASE_ALREADY_OPEN_1) {
            return new Failure(Phrase.of("cache.open-elsewhere", folder), cause);
        }
        if (cause.getErrorCode() == ErrorCode.OUT_OF_MEMORY) {
            return new Failure(Phrase.of("cache.out-of-memory", folder), cause);
        }
        if (cause.getErrorCode() == ErrorCode.DATABASE_IS_READ_ONLY
                || (root instanceof IOException && !(root instanceof java.io.EOFException))) {
            return new Failure(Phrase.of("cache.disk", folder, detail), cause);
        }
        return damaged(folder, detail);
    }

    private static Failure damaged(Path folder, Phrase detail) {
        return new Failure(Phrase.of("cache.damaged", folder.resolve(NAME + SUFFIX), detail));
    }

    Sql sql() {
        return sql;
    }

    long bytes() {
        try {
            return Files.size(folder.resolve(NAME + SUFFIX));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Copies the cache, which no one is writing while a reader holds the lock. */
    void copyTo(Path target) throws IOException {
        if (exists(target)) {
            throw new Failure(Phrase.of("cache.target-exists", target));
        }
        Files.createDirectories(target);
        Path draft = Files.copy(
                folder.resolve(NAME + SUFFIX), target.resolve(DRAFT + SUFFIX), StandardCopyOption.REPLACE_EXISTING);
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.writeString(target.resolve(MARK), sql.number("SELECT payloads FROM state") + "\n");
        Files.move(draft, target.resolve(NAME + SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() {
        try (lock) {
            try {
                if (writing) {
                    settle();
                }
            } finally {
                sql.close();
            }
        } catch (IOException e) {
            throw new Failure(Phrase.of("cache.unclosed", folder, InputException.describe(e)), e);
        }
    }

    private void settle() throws IOException {
        long payloads = sql.number("SELECT payloads FROM state");
        long live = sql.number("SELECT live_bytes FROM state");
        sql.update("CHECKPOINT SYNC");
        Files.writeString(folder.resolve(MARK), payloads + "\n");
        // H2 compacts into a second file and then swaps the two, which needs room for both.
        if (bytes() > live * 3 / 2 + SLACK_BYTES
                && Files.getFileStore(folder).getUsableSpace() > 2 * live + SLACK_BYTES) {
            sql.update("SHUTDOWN COMPACT");
        }
    }

    static List<Object> stamp(Path folder) {
        try {
            BasicFileAttributes file = Files.readAttributes(folder.resolve(NAME + SUFFIX), BasicFileAttributes.class);
            return List.of(file.lastModifiedTime(), file.size(), String.valueOf(file.fileKey()));
        } catch (IOException e) {
            return List.of();
        }
    }
}
