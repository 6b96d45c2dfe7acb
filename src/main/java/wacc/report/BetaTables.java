package wacc.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Estimator;
import wacc.beta.Factors;
import wacc.beta.Returns;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Columns;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.grid.Keyword;
import wacc.market.AdjustedBeta;
import wacc.market.Backtest;
import wacc.market.FactorLoadings;
import wacc.market.MarketBetas;
import wacc.market.Pairing;
import wacc.series.Series;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** The tables of the {@code beta} command. A reader gets the window and the interval too, and so does JSON. */
public final class BetaTables {
    private BetaTables() {}

    /** One factor's slope in one regression. */
    public record Loading(FactorLoadings.Dated regression, Factors.Loading slope) {
        public static List<Loading> in(List<FactorLoadings.Dated> found) {
            return found.stream()
                    .flatMap(dated -> dated.fitted().loadings().stream().map(slope -> new Loading(dated, slope)))
                    .toList();
        }
    }

    public static Columns<Loading> loadings() {
        return new Columns<Loading>()
                .named("symbol", row -> row.regression.symbol())
                .named("factor", row -> row.slope.factor())
                .named("date", row -> row.regression.date())
                .add(
                        Column.of("observations", Style.NUMBER),
                        row -> row.regression.fitted().observations())
                .add(Column.of("loading", Style.NUMBER), row -> row.slope.loading())
                .add(
                        Column.of("standard_error", Style.NUMBER),
                        row -> row.slope.fit().standardError())
                .add(
                        Column.of("r_squared", Style.NUMBER),
                        row -> row.slope.fit().rSquared())
                .named("window_start", row -> row.regression.fitted().window().first())
                .named("window_end", row -> row.regression.fitted().window().last());
    }

    /** A {@code grid} has several methods, and columns that say which. */
    public static Columns<AdjustedBeta> betas(Format format, boolean unlevered, boolean compare, boolean grid) {
        Columns<AdjustedBeta> table = new Columns<AdjustedBeta>()
                .labelled(
                        "symbol",
                        "beta.column.symbol",
                        Style.TEXT,
                        row -> row.measured().on().asset().id())
                .labelled(
                        "market",
                        "beta.column.market",
                        Style.TEXT,
                        row -> row.measured().on().index().id())
                .labelled(
                        "date",
                        "beta.column.date",
                        Style.TEXT,
                        row -> row.measured().date())
                .addIf(
                        format == Format.TABLE,
                        Column.of(Style.TEXT, "beta.column.window"),
                        row -> row.estimate().window().phrase())
                .labelled(
                        "observations",
                        "beta.column.returns",
                        Style.NUMBER,
                        row -> row.estimate().observations())
                .labelled(
                        "beta",
                        "beta.column.beta",
                        Style.NUMBER,
                        row -> row.estimate().beta())
                .addIf(
                        format == Format.TABLE,
                        Column.of(Style.NUMBER, "beta.column.interval"),
                        row -> interval(row.estimate()))
                .labelled(
                        "standard_error",
                        "beta.column.error",
                        Style.NUMBER,
                        row -> row.estimate().fit().map(Estimate.Fit::standardError))
                .labelled(
                        "r_squared",
                        "column.r-squared",
                        Style.NUMBER,
                        row -> row.estimate().fit().map(Estimate.Fit::rSquared))
                .labelled("adjusted_beta", "beta.column.adjusted", Style.NUMBER, AdjustedBeta::adjusted)
                .addIf(
                        unlevered,
                        Column.labelled("unlevered_beta", "beta.column.unlevered", Style.NUMBER),
                        AdjustedBeta::unlevered);
        if (format == Format.JSON) {
            table.named("window_start", row -> row.estimate().window().first())
                    .named("window_end", row -> row.estimate().window().last())
                    .named(
                            "beta_low",
                            row -> row.estimate()
                                    .fit()
                                    .map(fit -> row.estimate().beta() - fit.margin()))
                    .named(
                            "beta_high",
                            row -> row.estimate()
                                    .fit()
                                    .map(fit -> row.estimate().beta() + fit.margin()));
        }
        return grid
                ? withChoice(table, row -> Optional.of(row.measured().method()), "")
                : table.addIf(
                        compare,
                        Column.labelled("estimator", "beta.column.estimator", Style.TEXT),
                        row -> row.measured().method().phrase());
    }

