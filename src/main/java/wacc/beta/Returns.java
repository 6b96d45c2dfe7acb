package wacc.beta;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Prices;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** An asset's and a market's returns over the same periods, each dated at its period's end. */
public final class Returns {
    /** For a beta whose returns are not kept. */
    public static final Returns NONE =
            new Returns(Sampling.of(Frequency.DAILY), Series.EMPTY, Series.EMPTY, Series.EMPTY, Series.EMPTY);

    /** A last kept day further than this from the window's end gives no beta. */
    private static final int STALE_DAYS = 14;

    private final Sampling sampling;
    /** For each period with a price, by the period's end: its last kept day. */
    private final Series keptDays;

    private final Series asset;
    private final Series market;
    /** The returns that the analyst has excluded, which the 80% rule does not miss. */
    private final Series excluded;

    private final int lastKeptDay;
    private @Nullable RollingSums sums;

    private Returns(Sampling sampling, Series keptDays, Series asset, Series market, Series excluded) {
        this.excluded = excluded;
        this.sampling = sampling;
        this.keptDays = keptDays;
        this.asset = asset;
        this.market = market;
        this.lastKeptDay = keptDays.isEmpty() ? 0 : (int) keptDays.value(keptDays.size() - 1);
    }

    /** Joins two price series on their dates, or by period where either is weekly or monthly. */
    public static Returns of(Prices asset, Prices market, Sampling sampling, ReturnKind kind) {
        requireFineEnough(asset, sampling);
        requireFineEnough(market, sampling);
        boolean byPeriod = asset.frequency() != Frequency.DAILY || market.frequency() != Frequency.DAILY;
        Series one = byPeriod ? byPeriod(asset, sampling.ofPrices()) : asset.levels();
        Series other = byPeriod ? byPeriod(market, sampling.ofPrices()) : market.levels();
        BitSet broken = new BitSet();
        List<Diagnostic> breaks = findings(asset, market, Code.BREAK);
        if (!breaks.isEmpty()) {
            one = one.onDaysOf(other);
            other = other.onDaysOf(one);
            for (Diagnostic finding : breaks) {
                broken.set(one.ceiling(finding.days().first()));
            }
        }
        Closes closes = Closes.of(one, other, sampling.ofPrices());
        if (closes.periods == 0) {
            throw new Unavailable("returns.no-common-date", asset.symbol(), market.symbol());
        }
        return between(closes, one, other, broken, sampling, kind).excluding(findings(asset, market, Code.EXCLUDED));
    }

    /** Each period's end, with the row in either series of its last common day. Only the first {@code periods} count. */
    private static final class Closes {
        int periods;
        final int[] ends;
        final int[] inOne;
        final int[] inOther;

        private Closes(int capacity) {
            ends = new int[capacity];
            inOne = new int[capacity];
            inOther = new int[capacity];
        }

        static Closes of(Series one, Series other, Sampling sampling) {
            Closes closes = new Closes(Math.min(one.size(), other.size()));
            boolean daily = sampling.frequency() == Frequency.DAILY;
            int last = -1;
            int end = Integer.MIN_VALUE;
            // An index may start decades before a stock.
            for (int i = 0, j = one.isEmpty() ? 0 : other.ceiling(one.day(0)); i < one.size() && j < other.size(); ) {
                int day = one.day(i);
                int match = other.day(j);
                if (day == match) {
                    if (day > end) {
                        end = daily ? day : sampling.periodEnd(day);
                        closes.ends[++last] = end;
                    }
                    closes.inOne[last] = i++;
                    closes.inOther[last] = j++;
                } else if (day < match) {
                    i++;
                } else {
                    j++;
                }
            }
            closes.periods = last + 1;
            return closes;
        }
    }

    private static Returns between(
            Closes closes, Series one, Series other, BitSet broken, Sampling sampling, ReturnKind kind) {
        int[] ends = Arrays.copyOf(closes.ends, closes.periods);
        int[] inOne = closes.inOne;
        int[] inOther = closes.inOther;
        double[] kept = new double[ends.length];
        int[] days = new int[ends.length - 1];
        double[] own = new double[days.length];
        double[] index = new double[days.length];
        boolean whole = broken.isEmpty();
        int count = 0;
        kept[0] = one.day(inOne[0]);
        for (int p = 1; p < ends.length; p++) {
            kept[p] = one.day(inOne[p]);
            int from = sampling.startOf(ends, p);
            if (from >= 0 && (whole || broken.nextClearBit(inOne[from] + 1) <= inOne[p])) {
                days[count] = ends[p];
                own[count] = kind.between(
                        whole ? one.value(inOne[from]) : base(one, inOne[from], inOne[p], broken), one.value(inOne[p]));
                index[count] = kind.between(
                        whole ? other.value(inOther[from]) : base(other, inOther[from], inOther[p], broken),
                        other.value(inOther[p]));
                count += Double.isFinite(own[count] + index[count]) ? 1 : 0;
            }
        }
        int[] found = Arrays.copyOf(days, count);
        return new Returns(
                sampling,
                Series.adopting(ends, kept),
                Series.adopting(found, Arrays.copyOf(own, count)),
                Series.adopting(found, Arrays.copyOf(index, count)),
                Series.EMPTY);
    }

    private static List<Diagnostic> findings(Prices asset, Prices market, Code code) {
        return Lists.concat(asset.findings(code), market.findings(code));
    }

