package wacc.study;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.text.Phrase;

/** Which of a study's results come first, and what to call them. */
public final class Headlines {
    private static final int MOST_NAMED = 20;

    private Headlines() {}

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
        return name(identity.scenario(), identity.sector(), study);
    }

    /** The name of a case for a reader. An empty sector stands for all the sectors. */
    public static Phrase name(String scenario, String sector, Study study) {
        return Phrase.join(
                " · ",
                List.of(
                        title(study, Case::sector, sector, Case::sectorTitle),
                        title(study, Case::scenario, scenario, Case::scenarioTitle)));
    }

    /** Names the scenarios and sectors of some cases, unless all are meant. */
    static Phrase among(List<Case> cases, Study study) {
        return Phrase.join(
                ", ",
                Stream.concat(
                                some(cases, study, Case::scenario, Case::scenarioTitle),
                                some(cases, study, Case::sector, Case::sectorTitle))
                        .toList());
    }

    private static Stream<Phrase> some(
            List<Case> cases, Study study, Function<Case, String> part, Function<Case, Phrase> title) {
        List<String> own = cases.stream().map(part).distinct().toList();
        if (own.size() == count(study, part)) {
            return Stream.empty();
        }
        int named = own.size() > MOST_NAMED ? MOST_NAMED / 4 : own.size();
        return Stream.concat(
                own.stream().limit(named).map(name -> title(study, part, name, title)),
                Stream.of(Phrase.of("text.and-more", own.size() - named)).filter(any -> named < own.size()));
    }

    private static Phrase title(Study study, Function<Case, String> part, String name, Function<Case, Phrase> title) {
        return count(study, part) == 1
                ? Phrase.NONE
                : study.cases().stream()
                        .filter(identity -> part.apply(identity).equals(name))
                        .findFirst()
                        .map(title)
                        .orElse(Phrase.NONE);
    }

    private static long count(Study study, Function<Case, String> part) {
        return study.cases().stream().map(part).distinct().count();
    }
}
