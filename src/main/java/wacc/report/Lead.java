package wacc.report;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.study.Case;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** Which of a study's results come first, and what to call them. */
public final class Lead {
    private Lead() {}

    /** The latest row of each sector in the first scenario that has any; of the roll-ups alone, if there are some. */
    public static List<Valuation> of(Results results) {
        List<Valuation> latest = results.latest();
        List<Valuation> first = latest.stream()
                .filter(row -> row.identity()
                        .scenario()
                        .equals(latest.get(0).identity().scenario()))
                .toList();
        return first.stream().anyMatch(Valuation::isRollUp)
                ? first.stream().filter(Valuation::isRollUp).toList()
                : first;
    }

    /** A case by as much as tells it from the study's others. */
    public static Phrase name(Case identity, Study study) {
        return Phrase.join(
                " · ",
                List.of(
                        several(study, Case::sector) ? identity.sectorTitle() : Phrase.NONE,
                        several(study, Case::scenario) ? identity.scenarioTitle() : Phrase.NONE));
    }

    /** The same, by the names that flags take. */
    static String key(Case identity, Study study) {
        return Stream.of(
                        several(study, Case::scenario) ? identity.scenario() : "",
                        several(study, Case::sector) ? identity.sector() : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    private static boolean several(Study study, Function<Case, String> part) {
        return study.cases().stream().map(part).distinct().count() > 1;
    }
}
