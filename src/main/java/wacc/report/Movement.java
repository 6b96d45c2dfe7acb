package wacc.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.calendar.Dates;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.files.InputException;
import wacc.market.Checked;
import wacc.market.Fundamentals;
import wacc.series.History;
import wacc.study.Case;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Valuation;
import wacc.text.Phrase;

/**
 * What moved since the last run, and which input moved it.
 *
 * @param lines for a person who reads the summary
 * @param change that of the latest headline result; of several, the largest
 * @param diagnostics past results that a source's revision changed, and the alarms
 */
public record Movement(List<Phrase> lines, Optional<Double> change, List<Diagnostic> diagnostics, Alarms alarms) {
    public static final Movement NONE = saying(List.of());

    private static final int SHOWN = 6;

    /** Half a basis point, which is where a WACC's second decimal changes. */
    private static final double NEWS = 5e-5;

    /** A move or a revision is unusual at three times the median one between the study's own dates, within these bounds. */
    private static final double LEAST_UNUSUAL = 0.005;

    private static final double ALWAYS_UNUSUAL = 0.015;
    /** The least that is unusual grows with the root of the weeks since the last run, as a yield's moves do. */
    private static final double WEEK = 7;

    /**
     * Compares the results with those in a folder, which they are about to replace.
     *
     * @param revised for a series and the instant at which an older version was stored, the first day that has changed since
     * @param accepted whether the operator has accepted the study, or one of the series behind an alarm
     */
    public static Movement since(
            Path folder,
            Results results,
            BiFunction<String, Instant, Optional<LocalDate>> revised,
            Predicate<Alarms.Alarm> accepted) {
        List<Alarms.Alarm> found = new ArrayList<>();
        Movement compared = compared(folder, results, revised, found);
        Alarms alarms = Alarms.read(folder).after(results, found, accepted);
        boolean revisionStands =
                alarms.standing().stream().anyMatch(alarm -> !alarm.revised().isEmpty() && found.contains(alarm));
        return new Movement(
                compared.lines,
                compared.change,
                Stream.of(
                                compared.diagnostics.stream().filter(any -> !revisionStands),
                                alarms.diagnostics(results.study().name()).stream(),
                                // Whoever accepts a value is told once what it does.
                                found.stream()
                                        .filter(alarm -> alarm.revised().isEmpty() && accepted.test(alarm))
                                        .limit(1)
                                        .map(alarm -> Code.MOVED.of(alarm.account())))
                        .flatMap(part -> part)
                        .toList(),
                alarms);
    }

    /** Adds what is unusual to {@code found}. */
    private static Movement compared(
            Path folder,
            Results results,
            BiFunction<String, Instant, Optional<LocalDate>> revised,
            List<Alarms.Alarm> found) {
        if (!Files.exists(folder.resolve(ResultTables.WACC_FILE))
                || !results.study().headline().quantity().isPercent()) {
            return NONE;
        }
        try {
            LastRun last = new LastRun(folder, results.study());
            List<Phrase> moves = results.latest().stream()
                    .flatMap(latest -> lines(last, results, latest).stream())
                    .toList();
            List<Phrase> lines =
                    moves.isEmpty() && !results.rows().isEmpty() ? List.of(Phrase.of("moved.nothing")) : some(moves);
            // After an edit of the study, its author expects the results to move.
            Optional<JsonNode> manifest = Manifest.read(folder)
                    .filter(json -> json.path("study_hash")
                            .asText()
                            .equals(results.study().hash()));
            if (manifest.isPresent() && results.study().isLive()) {
                found.addAll(surprises(last, results));
            }
            return new Movement(
                    lines,
                    Headlines.of(results).stream()
                            .flatMap(row -> last.sinceItsLatest(row).stream())
                            .max(Comparator.comparingDouble(LastRun.Change::size))
                            .map(LastRun.Change::difference),
                    manifest.flatMap(json -> revision(last, results, json, revised, found)).map(Code.MOVED::of).stream()
                            .toList(),
                    Alarms.NONE);
        } catch (InputException | DateTimeException e) {
            return saying(List.of(Phrase.of("moved.unreadable")));
        }
    }

    /** A movement that has only these lines, and no comparison with a last run. */
    public static Movement saying(List<Phrase> lines) {
        return new Movement(lines, Optional.empty(), List.of(), Alarms.NONE);
    }

    private static List<Phrase> some(List<Phrase> all) {
        return all.size() <= SHOWN
                ? all
                : Stream.concat(all.stream().limit(SHOWN), Stream.of(Phrase.of("moved.more", all.size() - SHOWN)))
                        .toList();
    }

    private static Phrase name(Valuation row, Results results) {
        return Headlines.name(row.identity(), results.study()).aside();
    }

