package wacc.beta;

import java.time.DayOfWeek;
import java.time.LocalDate;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Pair;
import wacc.series.Series;
import wacc.series.Unavailable;

/** A stock's returns beside an index's as a {@link Recipe} pairs them, which may be wrongly. */
public final class Mispairing {
    private final Returns own;
    private final Series stock;
    private final Series index;

    public Mispairing(Pair pair, Frequency frequency, ReturnKind kind, Recipe.Timing timing) {
        own = Returns.of(
                pair.asset(),
                timing.isAligned() ? pair.market() : pair.asset(),
                new Sampling(frequency, timing.stock()),
                kind);
        Series other = timing.isAligned()
                ? own.market()
                : Returns.of(pair.market(), pair.market(), new Sampling(frequency, timing.index()), kind)
                        .asset();
        index = own.asset().mapIndexed(i -> {
            int day = own.asset().day(i);
            int partner = switch (frequency) {
                case DAILY -> other.indexOf(day) < 0 ? -1 : other.indexOf(day) + timing.lag();
                case WEEKLY ->
                    other.indexOf(
                            day + timing.index().getValue() - timing.stock().getValue() + 7 * timing.lag());
                default -> other.indexOf(Days.of(frequency.periodsBefore(Days.date(day), -timing.lag())));
            };
            return partner < 0 || partner >= other.size() ? Double.NaN : other.value(partner);
        });
        stock = own.asset().onDaysOf(index);
    }

    /** The slope before any adjustment. Whatever day the stock's weeks end on, the last is that of the last complete Friday. */
    public double slope(Recipe recipe, LocalDate date) {
        int periods = (int) Math.round(recipe.years() * recipe.frequency().perYear());
        Window fridays = Sampling.of(recipe.frequency()).window(date.plusDays(recipe.laterDays()), periods);
        int earlier = DayOfWeek.FRIDAY.getValue() - recipe.timing().stock().getValue();
        Window window =
                new Window(fridays.first().minusDays(earlier), fridays.last().minusDays(earlier));
        SimpleRegression line = new SimpleRegression();
        int last = stock.floor(window.last());
        for (int i = stock.ceiling(window.first()); i <= last; i++) {
            line.addData(index.value(i), stock.value(i));
        }
        int count = (int) line.getN();
        own.requireEnough(window, count, periods);
        if (!Double.isFinite(line.getSlope())) {
            throw new Unavailable("match.flat");
        }
        return line.getSlope() * (recipe.mixedDivisors() ? (count - 1.0) / count : 1);
    }
}
