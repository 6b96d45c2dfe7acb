package wacc.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.fetch.SourceSettings;
import wacc.files.Config;
import wacc.files.InputException;
import wacc.refresh.Intake;
import wacc.report.Grid;
import wacc.study.Catalogue;
import wacc.study.MarketData;
import wacc.study.Study;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** One command's surroundings: its flags, its streams, and the cache, which is opened only if it is needed. */
final class Workspace implements AutoCloseable {
    private final CommonOptions options;
    private final Host host;
    private final CommandLine line;
    private final LocalDate today;
    private final Set<String> said = new HashSet<>();
    private @Nullable Cache cache;
    private @Nullable SourceSettings settings;
    private @Nullable Fetching fetching;
    private boolean writable;
    private boolean flawed;

    Workspace(CommonOptions options, Host host, CommandLine line) {
        this.options = options;
        this.host = host;
        this.line = line;
        Instant now = host.clock().instant();
        today = LocalDate.ofInstant(asOf().filter(now::isAfter).orElse(now), ZoneOffset.UTC);
    }

    CommonOptions options() {
        return options;
    }

    Host host() {
        return host;
    }

    CommandLine line() {
        return line;
    }

    LocalDate today() {
        return today;
    }

    Language language() {
        return options.language;
    }

    Optional<Instant> asOf() {
        return Optional.ofNullable(options.asOf);
    }

    boolean isOffline() {
        return options.offline || options.asOf != null;
    }

    Config config() {
        if (options.config != null && !Files.isDirectory(options.config)) {
            throw new InputException(options.config.toString(), "there is no such folder for --config");
        }
        return new Config(Objects.requireNonNullElse(options.config, Path.of("config")));
    }

    Catalogue catalogue() {
        return new Catalogue(config());
    }

    /** The studies named, or all. Every one is read before anything is fetched or written. */
    List<Study> studies(List<String> references) {
        Catalogue catalogue = catalogue();
        List<Study> studies = (references.isEmpty() ? catalogue.names() : references)
                .stream().distinct().map(catalogue::load).toList();
        Set<String> names = new HashSet<>();
        studies.stream().filter(study -> !names.add(study.name())).findFirst().ifPresent(study -> {
            throw new InputException(
                    "two studies are named " + InputException.quote(study.name()) + ", and would write to one folder");
        });
        return studies;
    }

    synchronized SourceSettings settings() {
        if (settings == null) {
            settings = new SourceSettings(config());
        }
        return settings;
    }

    /** The cache for reading; empty if there is none yet, since reading should leave nothing behind. */
    synchronized Optional<Cache> cache() {
        if (cache == null && Cache.exists(options.cache)) {
            cache = open(false);
        }
        return Optional.ofNullable(cache);
    }

    synchronized Cache writableCache() {
        if (options.asOf != null) {
            throw new InputException("--as-of reads the past, so it cannot go with a command that changes the cache");
        }
        if (cache == null || !writable) {
            Optional.ofNullable(cache).ifPresent(Cache::close);
            cache = null;
            cache = open(true);
            writable = true;
        }
        return cache;
    }

    private Cache open(boolean writing) {
        Cache opened =
                Cache.open(options.cache, writing, Duration.ofSeconds(Math.max(0, options.waitSeconds)), this::inform);
        Optional<Instant> pruned =
                asOf().flatMap(instant -> opened.prunedBefore().filter(instant::isBefore));
        if (pruned.isPresent()) {
            opened.close();
            throw new InputException(
                    "the versions before " + pruned.get() + " were pruned, so --as-of cannot reach further back");
        }
        return opened;
    }

    Intake intake() {
        return new Intake(writableCache(), Set.copyOf(options.accept), host.clock());
    }

    Optional<Stored> find(String series) {
        return cache().flatMap(open -> open.find(series, asOf()));
    }

    MarketData market() {
        return new MarketData(this::find, series -> settings().second(series));
    }

    Fetching fetching() {
        if (fetching == null) {
            fetching = new Fetching(this);
        }
        return fetching;
    }

    void print(String text) {
        host.out().write(text);
    }

    void print(Grid grid) {
        print(grid.render(options.format(), language()));
    }

    /** Says something on stderr, unless the user asked for quiet. */
    void inform(String message) {
        if (!options.quiet) {
            say(message);
        }
    }

    void warn(String message) {
        say(Phrase.of("text.warning", message).in(language()));
    }

    /** A warning that {@code --strict} turns into exit 3. */
    void flaw(String message) {
        markFlawed();
        warn(message);
    }

    void markFlawed() {
        flawed = true;
    }

    synchronized void say(String message) {
        if (said.add(message)) {
            host.err().println(Words.printable(message));
        }
    }

    /** The exit code of a command that has written its results. */
    int done() {
        return options.strict && flawed ? Exit.NOT_STRICT : Exit.OK;
    }

    @Override
    public synchronized void close() {
        Optional.ofNullable(fetching).ifPresent(Fetching::close);
        Optional.ofNullable(cache).ifPresent(Cache::close);
    }
}
