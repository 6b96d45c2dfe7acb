package wacc.testing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import wacc.series.Series;

/** Betas by plain arithmetic on simulated prices. It uses none of the program's, so that the two cannot share a mistake. */
public final class ByHand {
    private ByHand() {}

    /** The days whose closes give the returns of a window. */
    public static List<LocalDate> closes(String frequency, int years, LocalDate date) {
        LocalDate friday = date.with(java.time.temporal.TemporalAdjusters.previousOrSame(DayOfWeek.FRIDAY));
        return switch (frequency) {
            case "daily" ->
                Stream.concat(
                                Stream.of(date.minusYears(years)),
                                date.minusYears(years)
                                        .plusDays(1)
                                        .datesUntil(date.plusDays(1))
                                        .filter(day -> day.getDayOfWeek().getValue() < 6))
                        .toList();
            case "weekly" ->
                IntStream.rangeClosed(-52 * years, 0)
                        .mapToObj(friday::plusWeeks)
                        .toList();
            case "four-weekly" ->
                IntStream.rangeClosed(-13 * years, 0)
                        .mapToObj(step -> friday.plusWeeks(4L * step))
                        .toList();
            default ->
                IntStream.rangeClosed(-12 * years, 0)
                        .mapToObj(step -> date.plusDays(1)
                                .withDayOfMonth(1)
                                .plusMonths(step)
                                .minusDays(1))
                        .toList();
        };
    }

    public static double[] returns(Series prices, List<LocalDate> closes) {
        return IntStream.range(1, closes.size())
                .mapToDouble(i ->
                        prices.value(prices.floor(closes.get(i))) / prices.value(prices.floor(closes.get(i - 1))) - 1)
                .toArray();
    }

    public static SimpleRegression line(double[] x, double[] y) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).forEach(i -> line.addData(x[i], y[i]));
        return line;
    }

    public static double beta(Series stock, Series index, String frequency, int years, LocalDate date) {
        List<LocalDate> closes = closes(frequency, years, date);
        return line(returns(index, closes), returns(stock, closes)).getSlope();
    }

    /** The rate at which dividends in two stages are worth a price, by halving, with the later dividends added up one by one. */
    public static double twoStage(double dividend, double price, double growth, int years, double terminal) {
        double low = terminal;
        double high = 1;
        while (high - low > 1e-14) {
            double rate = (low + high) / 2;
            double discounted = dividend;
            double worth = 0;
            for (int year = 1; year <= 10_000; year++) {
                discounted *= (1 + (year <= years ? growth : terminal)) / (1 + rate);
                worth += discounted;
            }
            if (worth > price) {
                low = rate;
            } else {
                high = rate;
            }
        }
        return low;
    }
}
