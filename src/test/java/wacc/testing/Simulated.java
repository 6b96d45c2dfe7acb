package wacc.testing;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.checks.Prices;
import wacc.market.Checked;
import wacc.series.History;
import wacc.series.Series;

/** Simulated prices with a known beta. */
public final class Simulated {
    private Simulated() {}

    public static Series weekdays(String first, String last, ToDoubleFunction<LocalDate> value) {
        Series.Builder series = new Series.Builder();
        LocalDate.parse(first)
                .datesUntil(LocalDate.parse(last).plusDays(1))
                .filter(date -> !Days.isWeekend(Days.of(date)))
                .forEach(date -> series.put(date, value.applyAsDouble(date)));
        return series.build();
    }

    public static Series index(long seed, String first, String last) {
        Random random = new Random(seed);
        double[] level = {1000};
        return weekdays(first, last, date -> level[0] *= 1 + random.nextGaussian() * 0.01);
    }

    public static Series index(long seed) {
        return index(seed, "2019-01-01", "2022-12-31");
    }

    /** Each week's return is {@code beta} times the index's, plus noise; with no noise the weekly beta is exact. */
    public static Series stock(Series index, double beta, double noise, long seed) {
        Random random = new Random(seed);
        Series.Builder prices = new Series.Builder();
        double weekPrice = 50;
        double weekLevel = index.value(0);
        for (int i = 0; i < index.size(); i++) {
            double price = weekPrice * (1 + beta * (index.value(i) / weekLevel - 1) + noise * random.nextGaussian());
            prices.put(index.day(i), price);
            if (Days.weekday(index.day(i)) == DayOfWeek.FRIDAY) {
                weekPrice = price;
                weekLevel = index.value(i);
            }
        }
        return prices.build();
    }

    /** Values on consecutive weekdays from Monday 2020-01-06. */
    public static Series of(double... values) {
        Series.Builder series = new Series.Builder();
        for (int i = 0; i < values.length; i++) {
            series.put(LocalDate.of(2020, 1, 6).plusDays(i + i / 5 * 2L), values[i]);
        }
        return series.build();
    }

    public static Prices prices(Series levels) {
        return Checked.of(History.ofPrices("SIMULATED", Frequency.DAILY, levels))
                .prices();
    }

    public static String csv(Series values) {
        return csv("Date,Adj Close", values);
    }

    public static String csv(String header, Series values) {
        return IntStream.range(0, values.size())
                .mapToObj(i -> values.date(i) + ","
                        + BigDecimal.valueOf(values.value(i)).toPlainString())
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }
}