    /** A step across a break is taken out of both series, so that the rest of its period still counts. */
    private static double base(Series levels, int from, int to, BitSet broken) {
        double base = levels.value(from);
        for (int step = broken.nextSetBit(from + 1); step >= 0 && step <= to; step = broken.nextSetBit(step + 1)) {
            base *= levels.value(step) / levels.value(step - 1);
        }
        return base;
    }

    private Returns excluding(List<Diagnostic> spans) {
        if (spans.isEmpty()) {
            return this;
        }
        Returns rest = where(end -> spans.stream().noneMatch(span -> span.days().overlaps(days(end))));
        return new Returns(
                sampling, keptDays, rest.asset, rest.market, asset.where(end -> rest.asset.indexOf(end) < 0));
    }

    /** The days over which a period's return is taken: from the day after the close before it, to its own. */
    Window days(int periodEnd) {
        int period = keptDays.indexOf(periodEnd);
        return new Window(
                Days.date((int) keptDays.value(periodBefore(periodEnd)) + 1), Days.date((int) keptDays.value(period)));
    }

    private int periodBefore(int periodEnd) {
        return sampling.frequency() == Frequency.FOUR_WEEKLY
                ? keptDays.indexOf(periodEnd - 28)
                : keptDays.indexOf(periodEnd) - 1;
    }

    /** A daily series' unfinished last period must not be paired with the other's finished one. */
    private static Series byPeriod(Prices prices, Sampling sampling) {
        Series levels = prices.levels();
        return levels.isEmpty()
                ? levels
                : levels.lastBy(sampling.frequency()).until(sampling.lastCompletedBy(Days.of(levels.last())));
    }

    /** Whether prices of a frequency can give these returns: a week's close is not a month's, or a Monday's. */
    public static void requireFineEnough(Prices prices, Sampling sampling) {
        if (prices.frequency() != Frequency.DAILY && !sampling.ofPrices().equals(Sampling.of(prices.frequency()))) {
            Phrase reason = Phrase.of(
                    "returns.too-coarse",
                    prices.symbol(),
                    prices.frequency().phrase(),
                    sampling.frequency().phrase());
            throw new Unavailable(
                    sampling.weekEnd() == DayOfWeek.FRIDAY ? reason : Phrase.of("returns.other-week-end", reason));
        }
    }

    /** Subtracts from both sides the annual yield at the previous period's end, over the periods in a year. */
    public Returns inExcessOf(History yields) {
        Series rates = yields.values();
        Series riskFree = asset.mapIndexed(i -> {
            LocalDate start = previousEnd(i);
            int index = rates.floor(start);
            return index < 0 || yields.frequency().isOverdue(rates.date(index), start)
                    ? Double.NaN
                    : rates.value(index) / sampling.frequency().perYear();
        });
        return new Returns(
                sampling,
                keptDays,
                asset.combine(riskFree, (a, b) -> a - b),
                market.combine(riskFree, (a, b) -> a - b),
                excluded);
    }

    /** Made when first asked for, since a study of many peers never does. Threads may race, and make the same. */
    RollingSums sums() {
        RollingSums known = sums;
        if (known == null) {
            known = new RollingSums(asset, market);
            sums = known;
        }
        return known;
    }

    Returns where(IntPredicate periodEnd) {
        Series kept = asset.where(periodEnd);
        return new Returns(sampling, keptDays, kept, market.onDaysOf(kept), excluded);
    }

    private LocalDate previousEnd(int index) {
        return keptDays.date(periodBefore(asset.day(index)));
    }

    public Series asset() {
        return asset;
    }

    public Series market() {
        return market;
    }

    /** The market's return of the period before, where there is one. */
    public Series previousMarket() {
        return market.mapIndexed(
                i -> i > 0 && market.date(i - 1).equals(previousEnd(i)) ? market.value(i - 1) : Double.NaN);
    }

    int excluded(Window window) {
        return excluded.isEmpty() ? 0 : excluded.within(window).size();
    }

    /** Of daily returns: the first and the last day in a window on which both series have a price. */
    Window keptWithin(Window window) {
        return new Window(
                keptDays.date(keptDays.ceiling(window.first())), keptDays.date(keptDays.floor(window.last())));
    }

    public LocalDate lastKeptDay() {
        return Days.date(lastKeptDay);
    }

    public LocalDate lastCompletePeriod() {
        return sampling.lastCompletedBy(lastKeptDay);
    }

    /** No window that ends before this date can have enough returns. */
    public LocalDate earliest(int periods) {
        return asset.isEmpty() ? lastKeptDay() : asset.date(Math.min(needed(periods), asset.size()) - 1);
    }

    private static int needed(int periods) {
        return Math.max(3, (periods * 4 + 4) / 5);
    }

    /** Refuses a window with under 80% of its returns, or whose prices stop more than two weeks early. */
    public void requireEnough(Window window, int found, int periods) {
        int end = Days.of(window.last());
        int last = keptDays.floor(end);
        if (last >= 0 && end - keptDays.value(last) > STALE_DAYS) {
            throw new Unavailable("returns.stop-early", Days.date((int) keptDays.value(last)));
        }
        int wanted = periods - excluded(window);
        int needed = needed(wanted);
        if (found < needed) {
            throw new Unavailable(
                    "returns.too-few", found, wanted, sampling.frequency().phrase(), needed);
        }
    }
}
