package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.beta.BetaEstimator;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Prices;
import wacc.beta.Returns;
import wacc.capital.Figure;
import wacc.files.InputException;
import wacc.report.Column;
import wacc.report.Column.Style;
import wacc.report.Format;
import wacc.report.Grid;
import wacc.series.Days;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.series.Window;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Betas against one market: one, a rolling series, or every estimator side by side.
 *
 * @param adjusters the adjustment on each date
 */
record MarketBetas(
        Prices market,
        Optional<History> riskFree,
        BetaMethod chosen,
        BetaOptions options,
        boolean compare,
        Format format,
        Adjuster adjuster,
        Map<LocalDate, Adjuster> adjusters)
        implements Analysis {
    record Dated(LocalDate date, BetaMethod method, Estimate estimate) {}

    @Override
    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                column("symbol", "beta.column.symbol", Style.TEXT),
                column("market", "beta.column.market", Style.TEXT),
                column("date", "beta.column.date", Style.TEXT),
                column("observations", "beta.column.returns", Style.NUMBER),
                column("beta", "beta.column.beta", Style.NUMBER),
                column("standard_error", "beta.column.error", Style.NUMBER),
                column("r_squared", "column.r-squared", Style.NUMBER),
                column("adjusted_beta", "beta.column.adjusted", Style.NUMBER)));
        if (adjuster.unlevers()) {
            columns.add(column("unlevered_beta", "beta.column.unlevered", Style.NUMBER));
        }
        if (format == Format.TABLE) {
            columns.add(3, column("", "beta.column.window", Style.TEXT));
            columns.add(6, column("", "beta.column.interval", Style.NUMBER));
        }
        if (format == Format.JSON) {
            Stream.of("window_start", "window_end", "beta_low", "beta_high")
                    .map(Column::text)
                    .forEach(columns::add);
        }
        if (compare) {
            columns.add(column("estimator", "beta.column.estimator", Style.TEXT));
        }
        return columns;
    }

    private static Column column(String name, String key, Style style) {
        return new Column(name, Phrase.of(key), style);
    }

    @Override
    public Phrase method() {
        return (compare ? Phrase.NONE : chosen.phrase())
                .and(riskFree.map(rate -> Phrase.of("beta.excess-of", rate.id()))
                        .orElse(Phrase.NONE))
                .and(Phrase.of("beta.adjustment", Words.of(adjuster.adjustment())));
    }

    BetaEstimator estimator(Prices asset) {
        try {
            Stream.of(asset, market)
                    .forEach(prices ->
                            chosen.samplings().forEach(sampling -> Returns.requireFineEnough(prices, sampling)));
        } catch (Unavailable e) {
            Frequency coarser =
                    asset.frequency().isCoarserThan(market.frequency()) ? asset.frequency() : market.frequency();
            throw new InputException(e.getMessage() + "; use daily prices"
                    + (coarser.isCoarserThan(Frequency.MONTHLY)
                            ? ""
                            : ", or ols with --frequency " + Words.of(coarser)));
        }
        return new BetaEstimator(asset, market, chosen, riskFree);
    }

    List<Dated> estimates(Prices asset, List<Phrase> warnings) {
        BetaEstimator estimator = estimator(asset);
        Returns returns = estimator.returns();
        List<LocalDate> dates = options.dates(
                returns.earliest(chosen.periodsAt(chosen.samplings().get(0).frequency())),
                returns.lastCompletePeriod(),
                returns.lastKeptDay());
        List<Dated> found = Analysis.onEach(
                dates,
                options.hasStart(),
                date -> new Dated(date, chosen, options.isRolling() ? estimator.rollingAt(date) : estimator.at(date)),
                warnings);
        Estimate last = found.get(found.size() - 1).estimate;
        warnings.addAll(estimator.remarks(
                new Window(found.get(0).estimate.window().first(), last.window().last())));
        warnings.addAll(estimator.warnings(last.window()));
        return compare
                ? alternatives(
                        asset, options.end().orElse(Days.earlier(returns.lastKeptDay(), found.get(0).date)), warnings)
                : found;
    }

    private List<Dated> alternatives(Prices asset, LocalDate date, List<Phrase> warnings) {
        List<Dated> found = new ArrayList<>();
        for (BetaMethod other : chosen.alternatives()) {
            try {
                found.add(new Dated(date, other, new BetaEstimator(asset, market, other, riskFree).at(date)));
            } catch (Unavailable e) {
                warnings.add(Phrase.of("beta.none-by", other.phrase(), e.reason()));
            }
        }
        return found;
    }

    @Override
    public Found of(Prices asset) {
        List<Phrase> warnings = new ArrayList<>();
        List<Dated> estimates = estimates(asset, warnings);
        List<List<Object>> rows = new ArrayList<>(estimates.size());
        for (Dated dated : estimates) {
            rows.add(row(asset, dated));
        }
        return new Found(rows, warnings);
    }

    private List<Object> row(Prices asset, Dated dated) {
        Estimate estimate = dated.estimate;
        Optional<Estimate.Fit> fit = estimate.fit();
        Optional<Figure> adjusted = adjusters.getOrDefault(dated.date, adjuster).adjust(estimate);
        List<Object> row = new ArrayList<>(14);
        Collections.addAll(
                row,
                asset.symbol(),
                market.symbol(),
                dated.date,
                estimate.observations(),
                estimate.beta(),
                fit.map(Estimate.Fit::standardError),
                fit.map(Estimate.Fit::rSquared),
                adjusted.map(Figure::value));
        if (adjuster.unlevers()) {
            row.add(adjusted.map(adjuster::unlever).map(Figure::value));
        }
        if (format == Format.TABLE) {
            row.add(3, estimate.window().phrase());
            row.add(
                    6,
                    fit.map(found -> range(estimate.beta() - found.margin(), estimate.beta() + found.margin()))
                            .orElseGet(() -> Phrase.of(
                                    "beta.range",
                                    range(Collections.min(estimate.parts()), Collections.max(estimate.parts())))));
        }
        if (format == Format.JSON) {
            Collections.addAll(
                    row,
                    estimate.window().first(),
                    estimate.window().last(),
                    fit.map(found -> estimate.beta() - found.margin()),
                    fit.map(found -> estimate.beta() + found.margin()));
        }
        if (compare) {
            row.add(dated.method.phrase());
        }
        return row;
    }

    private static Phrase range(double low, double high) {
        return Phrase.of("text.from-to", Words.fixed(low, 2), Words.fixed(high, 2));
    }

    /** The aligned returns of the windows that gave the asset's betas. */
    Grid returns(Prices asset) {
        List<Dated> estimates = estimates(asset, new ArrayList<>());
        Window window = new Window(
                estimates.get(0).estimate.window().first(),
                estimates
                        .get(compare ? 0 : estimates.size() - 1)
                        .estimate
                        .window()
                        .last());
        Returns returns = estimator(asset).returns();
        Series own = returns.asset().within(window);
        Series index = returns.market().within(window);
        Series lagged = returns.previousMarket();
        return new Grid(
                Stream.of("date", "asset_return", "market_return", "symbol", "market", "previous_market_return")
                        .map(Column::text)
                        .toList(),
                IntStream.range(0, own.size())
                        .mapToObj(i -> List.<Object>of(
                                own.date(i),
                                own.value(i),
                                index.value(i),
                                asset.symbol(),
                                market.symbol(),
                                Optional.of(lagged.indexOf(own.day(i)))
                                        .filter(at -> at >= 0 && chosen.estimator() == BetaMethod.Estimator.DIMSON)
                                        .map(lagged::value)))
                        .toList());
    }
}
