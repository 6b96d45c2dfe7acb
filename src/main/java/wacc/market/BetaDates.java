package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import wacc.beta.Sampling;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.files.InputException;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/**
 * The dates for which betas are wanted: one, or a rolling series.
 *
 * @param end the last date, or else the last that the data supports
 * @param every the step of a rolling series
 */
public record BetaDates(Optional<LocalDate> end, Optional<Frequency> every, Optional<LocalDate> start) {
    public BetaDates {
        if (start.isPresent() && every.isEmpty()) {
            throw new InputException("flag.start-needs-every");
        }
        if (start.isPresent() && end.filter(start.get()::isAfter).isPresent()) {
            throw new InputException("flag.start-after-end");
        }
    }

    /** The date that the data should reach. */
    public LocalDate horizon(LocalDate today) {
        return Days.upTo(end, today);
    }

    /** The dates, for data that can give a result from {@code first} and whose last complete period ends on {@code last}. */
    List<LocalDate> within(LocalDate first, LocalDate last, LocalDate lastDay) {
        if (every.isEmpty()) {
            return List.of(end.orElse(last));
        }
        Frequency step = every.get();
        int limit = Days.of(end.orElseGet(() -> Sampling.of(step).lastCompletedBy(Days.of(lastDay))));
        List<LocalDate> dates = new ArrayList<>();
        for (int day = step.periodEnd(Days.of(start.orElse(first))); day <= limit; day = step.periodEnd(day + 1)) {
            dates.add(Days.date(day));
        }
        return dates;
    }

    /** Each date's result. Dates before the data is long enough are passed over, and any others that fail are named. */
    <T> List<T> onEach(List<LocalDate> dates, Function<LocalDate, T> work, Diagnostics diagnostics) {
        List<T> results = new ArrayList<>(dates.size());
        Phrase reason = Phrase.of("beta.no-dates");
        Phrase first = Phrase.NONE;
        int missing = 0;
        for (LocalDate date : dates) {
            try {
                results.add(work.apply(date));
            } catch (Unavailable e) {
                reason = e.reason();
                if ((start.isPresent() || !results.isEmpty()) && missing++ == 0) {
                    first = Phrase.of("text.labelled", date, reason);
                }
            }
        }
        if (results.isEmpty()) {
            throw new Unavailable(reason);
        }
        if (missing > 0) {
            diagnostics.add(Code.MISSING_DATES.of("beta.missing-dates", missing, first));
        }
        return results;
    }
}
