package wacc.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.beta.Doubt;
import wacc.cache.Version;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.study.Case;
import wacc.study.Model;
import wacc.study.PeerRow;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Phrase;

/**
 * Something that a reader of a study's results must be told. The terminal and the report say the same.
 *
 * @param cause what it has in common with others of its kind that {@link Problems} tells in one line
 * @param subjects the series, peers or inputs that such a line names
 */
public record Notice(Kind kind, Phrase text, Phrase cause, List<Phrase> subjects) {
    public static final Phrase HOW_TO_GET_DATA = Phrase.of("notice.how-to-get-data");

    /** One that is its own cause. */
    public Notice(Kind kind, Phrase text) {
        this(kind, text, text, List.of());
    }

    /** One whose kind is its cause. */
    private Notice(Kind kind, Phrase text, List<Phrase> subjects) {
        this(kind, text, Phrase.NONE, subjects);
    }

    /** A fetch of some series that failed for one reason. */
    public static Notice failed(List<String> series, String reason) {
        return new Notice(
                Kind.FAILED,
                Phrase.same(String.join(", ", series) + ": " + reason),
                Phrase.same(reason),
                names(series));
    }

    private static List<Phrase> names(List<String> symbols) {
        return symbols.stream().map(Phrase::same).toList();
    }

    /** In the order in which they matter. */
    public enum Kind {
        WHAT_IF,
        UNREACHABLE,
        FAILED,
        NO_ROWS,
        /** A move since the last run that is too large for one night. */
        UNUSUAL,
        FALLBACK,
        STALE,
        HELD,
        DOUBT,
        /** Any other news of a run against the one before. */
        MOVED,
        MISSING_DATES,
        CARRIED,
        RULED,
        SECOND_SOURCE,
        /** One that serves only earlier dates, as it will every night. */
        PAST_SECOND_SOURCE,
        /** Dates before the first edition that the cache has of a table, which no fetch will fill. */
        BEFORE_EDITIONS,
        AS_WRITTEN,
        DROPPED,
        DELISTED,
        SUSPECT;

        /** Whether it follows from the study itself, and so would be said every night. */
        public boolean isRoutine() {
            return this == CARRIED
                    || this == RULED
                    || this == WHAT_IF
                    || this == PAST_SECOND_SOURCE
                    || this == BEFORE_EDITIONS
                    || this == AS_WRITTEN
                    || this == DELISTED
                    || this == SUSPECT;
        }

        /** Whether it changes what the headline figure means. */
        public boolean isProminent() {
            return compareTo(SECOND_SOURCE) <= 0;
        }
    }

    public static List<Notice> of(Results results) {
        List<Notice> notices = new ArrayList<>(gaps(results));
        List<Valuation> lead = Lead.of(results);
        fallbacks(results.rows()).ifPresent(notices::add);
        notices.addAll(asWritten(results.study()));
        if (!results.study().whatIf().isEmpty()) {
            notices.add(new Notice(
                    Kind.WHAT_IF,
                    Phrase.of("what-if.notice", String.join(" ", results.study().whatIf()))));
        }
        results.rows().stream()
                .flatMap(row -> row.unused().entrySet().stream())
                .distinct()
                .filter(input -> results.rows().stream().noneMatch(row -> row.uses(input.getKey())))
                .forEach(input -> notices.add(new Notice(
                        Kind.AS_WRITTEN,
                        Phrase.of(
                                "study.unused", input.getValue(), input.getKey().key()))));
        if (!results.stale().isEmpty()) {
            notices.add(stale(results.stale()));
        }
        carried(results.latest(), results.study().isLive()).ifPresent(notices::add);
        notices.addAll(doubts(results.rows()));
        results.halts()
                .forEach(halt -> notices.add(new Notice(
                        Kind.HELD,
                        halt.isMessage("study.stays") ? Phrase.join("", List.of(halt, behind(results))) : halt)));
        notices.addAll(rulings(results));
        notices.addAll(secondSources(results));
        grouped(
                        results.rows(),
                        row -> row.peers().stream()
                                .filter(PeerRow::isDropped)
                                .map(peer -> peer.peer().symbol())
                                .toList())
                .forEach((symbol, rows) -> {
                    PeerRow last = rows.get(rows.size() - 1).peers().stream()
                            .filter(peer -> peer.peer().symbol().equals(symbol))
                            .findFirst()
                            .orElseThrow();
                    notices.add(new Notice(
                            last.peer().delisted()
                                            || last.peer().isGoneBy(rows.get(0).date())
                                    ? Kind.DELISTED
                                    : Kind.DROPPED,
                            Phrase.of("notice.dropped", symbol, dates(rows), last.note()),
                            names(List.of(symbol))));
                });
        grouped(
                        results.rows(),
                        row -> Stream.concat(row.warnings().stream(), row.day().peerRepairs().stream())
                                .distinct()
                                .toList())
                .forEach((warning, rows) -> notices.add(new Notice(
                        Kind.SUSPECT,
                        Phrase.of(
                                "notice.suspect",
                                warning,
                                dates(rows),
                                where(rows.stream().map(Valuation::identity).toList(), results)),
                        isNews(rows, lead, results) ? List.of(warning) : List.of())));
        return notices.stream().sorted(Comparator.comparing(Notice::kind)).toList();
    }

