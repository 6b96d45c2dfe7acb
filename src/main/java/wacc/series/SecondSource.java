package wacc.series;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.text.Phrase;

/**
 * A series that serves the dates that another cannot.
 *
 * @param frequency the first source's, to which the second is averaged
 * @param note how the two differ
 * @param currency that of its prices, where its source does not say
 * @param independent whether its agreement says anything, which it does not if one copies the other
 * @param inverse whether it is an exchange rate that is quoted the other way up
 */
public record SecondSource(
        String series, Frequency frequency, Phrase note, String currency, boolean inverse, boolean independent) {
    /** A series' second source, then that one's, and so on. */
    public static List<SecondSource> chain(String series, Function<String, Optional<SecondSource>> seconds) {
        List<SecondSource> chain = new ArrayList<>();
        Set<String> seen = new HashSet<>(List.of(series));
        for (Optional<SecondSource> next = seconds.apply(series);
                next.isPresent() && seen.add(next.get().series);
                next = seconds.apply(next.get().series)) {
            chain.add(next.get());
        }
        return chain;
    }

    /** The second source's prices in the currency, and the way up, of the first's. */
    public History quoted(History history) {
        History upright = inverse
                ? history.map((field, values) -> field == Field.VALUE ? values.map(rate -> 1 / rate) : values)
                : history;
        return currency.isEmpty() ? upright : upright.withCurrency(currency);
    }

    /** The second source's values as the first would give them: means of whole periods only. */
    public History adapt(History history) {
        if (!frequency.isCoarserThan(history.frequency()) || history.kind() != History.Kind.RATE) {
            return history;
        }
        Series values = history.values();
        LocalDate end = frequency.periodEnd(values.last());
        boolean finished = Days.of(values.last()) >= Days.weekdayOnOrBefore(Days.of(end));
        LocalDate opening = frequency.periodsBefore(values.first(), 1).plusDays(1);
        Window whole = new Window(
                values.first().isAfter(opening.plusDays(4))
                        ? frequency.periodEnd(opening).plusDays(1)
                        : opening,
                finished ? end : frequency.periodsBefore(end, 1));
        return History.ofRates(history.id(), frequency, values.meanBy(frequency).within(whole));
    }
}
