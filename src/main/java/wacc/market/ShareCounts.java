package wacc.market;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Words;

/**
 * Puts a share count on the basis of the closes, which are adjusted for every later split. Yahoo restates its older
 * counts for a split, and lists a spin-off as a split though it changes no count.
 *
 * @param shortfall the factor by which the close times the count falls short of a market capitalisation that is known
 *     from before a day
 */
record ShareCounts(History counts, Checked quotes, Function<LocalDate, Optional<Double>> shortfall) {
    private static final int LARGEST_DENOMINATOR = 20;

    /** A dividend in shares is listed as a split. Were each taken for a spin-off, a few years of them would add a tenth to a size. */
    private static final double STOCK_DIVIDEND = 0.05;

    /** The factor for the count in a row, which refers to {@code periodEnd}. */
    double factor(MarketDay day, int row, LocalDate periodEnd) {
        Series splits = quotes.history().get(Field.SPLIT);
        return IntStream.range(splits.floor(periodEnd) + 1, splits.size())
                .mapToDouble(i -> factor(day, row, splits.date(i), splits.value(i)))
                .reduce(1, (one, other) -> one * other);
    }

    private double factor(MarketDay day, int row, LocalDate date, double ratio) {
        Series shares = counts.values();
        int after = shares.ceiling(date);
        boolean counted = after < shares.size();
        if (IntStream.range(row, Math.min(after, shares.size() - 1))
                .anyMatch(i -> isNear(shares.value(i + 1) / shares.value(i), ratio, ratio))) {
            return ratio;
        }
        // A spin-off never has a ratio under one.
        Optional<Boolean> restated = !counts.get(Field.PERIOD_END).isEmpty()
                ? Optional.of(false)
                : counted && (ratio < 1 || ratio == Math.rint(ratio) || isStockDividend(ratio))
                        ? Optional.of(true)
                        : shortfall
                                .apply(date)
                                .filter(found -> isNear(found, 1, ratio) || isNear(found, ratio, ratio))
                                .map(found -> isNear(found, 1, ratio));
        boolean before = day.date().isBefore(date);
        if (restated.map(found -> !found && !before && !counted && ratio > 1 && ratio != Math.rint(ratio))
                .orElse(true)) {
            doubt(day, quotes, date, ratio);
        }
        // Before a spin-off the closes are too low by its ratio. After it they are as traded.
        return restated.orElse(counted && isRound(ratio)) || (!before && (counted || !isRound(ratio))) ? 1 : ratio;
    }

    private static boolean isStockDividend(double ratio) {
        return Math.abs(Math.log(ratio)) <= STOCK_DIVIDEND;
    }

    private static boolean isNear(double found, double expected, double ratio) {
        return Math.abs(Math.log(found / expected)) < Math.abs(Math.log(ratio)) / 3;
    }

    /** A split gives whole shares for whole shares, where a spin-off's ratio comes from two prices. */
    static boolean isRound(double ratio) {
        return ratio < 1
                || IntStream.rangeClosed(1, LARGEST_DENOMINATOR)
                        .anyMatch(old -> Math.abs(ratio * old - Math.rint(ratio * old)) < 1e-6);
    }

    /** Names the peer, unless the ratio is too small to matter or the analyst has vouched for the day. */
    static void doubt(MarketDay day, Checked quotes, LocalDate date, double ratio) {
        if (!isStockDividend(ratio)
                && quotes.prices().findings(Code.KEPT).stream()
                        .noneMatch(kept -> kept.days().contains(date))) {
            day.add(Code.DOUBT
                    .of("size.unsettled", quotes.id(), date, Words.fixed(ratio, 3))
                    .about(quotes.id())
                    .over(Window.of(date)));
        }
    }
}
