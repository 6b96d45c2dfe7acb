package wacc.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Estimator;
import wacc.beta.Returns;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.market.AdjustedBeta;
import wacc.market.FactorLoadings;
import wacc.market.MarketBetas;
import wacc.market.Pairing;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/** The tables of the {@code beta} command. A reader gets the window and the interval too, and so does JSON. */
public record BetaTables(Format format, boolean unlevers, boolean compare) {
    public static final List<Column> LOADINGS = Stream.of(
                    Stream.of("symbol", "factor", "date").map(Column::text),
                    Stream.of("observations", "loading", "standard_error", "r_squared")
                            .map(name -> Column.of(name, Style.NUMBER)),
                    Stream.of("window_start", "window_end").map(Column::text))
            .flatMap(part -> part)
            .toList();

    public static List<List<Object>> loadings(List<FactorLoadings.Dated> found) {
        return found.stream()
                .flatMap(dated -> dated.fitted().loadings().stream()
                        .map(loading -> List.<Object>of(
                                dated.symbol(),
                                loading.factor(),
                                dated.date(),
                                dated.fitted().observations(),
                                loading.loading(),
                                loading.fit().standardError(),
                                loading.fit().rSquared(),
                                dated.fitted().window().first(),
                                dated.fitted().window().last())))
                .toList();
    }

    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.labelled("symbol", "beta.column.symbol", Style.TEXT),
                Column.labelled("market", "beta.column.market", Style.TEXT),
                Column.labelled("date", "beta.column.date", Style.TEXT),
                Column.labelled("observations", "beta.column.returns", Style.NUMBER),
                Column.labelled("beta", "beta.column.beta", Style.NUMBER),
                Column.labelled("standard_error", "beta.column.error", Style.NUMBER),
                Column.labelled("r_squared", "column.r-squared", Style.NUMBER),
                Column.labelled("adjusted_beta", "beta.column.adjusted", Style.NUMBER)));
        if (unlevers) {
            columns.add(Column.labelled("unlevered_beta", "beta.column.unlevered", Style.NUMBER));
        }
        if (format == Format.TABLE) {
            columns.add(3, Column.of(Style.TEXT, "beta.column.window"));
            columns.add(6, Column.of(Style.NUMBER, "beta.column.interval"));
        }
        if (format == Format.JSON) {
            Stream.of("window_start", "window_end", "beta_low", "beta_high")
                    .map(Column::text)
                    .forEach(columns::add);
        }
        if (compare) {
            columns.add(Column.labelled("estimator", "beta.column.estimator", Style.TEXT));
        }
        return columns;
    }

    public List<List<Object>> rows(List<AdjustedBeta> betas) {
        List<List<Object>> rows = new ArrayList<>(betas.size());
        for (AdjustedBeta beta : betas) {
            rows.add(row(beta));
        }
        return rows;
    }

    private List<Object> row(AdjustedBeta beta) {
        Pairing.Measured measured = beta.measured();
        Estimate estimate = measured.estimate();
        Optional<Estimate.Fit> fit = estimate.fit();
        List<Object> row = new ArrayList<>(14);
        Collections.addAll(
                row,
                measured.on().asset().id(),
                measured.on().index().id(),
                measured.date(),
                estimate.observations(),
                estimate.beta(),
                fit.map(Estimate.Fit::standardError),
                fit.map(Estimate.Fit::rSquared),
                beta.adjusted());
        if (unlevers) {
            row.add(beta.unlevered());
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
            row.add(measured.method().phrase());
        }
        return row;
    }

    private static Phrase range(double low, double high) {
        return Phrase.of("text.from-to", Words.fixed(low, 2), Words.fixed(high, 2));
    }

    /** The aligned returns of the windows that gave some assets' betas by one method. */
    public static Grid returns(List<List<Pairing.Measured>> assets, BetaMethod method) {
        List<List<Object>> rows = new ArrayList<>();
        assets.forEach(betas -> MarketBetas.spans(betas.stream()
                        .filter(beta -> beta.method().equals(method))
                        .toList())
                .forEach((on, window) -> {
                    Returns returns = on.estimator().returns();
                    Series own = returns.asset().within(window);
                    Series index = returns.market().within(window);
                    Series lagged = method.estimator() == Estimator.DIMSON ? returns.previousMarket() : Series.EMPTY;
                    for (int i = 0; i < own.size(); i++) {
                        rows.add(List.of(
                                own.date(i),
                                own.value(i),
                                index.value(i),
                                on.asset().id(),
                                on.index().id(),
                                Optional.of(lagged.indexOf(own.day(i)))
                                        .filter(at -> at >= 0)
                                        .map(lagged::value)));
                    }
                }));
        return new Grid(
                        Stream.of("date", "asset_return", "market_return", "symbol", "market", "previous_market_return")
                                .map(Column::text)
                                .toList(),
                        rows)
                .compact();
    }
}
