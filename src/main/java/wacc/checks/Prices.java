package wacc.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.series.Days;
import wacc.series.Frequency;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.series.Window;
import wacc.text.Phrase;

/**
 * A symbol's prices after the data checks, with what those found.
 *
 * @param remarks in order of date. Whatever takes returns from the levels must heed the breaks and exclusions among them
 */
public record Prices(String symbol, Frequency frequency, String currency, Series levels, List<Remark> remarks) {
    /** The currency market keeps other holidays than an exchange, but none longer than a weekend and two days. */
    private static final int OLDEST_RATE_DAYS = 4;

    public Prices with(Series newLevels) {
        return new Prices(symbol, frequency, currency, newLevels, remarks);
    }

    Prices with(Remark remark) {
        return new Prices(symbol, frequency, currency, levels, inOrder(remarks, List.of(remark)));
    }

    Prices without(Window days) {
        return with(levels.where(day -> !days.contains(Days.date(day))));
    }

    /** These prices with no return that touches some days. */
    public Prices excluding(Window days) {
        return with(new Remark(Remark.Kind.EXCLUSION, days, Phrase.NONE, Optional.empty()));
    }

    public List<Remark> remarks(Remark.Kind kind) {
        return remarks.isEmpty()
                ? remarks
                : remarks.stream().filter(remark -> remark.kind() == kind).toList();
    }

    /** Refuses to compare two levels that are not on one scale. */
    public void requireUnbroken(Window window) {
        for (Remark broken : remarks(Remark.Kind.BREAK)) {
            if (broken.days().first().isAfter(window.first())
                    && window.contains(broken.days().first())) {
                throw new Unavailable("checks.not-comparable", broken.text());
            }
        }
    }

    /** Restates the prices at each day's exchange rate. A day with no recent rate is left out. */
    public Prices restated(Prices rate, String newCurrency) {
        double minorUnits = Quotation.of(currency).unitsPerMajor();
        Series rates = rate.levels;
        if (rate.frequency.isCoarserThan(frequency)) {
            throw new Unavailable("market.coarse-exchange-rate", rate.symbol, symbol);
        }
        Series converted = levels.mapIndexed(i -> {
            int index = rates.floor(levels.day(i));
            return index < 0
                            || levels.day(i) - rates.day(index) > OLDEST_RATE_DAYS
                            || rate.leftOut(index, levels.day(i))
                    ? Double.NaN
                    : levels.value(i) / minorUnits * rates.value(index);
        });
        return new Prices(symbol, frequency, newCurrency, converted, inOrder(remarks, rate.remarks));
    }

    /** Whether a day lacks its value because the checks took it out. The day before is then no substitute. */
    private boolean leftOut(int floor, int day) {
        return levels.day(floor) != day
                && remarks(Remark.Kind.REPAIR).stream()
                        .anyMatch(remark -> Days.of(remark.days().first()) > levels.day(floor)
                                && remark.days().contains(Days.date(day)));
    }

    static List<Remark> inOrder(List<Remark> some, List<Remark> more) {
        return Stream.concat(some.stream(), more.stream())
                .sorted(Comparator.comparing(remark -> remark.days().first()))
                .toList();
    }
}
