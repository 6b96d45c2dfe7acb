package wacc.study;

import java.util.List;
import java.util.Map;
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

    /** A result's case, where the study has several, and its date. */
    public static Phrase dated(Valuation row, Study study) {
        return Phrase.join(
                ", ", name(row.identity(), study), Phrase.same(row.date().toString()));
    }

    /** The name of a case for a reader. An empty sector stands for all the sectors. */
    public static Phrase name(String scenario, String sector, Study study) {
        return Phrase.join(
                " · ",
                title(study.index().sectors(), sector),
                title(study.index().scenarios(), scenario));
    }

    /** Names the scenarios and sectors of some cases, unless all are meant. */
    static Phrase among(List<Case> cases, Study study) {
        return Phrase.join(
                ", ",
                Stream.concat(
                                some(
                                        cases.stream().map(Case::scenario),
                                        study.index().scenarios()),
                                some(
                                        cases.stream().map(Case::sector),
                                        study.index().sectors()))
                        .toList());
    }

    private static Stream<Phrase> some(Stream<String> names, Map<String, Phrase> titles) {
        List<String> own = names.distinct().toList();
        if (own.size() == titles.size()) {
            return Stream.empty();
        }
        int named = own.size() > MOST_NAMED ? MOST_NAMED / 4 : own.size();
        return Stream.concat(
                own.stream().limit(named).map(name -> title(titles, name)),
                Stream.of(Phrase.of("text.and-more", own.size() - named)).filter(any -> named < own.size()));
    }

    private static Phrase title(Map<String, Phrase> titles, String name) {
        return titles.size() == 1 ? Phrase.NONE : titles.getOrDefault(name, Phrase.NONE);
    }

    /** The cases whose results one chart sets side by side: the leading ones or, where there is only one, all. */
    public static List<Valuation> compared(Results results) {
        List<Valuation> lead = of(results);
        return lead.size() == 1 ? results.latest() : lead;
    }
}
