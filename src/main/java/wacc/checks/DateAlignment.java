package wacc.checks;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** Which close a row's date stands for. Where a file can be read in two ways, the fit with the other series tells. */
public final class DateAlignment {
    /** The gain in log-likelihood that decides between two readings of the dates, and the smaller gain that raises the question. */
    private static final double DECISIVE = 3.5;

    private static final double TELLING = 1.5;

    /** The gain in log-likelihood that is needed for a shift of dates that nothing in the file suggests. Chance gives this gain about once in a million files. */
    private static final double BEYOND_CHANCE = 12;

    private static final int FEWEST_RETURNS = 8;
    private static final int LONG_WEEKEND = 4;

    /** Another way to read the asset's dates. */
    private record Reading(Phrase account, UnaryOperator<Pair> change) {}

    private DateAlignment() {}

    /** The labels are each series' {@link Field#LABEL}. Throws {@link Unavailable} if the two cannot be aligned. */
    public static Pair settle(Pair pair, Series assetLabels, Series marketLabels) {
        Pair settled = settle(settle(pair, assetLabels).swapped(), marketLabels).swapped();
        requireAligned(settled);
        return settled;
    }

    private static Pair settle(Pair pair, Series labels) {
        Prices own = pair.asset();
        List<Reading> readings = own.frequency() == Frequency.DAILY ? ofDays(pair) : ofPeriods(pair, labels);
        if (readings.isEmpty()) {
            return pair;
        }
        Reading best =
                Collections.max(readings, Comparator.comparingDouble(reading -> fit(reading.change.apply(pair), 0)));
        Pair other = best.change.apply(pair);
        double gain = fit(other, 0) - fit(pair, 0);
        Window all = own.levels().span();
        if (gain >= DECISIVE) {
            return new Pair(
                    other.asset()
                            .with(Findings.of(
                                    Code.REPAIRED,
                                    own.symbol(),
                                    all,
                                    Phrase.of(
                                            "checks.redated-by-fit",
                                            best.account,
                                            pair.market().symbol()))),
                    other.market());
        }
        return gain < TELLING
                ? pair
                : new Pair(
                        own.doubting(all, Phrase.of("checks.maybe-misdated", best.account), best.change),
                        pair.market());
    }

    private static List<Reading> ofDays(Pair pair) {
        return pair.market().frequency() != Frequency.DAILY
                        || !pair.asset().levels().hasWeekends()
                ? List.of()
                : Stream.of(
                                shift(pair, DayOfWeek.SUNDAY, DayOfWeek.FRIDAY, 1, Phrase.of("checks.day-early")),
                                shift(pair, DayOfWeek.SATURDAY, DayOfWeek.MONDAY, -1, Phrase.of("checks.day-late")))
                        .flatMap(Optional::stream)
                        .toList();
    }

    private static Optional<Reading> shift(Pair pair, DayOfWeek has, DayOfWeek lacks, int days, Phrase account) {
        return SummerTime.shifted(pair.asset().levels(), has, lacks).cardinality() < 2 * FEWEST_RETURNS
                ? Optional.empty()
                : Optional.of(new Reading(account, given -> {
                    Series rows = given.asset().levels();
                    return new Pair(
                            given.asset().with(SummerTime.moved(rows, SummerTime.shifted(rows, has, lacks), days)),
                            given.market());
                }));
    }

    /** A row may hold the close of its own day: the last before a label that is no trading day, or the first after. */
    private static List<Reading> ofPeriods(Pair pair, Series labels) {
        Frequency frequency = pair.asset().frequency();
        if (labels.size() < FEWEST_RETURNS || pair.asset().levels().isEmpty()) {
            return List.of();
        }
        LocalDate label = Days.date((int) labels.value(labels.size() / 2));
        boolean weekend = frequency == Frequency.WEEKLY && Days.isWeekend(Days.of(label));
        if (weekend) {
            return List.of(new Reading(
                    Phrase.of("checks.closing-weekend"),
                    given -> new Pair(weekEarlier(given.asset()), given.market())));
        }
        boolean opening = frequency != Frequency.WEEKLY && label.getDayOfMonth() <= 7;
        return pair.market().frequency() != Frequency.DAILY
                ? List.of()
                : List.of(new Reading(
                        opening ? Phrase.of("checks.first-day") : Phrase.of("checks.own-day"),
                        given -> onLabels(given, labels, opening)));
    }

    private static Prices weekEarlier(Prices prices) {
        BitSet all = new BitSet();
        all.set(0, prices.levels().size());
        return prices.redated(
                prices.frequency(),
                SummerTime.moved(prices.levels(), all, -7),
                days -> Window.of(days.first().minusWeeks(1)));
    }

    /** The market's closes on the days of the asset's labels, each dated as its row is. */
    private static Pair onLabels(Pair pair, Series labels, boolean opening) {
        Prices market = pair.market();
        Series daily = market.levels();
        Series sampled = labels.mapIndexed(i -> {
            int day = (int) labels.value(i);
            int row = opening ? daily.ceiling(day) : daily.floor(day);
            return row < 0 || row == daily.size() || Math.abs(daily.day(row) - day) > LONG_WEEKEND
                    ? Double.NaN
                    : daily.value(row);
        });
        // A break after a label belongs to the next row's return.
        return new Pair(
                pair.asset(),
                market.redated(
                        pair.asset().frequency(),
                        sampled,
                        days -> IntStream.range(0, labels.size())
                                .filter(i -> labels.value(i) >= Days.of(days.first()))
                                .mapToObj(i -> Window.of(labels.date(i)))
                                .findFirst()
                                .orElse(days)));
    }

    /** Weekly or monthly rows that fit only a whole period away cannot be paired by anything in the file. */
    private static void requireAligned(Pair pair) {
        Prices coarse = coarser(pair);
        if (coarse.frequency() != Frequency.DAILY
                && Math.max(fit(pair, 1), fit(pair, -1)) - fit(pair, 0) >= BEYOND_CHANCE) {
            throw new Unavailable(
                    "checks.whole-period",
                    pair.asset().symbol(),
                    pair.market().symbol(),
                    coarse.frequency().phrase());
        }
    }

    private static Prices coarser(Pair pair) {
        return pair.market().frequency().isCoarserThan(pair.asset().frequency()) ? pair.market() : pair.asset();
    }

    /** The log-likelihood that a positive slope adds, with the market some rows later. Ranks keep one bad row from deciding. */
    private static double fit(Pair pair, int lag) {
        Frequency frequency = coarser(pair).frequency();
        Series index = pair.market().levels().lastBy(frequency);
        Series own = pair.asset().levels().lastBy(frequency).onDaysOf(index);
        Series market = index.onDaysOf(own);
        int count = own.size() - 1 - Math.abs(lag);
        if (count < FEWEST_RETURNS) {
            return 0;
        }
        double correlation = new SpearmansCorrelation()
                .correlation(growth(own, Math.max(0, -lag), count), growth(market, Math.max(0, lag), count));
        return correlation > 0 ? -count / 2.0 * Math.log(Math.max(1e-12, 1 - correlation * correlation)) : 0;
    }

    private static double[] growth(Series levels, int from, int count) {
        return IntStream.range(from, from + count)
                .mapToDouble(i -> levels.value(i + 1) / levels.value(i))
                .toArray();
    }
}
