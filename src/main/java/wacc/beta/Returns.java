package wacc.beta;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import wacc.checks.Prices;
import wacc.checks.Remark;
import wacc.series.Days;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.series.Window;
import wacc.text.Phrase;

/** An asset's and a market's returns over the same periods, each dated at its period's end. */
public final class Returns {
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

    private Returns(Sampling sampling, Series keptDays, Series asset, Series market, Series excluded) {
        this.excluded = excluded;
        this.sampling = sampling;
        this.keptDays = keptDays;
        this.asset = asset;
        this.market = market;
        this.lastKeptDay = (int) keptDays.value(keptDays.size() - 1);
    }

    /** Joins two price series on their dates, or by period where either is weekly or monthly. */
    public static Returns of(Prices asset, Prices market, Sampling sampling, ReturnKind kind) {
        requireFineEnough(asset, sampling);
        requireFineEnough(market, sampling);
        boolean byPeriod = asset.frequency() != Frequency.DAILY || market.frequency() != Frequency.DAILY;
        Series one = byPeriod ? byPeriod(asset, sampling) : asset.levels();
        Series other = byPeriod ? byPeriod(market, sampling) : market.levels();
        BitSet broken = new BitSet();
        List<Remark> breaks = remarks(asset, market, Remark.Kind.BREAK);
        boolean whole = breaks.isEmpty();
        if (!whole) {
            one = one.combine(other, (own, index) -> own);
            other = other.combine(one, (index, own) -> index);
            for (Remark remark : breaks) {
                broken.set(one.floor(remark.days().first().minusDays(1)) + 1);
            }
        }
        int capacity = Math.min(one.size(), other.size());
        int[] ends = new int[capacity];
        int[] inOne = new int[capacity];
        int[] inOther = new int[capacity];
        int periods = 0;
        int j = 0;
        for (int i = 0; i < one.size(); i++) {
            int day = one.day(i);
            while (j < other.size() && other.day(j) < day) {
                j++;
            }
            if (j < other.size() && other.day(j) == day) {
                if (periods == 0 || day > ends[periods - 1]) {
                    ends[periods++] = sampling.periodEnd(day);
                }
                inOne[periods - 1] = i;
                inOther[periods - 1] = j;
            }
        }
        if (periods == 0) {
            throw new Unavailable("returns.no-common-date", asset.symbol(), market.symbol());
        }
        Series.Builder kept = new Series.Builder(periods);
        Series.Builder assetReturns = new Series.Builder(periods);
        Series.Builder marketReturns = new Series.Builder(periods);
        for (int p = 0; p < periods; p++) {
            kept.put(ends[p], one.day(inOne[p]));
            if (p > 0
                    && sampling.areAdjacent(ends[p - 1], ends[p])
                    && (whole || broken.nextClearBit(inOne[p - 1] + 1) <= inOne[p])) {
                double assetReturn = between(one, inOne[p - 1], inOne[p], broken, kind);
                double marketReturn = between(other, inOther[p - 1], inOther[p], broken, kind);
                if (Double.isFinite(assetReturn + marketReturn)) {
                    assetReturns.put(ends[p], assetReturn);
                    marketReturns.put(ends[p], marketReturn);
                }
            }
        }
        return new Returns(sampling, kept.build(), assetReturns.build(), marketReturns.build(), Series.EMPTY)
                .excluding(remarks(asset, market, Remark.Kind.EXCLUSION));
    }

    private static List<Remark> remarks(Prices asset, Prices market, Remark.Kind kind) {
        return Stream.concat(asset.remarks(kind).stream(), market.remarks(kind).stream())
                .toList();
    }

    /** A step across a break is taken out of both series, so that the rest of its period still counts. */
    private static double between(Series levels, int from, int to, BitSet broken, ReturnKind kind) {
        double base = levels.value(from);
        for (int step = broken.isEmpty() ? -1 : broken.nextSetBit(from + 1);
                step >= 0 && step <= to;
                step = broken.nextSetBit(step + 1)) {
            base *= levels.value(step) / levels.value(step - 1);
        }
        return kind.between(base, levels.value(to));
    }

    private Returns excluding(List<Remark> spans) {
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
        return new Window(Days.date((int) keptDays.value(period - 1) + 1), Days.date((int) keptDays.value(period)));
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
        if (prices.frequency() != Frequency.DAILY && !sampling.equals(Sampling.of(prices.frequency()))) {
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

    Returns where(IntPredicate periodEnd) {
        Series kept = asset.where(periodEnd);
        return new Returns(sampling, keptDays, kept, kept.combine(market, (own, other) -> other), excluded);
    }

    private LocalDate previousEnd(int index) {
        return keptDays.date(keptDays.indexOf(asset.day(index)) - 1);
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

    int excluded() {
        return excluded.size();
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
        int wanted =
                excluded.isEmpty() ? periods : periods - excluded.within(window).size();
        int needed = needed(wanted);
        if (found < needed) {
            throw new Unavailable(
                    "returns.too-few", found, wanted, sampling.frequency().phrase(), needed);
        }
    }
}
