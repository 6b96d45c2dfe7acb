package wacc.beta;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.function.IntPredicate;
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
    private final int lastKeptDay;

    private Returns(Sampling sampling, Series keptDays, Series asset, Series market) {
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
            if (p > 0 && sampling.areAdjacent(ends[p - 1], ends[p])) {
                double assetReturn = kind.between(one.value(inOne[p - 1]), one.value(inOne[p]));
                double marketReturn = kind.between(other.value(inOther[p - 1]), other.value(inOther[p]));
                if (Double.isFinite(assetReturn + marketReturn)) {
                    assetReturns.put(ends[p], assetReturn);
                    marketReturns.put(ends[p], marketReturn);
                }
            }
        }
        return new Returns(sampling, kept.build(), assetReturns.build(), marketReturns.build());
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
                market.combine(riskFree, (a, b) -> a - b));
    }

    Returns where(IntPredicate periodEnd) {
        Series kept = asset.mapIndexed(i -> periodEnd.test(asset.day(i)) ? asset.value(i) : Double.NaN);
        return new Returns(sampling, keptDays, kept, kept.combine(market, (own, other) -> other));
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
        int last = keptDays.floor(window.last());
        if (last >= 0 && Days.of(window.last()) - keptDays.value(last) > STALE_DAYS) {
            throw new Unavailable("returns.stop-early", Days.date((int) keptDays.value(last)));
        }
        int needed = needed(periods);
        if (found < needed) {
            throw new Unavailable(
                    "returns.too-few", found, periods, sampling.frequency().phrase(), needed);
        }
    }
}
