package wacc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;

/**
 * The unusual moves and the large revisions of a study's results that nobody has accepted. They are kept beside the
 * results, since the next run would otherwise take the suspect figure for the usual one.
 */
public record Alarms(List<Alarm> standing) {
    public static final String FILE = ".alarms.json";
    public static final Alarms NONE = new Alarms(List.of());

    /**
     * One result that went from {@code was} to {@code became}.
     *
     * @param revised the date whose result a revision changed; empty for a move of the latest result
     * @param since the date of the result that it was
     * @param series those that may have caused it, so that accepting any of them settles it
     * @param words what was said of it, in each language
     */
    public record Alarm(
            String scenario,
            String sector,
            String revised,
            String since,
            double was,
            double became,
            List<String> series,
            Map<String, String> words) {
        Phrase account() {
            return Phrase.translated(words.getOrDefault(Language.EN.code(), ""), words);
        }

        boolean isLike(Alarm other) {
            return scenario.equals(other.scenario)
                    && sector.equals(other.sector)
                    && revised.isEmpty() == other.revised.isEmpty();
        }

        /** Whether the result has come over half of the way back, as it does once the data is corrected. */
        private boolean isUndone(Results results) {
            return results.rows().stream()
                    .filter(row -> row.identity().scenario().equals(scenario)
                            && row.identity().sector().equals(sector))
                    .filter(row -> revised.isEmpty() || row.date().toString().equals(revised))
                    .max(Comparator.comparing(Valuation::date))
                    .flatMap(row -> row.value(results.study().headline()))
                    .filter(now -> (now - was) / (became - was) < 0.5)
                    .isPresent();
        }
    }

    /** What a study's folder holds. A file that cannot be read is an alarm itself, since it may have held any. */
    public static Alarms read(Path folder) {
        Path file = folder.resolve(FILE);
        try {
            if (!Files.exists(file)) {
                return NONE;
            }
            Alarm[] alarms = Manifest.JSON
                    .readerFor(Alarm[].class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(Files.readAllBytes(file));
            if (alarms == null || Arrays.asList(alarms).contains(null)) {
                throw new IOException(FILE);
            }
            return new Alarms(List.of(alarms));
        } catch (IOException e) {
            return new Alarms(List.of(new Alarm(
                    "",
                    "",
                    "",
                    LocalDate.MAX.toString(),
                    0,
                    0,
                    List.of(),
                    Phrase.of("moved.lost-alarms", FILE).inEveryLanguage())));
        }
    }

    /** Those that stand against a study in a folder of results, if there is one. */
    public static Alarms of(Study study, Optional<Path> out) {
        return out.map(root -> read(root.resolve(study.name()))).orElse(NONE);
    }

    /** Some results with these alarms among their diagnostics, but for those that corrected data has undone. */
    public Results on(Results results) {
        return results.with(after(results, List.of(), any -> false)
                .diagnostics(results.study().name()));
    }

    /** These alarms after a run that found some more. The way back from an unusual move is no unusual move. */
    Alarms after(Results results, List<Alarm> found, Predicate<Alarm> accepted) {
        List<Alarm> undone =
                standing.stream().filter(alarm -> alarm.isUndone(results)).toList();
        List<Alarm> left = standing.stream()
                .filter(alarm -> !undone.contains(alarm) && !accepted.test(alarm))
                .toList();
        return new Alarms(Stream.concat(
                        left.stream(),
                        found.stream()
                                .filter(alarm -> !accepted.test(alarm)
                                        && left.stream().noneMatch(alarm::isLike)
                                        && undone.stream()
                                                .noneMatch(old -> old.scenario.equals(alarm.scenario)
                                                        && old.sector.equals(alarm.sector))))
                .toList());
    }

    /** The largest of each kind, since one cause moves every case. */
    public List<Diagnostic> diagnostics(String study) {
        return Stream.of(true, false)
                .flatMap(move -> standing.stream()
                        .filter(alarm -> alarm.revised.isEmpty() == move)
                        .max(Comparator.comparingDouble(alarm -> Math.abs(alarm.became - alarm.was)))
                        .stream())
                .map(alarm -> Code.UNUSUAL_MOVE.of("moved.stands", alarm.account(), study))
                .toList();
    }

    /** The file's bytes; empty if there is nothing to keep. */
    public Optional<byte[]> bytes() {
        return standing.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Manifest.JSON.valueToTree(standing).toPrettyString().getBytes(UTF_8));
    }
}
