package wacc.app.workspace;

import java.io.File;
import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.cache.Attempts;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.fetch.SourceSettings;
import wacc.market.MarketData;
import wacc.series.SecondSource;

/**
 * The series that a long-lived process has read, kept from one job to the next until the cache changes. It opens the
 * cache only to read what it lacks, and lets go at once. Any thread may call. Internal.
 */
public final class KeptSeries {
    /** Past this many it starts afresh. Java frees them sooner if memory runs short. */
    private static final int MOST_SERIES = 1200;

    private SoftReference<@Nullable Snapshot> kept = new SoftReference<>(null);

    /** What is known of the cache as it stands now. */
    synchronized Snapshot current(Workspace workspace) {
        List<Object> stamp = List.of(
                Cache.stamp(workspace.settings().cache()),
                workspace.config().copies("sources.yaml").stream()
                        .limit(1)
                        .map(file -> new File(file.toString()).lastModified())
                        .toList());
        Snapshot snapshot = kept.get();
        if (snapshot == null || !snapshot.stamp.equals(stamp) || snapshot.series.size() > MOST_SERIES) {
            snapshot = new Snapshot(stamp, workspace.settings(), workspace.sources());
            kept = new SoftReference<>(snapshot);
        }
        return snapshot;
    }

    /** The series of one state of the cache. */
    static final class Snapshot {
        final List<Object> stamp;
        private final Settings settings;
        private final SourceSettings sources;
        private final Map<String, Optional<Stored>> series = new ConcurrentHashMap<>();
        private final MarketData market;
        private @Nullable Map<String, Version> versions;
        private List<Attempts> attempts = List.of();

        private Snapshot(List<Object> stamp, Settings settings, SourceSettings sources) {
            this.stamp = stamp;
            this.settings = settings;
            this.sources = sources;
            market = new MarketData(this::stored, sources::second);
        }

        MarketData market() {
            return market.afresh();
        }

        Optional<Stored> stored(String id) {
            if (!series.containsKey(id)) {
                read(List.of(id));
            }
            return series.getOrDefault(id, Optional.empty());
        }

        synchronized List<Stored> imported() {
            read(List.of());
            List<String> own = Objects.requireNonNullElse(versions, Map.<String, Version>of()).values().stream()
                    .filter(Version::imported)
                    .map(Version::series)
                    .sorted()
                    .toList();
            read(own);
            return own.stream().flatMap(id -> stored(id).stream()).toList();
        }

        synchronized List<Attempts> attempts() {
            read(List.of());
            return attempts;
        }

        /** Reads some series and their second sources, all in one opening of the cache. */
        synchronized void read(Collection<String> wanted) {
            Map<String, Version> known = versions;
            List<String> lacking = wanted.stream()
                    .flatMap(id -> Stream.concat(
                            Stream.of(id),
                            SecondSource.chain(id, sources::second).stream().map(SecondSource::series)))
                    .filter(id -> !series.containsKey(id) && (known == null || known.containsKey(id)))
                    .distinct()
                    .toList();
            if ((known != null && lacking.isEmpty()) || !Cache.exists(settings.cache())) {
                return;
            }
            try (Cache cache = Workspace.open(settings, false, notice -> {})) {
                lacking.forEach(id -> series.put(id, cache.find(id, settings.asOf())));
                if (known == null) {
                    attempts = cache.attempts();
                    versions = cache.names().stream()
                            .flatMap(id -> cache.version(id).stream())
                            .collect(Collectors.toMap(Version::series, version -> version));
                }
            }
        }
    }
}
