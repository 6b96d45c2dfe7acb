package wacc.study;

import java.time.LocalDate;
import wacc.diagnostic.Code;
import wacc.diagnostic.Failure;
import wacc.diagnostic.Place;
import wacc.text.Phrase;

/** Sizes beyond any real study. Past them it is refused before the work begins, since the work would fill the memory. */
public final class StudyLimits {
    /** Every industry in every country is a third of this. */
    static final int CASES = 50_000;

    /** Weeks for nearly two centuries. */
    static final int DATES = 10_000;

    static final int RESULTS = 200_000;

    /** For one result: a mean of thirty years of means of thirty years. */
    static final int EARLIER_YEARS = 1_000;

    /** Of earlier years, for all the results. */
    static final int VALUATIONS = 1_000_000;

    private static final int BYTES_OF_A_YEAR = 1_500;

    /** About what a case or a result takes with no peers, and what a case adds while the report and the workbook are made. */
    private static final int BYTES_EACH = 12_000;

    private static final int BYTES_OF_OUTPUTS = 45_000;

    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** A study is over a limit. */
    public static final class Exceeded extends Failure {
        private static final long serialVersionUID = 1;

        private Exceeded(Place place, String key, Object... arguments) {
            super(Code.BAD_INPUT.of(key, arguments).at(place), true);
        }
    }

    private StudyLimits() {}

    private static void requireRoom(Place place, long bytes) {
        if (bytes > HEAP) {
            throw new Exceeded(place, "limit.memory", Phrase.of("limit.study"), HEAP >> 20);
        }
    }

    public static void requireCases(Place place, long cases) {
        if (cases > CASES) {
            throw new Exceeded(place, "limit.cases", cases, CASES);
        }
        requireRoom(place, cases * BYTES_EACH);
    }

    public static void requireRoomForOutputs(Results results) {
        requireRoom(
                Place.of(results.study().name()),
                (long) results.rows().size() * BYTES_EACH
                        + (long) results.study().cases().size() * BYTES_OF_OUTPUTS);
    }

    /** The number of a study's results. {@code last} is the day up to which a live one runs. */
    static long requireResults(Study study, LocalDate last) {
        Place place = Place.of(study.name());
        long results = 0;
        for (Model model : study.models()) {
            long dates = model.schedule().count(last);
            if (dates > DATES) {
                throw new Exceeded(place, "limit.dates", DATES);
            }
            results += dates;
        }
        if (results > RESULTS) {
            throw new Exceeded(place, "limit.results", results, RESULTS);
        }
        requireRoom(place, results * BYTES_EACH);
        return results;
    }

    /** Each of the {@code results} is taken to need as many as the one in hand, so that the first shows an excess. */
    static void requireEarlierYears(Study study, int count, long results) {
        Place place = Place.of(study.name());
        if (count > EARLIER_YEARS) {
            throw new Exceeded(place, "limit.nested-means", EARLIER_YEARS);
        }
        if (count * results > VALUATIONS) {
            throw new Exceeded(place, "limit.valuations", VALUATIONS);
        }
        requireRoom(place, count * results * BYTES_OF_A_YEAR);
    }
}