    /** Whether a warning is on a headline result, and is not just how a publication's method always comes out. */
    private static boolean isNews(List<Valuation> rows, List<Valuation> lead, Results results) {
        Study study = results.study();
        Set<Valuation> touched = Set.copyOf(rows);
        return !study.isPublication()
                && lead.stream()
                        .anyMatch(row -> touched.contains(row)
                                && !(study.printedFigures().isPresent()
                                        && touched.containsAll(results.of(row.identity()))));
    }

    /** What the author of a study should look at in its files. */
    public static List<Notice> asWritten(Study study) {
        return study.cautions().stream()
                .map(caution -> new Notice(Kind.AS_WRITTEN, caution))
                .toList();
    }

    public static Notice stale(List<Version> series) {
        return new Notice(
                Kind.STALE,
                Phrase.of(
                        "notice.stale",
                        Phrase.join(
                                ", ",
                                series.stream()
                                        .collect(Collectors.groupingBy(
                                                version -> version.span().last(),
                                                TreeMap::new,
                                                Collectors.mapping(Version::series, Collectors.joining(" "))))
                                        .entrySet()
                                        .stream()
                                        .map(group ->
                                                Phrase.of("notice.stale-series", group.getValue(), group.getKey()))
                                        .toList())),
                series.stream()
                        .sorted(Comparator.comparing(version -> version.span().last()))
                        .map(version -> Phrase.same(version.series()))
                        .toList());
    }

    /** One notice for all the sources that serve the same dates. */
    private static List<Notice> secondSources(Results results) {
        Set<Phrase> current = results.latest().stream()
                .flatMap(row -> row.secondSources().stream())
                .collect(Collectors.toSet());
        Map<Notice, List<Phrase>> byDates = new LinkedHashMap<>();
        grouped(results.rows(), Valuation::secondSources)
                .forEach((source, rows) -> byDates.computeIfAbsent(
                                new Notice(
                                        current.contains(source) ? Kind.SECOND_SOURCE : Kind.PAST_SECOND_SOURCE,
                                        dates(rows)),
                                key -> new ArrayList<>())
                        .add(source));
        return byDates.entrySet().stream()
                .map(group -> new Notice(
                        group.getKey().kind,
                        group.getValue().size() == 1
                                ? Phrase.of(
                                        "notice.second-source", group.getValue().get(0), group.getKey().text)
                                : Phrase.of(
                                        "notice.second-sources",
                                        Phrase.join(", ", group.getValue()),
                                        group.getKey().text),
                        group.getValue()))
                .toList();
    }

    /** Each doubt once, with its figures on the last date that it touches. */
    private static List<Notice> doubts(List<Valuation> rows) {
        Map<Phrase, Doubt> last = new HashMap<>();
        rows.stream()
                .sorted(Comparator.comparing(Valuation::date))
                .forEach(row -> row.day()
                        .doubts()
                        .forEach(doubt -> last.merge(
                                doubt.cause(), doubt, (old, fresh) -> old.flaw() && !fresh.flaw() ? old : fresh)));
        List<Notice> notices = new ArrayList<>();
        grouped(rows, row -> row.day().doubts().stream().map(Doubt::cause).toList())
                .forEach((cause, touched) -> {
                    Doubt doubt = Objects.requireNonNull(last.get(cause));
                    notices.add(
                            doubt.flaw()
                                    ? new Notice(
                                            Kind.DOUBT,
                                            Phrase.of("notice.doubt", dates(touched), doubt.text()),
                                            cause,
                                            List.of())
                                    : new Notice(Kind.SUSPECT, doubt.text(), List.of()));
                });
        return notices;
    }

    /** The cases that end before another does, if there are any. */
    private static Phrase behind(Results results) {
        List<Valuation> latest = results.latest();
        List<Case> behind = latest.stream()
                .filter(row -> latest.stream().anyMatch(other -> other.date().isAfter(row.date())))
                .map(Valuation::identity)
                .toList();
        return behind.isEmpty() ? Phrase.NONE : where(behind, results);
    }

