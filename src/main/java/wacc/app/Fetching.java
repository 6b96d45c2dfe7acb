package wacc.app;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.fetch.Sources;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.market.MarketData;
import wacc.market.Needs;
import wacc.refresh.Outcome;
import wacc.refresh.Refresher;
import wacc.series.SecondSource;
import wacc.study.read.Dossier;

/** Refreshes what a command needs, and says what went wrong: once for each host or cause, not for each symbol. */
final class Fetching {
    private final Workspace workspace;
    private final Map<String, Outcome> outcomes = new LinkedHashMap<>();
    private @Nullable Sources sources;

    Fetching(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Refreshes the series of some studies, or only those that the cache lacks. */
    List<Outcome> forStudies(List<Dossier> studies, boolean onlyMissing) {
        Needs needs = Needs.of(
                studies.stream().map(dossier -> dossier.study().needs()).toList());
        if (!workspace.isOffline()) {
            workspace.writableCache();
            List<String> needed = wanted(needs, onlyMissing);
            fetch(Stream.concat(needed.stream(), accepted(needed).stream()).toList());
            // The currencies of what has just arrived show which exchange rates are needed.
            fetch(wanted(needs, onlyMissing));
        }
        return finish(needs.delisted());
    }

    private List<String> wanted(Needs needs, boolean onlyMissing) {
        MarketData market = workspace.market();
        return needs.all(market).stream()
                .filter(id -> !onlyMissing || market.find(id).isEmpty())
                .toList();
    }

    /** Refreshes those of some series that the cache lacks or does not hold up to a date. */
    void forSeries(List<String> series, Optional<LocalDate> needed) {
        if (!workspace.isOffline()) {
            Settings options = workspace.settings();
            fetch(series.stream()
                    .filter(id -> options.accept().contains(id)
                            || workspace
                                    .cache()
                                    .flatMap(cache -> cache.version(id))
                                    .filter(version -> version.imported()
                                            || (!options.force()
                                                    && needed.filter(date -> !version.span()
                                                                    .last()
                                                                    .isBefore(date))
                                                            .isPresent()))
                                    .isEmpty())
                    .toList());
        }
        finish(Set.of());
    }

    /** A misspelt name would be fetched as a new symbol, and then show as failing for good. */
    private List<String> accepted(List<String> needed) {
        List<String> known = Stream.concat(needed.stream(), workspace.writableCache().names().stream())
                .distinct()
                .toList();
        workspace.settings().accept().stream()
                .filter(id -> !known.contains(id))
                .findFirst()
                .ifPresent(id -> {
                    throw new InputException("--accept " + id + ": neither the cache nor the studies have this series; "
                            + Nearest.hint(id, known));
                });
        return workspace.settings().accept();
    }

    private void fetch(List<String> series) {
        List<String> wanted = series.stream()
                .filter(id -> !outcomes.containsKey(id))
                .distinct()
                .toList();
        if (wanted.isEmpty()) {
            return;
        }
        if (sources == null) {
            sources = new Sources(
                    workspace.sources(),
                    workspace.settings().mirror(),
                    workspace.settings().environment(),
                    workspace.settings().clock());
        }
        Refresher refresher =
                new Refresher(workspace.intake(), sources, workspace.settings().force());
        List<Outcome> done;
        try (Listener.Progress progress = workspace.listener().fetching(wanted.size())) {
            done = refresher.refresh(wanted, progress::step);
        }
        done.forEach(outcome -> outcomes.put(outcome.series(), outcome));
        fetch(refresher.seconds(done, workspace.sources()));
    }

    private List<Outcome> finish(Set<String> delisted) {
        if (workspace.isOffline()) {
            // Taking a history that was held back needs no request.
            workspace.settings().accept().stream()
                    .filter(id -> !outcomes.containsKey(id))
                    .forEach(id -> workspace
                            .intake()
                            .release(id)
                            .ifPresentOrElse(
                                    outcome -> outcomes.put(id, outcome),
                                    () -> workspace.warn("--accept " + id + ": no history of that name is held back")));
        }
        List<Outcome> all = List.copyOf(outcomes.values());
        Set<String> excused = delisted.stream()
                .flatMap(id ->
                        Stream.concat(Stream.of(id), workspace.sources().second(id).map(SecondSource::series).stream()))
                .collect(Collectors.toSet());
        all.stream()
                .filter(outcome -> outcome.failed() && !excused.contains(outcome.series()))
                .collect(Collectors.groupingBy(Outcome::detail, LinkedHashMap::new, Collectors.toList()))
                .forEach((cause, group) -> workspace.flaw(
                        group.get(0).state() == Outcome.State.UNREACHABLE
                                ? cause + ", so " + group.size() + " series " + (group.size() == 1 ? "was" : "were")
                                        + " not fetched"
                                : names(group) + ": " + cause));
        List<Outcome> imported = all.stream()
                .filter(outcome -> outcome.state() == Outcome.State.IMPORTED)
                .toList();
        if (!imported.isEmpty()) {
            workspace.inform(names(imported) + ": imported, so left as it is; --accept SYMBOL fetches over an import");
        }
        return all;
    }

    private static String names(List<Outcome> group) {
        return group.stream().map(Outcome::series).collect(Collectors.joining(", "));
    }

    void close() {
        Optional.ofNullable(sources).ifPresent(Sources::close);
    }
}
