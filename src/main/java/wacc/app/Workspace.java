package wacc.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.fetch.SourceSettings;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.market.MarketData;
import wacc.market.UserFiles;
import wacc.refresh.Intake;
import wacc.report.Notice;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.read.Catalogue;
import wacc.text.Phrase;

/** One job's surroundings: its settings, its listener, and the cache, which is opened only if it is needed. Internal. */
public final class Workspace implements AutoCloseable {
    static {
        // POI measures a font for every sheet, though no width here depends on it, and a server may have none.
        System.getProperties().putIfAbsent("org.apache.poi.ss.ignoreMissingFontSystem", "true");
        // POI logs through Log4j, which complains on stderr unless a program that embeds this one gives it a home.
        if (Workspace.class.getResource("/META-INF/services/org.apache.logging.log4j.spi.Provider") == null) {
            System.getProperties()
                    .putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
            System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        }
    }

    private final Settings settings;
    private final Listener listener;
    private final LocalDate today;
    private final Set<String> said = new HashSet<>();
    private @Nullable Cache cache;
    private @Nullable SourceSettings sources;
    private @Nullable Fetching fetching;
    private boolean writable;
    private Job.Ending ending = Job.Ending.SOUND;

    Workspace(Settings settings, Listener listener) {
        this.settings = settings;
        this.listener = listener;
        Instant now = settings.clock().instant();
        today = LocalDate.ofInstant(settings.asOf().filter(now::isAfter).orElse(now), ZoneOffset.UTC);
    }

    Settings settings() {
        return settings;
    }

    Listener listener() {
        return listener;
    }

    LocalDate today() {
        return today;
    }

    boolean isOffline() {
        return settings.offline() || settings.asOf().isPresent();
    }

    Config config() {
        settings.config().filter(folder -> !Files.isDirectory(folder)).ifPresent(folder -> {
            throw new InputException(folder.toString(), "there is no such folder for --config");
        });
        return new Config(settings.config().orElse(Path.of("config")));
    }

    Catalogue catalogue() {
        return new Catalogue(config());
    }

    synchronized SourceSettings sources() {
        if (sources == null) {
            sources = new SourceSettings(config());
        }
        return sources;
    }

    UserFiles files() {
        return new UserFiles(this::sources, settings.clock());
    }

    /** The cache for reading; empty if there is none yet, since reading should leave nothing behind. */
    synchronized Optional<Cache> cache() {
        if (cache == null && Cache.exists(settings.cache())) {
            cache = open(false);
        }
        return Optional.ofNullable(cache);
    }

    synchronized Cache writableCache() {
        if (settings.asOf().isPresent()) {
            throw new InputException("--as-of reads the past, so it cannot go with a command that changes the cache");
        }
        if (cache == null || !writable) {
            release();
            cache = open(true);
            writable = true;
        }
        return cache;
    }

    private Cache open(boolean writing) {
        Cache opened = Cache.open(settings.cache(), writing, settings.patience(), this::inform);
        Optional<Instant> pruned =
                settings.asOf().flatMap(instant -> opened.prunedBefore().filter(instant::isBefore));
        if (pruned.isPresent()) {
            opened.close();
            throw new InputException(
                    "the versions before " + pruned.get() + " were pruned, so --as-of cannot reach further back");
        }
        return opened;
    }

    /** Holds the cache for some writing, and then lets others have it. */
    synchronized void write(Consumer<Intake> work) {
        try {
            work.accept(intake());
        } finally {
            release();
        }
    }

    /** Lets go of the cache, which is opened again when it is next needed. */
    synchronized void release() {
        Cache open = cache;
        cache = null;
        writable = false;
        Optional.ofNullable(open).ifPresent(Cache::close);
    }

    Intake intake() {
        return new Intake(writableCache(), Set.copyOf(settings.accept()), settings.clock());
    }

    /** The cache as it stands. It keeps what is read from it, so ask again after a fetch, and for each of thousands of series. */
    MarketData market() {
        return new MarketData(this::stored, series -> sources().second(series));
    }

    Optional<Stored> stored(String series) {
        return cache().flatMap(open -> open.find(series, settings.asOf()));
    }

    Fetching fetching() {
        if (fetching == null) {
            fetching = new Fetching(this);
        }
        return fetching;
    }

    void inform(String message) {
        say(Listener.Level.NOTE, Phrase.same(message));
    }

    void warn(String message) {
        warn(Phrase.same(message));
    }

    void warn(Phrase message) {
        say(Listener.Level.WARNING, message);
    }

    void flaw(String message) {
        end(Job.Ending.FLAWED);
        warn(message);
    }

    /** Says a thing once, however often it is found. */
    synchronized void say(Listener.Level level, Phrase message) {
        if (said.add(message.english())) {
            listener.say(level, message);
        }
    }

    /** Names whatever in a study's results is stale, dropped, missing or fallen back on. */
    void tell(Results results) {
        Notice.of(results).forEach(notice -> tell(results.study(), notice));
        if (results.rows().isEmpty()
                || results.hasFallbacks()
                || results.hasDoubts()
                || !results.halts().isEmpty()
                || !results.stale().isEmpty()) {
            end(Job.Ending.FLAWED);
        }
    }

    void tell(Study study, Notice notice) {
        tell(study.name(), notice);
    }

    synchronized void tell(String study, Notice notice) {
        if (said.add(study + notice.text().english())) {
            listener.tell(study, notice);
        }
    }

    /** The job ends no better than this. */
    synchronized void end(Job.Ending worst) {
        ending = worst.compareTo(ending) > 0 ? worst : ending;
    }

    synchronized Job.Ending ending() {
        return ending;
    }

    @Override
    public synchronized void close() {
        Optional.ofNullable(fetching).ifPresent(Fetching::close);
        Optional.ofNullable(cache).ifPresent(Cache::close);
    }
}
