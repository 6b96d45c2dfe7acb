package wacc.beta;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import wacc.series.Days;
import wacc.series.Frequency;
import wacc.series.Series;
import wacc.text.Phrase;

/** Repairs the faults that price vendors are known to send, and only those: a real crash stays as it is. */
final class PriceChecks {
    /** A pence-pound flip is a hundredfold jump, give or take the day's own move. */
    private static final double FLIP_LOW = 65;

    private static final double FLIP_HIGH = 150;
    /** A smaller split cannot be told from an ordinary day's move. */
    private static final double SMALLEST_SPLIT = 1.2;

    private final String symbol;
    private final Frequency frequency;
    private final List<Remark> remarks = new ArrayList<>();

    PriceChecks(String symbol, Frequency frequency) {
        this.symbol = symbol;
        this.frequency = frequency;
    }

    List<Remark> remarks() {
        return remarks.stream().sorted(Comparator.comparing(Remark::date)).toList();
    }

    Series clean(Series sent, Series splits) {
        Series prices = withoutFilledWeekends(positive(sent));
        for (int i = 0; i < splits.size(); i++) {
            prices = withSplit(prices, splits.day(i), splits.value(i));
        }
        if (hasJump(prices)) {

            prices = onOneScale(prices);
            noteUnlistedSplits(prices);
        }
        return prices;
    }

    private Series positive(Series prices) {
        int before = remarks.size();
        for (int i = 0; i < prices.size(); i++) {
            if (prices.value(i) <= 0) {
                note(prices.date(i), Phrase.of("checks.not-positive", prices.value(i)));
            }
        }
        return remarks.size() == before ? prices : prices.map(price -> price > 0 ? price : Double.NaN);
    }

    /** Some vendors repeat Friday's price over the weekend, which would count as days without a move. */
    private Series withoutFilledWeekends(Series prices) {
        if (frequency != Frequency.DAILY) {
            return prices;
        }
        int filled = 0;
        int last = 0;
        for (int i = 1; i < prices.size(); i++) {
            if (Days.isWeekend(prices.day(i))) {
                if (prices.value(i) != prices.value(i - 1)) {
                    return prices;
                }
                filled++;
                last = i;
            }
        }
        if (filled == 0) {
            return prices;
        }
        note(prices.date(last), Phrase.of("checks.weekends", filled));
        return prices.mapIndexed(i -> Days.isWeekend(prices.day(i)) ? Double.NaN : prices.value(i));
    }

    /** Applies a listed split only where the prices show that it is missing. */
    private Series withSplit(Series prices, int day, double ratio) {
        int first = prices.floor(day - 1) + 1;
        if (first == 0 || first == prices.size() || ratio <= 0) {
            return prices;
        }
        double size = Math.abs(Math.log(ratio));
        double moveIfApplied = Math.abs(Math.log(prices.value(first) / prices.value(first - 1) * ratio));
        if (size < Math.log(SMALLEST_SPLIT) || moveIfApplied > size / 3) {
            return prices;
        }
        note(prices.date(first), Phrase.of("checks.split-applied", splitName(ratio)));
        return prices.mapIndexed(i -> i < first ? prices.value(i) / ratio : prices.value(i));
    }

    private static boolean hasJump(Series prices) {
        for (int i = 1; i < prices.size(); i++) {
            if (prices.value(i) > 1.45 * prices.value(i - 1) || prices.value(i - 1) > 1.45 * prices.value(i)) {
                return true;
            }
        }
        return false;
    }

    /** Puts stretches quoted in pounds among pence, or the reverse, on the scale that most days have. */
    private Series onOneScale(Series prices) {
        int[] scale = new int[prices.size()];
        Map<Integer, Integer> days = new TreeMap<>(Map.of(0, 1));
        for (int i = 1; i < prices.size(); i++) {
            double ratio = prices.value(i) / prices.value(i - 1);
            int flip = isFlip(ratio) ? 1 : isFlip(1 / ratio) ? -1 : 0;
            scale[i] = scale[i - 1] + flip;
            days.merge(scale[i], 1, Integer::sum);
            if (flip != 0) {
                note(prices.date(i), Phrase.of("checks.hundredfold"));
            }
        }
        int usual =
                Collections.max(days.entrySet(), Map.Entry.comparingByValue()).getKey();
        return prices.mapIndexed(i -> prices.value(i) * Math.pow(100, usual - scale[i]));
    }

    private static boolean isFlip(double ratio) {
        return ratio > FLIP_LOW && ratio < FLIP_HIGH;
    }

    private void noteUnlistedSplits(Series prices) {
        for (int i = 1; i < prices.size(); i++) {
            double ratio = prices.value(i - 1) / prices.value(i);
            double size = Math.max(ratio, 1 / ratio);
            // A day's own move blurs a split's ratio, so in daily prices any halving or doubling is suspect.
            boolean threeForTwo = frequency == Frequency.DAILY && Math.abs(ratio - 1.5) < 0.04;
            double whole = threeForTwo ? 1.5 : Math.rint(size);
            if (threeForTwo
                    || (size > 1.8
                            && (frequency == Frequency.DAILY || size > 3.5 || Math.abs(size / whole - 1) < 0.08))) {
                note(prices.date(i), Phrase.of("checks.unlisted-split", splitName(ratio > 1 ? whole : 1 / whole)));
            }
        }
    }

    private static String splitName(double ratio) {
        String size = new BigDecimal(Math.max(ratio, 1 / ratio), new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
        return ratio > 1 ? size + ":1" : "1:" + size;
    }

    private void note(LocalDate date, Phrase text) {
        remarks.add(new Remark(date, Phrase.of("checks.on-day", symbol, date, text)));
    }
}
