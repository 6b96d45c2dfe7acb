package wacc.refresh;

import java.time.Clock;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import wacc.cache.Attempts;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.fetch.FetchException;
import wacc.fetch.SourceSettings;
import wacc.fetch.Sources;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.SecondSource;

/** Fetches the series that are not fresh, each host on a thread of its own. */
public final class Refresher {
    /** Enough to span a missed week and show a re-adjustment. */
    private static final int OVERLAP_DAYS = 21;

    private final Intake intake;
    private final Cache cache;
    private final Sources sources;
    private final boolean force;
    private final Clock clock;

    public Refresher(Intake intake, Sources sources, boolean force) {
        this.intake = intake;
        this.sources = sources;
        this.force = force;
        cache = intake.cache();
        clock = intake.clock();
    }

    /** The outcomes, in the order asked for. {@code progress} is called from several threads. */
    public List<Outcome> refresh(Collection<String> series, Consumer<Outcome> progress) {
        Map<String, Outcome> outcomes = new ConcurrentHashMap<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            CompletableFuture.allOf(
                            series.stream().distinct().collect(Collectors.groupingBy(sources::host)).values().stream()
                                    .map(queue -> CompletableFuture.runAsync(
                                            () -> queue.forEach(id -> {
                                                Outcome outcome = refresh(id);
                                                outcomes.put(id, outcome);
                                                progress.accept(outcome);
                                            }),
                                            threads))
                                    .toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            threads.shutdown();
        }
        return series.stream()
                .distinct()
                .map(id -> Objects.requireNonNull(outcomes.get(id)))
                .toList();
    }

    /** The second sources worth asking: those of series that failed or are stale, and of accounts, which reach back only a few years. */
    public List<String> seconds(List<Outcome> outcomes, SourceSettings settings) {
        return outcomes.stream()
                .filter(outcome -> settings.second(outcome.series())
                        .filter(second -> sources.isUsable(second.series()))
                        .isPresent())
                .filter(outcome -> outcome.failed()
                        || cache.find(outcome.series())
                                .filter(stored -> stored.history().kind() == History.Kind.AMOUNT
                                        || stored.isStale(LocalDate.now(clock)))
                                .isPresent())
                .flatMap(outcome -> settings.second(outcome.series()).stream())
                .map(SecondSource::series)
                .distinct()
                .toList();
    }

    private Outcome refresh(String id) {
        Optional<Outcome> released = intake.release(id);
        if (released.isPresent()) {
            return released.get();
        }
        Optional<Stored> stored = cache.find(id);
        boolean imported = stored.filter(found -> found.version().imported()).isPresent();
        boolean accepted = intake.accepted().contains(id);
        if (imported && !accepted) {
            return new Outcome(id, Outcome.State.IMPORTED, "imported, so left as it is");
        }
        if (stored.isPresent() && !force && !accepted && isFresh(cache.attempts(id))) {
            return new Outcome(id, Outcome.State.FRESH, "fresh");
        }
        try {
            return intake.take(
                    stored, fetch(id, stored.filter(found -> !accepted).map(Stored::history)), sources.name(id), false);
        } catch (FetchException e) {
            String message = String.valueOf(e.getMessage());
            cache.failed(id, message, clock.instant());
            return new Outcome(id, e.isHostDown() ? Outcome.State.UNREACHABLE : Outcome.State.FAILED, message);
        }
    }

    private boolean isFresh(Attempts attempts) {
        return !attempts.failing()
                && attempts.lastSuccess()
                        .filter(when ->
                                LocalDate.ofInstant(when, clock.getZone()).equals(LocalDate.now(clock)))
                        .isPresent();
    }

    /** The new days with an overlap, or the whole series if the overlap shows any change. */
    private History fetch(String id, Optional<History> cached) {
        if (cached.isPresent() && sources.sendsParts(id)) {
            History old = cached.get();
            LocalDate since = old.frequency() == Frequency.DAILY
                    ? old.values().last().minusDays(OVERLAP_DAYS)
                    : old.frequency().periodsBefore(old.values().last(), 3);
            History part = sources.fetch(id, Optional.of(since));
            if (new Revision(old, part).continues()) {
                return part;
            }
        }
        return sources.fetch(id, Optional.empty());
    }
}
