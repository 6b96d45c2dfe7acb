package wacc.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Version;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Key;
import wacc.checks.Findings;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.market.MarketData;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** Computes a study from market data, each case and date once. */
public final class Computation implements Valuation.Setting {
    private static final int LONG_WEEKEND = 4;
    private static final int MANY_CASES = 1000;
    private static final int MANY_SERIES = 60;

    /** How late a result may be, from daily data and from any other. */
    private static final int DAYS_LATE = 7;

    private static final int PERIOD_DAYS_LATE = 60;

    private final Study study;
    private final MarketData market;
    private final Set<String> conventions;

    /** The results that are being worked out. */
    private volatile long planned = 1;

    public Computation(Study study, MarketData market) {
        this(study, market, Set.of());
    }

    public Computation(Study study, MarketData market, Set<String> conventions) {
        this.study = study;
        this.market = market;
        this.conventions = conventions;
    }

    @Override
    public Optional<PrintedFigures> printedFigures() {
        return study.printedFigures();
    }

    @Override
    public MarketData market() {
        return market;
    }

    @Override
    public Set<String> conventions() {
        return conventions;
    }

    @Override
    public void requireEarlierYears(int count) {
        StudyLimits.requireEarlierYears(study, count, planned);
    }

    /** Throws {@link Unavailable} with the reason where the date has no WACC. */
    @Override
    public Valuation value(String scenario, String sector, LocalDate date) {
        return market.once(List.of("valuation", this, scenario, sector, date), () -> {
            Valuation valuation = new Valuation(study.model(scenario, sector).orElseThrow(), date, this);
            valuation.complete();
            Plausibility.warnings(valuation).forEach(valuation::warn);
            Plausibility.doubts(valuation).forEach(valuation.day()::add);
            return valuation;
        });
    }

    public Valuation value(Model model, LocalDate date) {
        return value(model.identity().scenario(), model.identity().sector(), date);
    }

    /** A valuation of which nothing is worked out yet, for asking about one figure. */
    public Valuation unworked(Model model, LocalDate date) {
        return new Valuation(model, date, this);
    }

    /** Every date up to {@code end}, or up to today. */
    public Results run(LocalDate today, Optional<LocalDate> end) {
        planned = StudyLimits.requireResults(study, Days.upTo(end, today));
        List<Valuation> rows = new ArrayList<>();
        List<Results.Gap> gaps = new ArrayList<>();
        Diagnostics delays = new Diagnostics();
        record Part(List<Valuation> rows, List<Results.Gap> gaps, Diagnostics delays) {}
        // A few cases share their betas, which two threads would both estimate.
        List<Part> parts = (study.models().size() > MANY_CASES
                        ? study.models().parallelStream()
                        : study.models().stream())
                .map(model -> {
                    List<Results.Gap> missing = new ArrayList<>();
                    Diagnostics held = new Diagnostics();
                    return new Part(
                            model.isRollUp() ? List.of() : rows(model, today, end, Integer.MAX_VALUE, missing, held),
                            missing,
                            held);
                })
                .toList();
        for (int i = 0; i < parts.size(); i++) {
            Model model = study.models().get(i);
            gaps.addAll(parts.get(i).gaps);
            delays.addAll(parts.get(i).delays.all());
            rows.addAll(model.isRollUp() ? rollUp(model, rows, gaps) : parts.get(i).rows);
        }
        return results(rows, gaps, delays.all(), Days.upTo(end, today));
    }

    /** The last row that {@link #run} would give each of some cases, without working out the dates before it. */
    public Results latest(List<Case> cases, LocalDate today) {
        List<Model> models = study.models().stream()
                .filter(model -> cases.contains(model.identity()))
                .toList();
        if (models.stream().anyMatch(model -> model.isRollUp())) {
            return run(today, Optional.empty());
        }
        planned = StudyLimits.requireResults(study, today);
        List<Valuation> rows = new ArrayList<>();
        List<Results.Gap> gaps = new ArrayList<>();
        Diagnostics delays = new Diagnostics();
        for (Model model : models) {
            List<Results.Gap> missing = new ArrayList<>();
            List<Valuation> own = List.of();
            // Where the data has stopped, the last result is some way back.
            int dates = model.schedule()
                    .until(model.schedule().isLive() ? today : LocalDate.MAX)
                    .size();
            for (int most = 1; own.isEmpty() && most / 2 <= dates; most = 2 * most) {
                missing.clear();
                own = rows(model, today, Optional.empty(), most, missing, delays);
            }
            if (own.isEmpty()) {
                gaps.addAll(missing);
            } else {
                rows.add(Lists.last(own));
            }
        }
        return results(rows, gaps, delays.all(), today);
    }

