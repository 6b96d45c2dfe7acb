package wacc.report;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.capital.Attribution;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.files.Table;
import wacc.study.Origins;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** The results that a study's folder holds from the run before. */
final class LastRun {
    /** A smaller change in a result is not reported: a twentieth of a basis point. */
    static final double VISIBLE = 5e-6;

    private final Path folder;
    private final Term form;
    private final Table table;
    private final Map<List<String>, NavigableMap<LocalDate, Row>> rows = new HashMap<>();

    LastRun(Path folder, Study study) {
        this.folder = folder;
        form = study.headline();
        table = Table.read(folder.resolve(ResultTables.WACC_FILE), "scenario", "sector", "date", form.key());
        table.rows()
                .forEach(row -> rows.computeIfAbsent(
                                List.of(table.text(row, "scenario"), table.text(row, "sector")), key -> new TreeMap<>())
                        .put(LocalDate.parse(table.text(row, "date")), row));
    }

    private NavigableMap<LocalDate, Row> of(Valuation now) {
        return rows.getOrDefault(
                List.of(now.identity().scenario(), now.identity().sector()), Collections.emptyNavigableMap());
    }

    Optional<Change> sinceItsLatest(Valuation now) {
        return Optional.ofNullable(of(now).lastEntry()).map(last -> new Change(last.getValue(), now));
    }

    Optional<Change> onTheSameDate(Valuation now) {
        return Optional.ofNullable(of(now).get(now.date())).map(row -> new Change(row, now));
    }

    /** From a row of the last run to a valuation of this one. */
    final class Change {
        private final Row before;
        private final Valuation now;
        private final Figure result;
        private final double was;

        private Change(Row before, Valuation now) {
            this.before = before;
            this.now = now;
            result = now.known(form);
            was = table.requiredNumber(before, form.key()).value();
        }

        Valuation now() {
            return now;
        }

        double difference() {
            return result.value() - was;
        }

        double size() {
            return Math.abs(difference());
        }

        int days() {
            return Days.of(now.date()) - Days.of(LocalDate.parse(table.text(before, "date")));
        }

        Alarms.Alarm alarm(boolean revised, List<String> series, Phrase account) {
            return new Alarms.Alarm(
                    now.identity().scenario(),
                    now.identity().sector(),
                    revised ? now.date().toString() : "",
                    table.text(before, "date"),
                    was,
                    result.value(),
                    series,
                    account.inEveryLanguage());
        }

        /** Whether an input was carried then that is not now. */
        boolean wasWaiting() {
            return !List.of(ResultTables.carried(now).split(" ", -1))
                    .containsAll(Stream.of(table.text(before, "carried").split(" ", -1))
                            .filter(input -> !input.isEmpty())
                            .toList());
        }

        /** Each input's share of the change, the largest first. */
        private List<Map.Entry<Figure, Double>> shares() {
            Map<Figure, Double> inputs = new LinkedHashMap<>();
            now.drivers(result).stream()
                    .limit(Attribution.MOST)
                    .forEach(driver -> table.number(before, driver.term().key())
                            .ifPresent(number -> inputs.put(driver, number.value())));
            return Attribution.split(result, inputs).entrySet().stream()
                    .sorted(Comparator.comparingDouble(share -> -Math.abs(share.getValue())))
                    .toList();
        }

        Phrase phrase() {
            List<Map.Entry<Figure, Double>> shares = shares();
            List<Phrase> parts = new ArrayList<>(shares.stream()
                    .filter(share -> Math.abs(share.getValue()) > VISIBLE)
                    .map(share -> Phrase.of(
                            "moved.share",
                            Origins.inSentence(share.getKey().term()),
                            Words.basisPoints(share.getValue())))
                    .toList());
            double rest = result.value()
                    - was
                    - shares.stream().mapToDouble(Map.Entry::getValue).sum();
            if (Math.abs(rest) > VISIBLE && !now.isRollUp()) {
                parts.add(Phrase.of("moved.other", Words.basisPoints(rest)));
            }
            return Phrase.of(
                            "moved.from-to",
                            Words.percent(was, 2),
                            table.text(before, "date"),
                            Words.percent(result.value(), 2),
                            now.date(),
                            Words.basisPoints(result.value() - was))
                    .and(Phrase.join(", ", parts));
        }

        /** Where the peers' beta made most of the change, the peer whose part in it changed most. */
        Optional<String> peer() {
            Path file = folder.resolve(ResultTables.BETAS_FILE);
            if (shares().stream()
                            .limit(1)
                            .noneMatch(share -> share.getKey().term().equals(Terms.UNLEVERED_BETA))
                    || !Files.exists(file)) {
                return Optional.empty();
            }
            Map<String, Double> parts = new TreeMap<>();
            try {
                Table betas = Table.read(file, "scenario", "sector", "date", "symbol", "weight", "unlevered_beta");
                betas.rows().stream()
                        .filter(row -> Stream.of("scenario", "sector", "date")
                                .allMatch(column -> betas.text(row, column).equals(table.text(before, column))))
                        .forEach(row -> betas.number(row, "weight")
                                .ifPresent(weight -> parts.put(
                                        betas.text(row, "symbol"),
                                        -weight.value()
                                                * betas.requiredNumber(row, "unlevered_beta")
                                                        .value())));
            } catch (InputException e) {
                return Optional.empty();
            }
            // When a peer leaves, the others' parts grow, perhaps by more than its own was.
            Optional<String> gone = now.peers().stream()
                    .filter(peer -> peer.weight().isEmpty())
                    .map(peer -> peer.symbol())
                    .filter(parts::containsKey)
                    .findFirst();
            if (gone.isPresent()) {
                return gone;
            }
            now.peers()
                    .forEach(peer -> peer.weight()
                            .ifPresent(weight -> parts.merge(
                                    peer.symbol(),
                                    weight
                                            * now.value(peer, Terms.UNLEVERED_BETA)
                                                    .orElseThrow(),
                                    Double::sum)));
            return parts.entrySet().stream()
                    .max(Comparator.comparingDouble(part -> Math.abs(part.getValue())))
                    .map(Map.Entry::getKey);
        }
    }
}