    /** Adds the columns that name a method as the flags do. {@code otherwise} names the estimator of a row that has none. */
    private static <T> Columns<T> withChoice(
            Columns<T> table, Function<T, Optional<BetaMethod>> method, Object otherwise) {
        return table.labelled(
                        "estimator",
                        "beta.column.estimator",
                        Style.TEXT,
                        row -> method.apply(row)
                                .<Object>map(own -> Words.of(own.estimator()))
                                .orElse(otherwise))
                .labelled(
                        "frequency",
                        "beta.column.frequency",
                        Style.TEXT,
                        row -> method.apply(row).map(own -> new Keyword("periodicity", own.frequency())))
                .labelled(
                        "years",
                        "beta.column.years",
                        Style.NUMBER,
                        row -> method.apply(row).map(own -> new BigDecimal(own.yearsInWords())));
    }

    /** The ways of estimating, best first. */
    public static Grid backtest(List<Backtest.Score> scores) {
        return withChoice(Grid.of(scores), Backtest.Score::method, new Keyword("way", "always-1"))
                .labelled(
                        "adjustment",
                        "beta.column.adjustment",
                        Style.TEXT,
                        score -> new Keyword("way", score.adjustment()))
                .labelled("forecasts", "backtest.column.forecasts", Style.NUMBER, Backtest.Score::forecasts)
                .labelled("rmse", "backtest.column.rmse", Style.NUMBER, Backtest.Score::rmse)
                .labelled("bias", "backtest.column.bias", Style.NUMBER, Backtest.Score::bias)
                .grid();
    }

    /** A grid's betas for a terminal: for each stage, a table of peers by choices. */
    public static String grid(List<AssetBetas> assets, List<BetaMethod> methods, Language language) {
        Phrase dates = AssetBetas.dates(assets);
        return AssetBetas.Stage.among(assets).stream()
                .map(stage -> {
                    ChoiceTable table = ChoiceTable.of(assets, methods, stage);
                    return Phrase.of("text.bracketed", stage.title(), dates).in(language) + "\n"
                            + table.grid(table::abbreviated, Style.NUMBER, label -> label)
                                    .render(Format.TABLE, language);
                })
                .collect(Collectors.joining("\n"));
    }

    /** A mean of several regressions has no interval, so their range stands in its place. */
    private static Phrase interval(Estimate estimate) {
        return estimate.fit()
                .map(fit -> range(estimate.beta() - fit.margin(), estimate.beta() + fit.margin()))
                .orElseGet(() -> Phrase.of(
                        "beta.range", range(Collections.min(estimate.parts()), Collections.max(estimate.parts()))));
    }

    private static Phrase range(double low, double high) {
        return Phrase.of("text.from-to", Words.fixed(low, 2), Words.fixed(high, 2));
    }

    /** The aligned returns of the windows that gave some assets' betas by one method. */
    public static Grid returns(List<List<Pairing.Measured>> assets, BetaMethod method) {
        record Period(Pairing.Aligned on, Series own, Series index, Series lagged, int at) {}
        List<Period> periods = new ArrayList<>();
        assets.forEach(betas -> MarketBetas.spans(betas.stream()
                        .filter(beta -> beta.method().equals(method))
                        .toList())
                .forEach((on, window) -> {
                    Returns returns = on.estimator().returns();
                    Series own = returns.asset().within(window);
                    Series index = returns.market().within(window);
                    Series lagged = method.estimator() == Estimator.DIMSON ? returns.previousMarket() : Series.EMPTY;
                    IntStream.range(0, own.size()).forEach(at -> periods.add(new Period(on, own, index, lagged, at)));
                }));
        return Grid.of(periods)
                .named("date", row -> row.own.date(row.at))
                .named("asset_return", row -> row.own.value(row.at))
                .named("market_return", row -> row.index.value(row.at))
                .named("symbol", row -> row.on.asset().id())
                .named("market", row -> row.on.index().id())
                .named(
                        "previous_market_return",
                        row -> Optional.of(row.lagged.indexOf(row.own.day(row.at)))
                                .filter(at -> at >= 0)
                                .map(row.lagged::value))
                .grid()
                .compact();
    }
}
