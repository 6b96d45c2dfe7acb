package wacc.study;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.cache.Version;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Health;
import wacc.text.Phrase;

/**
 * A study's valuations, by case and then by date.
 *
 * @param used the versions of the series that they were made from
 * @param diagnostics all that a reader of them must be told, the gravest first
 * @param due for a run of a live study, the day that its latest results should be of
 */
public record Results(
        Study study,
        List<Valuation> rows,
        List<Gap> gaps,
        List<Version> used,
        List<Diagnostic> diagnostics,
        Optional<LocalDate> due) {

    /** A date that has no row, and why. */
    public record Gap(Case identity, LocalDate date, Diagnostic cause) {
        public Phrase reason() {
            return cause.text();
        }
    }

    /** Results with the diagnostics that their own rows and gaps give. */
    public static Results reviewed(Study study, List<Valuation> rows, List<Gap> gaps, List<Version> used) {
        List<Valuation> ordered = rows.stream()
                .sorted(Comparator.comparingInt(row -> study.index()
                        .place(row.identity().scenario(), row.identity().sector())))
                .toList();
        Results bare = new Results(study, ordered, List.copyOf(gaps), used, List.of(), Optional.empty());
        return bare.with(new Review(bare).diagnostics());
    }

    /** These results with diagnostics that their rows do not show, such as stale data or a failed fetch. */
    public Results with(List<Diagnostic> more) {
        return new Results(
                study,
                rows,
                gaps,
                used,
                Stream.concat(diagnostics.stream(), more.stream())
                        .distinct()
                        .sorted(Comparator.comparing(Diagnostic::code))
                        .toList(),
                due);
    }

    Results dueOn(LocalDate date) {
        return new Results(
                study, rows, gaps, used, diagnostics, Optional.of(date).filter(any -> study.isLive()));
    }

    /** How old a live study's result is, if that is more than the wait for a month's data. */
    public static Phrase age(LocalDate date, LocalDate due) {
        long months = ChronoUnit.MONTHS.between(date, due);
        return months < 2 ? Phrase.NONE : Phrase.of("text.months-old", months);
    }

    /** The currencies of the headline results, with commas between; empty if none is known. */
    public String currencies() {
        return latest().stream()
                .map(row -> row.currency().of(study.headline()))
                .filter(code -> !code.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    public Health health() {
        return Health.of(diagnostics);
    }

    /** Why the results are not as recent as they should be: stale data, or suspect newest values. */
    public List<Diagnostic> delays() {
        return Diagnostics.among(diagnostics, Code.STALE, Code.HELD, Code.STAYS);
    }

    /** Whether fetching or importing market data is what the results need. */
    public boolean lacksData() {
        return !Diagnostics.among(diagnostics, Code.FALLBACK).isEmpty()
                || (rows.isEmpty()
                        && !study.needs().series().isEmpty()
                        && (gaps.isEmpty() || !gaps.stream().allMatch(gap -> gap.cause.is(Code.SCREENED_OUT))));
    }

    public List<Valuation> of(Case identity) {
        int place = study.index().place(identity.scenario(), identity.sector());
        return rows.subList(firstFrom(place), firstFrom(place + 1));
    }

    /** The first row whose case is at or after a place in the study's order. */
    private int firstFrom(int place) {
        int low = 0;
        for (int high = rows.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            Case identity = rows.get(middle).identity();
            if (study.index().place(identity.scenario(), identity.sector()) < place) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The last row of each case that has one. */
    public List<Valuation> latest() {
        Map<Case, Valuation> last = new HashMap<>();
        rows.forEach(row -> last.put(row.identity(), row));
        return study.cases().stream().filter(last::containsKey).map(last::get).toList();
    }
}
