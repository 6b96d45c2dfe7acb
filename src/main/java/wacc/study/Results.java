package wacc.study;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import wacc.beta.Doubt;
import wacc.cache.Version;
import wacc.capital.Origin;
import wacc.text.Phrase;

/**
 * A study's valuations, by case and then by date.
 *
 * @param used the versions of the series that they were made from
 * @param halts suspect newest values, and whatever else keeps the results from advancing
 * @param stale series of a live study whose next value is overdue
 */
public record Results(
        Study study,
        List<Valuation> rows,
        List<Gap> gaps,
        List<Version> used,
        List<Version> stale,
        List<Phrase> halts) {
    /** A date that has no row, and why. */
    public record Gap(Case identity, LocalDate date, Phrase reason) {}

    public List<Valuation> of(Case identity) {
        return rows.stream().filter(row -> row.identity().equals(identity)).toList();
    }

    /** The last row of each case that has one. */
    public List<Valuation> latest() {
        Map<Case, Valuation> last = new HashMap<>();
        rows.forEach(row -> last.put(row.identity(), row));
        return study.cases().stream().filter(last::containsKey).map(last::get).toList();
    }

    public boolean hasDoubts() {
        return rows.stream().flatMap(row -> row.day().doubts().stream()).anyMatch(Doubt::flaw);
    }

    public boolean hasFallbacks() {
        return rows.stream().anyMatch(row -> row.origins().containsKey(Origin.FALLBACK));
    }
}