    private static List<Phrase> lines(LastRun last, Results results, Valuation latest) {
        Optional<LastRun.Change> newest = last.sinceItsLatest(latest);
        if (newest.isEmpty()) {
            return List.of(Phrase.of("moved.new", name(latest, results), latest.date()));
        }
        List<Phrase> moves = new ArrayList<>();
        newest.filter(change -> change.size() > LastRun.VISIBLE || change.days() != 0)
                .ifPresent(change -> moves.add(Phrase.of(
                        "moved.latest", results.study().headline().label(), name(latest, results), change.phrase())));
        List<LastRun.Change> revised = results.of(latest.identity()).stream()
                .filter(row -> !row.equals(latest))
                .flatMap(row -> last.onTheSameDate(row).stream())
                .filter(change -> change.size() > LastRun.VISIBLE)
                .toList();
        revised.stream()
                .max(Comparator.comparingDouble(LastRun.Change::size))
                .ifPresent(most ->
                        moves.add(Phrase.of("moved.revised", revised.size(), name(latest, results), most.phrase())));
        return moves;
    }

    private static Optional<Phrase> revision(
            LastRun last,
            Results results,
            JsonNode manifest,
            BiFunction<String, Instant, Optional<LocalDate>> revised,
            List<Alarms.Alarm> found) {
        // A row that waited for a late figure changes when that arrives, which is no news.
        List<LastRun.Change> changes = results.rows().stream()
                .flatMap(row -> last.onTheSameDate(row).stream())
                .filter(change -> change.size() > NEWS && !change.wasWaiting())
                .toList();
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        Map<String, LocalDate> series = new TreeMap<>();
        for (JsonNode used : manifest.path("series")) {
            String id = used.path("series").asText();
            if (results.used().stream()
                    .anyMatch(now -> now.series().equals(id)
                            && !now.hash().equals(used.path("hash").asText()))) {
                revised.apply(id, Instant.parse(used.path("fetched_at").asText()))
                        .filter(day -> changes.stream()
                                .anyMatch(change -> !change.now().date().isBefore(day)))
                        .ifPresent(day -> series.put(id, day));
            }
        }
        List<LastRun.Change> caused = changes.stream()
                .filter(change -> series.values().stream()
                        .anyMatch(day -> !change.now().date().isBefore(day)))
                .toList();
        Function<LastRun.Change, Phrase> account = most -> Phrase.of(
                "moved.by-revision",
                Phrase.join(
                        ", ",
                        some(series.entrySet().stream()
                                .map(first -> Phrase.of("moved.series-from", first.getKey(), first.getValue()))
                                .toList())),
                Dates.of(caused.stream().map(change -> change.now().date())).phrase(),
                name(most.now(), results),
                most.phrase());
        caused.stream()
                .collect(Collectors.toMap(
                        change -> change.now().identity(),
                        change -> change,
                        BinaryOperator.maxBy(Comparator.comparingDouble(LastRun.Change::size)),
                        LinkedHashMap::new))
                .values()
                .stream()
                .filter(most -> most.size() > unusual(results, most.now().identity()))
                .forEach(most -> found.add(most.alarm(true, List.copyOf(series.keySet()), account.apply(most))));
        return caused.stream()
                .max(Comparator.comparingDouble(LastRun.Change::size))
                .map(account);
    }

    private static List<Alarms.Alarm> surprises(LastRun last, Results results) {
        return results.latest().stream()
                .flatMap(latest -> last.sinceItsLatest(latest).stream())
                .filter(change -> change.days() >= 0
                        && change.size() > LEAST_UNUSUAL * Math.sqrt(change.days() / WEEK)
                        && change.size() > LEAST_UNUSUAL
                        && change.size() > unusual(results, change.now().identity()))
                .map(change -> {
                    Optional<String> peer = change.peer();
                    return change.alarm(
                            false,
                            peer.map(Fundamentals::series)
                                    .orElseGet(() -> change.now().day().used().stream()
                                            .filter(source -> source.history().kind() != History.Kind.PRICE
                                                    && source.history().kind() != History.Kind.AMOUNT)
                                            .map(Checked::id)
                                            .toList()),
                            Phrase.of(
                                    "moved.unusual",
                                    name(change.now(), results),
                                    change.phrase()
                                            .and(peer.map(symbol -> Phrase.of("moved.peer", symbol))
                                                    .orElse(Phrase.NONE))));
                })
                .toList();
    }

    private static double unusual(Results results, Case identity) {
        double[] values = results.of(identity).stream()
                .mapToDouble(row -> row.known(results.study().headline()).value())
                .toArray();
        double[] moves = IntStream.range(1, values.length - 1)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .sorted()
                .toArray();
        return Math.min(ALWAYS_UNUSUAL, Math.max(LEAST_UNUSUAL, moves.length == 0 ? 0 : 3 * moves[moves.length / 2]));
    }
}
