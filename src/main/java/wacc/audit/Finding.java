package wacc.audit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.capital.Interval;
import wacc.publication.Check;
import wacc.publication.Erratum;
import wacc.publication.Verdict;
import wacc.study.input.Calendar;
import wacc.text.Phrase;
import wacc.text.Printed;

/**
 * One check of one printed figure.
 *
 * @param date absent for a mean over the dates, or a figure of a side table
 */
public record Finding(
        Check check,
        String scenario,
        String sector,
        Optional<LocalDate> date,
        String figure,
        Printed printed,
        Optional<Double> computed,
        Verdict verdict,
        Phrase note,
        List<Erratum> errata) {
    Finding explainedBy(List<Erratum> causes) {
        Verdict listed = causes.stream().anyMatch(cause -> cause.verdict().equals(Optional.of(Verdict.NOT_REPRODUCED)))
                ? Verdict.NOT_REPRODUCED
                : Verdict.ERRATUM;
        return new Finding(
                check,
                scenario,
                sector,
                date,
                figure,
                printed,
                computed,
                listed,
                Phrase.same(causes.stream().map(Erratum::id).collect(Collectors.joining(", ")))
                        .and(note),
                causes);
    }

    /** Whether a cover names this check of this figure, whatever the values. */
    boolean isNamedBy(Erratum.Cover cover) {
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

    boolean isCoveredBy(Erratum.Cover cover) {
        return isNamedBy(cover)
                && cover.printed()
                        .map(number -> Interval.around(number.value(), 0).contains(printed.value()))
                        .orElse(true)
                && cover.computed()
                        .map(number -> computed.filter(Interval.around(number.value(), number.rounding())::contains)
                                .isPresent())
                        .orElse(true);
    }

    boolean isCoveredBy(Erratum erratum) {
        return erratum.covers().stream().anyMatch(this::isCoveredBy);
    }
}
