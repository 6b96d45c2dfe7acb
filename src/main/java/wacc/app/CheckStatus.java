package wacc.app;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.app.workspace.Workspace;
import wacc.cache.Attempts;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Severity;
import wacc.files.InputException;
import wacc.market.Checked;
import wacc.market.Feed;
import wacc.market.Needs;
import wacc.series.SecondSource;
import wacc.text.Phrase;

/** What the cache holds, how fresh it is, what failed and what is repaired. Internal. */
public record CheckStatus() implements Job<List<CheckStatus.Entry>> {
    /** The first three need no attention. */
    public enum State {
        OK(Optional.empty()),
        DELISTED(Optional.empty()),
        STANDBY(Optional.empty()),
        HELD(Optional.of(Code.HELD)),
        FAILING(Optional.of(Code.FETCH_FAILED)),
        STALE(Optional.of(Code.STALE));

        private final Optional<Code> code;

        State(Optional<Code> code) {
            this.code = code;
        }
    }

    public record Entry(
            String series, State state, Optional<Version> version, boolean stale, Attempts attempts, Phrase repairs) {
        private Entry excused(State excuse) {
            return state == State.OK ? this : new Entry(series, excuse, version, stale, attempts, repairs);
        }
    }

    @Override
    public List<Entry> perform(Workspace workspace) {
        List<Entry> found = workspace
                .cache()
                .map(cache -> Stream.concat(
                                cache.names().stream(),
                                cache.attempts().stream().map(Attempts::series))
                        .distinct()
                        .sorted()
                        // A market of its own for each, so that none is kept in memory.
                        .map(id -> entry(workspace.market().feed(id), cache.attempts(id), workspace.today()))
                        .toList())
                .orElse(List.of());
        if (found.isEmpty()) {
            workspace.report(
                    Code.INCOMPLETE.of("cache.empty", workspace.settings().cache()));
        }
        Needs needs = needs(workspace);
        Set<String> delisted = needs.delisted();
        // A second source is asked only while its first fails, so its age means nothing otherwise.
        Set<String> standby = new HashSet<>(needs.wanted());
        found.stream()
                .filter(entry -> entry.state == State.OK
                        || delisted.contains(entry.series)
                        || needs.wanted().contains(entry.series))
                .flatMap(entry -> SecondSource.chain(entry.series, workspace.sources()::second).stream())
                .forEach(second -> standby.add(second.series()));
        List<Entry> entries = found.stream()
                .map(entry -> delisted.contains(entry.series)
                        ? entry.excused(State.DELISTED)
                        : standby.contains(entry.series) ? entry.excused(State.STANDBY) : entry)
                .toList();
        entries.stream().flatMap(entry -> entry.state.code.stream()).forEach(code -> workspace.report(code.silently()));
        return entries;
    }

    private static Entry entry(Feed feed, Attempts attempts, LocalDate today) {
        Optional<Stored> stored = feed.first().flatMap(Checked::stored);
        boolean stale = stored.filter(found -> found.isStale(today)).isPresent();
        State state = attempts.failing()
                ? attempts.held() ? State.HELD : State.FAILING
                : stored.isEmpty() || stale ? State.STALE : State.OK;
        return new Entry(
                feed.id(),
                state,
                stored.map(Stored::version),
                stale,
                attempts,
                Phrase.join(
                        "; ",
                        feed.first().map(Checked::findings).orElse(List.of()).stream()
                                .filter(found -> found.severity() != Severity.SILENT)
                                .map(Diagnostic::text)
                                .toList()));
    }

    private static Needs needs(Workspace workspace) {
        List<Needs> all = new ArrayList<>();
        for (String name : workspace.catalogue().names()) {
            try {
                all.add(workspace.catalogue().load(name).study().needs());
            } catch (InputException e) {
                workspace.report(e.diagnostic().as(Code.CAVEAT).with(Severity.WARNING));
            }
        }
        return Needs.of(all);
    }
}
