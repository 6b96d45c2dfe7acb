package wacc.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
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
import wacc.calendar.Dates;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Severity;
import wacc.text.Phrase;

/** Gathers what each valuation of a study found into one diagnostic for each matter, with the dates and cases that it touches. */
record Review(Results results) {
    /** Up to a year is the wait for the next annual figure. */
    private static final int MONTHS_AWAITED = 12;

    List<Diagnostic> diagnostics() {
        Study study = results.study();
        return Stream.of(
                        gaps(),
                        fallbacks().stream(),
                        study.diagnostics().stream(),
                        Stream.of(Code.WHAT_IF.of("what-if.notice", String.join(" ", study.whatIf())))
                                .filter(any -> !study.whatIf().isEmpty()),
                        unusedInputs(),
                        carried().stream(),
                        doubts(),
                        implausibleFigures(),
                        weakBetas(),
                        substitutesAndPartialRanges(),
                        rulings(),
                        secondSources(),
                        droppedPeers(),
                        screenedPeers(),
                        suspectFigures())
                .flatMap(part -> part)
                .toList();
    }

    private Stream<Diagnostic> gaps() {
        if (results.rows().isEmpty()) {
            Phrase reason =
                    results.gaps().stream().findFirst().map(Results.Gap::reason).orElse(Phrase.of("notice.no-dates"));
            return Stream.of(Code.NO_ROWS.of("notice.no-rows", reason).about(List.of(reason)));
        }
        Map<Case, List<Results.Gap>> byCase =
                results.gaps().stream().collect(Collectors.groupingBy(Results.Gap::identity));
        Map<List<LocalDate>, List<Results.Gap>> byDates = new LinkedHashMap<>();
        results.study().cases().stream()
                .filter(byCase::containsKey)
                .map(byCase::get)
                .forEach(own -> byDates.computeIfAbsent(
                                own.stream().map(Results.Gap::date).toList(), any -> new ArrayList<>())
                        .addAll(own));
        Set<Case> valued = results.latest().stream().map(Valuation::identity).collect(Collectors.toSet());
        return byDates.entrySet().stream().map(group -> {
            List<Case> cases =
                    group.getValue().stream().map(Results.Gap::identity).toList();
            Code code = group.getValue().stream().allMatch(gap -> gap.cause().is(Code.OPTIONAL_MISSING))
                    ? Code.OPTIONAL_MISSING
                    : !valued.containsAll(cases)
                            ? Code.MISSING_CASE
                            : group.getValue().stream()
                                            .allMatch(gap -> gap.cause().is(Code.NO_EDITION))
                                    ? Code.BEFORE_EDITIONS
                                    : Code.MISSING_DATES;
            Dates dates = Dates.of(group.getKey().stream());
            return code.of(
                            "notice.missing-dates",
                            dates.phrase(),
                            where(cases),
                            group.getValue().get(0).reason())
                    .over(dates.span());
        });
    }

    private Optional<Diagnostic> fallbacks() {
        List<Valuation> fallen = results.rows().stream()
                .filter(row -> !Origins.terms(row, Origin.FALLBACK).isEmpty())
                .toList();
        if (fallen.isEmpty()) {
            return Optional.empty();
        }
        boolean nothingEstimated = results.rows().stream()
                .allMatch(row -> Origins.terms(row, Origin.ESTIMATED).isEmpty());
        List<Term> terms = fallen.stream()
                .flatMap(row -> Origins.terms(row, Origin.FALLBACK).stream())
                .distinct()
                .sorted()
                .toList();
        return Optional.of(Code.FALLBACK
                .of((nothingEstimated ? Phrase.of("notice.nothing-estimated") : Phrase.NONE)
                        .and(Phrase.of("notice.fallback", dates(fallen).phrase(), Origins.list(terms))))
                .over(dates(fallen).span()));
    }

