package wacc.series;

import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.text.Phrase;

/** Ways to reduce a window of a series to one number. */
public enum Average {
    LAST,
    MEAN,
    MONTHLY_MEANS,
    SUM_OF_DIGITS,
    GEOMETRIC,
    YEAR_ON_YEAR;

    public Phrase phrase() {
        return Phrase.naming("average", this);
    }

    /** The days that the average reads: a year-on-year change needs the year before the window too. */
    public Window reach(Window window) {
        return this == YEAR_ON_YEAR ? new Window(window.first().minusYears(1), window.last()) : window;
    }

    /** The average over a window that the series is known to cover. */
    public double of(Series series, Window window) {
        Series values = series.within(reach(window));
        return switch (this) {
            case LAST -> values.value(values.size() - 1);
            case MEAN -> values.mean();
            case MONTHLY_MEANS -> values.meanBy(Frequency.MONTHLY).mean();
            // Annual values have a month each, so this serves both.
            case SUM_OF_DIGITS -> sumOfDigits(values.meanBy(Frequency.MONTHLY));
            case GEOMETRIC -> geometric(values);
            case YEAR_ON_YEAR -> yearOnYear(values.lastBy(Frequency.MONTHLY)).mean();
        };
    }

    private static double sumOfDigits(Series values) {
        double sum = 0;
        for (int i = 0; i < values.size(); i++) {
            sum += (i + 1) * values.value(i);
        }
        return sum / (values.size() * (values.size() + 1.0) / 2);
    }

    private static double geometric(Series returns) {
        Series logs = returns.map(Math::log1p);
        if (logs.size() < returns.size()) {
            throw new Unavailable("series.no-geometric-mean");
        }
        return Math.expm1(logs.mean());
    }

    private static Series yearOnYear(Series levels) {
        return levels.mapIndexed(i -> {
            int before = levels.indexOf(Days.of(Frequency.MONTHLY.periodsBefore(levels.date(i), 12)));
            return before < 0 ? Double.NaN : levels.value(i) / levels.value(before) - 1;
        });
    }
}
