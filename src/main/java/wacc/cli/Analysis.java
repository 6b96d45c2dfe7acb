package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import wacc.beta.Prices;
import wacc.report.Column;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** What the {@code beta} command works out for each asset. */
interface Analysis {
    /** One asset's rows, with the warnings that go with them. */
    record Found(List<List<Object>> rows, List<Phrase> warnings) {}

    List<Column> columns();

    /** Throws {@link Unavailable} if the asset has no result. Any thread may call. */
    Found of(Prices asset);

    /** The line that says how the figures were made. */
    Phrase method();

    /** Each date's result. Dates before the data is long enough are passed over, and any others that fail are named. */
    static <T> List<T> onEach(
            List<LocalDate> dates, boolean startGiven, Function<LocalDate, T> work, List<Phrase> warnings) {
        List<T> results = new ArrayList<>(dates.size());
        Phrase reason = Phrase.of("beta.no-dates");
        Phrase first = Phrase.NONE;
        int missing = 0;
        for (LocalDate date : dates) {
            try {
                results.add(work.apply(date));
            } catch (Unavailable e) {
                reason = e.reason();
                if ((startGiven || !results.isEmpty()) && missing++ == 0) {
                    first = Phrase.of("text.labelled", date, reason);
                }
            }
        }
        if (results.isEmpty()) {
            throw new Unavailable(reason);
        }
        if (missing > 0) {
            warnings.add(Phrase.of("beta.missing-dates", missing, first));
        }
        return results;
    }
}