    private Stream<Diagnostic> unusedInputs() {
        return results.rows().stream()
                .flatMap(row -> row.unused().entrySet().stream())
                .distinct()
                .filter(input -> results.rows().stream().noneMatch(row -> row.uses(input.getKey())))
                .map(input ->
                        Code.AS_WRITTEN.of("study.unused", input.getKey().key()).at(input.getValue()));
    }

    /** Its subjects are the inputs of a live study that are overdue. */
    private Optional<Diagnostic> carried() {
        List<Valuation> rows = results.latest().stream()
                .filter(row -> !Origins.ages(row).isEmpty())
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        Map<Term, Long> ages = new TreeMap<>();
        rows.forEach(row -> Origins.ages(row).forEach((term, age) -> ages.merge(term, age, Math::max)));
        Map<Long, List<Term>> byAge = new TreeMap<>(Comparator.reverseOrder());
        ages.forEach((term, age) ->
                byAge.computeIfAbsent(age, any -> new ArrayList<>()).add(term));
        List<Phrase> overdue = ages.entrySet().stream()
                .filter(input -> results.study().isLive() && input.getValue() > MONTHS_AWAITED)
                .map(input -> Origins.inSentence(input.getKey()))
                .toList();
        // Ages are whole months from the day after a date, so a year's last day lies in the month before they reach
        // back to.
        int year = rows.stream()
                .mapToInt(row -> row.date()
                        .plusDays(1)
                        .minusMonths(Collections.max(Origins.ages(row).values()) + 1)
                        .getYear())
                .min()
                .orElseThrow();
        Phrase sentence = overdue.isEmpty()
                ? Phrase.NONE
                : overdue.size() == 1
                        ? Phrase.of("carried.one", overdue.get(0), year)
                        : overdue.size() == 2
                                ? Phrase.of("carried.two", overdue.get(0), overdue.get(1), year)
                                : Phrase.of("carried.several", overdue.get(0), overdue.size() - 1, year);
        return Optional.of(Code.CARRIED
                .of(
                        "notice.carried",
                        dates(rows).phrase(),
                        Phrase.join(
                                "; ",
                                byAge.entrySet().stream()
                                        .map(group ->
                                                Phrase.of("notice.age", Origins.list(group.getValue()), group.getKey()))
                                        .toList()))
                .about(overdue)
                .causedBy(sentence)
                .over(dates(rows).span()));
    }

    /** Each doubt once, with its figures on the last date that it touches. */
    private Stream<Diagnostic> doubts() {
        Function<Valuation, List<Diagnostic>> doubts = row -> row.day().diagnostics(Code.DOUBT, Code.INFLUENTIAL);
        Map<Phrase, Diagnostic> last = new HashMap<>();
        results.rows().stream()
                .sorted(Comparator.comparing(Valuation::date))
                .forEach(row -> doubts.apply(row)
                        .forEach(doubt -> last.merge(
                                doubt.cause(),
                                doubt,
                                (old, fresh) -> old.is(Code.DOUBT) && !fresh.is(Code.DOUBT) ? old : fresh)));
        return grouped(
                        results.rows(),
                        row -> doubts.apply(row).stream().map(Diagnostic::cause).toList())
                .map(group -> {
                    Diagnostic doubt = Objects.requireNonNull(last.get(group.getKey()));
                    return doubt.is(Code.DOUBT)
                            ? doubt.saying(Phrase.of(
                                    "notice.doubt", dates(group.getValue()).phrase(), doubt.text()))
                            : Code.SUSPECT.of(doubt.text()).over(doubt.span());
                });
    }

