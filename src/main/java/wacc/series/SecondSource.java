package wacc.series;

import java.time.LocalDate;
import wacc.text.Phrase;

/**
 * A series that serves the dates that another cannot.
 *
 * @param frequency the first source's, to which the second is averaged
 * @param note how the two differ
 */
public record SecondSource(String series, Frequency frequency, Phrase note) {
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