    private static List<Notice> rulings(Results results) {
        return results.study().models().stream()
                .filter(model -> !model.rulings().isNone())
                .collect(Collectors.groupingBy(
                        Model::rulings, LinkedHashMap::new, Collectors.mapping(Model::identity, Collectors.toList())))
                .entrySet()
                .stream()
                .map(group -> new Notice(
                        Kind.RULED,
                        Phrase.of("notice.rulings", group.getKey().phrase(), where(group.getValue(), results))))
                .toList();
    }

    private static List<Notice> gaps(Results results) {
        if (results.rows().isEmpty()) {
            Phrase reason =
                    results.gaps().stream().findFirst().map(Results.Gap::reason).orElse(Phrase.of("notice.no-dates"));
            return List.of(new Notice(Kind.NO_ROWS, Phrase.of("notice.no-rows", reason), List.of(reason)));
        }
        Map<List<LocalDate>, List<Results.Gap>> byDates = new LinkedHashMap<>();
        Map<Case, List<Results.Gap>> byCase =
                results.gaps().stream().collect(Collectors.groupingBy(Results.Gap::identity));
        for (Case identity : results.study().cases()) {
            List<Results.Gap> own = byCase.getOrDefault(identity, List.of());
            if (!own.isEmpty()) {
                byDates.computeIfAbsent(own.stream().map(Results.Gap::date).toList(), dates -> new ArrayList<>())
                        .addAll(own);
            }
        }
        return byDates.entrySet().stream()
                .map(group -> new Notice(
                        group.getValue().stream().allMatch(gap -> gap.reason().isMessage("edition.not-yet"))
                                ? Kind.BEFORE_EDITIONS
                                : Kind.MISSING_DATES,
                        Phrase.of(
                                "notice.missing-dates",
                                span(group.getKey()),
                                where(
                                        group.getValue().stream()
                                                .map(Results.Gap::identity)
                                                .toList(),
                                        results),
                                group.getValue().get(0).reason()),
                        List.of()))
                .toList();
    }

    private static Optional<Notice> fallbacks(List<Valuation> rows) {
        List<Valuation> fallen = rows.stream()
                .filter(row -> !Origins.terms(row, Origin.FALLBACK).isEmpty())
                .toList();
        boolean none = rows.stream()
                .allMatch(row -> Origins.terms(row, Origin.ESTIMATED).isEmpty());
        return fallen.stream()
                .findFirst()
                .map(first -> new Notice(
                        Kind.FALLBACK,
                        (none ? Phrase.of("notice.nothing-estimated") : Phrase.NONE)
                                .and(Phrase.of(
                                        "notice.fallback",
                                        dates(fallen),
                                        Origins.list(fallen.stream()
                                                .flatMap(row -> Origins.terms(row, Origin.FALLBACK).stream())
                                                .distinct()
                                                .sorted()
                                                .toList()))),
                        List.of()));
    }

    private static Optional<Notice> carried(List<Valuation> latest, boolean live) {
        Map<Term, Long> ages = new TreeMap<>();
        latest.forEach(row -> Origins.ages(row).forEach((term, age) -> ages.merge(term, age, Math::max)));
        List<Phrase> groups = ages.values().stream()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .map(age -> Phrase.of(
                        "notice.age",
                        Origins.list(ages.keySet().stream()
                                .filter(term -> age.equals(ages.get(term)))
                                .toList()),
                        age))
                .toList();
        List<Valuation> rows =
                latest.stream().filter(row -> !Origins.ages(row).isEmpty()).toList();
        // Up to a year is the wait for the next annual figure.
        List<Phrase> overdue = ages.keySet().stream()
                .filter(term -> live && ages.getOrDefault(term, 0L) > 12)
                .map(Origins::inSentence)
                .toList();
        return groups.isEmpty()
                ? Optional.empty()
                : Optional.of(new Notice(
                        Kind.CARRIED, Phrase.of("notice.carried", dates(rows), Phrase.join("; ", groups)), overdue));
    }

    private static <K> Map<K, List<Valuation>> grouped(List<Valuation> rows, Function<Valuation, List<K>> keys) {
        Map<K, List<Valuation>> groups = new LinkedHashMap<>();
        rows.forEach(row -> keys.apply(row)
                .forEach(key ->
                        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(row)));
        return groups;
    }

    private static Phrase dates(List<Valuation> rows) {
        return span(rows.stream().map(Valuation::date).distinct().sorted().toList());
    }

    static Phrase span(List<LocalDate> dates) {
        return dates.size() <= 2
                ? Phrase.same(dates.stream().map(LocalDate::toString).collect(Collectors.joining(", ")))
                : Phrase.of("notice.dates", dates.size(), dates.get(0), dates.get(dates.size() - 1));
    }

    private static Phrase where(List<Case> cases, Results results) {
        return Lead.among(cases, results.study()).aside();
    }
}
