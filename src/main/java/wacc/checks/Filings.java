package wacc.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.diagnostic.Diagnostic;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/** A firm's debts or share counts after the checks, with what those found. */
public record Filings(History history, List<Diagnostic> findings) {
    /** The filings that must agree with a jump of each size, itself included. A change of unit is never confirmed. */
    private static final NavigableMap<Double, Integer> SHARES =
            new TreeMap<>(Map.of(0.0, 1, 1.3, 2, 1.8, 4, 8.0, Integer.MAX_VALUE));

    private static final NavigableMap<Double, Integer> DEBT =
            new TreeMap<>(Map.of(0.0, 1, 3.0, 2, 8.0, 3, 80.0, Integer.MAX_VALUE));

    /** {@code splits} explain a jump in a share count. */
    public static Filings of(History sent, Series splits, Rulings rulings) {
        CheckedValues checked = new CheckedValues(sent, Field.VALUE, rulings);
        checked.followRulings(Frequency.DAILY, days -> false);
        Series amounts = checked.values();
        Series currencies = sent.get(Field.CURRENCY).onDaysOf(amounts);
        for (int sound = 0, row = 1; row < amounts.size(); row++) {
            double before = amounts.value(sound);
            double factor = factor(amounts.value(row), before);
            boolean comparable = before > 0
                    && (currencies.isEmpty() || currencies.value(row) == currencies.value(sound))
                    && !isSplit(amounts.value(row) / before, splits, amounts.date(sound));
            // A debt that is paid off has no factor, and needs one more filing like any large move.
            int needed = !comparable
                    ? 1
                    : Objects.requireNonNull(
                                    currencies.isEmpty()
                                            ? SHARES.floorEntry(factor)
                                            : DEBT.floorEntry(amounts.value(row) == 0 ? 3 : factor))
                            .getValue();
            int end = row + 1;
            while (needed > 1
                    && end < amounts.size()
                    && factor(amounts.value(end), before) > factor(amounts.value(end), amounts.value(row))) {
                end++;
            }
            Window days = new Window(amounts.date(row), amounts.date(end - 1));
            boolean unit = needed == Integer.MAX_VALUE;
            if (end - row >= needed
                    || !checked.mayRepair(days)
                    || (end < amounts.size() && !unit && !currencies.isEmpty())) {
                sound = row;
            } else if (unit && end - row > Math.max(2, row)) {
                // Most are on the later scale.
                checked.leaveOut(
                        new Window(amounts.first(), amounts.date(row - 1)),
                        Phrase.of("checks.amount", Words.fixed(before, 0), Words.fixed(amounts.value(row), 0)));
                sound = row;
            } else if (end == amounts.size()) {
                checked.hold(
                        days,
                        Phrase.of("checks.after", Words.fixed(amounts.value(end - 1), 0), Words.fixed(before, 0)));
                break;
            } else {
                checked.leaveOut(
                        days, Phrase.of("checks.amount", Words.fixed(amounts.value(row), 0), Words.fixed(before, 0)));
                row = end - 1;
            }
        }
        return new Filings(sent.map((field, series) -> series.onDaysOf(checked.values())), checked.findings());
    }

    private static double factor(double one, double other) {
        return one == other ? 1 : Math.max(one, other) / Math.max(0, Math.min(one, other));
    }

    private static boolean isSplit(double jump, Series splits, LocalDate since) {
        return IntStream.range(splits.floor(since.minusMonths(4)) + 1, splits.size())
                .anyMatch(i -> Math.abs(Math.log(jump / splits.value(i))) < Math.abs(Math.log(splits.value(i))) / 3);
    }
}
