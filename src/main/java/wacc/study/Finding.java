package wacc.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import wacc.files.Printed;
import wacc.text.Phrase;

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
}