    /** The rows of a case's last {@code most} dates, and of the newest day that the data supports. */
    private List<Valuation> rows(
            Model model,
            LocalDate today,
            Optional<LocalDate> end,
            int most,
            List<Results.Gap> gaps,
            Diagnostics delays) {
        List<Valuation> own = new ArrayList<>();
        boolean live = model.schedule().isLive();
        LocalDate last =
                end.map(date -> live ? Days.earlier(date, today) : date).orElse(live ? today : LocalDate.MAX);
        // Today's row waits until the data shows that today's markets have closed.
        List<LocalDate> due = model.schedule().until(live ? Days.earlier(last, today.minusDays(1)) : last);
        List<LocalDate> dates = due.subList(Math.max(0, due.size() - most), due.size());
        if (model.needs().series().size() > MANY_SERIES && !dates.isEmpty()) {
            prepare(model, dates);
        }
        dates.forEach(date -> attempt(model, date, gaps).ifPresent(own::add));
        boolean whole = !own.isEmpty()
                && Lists.last(own).date().equals(last)
                && own.stream().allMatch(row -> row.day().diagnostics(Code.HELD).isEmpty());
        if (live && !dates.isEmpty() && !whole) {
            LocalDate reached = own.isEmpty() ? dates.get(0) : Lists.last(own).date();
            Stream.concat(end.filter(today::isAfter).stream(), newestData(model, last))
                    .filter(reached::isBefore)
                    .map(date -> attempt(model, date, new ArrayList<>()))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(own::add);
            stopAtTheLastSoundDay(model, own, Lists.concat(held(own), heldBeyond(model, own, last)), delays);
            stalled(model, own, last).ifPresent(delays::add);
        }
        return own;
    }

    /** Works ahead on every core, and the market keeps what is found. One peer's dates go together, since they share its returns. */
    private void prepare(Model model, List<LocalDate> dates) {
        List<Key> betas = model.marketInputs().keySet().stream()
                .filter(key -> key.term().equals(Terms.BETA))
                .toList();
        betas.parallelStream()
                .forEach(beta -> dates.forEach(date -> {
                    try {
                        unworked(model, date).get(beta);
                    } catch (Unavailable e) {
                        // The valuation that needs this beta is told the same, and drops the peer.
                    }
                }));
        dates.parallelStream().forEach(date -> attempt(model, date, new ArrayList<>()));
    }

    private void stopAtTheLastSoundDay(Model model, List<Valuation> own, List<Diagnostic> held, Diagnostics delays) {
        held.stream()
                .flatMap(value -> value.span().stream())
                .map(Window::first)
                .min(Comparator.naturalOrder())
                .ifPresent(suspect -> {
                    own.removeIf(row -> !row.date().isBefore(suspect));
                    LocalDate sound = Days.date(Days.weekdayOnOrBefore(Days.of(suspect) - 1));
                    if (!own.isEmpty() && sound.isAfter(Lists.last(own).date())) {
                        attempt(model, sound, new ArrayList<>()).ifPresent(own::add);
                    }
                    delays.addAll(held);
                    if (!own.isEmpty()) {
                        delays.add(Code.STAYS.of("study.stays", Lists.last(own).date()));
                    }
                });
    }

    private static List<Diagnostic> held(List<Valuation> rows) {
        return rows.stream()
                .flatMap(row -> row.day().diagnostics(Code.HELD).stream())
                .distinct()
                .toList();
    }

    /** Where so many values are held that the newest day has no result, no row tells of them. */
    private List<Diagnostic> heldBeyond(Model model, List<Valuation> own, LocalDate last) {
        if (own.isEmpty()) {
            return List.of();
        }
        Valuation reached = Lists.last(own);
        return newestData(model, last)
                .limit(1)
                .filter(reached.date()::isBefore)
                .flatMap(newest -> reached.day().used().stream()
                        .filter(source -> model.needs()
                                        .series()
                                        .contains(source.standsFor().orElse(source.id()))
                                && source.history().frequency() == Frequency.DAILY)
                        .flatMap(source -> Findings.held(source.findings(), newest).stream()))
                .toList();
    }

