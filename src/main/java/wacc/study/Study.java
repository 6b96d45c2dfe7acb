package wacc.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.files.Printed;
import wacc.text.Phrase;

/**
 * A study as read from its files.
 *
 * @param headline the form of the WACC in which it states its result
 * @param publication the printed figures of this study, or of one that it extends
 * @param isPublication whether they are its own, and so can be audited
 */
public record Study(
        String name,
        Phrase title,
        Phrase description,
        Phrase citation,
        String hash,
        Term headline,
        List<Model> models,
        Optional<Publication> publication,
        boolean isPublication,
        Context context) {
    public List<Case> cases() {
        return models.stream().map(Model::identity).toList();
    }

    public boolean isLive() {
        return models.stream().anyMatch(model -> model.schedule().isLive());
    }

    /** The first and, unless the study is live, the last of its dates. */
    public String span() {
        List<LocalDate> dates = models.stream()
                .flatMap(model -> model.schedule().listed().stream())
                .distinct()
                .sorted()
                .toList();
        return dates.get(0)
                + (isLive() ? " to the latest" : dates.size() > 1 ? " to " + dates.get(dates.size() - 1) : "");
    }

    /** The series that it needs. Which exchange rates are among them shows only once the others are cached. */
    public List<String> needs(MarketData market) {
        return models.stream()
                .flatMap(model -> Stream.concat(
                        model.series().stream(),
                        model.peers().stream().flatMap(peers -> peers.exchangeRates(market).stream())))
                .distinct()
                .toList();
    }

    /** What this study's own publication prints for a result. */
    public Optional<Printed> printed(Valuation row, Term form) {
        return publication
                .filter(own -> isPublication)
                .flatMap(own -> own.find(row.identity(), Optional.of(row.date()), Key.of(form)).stream()
                        .findFirst())
                .map(Printing::number);
    }

    /** Whether a date is one on which a case is valued. */
    public boolean values(Case identity, LocalDate date) {
        Schedule schedule =
                model(identity.scenario(), identity.sector()).orElseThrow().schedule();
        return schedule.isLive()
                ? !date.isBefore(schedule.listed().get(0))
                : schedule.listed().contains(date);
    }

    /** The series whose next value is overdue. Only a live study can be stale. */
    public List<Version> stale(MarketData market, LocalDate date) {
        Set<String> delisted = delisted();
        return !isLive()
                ? List.of()
                : needs(market).stream()
                        .filter(id -> !delisted.contains(id))
                        .flatMap(id -> market.find(id).stream())
                        .filter(stored -> stored.isStale(date))
                        .map(Stored::version)
                        .toList();
    }

    /** The symbols that no source is expected to have. */
    public Set<String> delisted() {
        return models.stream()
                .flatMap(model -> model.peers().stream())
                .flatMap(peers -> peers.peers().stream())
                .filter(Peer::delisted)
                .map(Peer::symbol)
                .collect(Collectors.toUnmodifiableSet());
    }

    Optional<Model> model(String scenario, String sector) {
        return find(models, scenario, sector);
    }

    static Optional<Model> find(List<Model> models, String scenario, String sector) {
        return models.stream()
                .filter(model -> model.identity().scenario().equals(scenario)
                        && model.identity().sector().equals(sector))
                .findFirst();
    }
}
