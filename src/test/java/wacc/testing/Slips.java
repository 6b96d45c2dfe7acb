package wacc.testing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import wacc.series.Series;

/** A simulated stock's betas as a careless spreadsheet would have them, worked out apart from the program. */
public final class Slips {
    public static final Series INDEX = Simulated.index(3, "2017-01-02", "2023-03-31");
    public static final Series STOCK = Simulated.stock(INDEX, 1.4, 0.02, 4);

    private Slips() {}

    /** Blume's beta over 104 weeks, with the stock's and the index's weeks ending some days from the last Friday by a date. */
    public static double beta(LocalDate date, int stockDays, int indexDays, double scale) {
        LocalDate friday = date.with(TemporalAdjusters.previousOrSame(DayOfWeek.FRIDAY));
        ToDoubleBiFunction<Series, LocalDate> week =
                (prices, end) -> prices.value(prices.floor(end)) / prices.value(prices.floor(end.minusWeeks(1))) - 1;
        double[] x = IntStream.range(0, 104)
                .mapToDouble(back ->
                        week.applyAsDouble(INDEX, friday.minusWeeks(back).plusDays(indexDays)))
                .toArray();
        double[] y = IntStream.range(0, 104)
                .mapToDouble(back ->
                        week.applyAsDouble(STOCK, friday.minusWeeks(back).plusDays(stockDays)))
                .toArray();
        return 0.33 + 0.67 * scale * new Covariance().covariance(x, y) / StatUtils.variance(x);
    }
}
