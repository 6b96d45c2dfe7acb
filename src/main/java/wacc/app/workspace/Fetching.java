package wacc.app.workspace;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.cache.Cache;
import wacc.calendar.Days;
import wacc.calendar.Window;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.fetch.Descriptor;
import wacc.fetch.Sources;
import wacc.fetch.http.FetchException;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.market.MarketData;
import wacc.market.Needs;
import wacc.refresh.Outcome;
import wacc.refresh.Refresher;
import wacc.series.Filed;
import wacc.series.SecondSource;
import wacc.series.SeriesId;
import wacc.study.read.LoadedStudy;
import wacc.text.Phrase;

/** Refreshes what a command needs, and says what went wrong: once for each host or cause, not for each symbol. */
public final class Fetching {
    private final Workspace workspace;
    private final Map<String, Outcome> outcomes = new LinkedHashMap<>();
    private final Map<String, LocalDate> since = new HashMap<>();
    private final Set<String> optional = new HashSet<>();
    /** The names that {@code --accept} may give beside those of series, to settle a study's alarms. */
    private final Set<String> studyNames = new HashSet<>();

    /** Second sources that were asked only for earlier days, and that may well not have the series. */
    private final Set<String> unsaid = new HashSet<>();

    private final Set<String> editionsTried = new HashSet<>();
    private LocalDate editionsFrom = LocalDate.MIN;
    private @Nullable Sources sources;
    private boolean deferred;
    private LocalDate horizon = LocalDate.MAX;

