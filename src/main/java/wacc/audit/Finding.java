package wacc.audit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.capital.Interval;
import wacc.publication.Check;
import wacc.publication.Cover;
import wacc.publication.Erratum;
import wacc.publication.Verdict;
import wacc.study.input.Calendar;
import wacc.text.Phrase;
import wacc.text.Printed;

/**
 * One check of one printed figure.
 *
 * @param date absent for a mean over the dates, or a figure of a side table
 * @param explained what an erratum's account of another way of computing gives
 */
public record Finding(
        Check check,
        String scenario,
        String sector,
        Optional<LocalDate> date,
        String figure,
        Printed printed,
        Optional<Double> computed,
        Optional<Double> explained,
        Verdict verdict,
        Phrase note,
        List<Erratum> errata) {
    Finding explainedBy(List<Erratum> causes) {
        List<Cover> covers = causes.stream()
                .flatMap(cause -> cause.covers().stream())
                .filter(this::isCoveredBy)
                .toList();
        boolean unpinned = covers.stream().anyMatch(Cover::unknown);
        Verdict listed = unpinned
                        || (explained.isEmpty()
                                && covers.stream()
                                        .anyMatch(cover -> cover.explained().isPresent()))
                ? Verdict.UNCHECKED
                : causes.stream().allMatch(cause -> cause.verdict() == Verdict.REMARK)
                        ? Verdict.REMARK
                        : causes.stream().allMatch(this::followsFrom) ? Verdict.ERRATUM : Verdict.NOT_REPRODUCED;
        return new Finding(
                check,
                scenario,
                sector,
                date,
                figure,
                printed,
                computed,
                explained,
                listed,
                Phrase.same(causes.stream().map(Erratum::id).collect(Collectors.joining(", ")))
                        .and(unpinned ? Phrase.of("audit.no-pin") : Phrase.NONE)
                        .and(note),
                listed == Verdict.UNCHECKED ? List.of() : causes);
    }

    private boolean followsFrom(Erratum cause) {
        return cause.asIf()
                .map(account -> explained
                        .filter(Interval.around(printed.value(), account.within())::contains)
                        .isPresent())
                .orElse(cause.verdict() != Verdict.NOT_REPRODUCED);
    }

    Finding withExplained(Optional<Double> value, Phrase more) {
        return new Finding(
                check, scenario, sector, date, figure, printed, computed, value, verdict, note.and(more), errata);
    }

    /** Whether a cover names this check of this figure, whatever the values. */
    boolean isNamedBy(Cover cover) {
        String named = cover.figure();
        return cover.check() == check
                && cover.scenario().map(scenario::equals).orElse(true)
                && cover.sector().map(sector::equals).orElse(true)
                && (figure.equals(named)
                        || (named.endsWith("[*]") && figure.startsWith(named.substring(0, named.length() - 2))))
                && cover.date()
                        .map(text -> text.equals("mean")
                                ? date.isEmpty()
                                : date.filter(Calendar.read(text).orElseThrow()::contains)
                                        .isPresent())
                        .orElse(true);
    }

    boolean isCoveredBy(Cover cover) {
        return isNamedBy(cover)
                && cover.printed()
                        .map(number -> Interval.around(number.value(), 0).contains(printed.value()))
                        .orElse(true)
                && computed.map(value -> cover.holds(cover.computed(), value)).orElse(cover.isLoose())
                && explained.map(value -> cover.holds(cover.explained(), value)).orElse(true);
    }

    boolean isCoveredBy(Erratum erratum) {
        return erratum.covers().stream().anyMatch(this::isCoveredBy);
    }
}