    /** Why a live series has no result for a date whose data should long be in. Stale data says so for itself. */
    private Optional<Diagnostic> stalled(Model model, List<Valuation> own, LocalDate last) {
        if (own.isEmpty() || stale(last).isPresent()) {
            return Optional.empty();
        }
        LocalDate reached = Lists.last(own).date();
        Stream<LocalDate> due = newestData(model, last).findAny().isPresent()
                ? Stream.of(last.minusDays(DAYS_LATE))
                : model.schedule().until(last.minusDays(PERIOD_DAYS_LATE)).stream();
        List<Results.Gap> failed = new ArrayList<>();
        due.filter(reached::isBefore).reduce((earlier, later) -> later).ifPresent(date -> attempt(model, date, failed));
        return failed.stream().findFirst().map(gap -> Code.HELD.of("study.stalled", reached, gap.date(), gap.reason()));
    }

    private Optional<Diagnostic> stale(LocalDate date) {
        return market.once(List.of("stale", this, date), () -> study.stale(market, date));
    }

    /** A roll-up has the dates that all its sectors have. Two live sectors may end on different days. */
    private List<Valuation> rollUp(Model model, List<Valuation> rows, List<Results.Gap> gaps) {
        Stream<Set<LocalDate>> members = model.members().stream().map(sector -> {
            Case member = study.model(model.identity().scenario(), sector)
                    .orElseThrow()
                    .identity();
            return Stream.concat(
                            rows.stream()
                                    .filter(row -> row.identity().equals(member))
                                    .map(Valuation::date),
                            gaps.stream()
                                    .filter(gap -> gap.identity().equals(member))
                                    .map(Results.Gap::date))
                    .collect(Collectors.toSet());
        });
        Set<LocalDate> shared = members.reduce(
                        (one, other) -> one.stream().filter(other::contains).collect(Collectors.toSet()))
                .orElseThrow();
        return shared.stream()
                .sorted()
                .flatMap(date -> attempt(model, date, gaps).stream())
                .toList();
    }

    /** Some cases on one date. */
    public Results on(List<Case> cases, LocalDate date) {
        List<Results.Gap> gaps = new ArrayList<>();
        return results(
                study.models().stream()
                        .filter(model -> cases.contains(model.identity()))
                        .flatMap(model -> attempt(model, date, gaps).stream())
                        .toList(),
                gaps,
                List.of(),
                date);
    }

    private Results results(List<Valuation> rows, List<Results.Gap> gaps, List<Diagnostic> delays, LocalDate date) {
        List<Version> used = rows.stream()
                .flatMap(row -> row.day().used().stream())
                .distinct()
                .map(source -> source.stored().orElseThrow().version())
                .distinct()
                .sorted(Comparator.comparing(Version::series))
                .toList();
        Results results = Results.reviewed(study, rows, gaps, used).dueOn(date);
        return results.with(Stream.of(stale(date).stream(), held(rows).stream(), delays.stream())
                .flatMap(part -> part)
                .map(delay ->
                        delay.is(Code.STAYS) ? Code.STAYS.of(Phrase.join("", delay.message(), behind(results))) : delay)
                .toList());
    }

    /** Names the cases that end before another does, if there are any. */
    private Phrase behind(Results results) {
        List<Valuation> latest = results.latest();
        List<Case> behind = latest.stream()
                .filter(row -> latest.stream().anyMatch(other -> other.date().isAfter(row.date())))
                .map(Valuation::identity)
                .toList();
        return behind.isEmpty() ? Phrase.NONE : Headlines.among(behind, study).aside();
    }

    /** The days on which the daily series end, newest first. They depend on the cache alone, so a run can be repeated. */
    private Stream<LocalDate> newestData(Model model, LocalDate last) {
        List<LocalDate> ends = model.needs().series().stream()
                .filter(id -> !model.needs().delisted().contains(id))
                .flatMap(id -> market
                        .feed(id)
                        .sources()
                        // A day whose value the checks left out has closed all the same.
                        .map(source -> source.standsFor().isPresent()
                                ? source.history()
                                : source.stored().orElseThrow().history())
                        .filter(history -> history.frequency() == Frequency.DAILY
                                && !history.values().isEmpty())
                        .map(history -> history.values().last())
                        .max(Comparator.naturalOrder())
                        .stream())
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
        // A series that ends just before another is still waiting for its close, so that day is not yet whole.
        return ends.stream()
                .filter(date -> !date.isAfter(last)
                        && ends.stream()
                                .noneMatch(new Window(date.minusDays(LONG_WEEKEND), date.minusDays(1))::contains));
    }

    private Optional<Valuation> attempt(Model model, LocalDate date, List<Results.Gap> gaps) {
        try {
            return Optional.of(value(model, date));
        } catch (Unavailable e) {
            gaps.add(new Results.Gap(model.identity(), date, e.diagnostic()));
            return Optional.empty();
        }
    }
}
