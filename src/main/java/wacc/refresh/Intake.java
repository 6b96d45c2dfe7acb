package wacc.refresh;

import java.time.Clock;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Cache;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.checks.NewestValue;
import wacc.series.Editions;
import wacc.series.Filed;
import wacc.series.History;
import wacc.text.Phrase;

/** Puts a history in the cache as a new version, or holds it back. Fetched and imported ones are treated alike. */
public record Intake(Cache cache, Set<String> accepted, Clock clock) {
    public Outcome take(History arrived, String source, boolean imported) {
        return take(cache.find(arrived.id()), arrived, source, imported);
    }

    /** Whether a history would be taken without being held back, though nothing shows that it continues the cached one. */
    public static boolean overwrites(History cached, History arrived) {
        Revision revision = new Revision(cached, arrived);
        return arrived.kind() != History.Kind.TABLE && revision.objection().isEmpty() && !revision.agrees();
    }

    Outcome take(Optional<Stored> stored, History arrived, String source, boolean imported) {
        String id = arrived.id();
        if (stored.isEmpty()) {
            return store(
                    accepted.contains(id) ? NewestValue.accepted(arrived) : arrived,
                    source,
                    imported,
                    arrived.kind() == History.Kind.TABLE
                            ? Phrase.of("outcome.edition", arrived.values().last())
                            : arrived.values().extent());
        }
        if (arrived.kind() == History.Kind.TABLE && stored.get().history().kind() == History.Kind.TABLE) {
            return edition(stored.get(), arrived, source, imported);
        }
        Version version = stored.get().version();
        Revision revision = new Revision(stored.get().history(), arrived);
        Optional<Phrase> objection = revision.objection()
                .or(() -> !imported
                                && revision.hasUnlistedSplit()
                                && cache.version(Filed.SHARES.of(id)).isPresent()
                        ? Optional.of(Phrase.of("held.unlisted-split"))
                        : Optional.empty());
        if (accepted.contains(id) && (objection.isPresent() || (version.imported() && !imported))) {
            return store(
                    arrived,
                    source,
                    imported,
                    Phrase.of("outcome.accepted", arrived.values().extent()));
        }
        if (objection.isPresent()) {
            cache.hold(new Cache.Held(arrived, source, imported, objection.get()), clock.instant());
            return new Outcome(id, Outcome.State.HELD, Phrase.of("outcome.held", objection.get(), id));
        }
        History next = accepted.contains(id) ? NewestValue.accepted(revision.result()) : revision.result();
        if (next.equals(stored.get().history())) {
            cache.succeeded(id, clock.instant());
            return new Outcome(id, Outcome.State.UNCHANGED);
        }
        boolean merged = imported && next.values().size() > arrived.values().size();
        return store(
                next,
                merged ? source + ", added to version " + version.number() : source,
                imported,
                revision.summary());
    }

    private Outcome edition(Stored stored, History arrived, String source, boolean imported) {
        History next = Editions.merged(stored.history(), arrived);
        if (next.equals(stored.history())) {
            cache.succeeded(arrived.id(), clock.instant());
            return new Outcome(arrived.id(), Outcome.State.UNCHANGED);
        }
        boolean again = next.values().size() == stored.history().values().size();
        return store(
                next,
                next.values().size() > 1
                        ? source + ", added to version " + stored.version().number()
                        : source,
                imported,
                Phrase.of(
                        "outcome.edition-again",
                        arrived.values().last(),
                        again ? Phrase.of("outcome.other-figures", revised(stored.history(), next)) : ""));
    }

    private static Phrase revised(History before, History after) {
        List<String> cells = Stream.concat(before.cells().keySet().stream(), after.cells().keySet().stream())
                .filter(cell ->
                        !Objects.equals(before.cells().get(cell), after.cells().get(cell)))
                .distinct()
                .sorted()
                .toList();
        return Phrase.join(
                "",
                Phrase.same(cells.stream().limit(8).collect(Collectors.joining(", "))),
                cells.size() > 8 ? Phrase.of("outcome.more-figures", cells.size() - 8) : Phrase.NONE);
    }

    /** Takes the history that was held back, if the user has accepted it. */
    public Optional<Outcome> release(String series) {
        return cache.held(series)
                .filter(held -> accepted.contains(series))
                .map(held -> store(
                        held.history(),
                        held.source(),
                        held.imported(),
                        Phrase.of("outcome.accepted", held.history().values().extent())));
    }

    /** Takes the suspect newest values of a cached series at the user's word. */
    public Optional<Outcome> vouch(String series) {
        return cache.find(series)
                .filter(stored -> NewestValue.isSuspect(stored.history()))
                .map(stored -> store(
                        NewestValue.accepted(stored.history()),
                        stored.version().source(),
                        stored.version().imported(),
                        Phrase.of("outcome.accepted-newest")));
    }

    private Outcome store(History history, String source, boolean imported, Phrase detail) {
        cache.store(history, source, imported, clock.instant());
        return new Outcome(history.id(), Outcome.State.STORED, detail);
    }
}
