package wacc.beta;

import java.util.List;
import java.util.stream.Stream;
import wacc.series.Field;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;

/** A symbol's prices after the data checks, with what those found. */
public record Prices(String symbol, Frequency frequency, String currency, Series levels, List<Remark> remarks) {
    /** The adjusted closes of a history. The history itself stays as its source sent it. */
    public static Prices of(History history) {
        return of(history, Field.VALUE);
    }

    public static Prices of(History history, Field field) {
        PriceChecks checks = new PriceChecks(history.id(), history.frequency());
        Series levels = checks.clean(history.get(field), history.get(Field.SPLIT));
        return new Prices(history.id(), history.frequency(), history.currency(), levels, checks.remarks());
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
            // The currency market keeps other holidays than an exchange, but none longer than a weekend and two days.
            return index < 0 || levels.day(i) - rates.day(index) > 4
                    ? Double.NaN
                    : levels.value(i) / minorUnits * rates.value(index);
        });
        return new Prices(
                symbol,
                frequency,
                newCurrency,
                converted,
                Stream.concat(remarks.stream(), rate.remarks.stream()).toList());
    }
}