    /** Each once, with its figures on the last date that it touches. One that the study vouches for stays in the report. */
    private Stream<Diagnostic> implausibleFigures() {
        record Matter(Phrase cause, boolean vouched) {}
        Map<Matter, Diagnostic> last = new HashMap<>();
        return grouped(
                        results.rows().stream()
                                .sorted(Comparator.comparing(Valuation::date))
                                .toList(),
                        row -> row.day().diagnostics(Code.IMPLAUSIBLE).stream()
                                .map(found -> {
                                    Matter matter = new Matter(found.cause(), row.vouchesFor(found));
                                    last.put(matter, found);
                                    return matter;
                                })
                                .distinct()
                                .toList())
                .map(group -> {
                    Diagnostic found = Objects.requireNonNull(last.get(group.getKey()));
                    Dates dates = dates(group.getValue());
                    Phrase cases = where(
                            group.getValue().stream().map(Valuation::identity).toList());
                    return (group.getKey().vouched
                                    ? Code.SUSPECT.of("notice.vouched", found.message(), dates.phrase(), cases)
                                    : Code.IMPLAUSIBLE
                                            .of(
                                                    "notice.implausible",
                                                    found.message(),
                                                    dates.phrase(),
                                                    cases,
                                                    found.subjects().get(0))
                                            .about(found.subjects()))
                            .over(dates.span());
                });
    }

    /** Each weakness once. A study of fixed dates has the same ones every night, so there they are routine. */
    private Stream<Diagnostic> weakBetas() {
        Map<Phrase, Diagnostic> first = new HashMap<>();
        List<Valuation> sectors =
                results.latest().stream().filter(row -> !row.peers().isEmpty()).toList();
        return grouped(
                        sectors,
                        row -> BetaEvidence.weaknesses(row).stream()
                                .map(found -> first.computeIfAbsent(found.cause(), any -> found)
                                        .cause())
                                .toList())
                .map(group -> {
                    Diagnostic found = Objects.requireNonNull(first.get(group.getKey()));
                    Phrase cases = group.getValue().size() == results.latest().size()
                            ? Phrase.NONE
                            : Headlines.among(
                                    group.getValue().stream()
                                            .map(Valuation::identity)
                                            .toList(),
                                    results.study());
                    Phrase text =
                            cases.isEmpty() ? found.message() : Phrase.of("text.labelled", cases, found.message());
                    return found.saying(text)
                            .causedBy(text)
                            .over(dates(group.getValue()).span())
                            .with(results.study().isLive() ? found.severity() : Severity.ROUTINE);
                });
    }

    private Stream<Diagnostic> substitutesAndPartialRanges() {
        return grouped(results.rows(), row -> row.day().diagnostics(Code.SUBSTITUTE, Code.PARTIAL_RANGE))
                .map(group -> group.getKey().over(dates(group.getValue()).span()));
    }

    private Stream<Diagnostic> rulings() {
        return results.study().models().stream()
                .filter(model -> !model.rulings().isNone())
                .collect(Lists.groupedBy(Model::rulings, Model::identity))
                .entrySet()
                .stream()
                .map(group -> Code.RULED.of("notice.rulings", group.getKey().phrase(), where(group.getValue())));
    }

    /** One diagnostic for all the sources that serve the same dates. */
    private Stream<Diagnostic> secondSources() {
        record Service(Code code, Dates dates) {}
        Set<Phrase> current = results.latest().stream()
                .flatMap(row -> row.secondSources().stream())
                .collect(Collectors.toSet());
        Map<Service, List<Phrase>> sources = new LinkedHashMap<>();
        grouped(results.rows(), Valuation::secondSources)
                .forEach(group -> sources.computeIfAbsent(
                                new Service(
                                        current.contains(group.getKey()) ? Code.SECOND_SOURCE : Code.PAST_SECOND_SOURCE,
                                        dates(group.getValue())),
                                any -> new ArrayList<>())
                        .add(group.getKey()));
        return sources.entrySet().stream()
                .map(group -> group.getKey()
                        .code
                        .of(Phrase.of(
                                "notice.second-source",
                                Phrase.join(", ", group.getValue()),
                                group.getKey().dates.phrase(),
                                group.getValue().size()))
                        .about(group.getValue())
                        .over(group.getKey().dates.span()));
    }

