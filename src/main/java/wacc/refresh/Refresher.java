package wacc.refresh;

import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import wacc.cache.Attempts;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.NewestValue;
import wacc.diagnostic.Failure;
import wacc.fetch.Sources;
import wacc.fetch.http.FetchException;
import wacc.series.History;
import wacc.series.SecondSource;
import wacc.text.Phrase;

/**
 * Fetches the series that are not fresh, each host on a thread of its own. It holds the cache only to plan the requests
 * and to store what has come, so that no reader waits for the network.
 */
public final class Refresher {
    /** Enough to span a missed week and show a re-adjustment. */
    private static final int OVERLAP_DAYS = 21;

    /** Opening the cache takes a moment, so arrivals are stored together this often. */
    private static final Duration BATCH = Duration.ofSeconds(1);

    /** Lends the cache for writing, and takes it back when the work is done. */
    public interface Lender {
        void lend(Consumer<Intake> work);
    }

    /**
     * What to ask for.
     *
     * @param tail the end of the cached history, if only the days from there on are needed
     * @param from where a whole history should start, if the source makes each year a request
     */
    private record Request(String id, Optional<History> tail, Optional<LocalDate> from) {}

    /** What came of a request, which can be stored once the cache is at hand. */
    private interface Arrival {
        Outcome store(Intake intake);
    }

    private final Lender cache;
    private final Sources sources;
    private final boolean force;

    public Refresher(Lender cache, Sources sources, boolean force) {
        this.cache = cache;
        this.sources = sources;
        this.force = force;
    }

