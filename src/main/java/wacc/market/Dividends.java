package wacc.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import wacc.calendar.Window;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.diagnostic.Diagnostic;
import wacc.series.Coverage;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** The inputs of the dividend growth model, measured from a stock's history. */
public record Dividends(Checked source) {
    public static final int GROWTH_YEARS = 5;

    /** How long the first growth lasts, and the growth that follows it for ever. */
    public record Stages(Figure years, Figure terminalGrowth) {}

    /** The model's result, or the reason that it has none. */
    public static Figure costOfEquity(Figure dividend, Figure price, Figure growth, Optional<Stages> stages) {
        if (dividend.value() <= 0 || price.value() <= 0) {
            throw new Unavailable("dividends.not-positive");
        }
        if (dividend.value() >= price.value()) {
            throw new Unavailable("dividends.over-price");
        }
        return stages.map(later -> CostOfCapital.twoStage(dividend, price, growth, later.years, later.terminalGrowth))
                .orElseGet(() -> CostOfCapital.dividendGrowth(dividend, price, growth));
    }

    /** The model takes growth to last for ever, which a few years' measure may not bear. */
    public static Phrase doubt(Figure growth) {
        return growth.value() >= 0 && growth.value() <= 0.1 ? Phrase.NONE : Phrase.of("dividends.doubt");
    }

    /** The dividends of the twelve months to a date. */
    public Figure paid(LocalDate date) {
        Coverage.latest(stock().id(), stock().values(), stock().frequency(), date);
        Window year = new Window(date.minusYears(1).plusDays(1), date);
        if (stock().values().first().isAfter(year.first().plusWeeks(1))) {
            throw new Unavailable(
                    "series.starts-late", stock().id(), stock().values().first(), year.first());
        }
        if (stock().get(Field.DIVIDEND).isEmpty()) {
            throw new Unavailable("dividends.none", stock().id());
        }
        source.prices().requireUnbroken(year);
        Series listed = stock().get(Field.DIVIDEND).within(year);
        Series splits = unapplied();
        Series paid = listed.mapIndexed(i -> listed.value(i) / splits.productAfter(listed.date(i)));
        if (paid.isEmpty()) {
            throw new Unavailable("dividends.none-in", stock().id(), year.phrase());
        }
        // Ex-dates drift by a few days, so a year can catch the same quarter's dividend at both of its ends.
        int from = paid.size() > 1 && paid.day(paid.size() - 1) - paid.day(0) > 350 ? 1 : 0;
        return Figure.input(
                Arrays.stream(paid.values()).skip(from).sum(),
                Provenance.estimated(Phrase.of("dividends.paid", paid.size() - from, stock().id(), year.phrase())));
    }

    /** The splits that the closes do not reflect. A source that gives closes as traded gives dividends so too. */
    private Series unapplied() {
        return source.screening(stock().closeField()).appliedSplits();
    }

    /** The close, which unlike the adjusted close is on the dividends' own scale. */
    public Figure price(LocalDate date, boolean monthMean) {
        if (stock().get(Field.CLOSE).isEmpty()) {
            throw new Unavailable("dividends.no-close", stock().id());
        }
        Series closes = source.prices(Field.CLOSE).levels();
        int last = Coverage.latest(stock().id(), closes, stock().frequency(), date);
        Window month = monthTo(date);
        if (monthMean) {
            source.prices().requireUnbroken(month);
            Coverage.require(stock().id(), closes, stock().frequency(), month);
        }
        return monthMean
                ? Figure.input(
                        closes.within(month).mean(),
                        Provenance.estimated(Phrase.of("dividends.mean-close", stock().id(), month.phrase())))
                : Figure.input(
                        closes.value(last),
                        Provenance.estimated(Phrase.of("dividends.close", stock().id(), closes.date(last))));
    }

    /** What the checks found in the closes that {@link #price} may read. */
    public List<Diagnostic> findings() {
        return stock().get(Field.CLOSE).isEmpty()
                ? List.of()
                : source.prices(Field.CLOSE).findings();
    }

    public static Window monthTo(LocalDate date) {
        return new Window(date.plusDays(1).minusMonths(1), date);
    }

    /** The compound yearly growth of twelve months' dividends. */
    public Figure growth(LocalDate date, int years) {
        source.prices().requireUnbroken(new Window(date.minusYears(years), date));
        return Figure.input(
                Math.pow(paid(date).value() / paid(date.minusYears(years)).value(), 1.0 / years) - 1,
                Provenance.estimated(Phrase.of("dividends.growth", stock().id(), years, date)));
    }

    private History stock() {
        return source.history();
    }
}