    Fetching(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Refreshes the series of some studies, or only those that the cache lacks. */
    public List<Outcome> forStudies(List<LoadedStudy> studies, boolean onlyMissing) {
        Needs needs = Needs.of(studies.stream().map(LoadedStudy::needs).toList());
        studies.forEach(loaded -> studyNames.add(loaded.study().name()));
        workspace.readAhead(needs);
        if (!workspace.isOffline()) {
            workspace.writableCache();
            since.putAll(needs.since());
            List<String> needed = wanted(needs, onlyMissing);
            // What is only wanted comes in the same replies as what is needed, so it is not worth a request of its own.
            fetch(Lists.concat(
                    needed, onlyMissing ? List.<String>of() : worthAsking(needs.wanted()), accepted(needed)));
            // The currencies of what has just arrived show which exchange rates are needed.
            fetch(wanted(needs, onlyMissing));
            forEditions(needs.editions());
        }
        optional.clear();
        optional.addAll(needs.delisted());
        optional.addAll(needs.wanted());
        return finish();
    }

    /** Fetches the past editions that some dates call for, of tables that the cache has. */
    public void forEditions(Collection<Needs.PastEditions> needs) {
        for (Needs.PastEditions need : workspace.isOffline() ? List.<Needs.PastEditions>of() : needs) {
            Outcome own = outcomes.get(need.table());
            if (own == null || !own.failed()) {
                new PastEditions(workspace, sources(), editionsTried)
                        .fetch(
                                need,
                                new Window(editionsFrom, Days.earlier(horizon, workspace.today())),
                                own != null && own.state() != Outcome.State.FRESH);
            }
        }
    }

    /** Leaves alone the editions for dates before this one, which are searched only to find the latest. */
    public void skipEditionsBefore(LocalDate date) {
        editionsFrom = date;
    }

    /** Notes the first day on which an exchange rate is read, so that its second source is asked if it starts later. */
    public void needExchangeRatesFrom(LocalDate date) {
        since.put(Needs.ANY_EXCHANGE_RATE, date);
    }

    private boolean startsLate(String series) {
        return SeriesId.of(series).kindBySigns() == SeriesId.Kind.EXCHANGE_RATE
                && workspace
                        .cache()
                        .flatMap(cache -> cache.version(series))
                        .filter(version -> version.span()
                                .first()
                                .isAfter(since.getOrDefault(Needs.ANY_EXCHANGE_RATE, LocalDate.MAX)))
                        .isPresent();
    }

    public Sources sources() {
        if (sources == null) {
            sources = new Sources(
                    workspace.sources(),
                    workspace.settings().mirror(),
                    workspace.settings().environment(),
                    workspace.settings().clock());
        }
        return sources;
    }

    /** Whether a source has turned this client away, so that no symbol is to blame for what is missing. */
    public boolean wasRefused() {
        return outcomes.values().stream().anyMatch(Outcome::refused);
    }

    /** Leaves out the figures that today's reply lacked though it had the firm's debt, which every command would ask for again. */
    private List<String> worthAsking(List<String> extras) {
        Cache cache = workspace.writableCache();
        return extras.stream()
                .filter(id -> workspace.settings().force()
                        || Filed.in(SeriesId.of(id)).isEmpty()
                        || !cache.attempts(id).foundNothingOn(workspace.today())
                        || !cache.attempts(Filed.DEBT.of(SeriesId.of(id).code()))
                                .succeededOn(workspace.today()))
                .toList();
    }

    private List<String> wanted(Needs needs, boolean onlyMissing) {
        MarketData market = workspace.market();
        return needs.all(market).stream()
                .filter(id -> !onlyMissing || market.find(id).isEmpty())
                .toList();
    }

    /** Notes series whose lack is no flaw. */
    void excuse(Collection<String> series) {
        optional.addAll(series);
    }

    /** Refreshes those of some series that the cache lacks or does not hold up to a date. */
    public void forSeries(List<String> series, Optional<LocalDate> needed) {
        if (!workspace.isOffline()) {
            Settings options = workspace.settings();
            fetch(series.stream()
                    .filter(id -> options.accept().contains(id)
                            || workspace
                                    .cache()
                                    .flatMap(cache -> cache.version(id))
                                    .filter(version ->
                                            (version.imported() && Descriptor.kindOf(id) != SeriesId.Kind.TABLE)
                                                    || (!options.force()
                                                            && needed.filter(date -> !version.span()
                                                                            .last()
                                                                            .isBefore(date))
                                                                    .isPresent()))
                                    .isEmpty())
                    .toList());
        }
        finish();
    }

    /** A misspelt name would be fetched as a new symbol, and then show as failing for good. */
    private List<String> accepted(List<String> needed) {
        List<String> known = Stream.concat(needed.stream(), workspace.writableCache().names().stream())
                .distinct()
                .toList();
        List<String> accepted = workspace.settings().accept().stream()
                .filter(id -> known.contains(id) || !studyNames.contains(id))
                .toList();
        accepted.stream().filter(id -> !known.contains(id)).findFirst().ifPresent(id -> {
            throw new InputException("fetch.accept-unknown", id, Nearest.hint(id, known));
        });
        return accepted;
    }

    private void fetch(List<String> series) {
        List<String> wanted = series.stream()
                .filter(id -> !outcomes.containsKey(id))
                .distinct()
                .toList();
        if (wanted.isEmpty()) {
            return;
        }
        Refresher refresher =
                new Refresher(workspace::write, sources(), workspace.settings().force());
        List<Outcome> done;
        try (Listener.Progress progress = workspace.listener().fetching(wanted.size())) {
            done = refresher.refresh(
                    wanted,
                    id -> since.getOrDefault(id, LocalDate.MIN),
                    progress::step,
                    workspace.listener()::isCancelled);
        }
        done.forEach(outcome -> outcomes.put(outcome.series(), outcome));
        List<String> seconds = new ArrayList<>();
        for (Outcome outcome : done) {
            Optional<SecondSource> second = workspace.sources().second(outcome.series());
            if (second.isEmpty() || !sources().isUsable(second.get().series())) {
                continue;
            }
            if (Refresher.wantsSecond(
                    outcome, second.get(), workspace.cache().orElseThrow(), Days.earlier(horizon, workspace.today()))) {
                seconds.add(second.get().series());
                since.merge(second.get().series(), since.getOrDefault(outcome.series(), LocalDate.MIN), Days::earlier);
            } else if (startsLate(outcome.series())) {
                seconds.add(second.get().series());
                unsaid.add(second.get().series());
            }
        }
        fetch(seconds);
    }

    private List<Outcome> finish() {
        if (workspace.isOffline()) {
            // Taking a history that was held back needs no request.
            workspace.settings().accept().stream()
                    .filter(id -> !outcomes.containsKey(id) && !studyNames.contains(id))
                    .forEach(id -> workspace
                            .intake()
                            .release(id)
                            .or(() -> workspace.intake().vouch(id))
                            .ifPresentOrElse(
                                    outcome -> outcomes.put(id, outcome),
                                    () -> workspace.report(Code.CAVEAT.of("fetch.nothing-held", id))));
        }
        workspace.release();
        if (!deferred) {
            report();
        }
        return List.copyOf(outcomes.values());
    }

    /** Says nothing of what goes wrong until {@link #report} is called. No value after {@code last} is needed. */
    public Fetching deferred(LocalDate last) {
        deferred = true;
        horizon = last;
        return this;
    }

    /** Why series that are needed were not fetched. */
    public List<Diagnostic> failures() {
        return failures(outcomes.keySet());
    }

    /** The failed fetches of some series, and of their second sources. */
    public List<Diagnostic> failures(Collection<String> series) {
        Set<String> asked = withSeconds(series);
        Set<String> excused = withSeconds(Lists.concat(optional, unsaid));
        return outcomes.values().stream()
                .filter(outcome ->
                        outcome.failed() && asked.contains(outcome.series()) && !excused.contains(outcome.series()))
                .collect(Lists.groupedBy(outcome ->
                        outcome.outage().map(FetchException.Outage::ofOne).orElse(outcome.detail())))
                .values()
                .stream()
                .map(group -> group.get(0).outage().isPresent() ? unreachable(group) : failed(Code.FETCH_FAILED, group))
                .toList();
    }

    private static Diagnostic failed(Code code, List<Outcome> group) {
        Phrase cause = advised(group.get(0).detail(), group);
        return code.of("text.labelled", names(group), cause)
                .about(group.stream()
                        .map(outcome -> Phrase.same(outcome.series()))
                        .toList())
                .causedBy(cause);
    }

    /** Without a network, every host is given up for the same reason, and one line serves for all. */
    private static Diagnostic unreachable(List<Outcome> group) {
        List<String> hosts = group.stream()
                .map(outcome -> outcome.outage().orElseThrow().host())
                .distinct()
                .toList();
        Phrase outage = group.get(0).outage().orElseThrow().of(hosts);
        return Code.UNREACHABLE
                .of(advised(Phrase.of("fetch.missed", outage, group.size()), group))
                .about(group.stream()
                        .map(outcome -> Phrase.same(outcome.series()))
                        .toList());
    }

    private static Phrase advised(Phrase failure, List<Outcome> group) {
        return group.get(0).refused() ? Phrase.of("fetch.wait", failure) : failure;
    }

    private Set<String> withSeconds(Collection<String> series) {
        return series.stream()
                .flatMap(id ->
                        Stream.concat(Stream.of(id), workspace.sources().second(id).map(SecondSource::series).stream()))
                .collect(Collectors.toSet());
    }

    public void report() {
        failures().forEach(workspace::report);
        // A table that is only wanted is no flaw, but an edition that is missed cannot be fetched later.
        outcomes.values().stream()
                .filter(outcome -> outcome.state() == Outcome.State.FAILED
                        && optional.contains(outcome.series())
                        && Descriptor.kindOf(outcome.series()) == SeriesId.Kind.TABLE)
                .forEach(outcome -> workspace.report(failed(Code.EXTRA_NOT_FETCHED, List.of(outcome))));
        List<Outcome> imported = outcomes.values().stream()
                .filter(outcome -> outcome.state() == Outcome.State.IMPORTED)
                .toList();
        if (!imported.isEmpty()) {
            workspace.note("fetch.imported", names(imported));
        }
    }

    private static String names(List<Outcome> group) {
        return group.stream().map(Outcome::series).collect(Collectors.joining(", "));
    }

    void close() {
        Optional.ofNullable(sources).ifPresent(Sources::close);
    }
}
