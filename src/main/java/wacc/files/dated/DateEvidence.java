package wacc.files.dated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import wacc.files.InputException;
import wacc.series.Days;
import wacc.series.Frequency;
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
    DateOrder decide(String place, Optional<DateOrder> chosen) {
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
                    place,
                    doubtLine,
                    "the date order is ambiguous: " + InputException.quote(doubtText)
                            + " and every other date can be read day first or month first; say which with --date-format "
                            + orders.stream().map(Words::of).collect(Collectors.joining(" or ")));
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

    String describe(DateOrder order) {
        return spellings.stream()
                .map(spelling -> switch (spelling) {
                    case YEAR_FIRST -> "year-month-day";
                    case MONTH_NAME -> "with month names";
                    case EXCEL_SERIAL -> "as Excel serials";
                    case UNIX_TIME -> "as Unix times";
                    case MONTH -> "by month";
                    case YEAR -> "by year";
                    case OPEN ->
                        order == DateOrder.DMY
                                ? "day/month/year"
                                : order == DateOrder.MDY ? "month/day/year" : "year/month/day";
                })
                .collect(Collectors.joining(" and "));
    }
}
