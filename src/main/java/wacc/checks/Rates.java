package wacc.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.diagnostic.Diagnostic;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/** A yield or spread after the data checks, with what those found. */
public record Rates(Series values, List<Diagnostic> findings) {
    /** A lost decimal point multiplies a rate by ten or a hundred. No real rate does that and returns a day later. */
    private static final double MANY_TIMES = 8;

    /** Near zero, a real rate can move by any multiple. */
    private static final double HIGH = 0.1;

    private static final double SMALLEST_SPIKE = 0.005;
    private static final double SPIKE_SHARE = 0.25;
    private static final double UNHEARD_OF = 10;

    /** A typical rate. Of two scales that are a hundredfold apart, the one nearer to this rate is taken as right. */
    private static final double TYPICAL = 0.04;

    /** A rate that stands still more often than this is set by a committee, not by a market. */
    private static final double ADMINISTERED = 0.3;

    public static Rates of(History history, Rulings rulings) {
        CheckedValues checked = new CheckedValues(history, Field.VALUE, rulings);
        checked.followRulings(history.frequency(), days -> false);
        if (!history.frequency().isCoarserThan(Frequency.MONTHLY)
                && checked.values().size() >= 3) {
            Series sent = checked.values();
            NewestValue.ofRates(sent, history.frequency())
                    .ifPresent(row -> checked.hold(
                            new Window(sent.date(row), sent.last()),
                            Phrase.of(
                                    "checks.after",
                                    Words.percent(sent.value(sent.size() - 1), 2),
                                    Words.percent(sent.value(row - 1), 2))));
            manyTimes(checked);
            otherUnit(checked);
            spikes(checked, history.frequency());
            stuck(checked, history.frequency());
        }
        return new Rates(checked.values(), checked.findings());
    }

    private static void manyTimes(CheckedValues checked) {
        Series sent = checked.values();
        for (int i = 0; i < sent.size() && sent.size() > 1; i++) {
            double beside = Math.max(
                    Math.abs(sent.value(i == 0 ? 1 : i - 1)),
                    Math.abs(sent.value(i == sent.size() - 1 ? i - 1 : i + 1)));
            if (Math.abs(sent.value(i)) >= Math.max(HIGH, MANY_TIMES * beside)) {
                checked.leaveOut(
                        Window.of(sent.date(i)), Phrase.of("checks.rate-many-times", Words.percent(sent.value(i), 2)));
            }
        }
    }

    /** Finds stretches in another unit: percent among fractions, or basis points among percent. */
    private static void otherUnit(CheckedValues checked) {
        Series rates = checked.values();
        int[] steps = Scales.steps(
                rates,
                i -> Math.max(rates.value(i), rates.value(i - 1)) < SMALLEST_SPIKE
                        ? 0
                        : Scales.hundreds(rates.value(i - 1), rates.value(i)));
        int[] scale = Scales.of(steps);
        // A rate of inflation or a return may pass from 0.01% to 1% by chance, but not between two steady levels.
        if (Arrays.stream(scale).allMatch(own -> own == 0)
                || IntStream.range(1, rates.size())
                                .filter(i -> Math.abs(rates.value(i) - rates.value(i - 1))
                                        > SPIKE_SHARE * Math.abs(rates.value(i - 1)))
                                .count()
                        > 2 + rates.size() / 4) {
            return;
        }
        int right = Arrays.stream(scale)
                .distinct()
                .boxed()
                .min(Comparator.comparingDouble(own -> Math.abs(Math.log(IntStream.range(0, scale.length)
                                .filter(i -> scale[i] == own)
                                .mapToDouble(i -> Math.abs(rates.value(i)))
                                .average()
                                .orElseThrow()
                        / TYPICAL))))
                .orElseThrow();
        Scales.stretches(rates, i -> scale[i] != right)
                .forEach(days -> checked.leaveOut(days, Phrase.of("checks.rate-unit")));
    }

    /** A month's figure may really stand out, so it must be double or half the one before. */
    private static void spikes(CheckedValues checked, Frequency frequency) {
        Series rates = checked.values();
        Moves moves = Moves.ofRates(rates, frequency);
        for (int row = 1; row < rates.size(); row++) {
            double size = Math.abs(moves.at(row));
            if (size >= Math.max(SMALLEST_SPIKE, SPIKE_SHARE * Math.abs(rates.value(row - 1)))
                    && size >= UNHEARD_OF * moves.usual(row)
                    && (frequency != Frequency.MONTHLY
                            || size >= Math.min(Math.abs(rates.value(row)), Math.abs(rates.value(row - 1))))) {
                int out = row;
                int back = moves.wayBack(row);
                // A decimal point that slips may stay wrong for any length of time.
                if (back < 0 && isTenfold(rates, row)) {
                    back = IntStream.range(row + 1, rates.size())
                            .filter(i -> isTenfold(rates, i))
                            .limit(1)
                            .filter(i -> moves.at(i) * moves.at(out) < 0)
                            .findFirst()
                            .orElse(-1);
                }
                if (back > 0) {
                    checked.leaveOut(
                            new Window(rates.date(row), rates.date(back - 1)),
                            Phrase.of(
                                    "checks.rate-spike",
                                    Words.percent(rates.value(row), 2),
                                    Words.percent(rates.value(row - 1), 2)));
                    row = back;
                }
            }
        }
    }

    private static boolean isTenfold(Series rates, int row) {
        return Math.abs(Math.abs(Math.log10(rates.value(row) / rates.value(row - 1))) - 1) < 0.04
                && Math.min(rates.value(row), rates.value(row - 1)) > 0.001;
    }

    private static void stuck(CheckedValues checked, Frequency frequency) {
        Series rates = checked.values();
        long repeats = IntStream.range(1, rates.size())
                .filter(i -> rates.value(i) == rates.value(i - 1))
                .count();
        if (frequency == Frequency.DAILY && repeats < ADMINISTERED * rates.size()) {
            Halts.in(rates, Series.EMPTY).stream()
                    .filter(days -> Math.abs(rates.value(rates.floor(days.first()))) >= SMALLEST_SPIKE)
                    .forEach(days -> checked.leaveOut(days, Phrase.of("checks.rate-stuck")));
        }
    }
}
