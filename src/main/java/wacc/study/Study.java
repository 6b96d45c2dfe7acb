package wacc.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Stored;
import wacc.cache.Version;
import wacc.calendar.Window;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.market.MarketData;
import wacc.market.Needs;
import wacc.text.Phrase;
import wacc.text.Printed;

/**
 * A study as read from its files.
 *
 * @param headline the form of the WACC in which it states its result
 * @param printedFigures the printed figures of this study, or of one that it extends
 * @param isPublication whether they are its own, and so can be audited
 * @param whatIf the flags by which it differs from its files
 * @param diagnostics what its author should look at in its files
 */
public record Study(
        String name,
        Phrase title,
        Phrase description,
        Phrase citation,
        String hash,
        Term headline,
        List<Model> models,
        Cases index,
        Optional<PrintedFigures> printedFigures,
        boolean isPublication,
        Context context,
        List<Diagnostic> diagnostics,
        List<String> whatIf) {
    public List<Case> cases() {
        return index.all();
    }

    /** A term with the title and unit that this study gives it. */
    public Term term(Term usual) {
        return models.get(0).names().term(usual);
    }

    /** The headline or, where that is a percentile or an end of a range, the result that it is of. */
    public Term result() {
        return term(models.get(0).names().result());
    }

    public boolean isLive() {
        return models.stream().anyMatch(model -> model.schedule().isLive());
    }

    /** The first and, unless the study is live, the last of its dates. */
    public Phrase span() {
        List<LocalDate> dates = models.stream()
                .flatMap(model -> model.schedule().listed().stream())
                .distinct()
                .sorted()
                .toList();
        return isLive()
                ? Phrase.of("study.to-latest", dates.get(0))
                : dates.size() > 1
                        ? new Window(dates.get(0), Lists.last(dates)).phrase()
                        : Phrase.same(dates.get(0).toString());
    }

    public Needs needs() {
        return Needs.of(models.stream().map(Model::needs).toList());
    }

    /** What this study's own publication prints for a result. */
    public Optional<Printed> printed(Valuation row, Term form) {
        return printedFigures
                .filter(own -> isPublication)
                .flatMap(own -> own.printed(row.identity(), row.date(), Key.of(form)));
    }

    /** Whether a date is one on which a case is valued. */
    public boolean values(Case identity, LocalDate date) {
        Schedule schedule = model(identity).schedule();
        return schedule.isLive()
                ? !date.isBefore(schedule.listed().get(0))
                : schedule.listed().contains(date);
    }

    /** Names the series whose next value is overdue, if there are any. Only a live study can be stale. */
    public Optional<Diagnostic> stale(MarketData market, LocalDate date) {
        Needs needs = needs();
        TreeMap<LocalDate, List<String>> byLastDay = (isLive() ? needs.all(market).stream() : Stream.<String>empty())
                .filter(id -> !needs.delisted().contains(id))
                .flatMap(id -> market.find(id).stream())
                .filter(stored -> stored.isStale(date))
                .map(Stored::version)
                .collect(Collectors.groupingBy(
                        version -> version.span().last(),
                        TreeMap::new,
                        Collectors.mapping(Version::series, Collectors.toList())));
        return Optional.ofNullable(byLastDay.firstEntry())
                .map(oldest -> Code.STALE
                        .of(
                                "notice.stale",
                                Phrase.join(
                                        ", ",
                                        byLastDay.entrySet().stream()
                                                .map(group -> Phrase.of(
                                                        "notice.stale-series",
                                                        String.join(" ", group.getValue()),
                                                        group.getKey()))
                                                .toList()))
                        .about(byLastDay.values().stream()
                                .flatMap(List::stream)
                                .map(Phrase::same)
                                .toList())
                        .over(new Window(oldest.getKey(), date)));
    }

    public Optional<Model> model(String scenario, String sector) {
        return Optional.of(index.place(scenario, sector))
                .filter(place -> place >= 0)
                .map(models::get);
    }

    public Model model(Case identity) {
        return model(identity.scenario(), identity.sector()).orElseThrow();
    }
}
