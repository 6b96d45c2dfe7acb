package wacc.files.dated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.text.Phrase;
import wacc.text.Words;

/** What the dates of a column, taken together, say about the order of day and month. */
final class DateEvidence {
    /** How the column reads under one order. */
    private static final class Trial {
        int failures;
        int first = Integer.MAX_VALUE;
        int last = Integer.MIN_VALUE;

        long span() {
            return (long) last - first;
        }
    }

    private final Map<DateOrder, Trial> trials = new EnumMap<>(DateOrder.class);
    private final Set<DateText.Spelling> spellings = EnumSet.noneOf(DateText.Spelling.class);
    private int doubtLine;
    private String doubtText = "";

    void see(DateText date, String text, int line) {
        spellings.add(date.spelling());
        if (date.spelling() != DateText.Spelling.OPEN) {
            return;
        }
        for (DateOrder order : DateOrder.values()) {
            Trial trial = trial(order);
            date.in(order)
                    .map(Days::of)
                    .ifPresentOrElse(
                            day -> {
                                trial.first = Math.min(trial.first, day);
                                trial.last = Math.max(trial.last, day);
                            },
                            () -> trial.failures++);
        }
        if (doubtLine == 0 && (date.first() != date.second() || date.third() < 100)) {
            doubtLine = line;
            doubtText = text;
        }
    }

    private Trial trial(DateOrder order) {
        return trials.computeIfAbsent(order, any -> new Trial());
    }

    /** The order under which most dates exist. The user's choice settles only what the file leaves open. */
    DateOrder decide(Place place, Optional<DateOrder> chosen) {
        int fewest = Arrays.stream(DateOrder.values())
                .mapToInt(order -> trial(order).failures)
                .min()
                .orElseThrow();
        List<DateOrder> orders = new ArrayList<>(Arrays.stream(DateOrder.values())
                .filter(order -> trial(order).failures == fewest)
                .toList());
        if (chosen.filter(orders::contains).isPresent()) {
            return chosen.get();
        }
        if (orders.size() > 1 && orders.contains(DateOrder.YMD) && doubtLine > 0) {
            // With two-digit years, taking the day for the year scatters a few years of prices over three decades.
            long yearLast = trial(orders.get(0)).span();
            long yearFirst = trial(DateOrder.YMD).span();
            if (yearFirst > yearLast + 730) {
                orders.remove(DateOrder.YMD);
            } else if (yearLast > yearFirst + 730) {
                return DateOrder.YMD;
            }
        }
        if (orders.size() > 1 && doubtLine > 0) {
            throw new InputException(
                            place.at(doubtLine),
                            "dates.ambiguous",
                            InputException.quote(doubtText),
                            orders.stream()
                                    .map(order -> Phrase.same(Words.of(order)))
                                    .reduce((one, other) -> Phrase.of("text.or", one, other))
                                    .orElseThrow())
                    .settledBy("date-format", orders.stream().map(Words::of).toList());
        }
        return orders.get(0);
    }

    boolean isSerial() {
        return spellings.contains(DateText.Spelling.EXCEL_SERIAL);
    }

    /** Whether the dates name whole months or years, however few they are. */
    Optional<Frequency> frequency() {
        return spellings.equals(Set.of(DateText.Spelling.MONTH))
                ? Optional.of(Frequency.MONTHLY)
                : spellings.equals(Set.of(DateText.Spelling.YEAR)) ? Optional.of(Frequency.ANNUAL) : Optional.empty();
    }

    Phrase describe(DateOrder order) {
        return spellings.stream()
                .map(spelling -> switch (spelling) {
                    case YEAR_FIRST -> Phrase.of("dates.iso");
                    case MONTH_NAME -> Phrase.of("dates.month-names");
                    case EXCEL_SERIAL -> Phrase.of("dates.excel");
                    case UNIX_TIME -> Phrase.of("dates.unix");
                    case MONTH -> Phrase.of("dates.by-month");
                    case YEAR -> Phrase.of("dates.by-year");
                    case OPEN -> Phrase.naming("date-order", order);
                })
                .reduce((one, other) -> Phrase.of("text.and", one, other))
                .orElse(Phrase.NONE);
    }
}
