package wacc.app.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wacc.cache.Attempts;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Health;
import wacc.diagnostic.Place;
import wacc.diagnostic.Severity;
import wacc.fetch.SourceSettings;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.market.MarketData;
import wacc.market.Needs;
import wacc.market.UserFiles;
import wacc.refresh.Intake;
import wacc.study.Results;
import wacc.study.input.StudySource;
import wacc.study.read.Catalogue;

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
    private final Diagnostics diagnostics = new Diagnostics();
    private @Nullable Cache cache;
    private @Nullable SourceSettings sources;
    private @Nullable Fetching fetching;
    private KeptSeries.@Nullable Snapshot snapshot;
    private boolean writable;
    private boolean someResult;

    public Workspace(Settings settings, Listener listener) {
        this.settings = settings;
        this.listener = listener;
        Instant now = settings.clock().instant();
        today = LocalDate.ofInstant(settings.asOf().filter(now::isAfter).orElse(now), ZoneOffset.UTC);
    }

    public Settings settings() {
        return settings;
    }

    Listener listener() {
        return listener;
    }

    public LocalDate today() {
        return today;
    }

    public boolean isOffline() {
        return settings.offline() || settings.asOf().isPresent();
    }

    public Config config() {
        settings.config().filter(folder -> !Files.isDirectory(folder)).ifPresent(folder -> {
            throw new InputException(Place.of(folder), "flag.no-config");
        });
        return new Config(settings.config().orElse(Path.of("config")));
    }

    public Catalogue catalogue() {
        return new Catalogue(config(), settings.folders().orElseGet(StudySource.Folders::new));
    }

    public synchronized SourceSettings sources() {
        if (sources == null) {
            sources = new SourceSettings(config());
        }
        return sources;
    }

    public UserFiles files() {
        return new UserFiles(this::sources, settings.clock());
    }

    /** The cache for reading; empty if there is none yet, since reading should leave nothing behind. */
    public synchronized Optional<Cache> cache() {
        if (cache == null && Cache.exists(settings.cache())) {
            cache = open(settings, false, this::report);
        }
        return Optional.ofNullable(cache);
    }

    public synchronized Cache writableCache() {
        if (settings.asOf().isPresent()) {
            throw new InputException("flag.as-of-writes");
        }
        if (cache == null || !writable) {
            release();
            cache = open(settings, true, this::report);
            writable = true;
        }
        return cache;
    }

    static Cache open(Settings settings, boolean writing, Consumer<Diagnostic> notices) {
        Cache opened = Cache.open(settings.cache(), writing, settings.patience(), notices);
        Optional<Instant> pruned =
                settings.asOf().flatMap(instant -> opened.prunedBefore().filter(instant::isBefore));
        if (pruned.isPresent()) {
            opened.close();
            throw new InputException("cache.pruned", pruned.get());
        }
        return opened;
    }

    /** Holds the cache for some writing, and then lets others have it. */
    public synchronized void write(Consumer<Intake> work) {
        try {
            work.accept(intake());
        } finally {
            release();
        }
    }

    /** Lets go of the cache, which is opened again when it is next needed. */
    public synchronized void release() {
        Cache open = cache;
        cache = null;
        writable = false;
        Optional.ofNullable(open).ifPresent(Cache::close);
    }

    public Intake intake() {
        return new Intake(writableCache(), Set.copyOf(settings.accept()), settings.clock());
    }

    /** The cache as it stands. It keeps what is read from it, so ask again after a fetch, and for each of thousands of series. */
    public MarketData market() {
        return settings.kept().isPresent()
                ? snapshot().market()
                : new MarketData(this::stored, series -> sources().second(series));
    }

    public Optional<Stored> stored(String series) {
        return settings.kept().isPresent()
                ? snapshot().stored(series)
                : cache().flatMap(open -> open.find(series, settings.asOf()));
    }

    /** A value that changes whenever the data does, for a job with kept series. */
    public Object dataStamp() {
        return snapshot().stamp;
    }

    /** The series that came from files, for a job with kept series. */
    public List<Stored> imported() {
        return snapshot().imported();
    }

    /** How the last fetch of each series went. */
    public List<Attempts> attempts() {
        return settings.kept().isPresent()
                ? snapshot().attempts()
                : cache().map(Cache::attempts).orElse(List.of());
    }

    /** Where series are kept between jobs, reads those that a job is about to ask for one by one. */
    public void readAhead(Needs needs) {
        if (settings.kept().isPresent()) {
            snapshot().read(Lists.concat(needs.series(), needs.wanted()));
        }
    }

    private synchronized KeptSeries.Snapshot snapshot() {
        if (snapshot == null) {
            snapshot = settings.kept().orElseThrow().current(this);
        }
        return snapshot;
    }

    public Fetching fetching() {
        if (fetching == null) {
            fetching = new Fetching(this);
        }
        return fetching;
    }

    /** Counts a diagnostic toward the job's health, and tells the listener once, however often it is found. */
    public synchronized void report(Diagnostic diagnostic) {
        if (diagnostics.add(diagnostic) && diagnostic.severity() != Severity.SILENT) {
            listener.report(diagnostic);
        }
    }

    public void note(String key, Object... arguments) {
        report(Code.NOTE.of(key, arguments));
    }

    /** Reports a study's diagnostics under its name. A failed fetch was reported when it failed, once for all studies. */
    public void report(Results results) {
        results.diagnostics().stream()
                .filter(found -> found.code().health() != Health.FETCH_FAILED)
                .forEach(found -> report(found.ownedBy(results.study().name())));
    }

    /** Notes that one of the job's several studies or assets has a result. Another's lack of one then only makes the job incomplete. */
    public synchronized void gotResult() {
        someResult = true;
    }

    /** What has been reported that a reader of the results must know. */
    public synchronized List<Diagnostic> warnings() {
        return diagnostics.all().stream()
                .filter(found -> List.of(Severity.ROUTINE, Severity.WARNING, Severity.ERROR)
                                .contains(found.severity())
                        || found.is(Code.STALE))
                .toList();
    }

    public synchronized Health health() {
        return Health.of(diagnostics.all().stream()
                .map(found -> someResult && !found.code().health().hasResult() ? found.as(Code.INCOMPLETE) : found)
                .toList());
    }

    @Override
    public synchronized void close() {
        Optional.ofNullable(fetching).ifPresent(Fetching::close);
        Optional.ofNullable(cache).ifPresent(Cache::close);
    }
}