    private Stream<Diagnostic> droppedPeers() {
        Set<Valuation> latest = Set.copyOf(results.latest());
        return grouped(
                        results.rows(),
                        row -> row.peers().stream()
                                .filter(peer -> peer.isDropped() && !peer.screenedOut())
                                .map(PeerRow::peer)
                                .toList())
                .map(group -> {
                    List<Valuation> rows = group.getValue();
                    PeerRow last = Lists.last(rows).peers().stream()
                            .filter(row -> row.peer().equals(group.getKey()))
                            .findFirst()
                            .orElseThrow();
                    Peer peer = last.peer();
                    boolean missedNow = results.study().isLive()
                            && peer.lack().isEmpty()
                            && rows.stream().anyMatch(row -> latest.contains(row) && !peer.isGoneBy(row.date()));
                    Code code = peer.delisted() || peer.isGoneBy(rows.get(0).date())
                            ? Code.DELISTED
                            : missedNow ? Code.MISSING_PEER : Code.DROPPED;
                    return code.of(
                                    "notice.dropped",
                                    peer.symbol(),
                                    dates(rows).phrase(),
                                    last.note()
                                            .and(
                                                    rows.get(0)
                                                                    .peerSet()
                                                                    .figures()
                                                                    .isEmpty()
                                                            ? Phrase.NONE
                                                            : Phrase.of("notice.dropped-figures")))
                            .about(peer.symbol())
                            .over(dates(rows).span());
                });
    }

    /** A screen does what the study asks, so those that fail it on the latest date get one line, and no warning. */
    private Stream<Diagnostic> screenedPeers() {
        return grouped(
                        results.latest(),
                        row -> Stream.of(row.peers().stream()
                                        .filter(PeerRow::screenedOut)
                                        .map(peer -> peer.symbol())
                                        .collect(Collectors.joining(", ")))
                                .filter(symbols -> !symbols.isEmpty())
                                .toList())
                .map(group -> Code.NOTE.of(
                        "screen.notice",
                        group.getKey(),
                        dates(group.getValue()).phrase(),
                        where(group.getValue().stream().map(Valuation::identity).toList())));
    }

    /** A suspect figure has a subject only if it is news: it is on a headline result, and is not just how a publication's method always comes out. */
    private Stream<Diagnostic> suspectFigures() {
        Study study = results.study();
        List<Valuation> headlines = Headlines.of(results);
        return grouped(
                        results.rows(),
                        row -> Stream.concat(
                                        row.warnings().stream(),
                                        Diagnostics.texts(row.day().diagnostics(Code.PEER_REPAIRED)).stream())
                                .distinct()
                                .toList())
                .map(group -> {
                    List<Valuation> rows = group.getValue();
                    Set<Valuation> touched = Set.copyOf(rows);
                    boolean news = !study.isPublication()
                            && headlines.stream()
                                    .anyMatch(row -> touched.contains(row)
                                            && !(study.printedFigures().isPresent()
                                                    && touched.containsAll(results.of(row.identity()))));
                    return (news && Plausibility.isOdd(group.getKey()) ? Code.ODD_FIGURE : Code.SUSPECT)
                            .of(
                                    "notice.suspect",
                                    group.getKey(),
                                    dates(rows).phrase(),
                                    where(rows.stream().map(Valuation::identity).toList()))
                            .about(news ? List.of(group.getKey()) : List.of())
                            .causedBy(group.getKey())
                            .over(dates(rows).span());
                });
    }

    private static <K> Stream<Map.Entry<K, List<Valuation>>> grouped(
            List<Valuation> rows, Function<Valuation, List<K>> keys) {
        Map<K, List<Valuation>> groups = new LinkedHashMap<>();
        rows.forEach(row -> keys.apply(row)
                .forEach(key ->
                        groups.computeIfAbsent(key, any -> new ArrayList<>()).add(row)));
        return groups.entrySet().stream();
    }

    private static Dates dates(List<Valuation> rows) {
        return Dates.of(rows.stream().map(Valuation::date));
    }

    private Phrase where(List<Case> cases) {
        return Headlines.among(cases, results.study()).aside();
    }
}