    /** The outcomes, in the order asked for. {@code since} gives the first day that is read of a series. */
    public List<Outcome> refresh(
            List<String> series,
            Function<String, LocalDate> since,
            Consumer<Outcome> progress,
            BooleanSupplier cancelled) {
        Map<String, Outcome> outcomes = new HashMap<>();
        Consumer<Outcome> done = outcome -> {
            outcomes.put(outcome.series(), outcome);
            progress.accept(outcome);
        };
        List<Request> requests = new ArrayList<>();
        cache.lend(intake ->
                series.forEach(id -> plan(intake, id, since.apply(id), requests).ifPresent(done)));
        BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            requests.stream()
                    .collect(Collectors.groupingBy(request -> sources.host(request.id)))
                    .values()
                    .forEach(queue -> threads.execute(() -> queue.stream()
                            .takeWhile(any -> !threads.isShutdown())
                            .forEach(request -> arrivals.add(fetch(request)))));
            while (outcomes.size() < series.size()) {
                List<Arrival> batch = gather(arrivals, series.size() - outcomes.size(), cancelled);
                cache.lend(intake -> batch.forEach(arrival -> done.accept(arrival.store(intake))));
            }
        } finally {
            threads.shutdownNow();
        }
        return series.stream()
                .map(id -> Objects.requireNonNull(outcomes.get(id)))
                .toList();
    }

    private static List<Arrival> gather(BlockingQueue<Arrival> arrivals, int awaited, BooleanSupplier cancelled) {
        try {
            List<Arrival> batch = new ArrayList<>();
            // No interrupt can serve to cancel, since it would close the cache's file.
            while (batch.isEmpty()) {
                if (cancelled.getAsBoolean()) {
                    throw new Failure(Phrase.of("fetch.interrupted"));
                }
                Optional.ofNullable(arrivals.poll(100, TimeUnit.MILLISECONDS)).ifPresent(batch::add);
            }
            long deadline = System.nanoTime() + BATCH.toNanos();
            while (batch.size() < awaited && deadline - System.nanoTime() > 0) {
                Optional.ofNullable(arrivals.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS))
                        .ifPresent(batch::add);
            }
            return batch;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Failure(Phrase.of("fetch.interrupted"));
        }
    }

    /** Whether a series' second source is worth asking: it failed, is stale or ends on a suspect value, or is from accounts, which reach back only a few years. */
    public static boolean wantsSecond(Outcome outcome, SecondSource second, Cache cache, LocalDate today) {
        return outcome.failed()
                || cache.find(outcome.series())
                        .filter(stored -> stored.history().kind() == History.Kind.AMOUNT
                                || stored.isStale(today)
                                || (second.independent() && NewestValue.isSuspect(stored.history())))
                        .isPresent();
    }

    /** The outcome, if no request is needed. Otherwise it adds one. */
    private Optional<Outcome> plan(Intake intake, String id, LocalDate since, List<Request> requests) {
        Optional<Outcome> released = intake.release(id);
        if (released.isPresent()) {
            return released;
        }
        Optional<Stored> stored =
                intake.cache().find(id).filter(any -> !intake.accepted().contains(id));
        if (stored.filter(Stored::isUsersOwn).isPresent()) {
            return Optional.of(imported(id));
        }
        Optional<LocalDate> cachedFrom =
                intake.cache().version(id).map(version -> version.span().first());
        Optional<LocalDate> from = sources.firstPage(id, Days.earlier(since, cachedFrom.orElse(since)));
        // Another study may need years that the first did not.
        boolean longer = from.filter(
                        first -> first.getYear() < cachedFrom.orElse(first).getYear())
                .isPresent();
        if (stored.filter(found -> !found.version().imported()).isPresent()
                && !force
                && !longer
                && isFresh(intake.cache().attempts(id), intake.clock())) {
            return Optional.of(new Outcome(id, Outcome.State.FRESH));
        }
        requests.add(new Request(
                id, stored.filter(any -> sources.sendsParts(id) && !longer).map(found -> tail(found.history())), from));
        return Optional.empty();
    }

    private static Outcome imported(String id) {
        return new Outcome(id, Outcome.State.IMPORTED, Phrase.of("outcome.imported"));
    }

    private static boolean isFresh(Attempts attempts, Clock clock) {
        return !attempts.failing()
                && attempts.lastSuccess()
                        .filter(when ->
                                LocalDate.ofInstant(when, clock.getZone()).equals(LocalDate.now(clock)))
                        .isPresent();
    }

    private static LocalDate overlap(History cached) {
        return cached.frequency() == Frequency.DAILY
                ? cached.values().last().minusDays(OVERLAP_DAYS)
                : cached.frequency().periodsBefore(cached.values().last(), 3);
    }

    private static History tail(History cached) {
        Window days = new Window(
                overlap(cached).minusMonths(1), cached.values().last().plusYears(1));
        return cached.map((field, values) -> values.within(days));
    }

    /** Asks for the new days with an overlap, or for the whole series if the overlap shows any change.  */
    private Arrival fetch(Request request) {
        String id = request.id;
        try {
            Optional<History> part =
                    request.tail.flatMap(tail -> Optional.of(sources.fetch(id, Optional.of(overlap(tail))))
                            .filter(sent -> new Revision(tail, sent).continues()));
            History arrived = part.orElseGet(() -> sources.fetch(id, request.from));
            return intake -> store(intake, arrived, part.isPresent());
        } catch (FetchException e) {
            return intake -> {
                intake.cache()
                        .failed(
                                id,
                                e.reason(),
                                e.kind() == FetchException.Reason.NO_VALUES,
                                intake.clock().instant());
                return new Outcome(
                        id,
                        e.outage().isPresent() ? Outcome.State.UNREACHABLE : Outcome.State.FAILED,
                        e.reason(),
                        e.outage(),
                        e.kind() == FetchException.Reason.TOO_MANY_REQUESTS);
            };
        } catch (RuntimeException | Error e) {
            return intake -> {
                throw e;
            };
        }
    }

    /** Another process may have written the series since the request was planned. */
    private Outcome store(Intake intake, History arrived, boolean part) {
        String id = arrived.id();
        Optional<Stored> stored = intake.cache().find(id);
        if (stored.filter(found -> found.isUsersOwn() && !intake.accepted().contains(id))
                .isPresent()) {
            return imported(id);
        }
        if (part
                && stored.filter(found -> new Revision(found.history(), arrived).isReadjusted())
                        .isPresent()) {
            return new Outcome(id, Outcome.State.FRESH);
        }
        return intake.take(stored, arrived, sources.name(id), false);
    }
}
