package wacc.beta;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Prices;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.Coverage;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Words;

/**
 * Factor returns by period, for a multi-factor model such as Fama and French's.
 *
 * @param riskFree the risk-free return of each period, where the table has one
 */
public record Factors(Frequency frequency, Map<String, Series> returns, Optional<Series> riskFree) {
    /** The slope on one factor. */
    public record Loading(String factor, double loading, Estimate.Fit fit) {}

    /** One regression's slopes, in the order of the factors. */
    public record Loadings(Window window, int observations, List<Loading> loadings) {}

    /** Takes a series named {@code rf} as the risk-free return and every other as a factor. */
    public static Factors of(Map<String, History> columns) {
        Frequency frequency = columns.values().iterator().next().frequency();
        Map<String, Series> returns = new LinkedHashMap<>();
        Optional<Series> riskFree = Optional.empty();
        for (Map.Entry<String, History> column : columns.entrySet()) {
            Series values = column.getValue().values().lastBy(frequency);
            String key = Words.key(column.getKey());
            if (Arrays.stream(values.values()).map(Math::abs).average().orElse(0) > 0.25
                    && frequency != Frequency.ANNUAL) {
                throw new Unavailable("factors.too-large", column.getKey());
            }
            if (key.equals("rf") || key.equals("riskfree")) {
                riskFree = Optional.of(values);
            } else {
                returns.put(key.equals("mktrf") ? "market" : column.getKey(), values);
            }
        }
        if (returns.isEmpty()) {
            throw new Unavailable("factors.none");
        }
        return new Factors(frequency, Collections.unmodifiableMap(returns), riskFree);
    }

    /** The levels that the market's factor, or else the first, compounds to. They show whether a stock moved alone. */
    public History index() {
        Series moves =
                returns.getOrDefault("market", returns.values().iterator().next());
        double[] level = {1};
        return History.ofPrices("^market", frequency, moves.map(move -> level[0] *= 1 + move));
    }

    /** The last period that both the prices and every factor complete. */
    public LocalDate lastPeriod(Prices asset) {
        return returns.values().stream()
                .map(Series::last)
                .reduce(own(asset, ReturnKind.SIMPLE).lastCompletePeriod(), Days::earlier);
    }

    /** Regresses the asset's excess returns on the factors. {@code yields} serves where the table has no rate. */
    public Loadings regress(Prices asset, BetaMethod method, Optional<History> yields, LocalDate date) {
        Returns own = own(asset, method.returns());
        int periods = method.periodsAt(frequency);
        Window window = Sampling.of(frequency).window(date, periods);
        Series y = riskFree.map(rate -> own.asset().combine(rate, (a, b) -> a - b))
                .orElseGet(() -> yields.map(own::inExcessOf).orElse(own).asset())
                .within(window);
        for (Map.Entry<String, Series> factor : returns.entrySet()) {
            Coverage.latest(factor.getKey(), factor.getValue(), frequency, window.last());
            y = y.onDaysOf(factor.getValue());
        }
        own.requireEnough(window, y.size(), periods);
        Series days = y;
        Regression regression = new Regression(
                y.values(),
                returns.values().stream()
                        .map(factor -> factor.onDaysOf(days).values())
                        .toList(),
                method.errors());
        List<String> names = List.copyOf(returns.keySet());
        return new Loadings(
                window,
                y.size(),
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Loading(names.get(i), regression.slope(i), regression.fit(i)))
                        .toList());
    }

    private Returns own(Prices asset, ReturnKind kind) {
        // A factor's return is for a whole period, so no part of one with a break can be set against it.
        Prices whole = asset;
        for (Diagnostic broken : asset.findings(Code.BREAK)) {
            whole = whole.excluding(broken.days());
        }
        Returns own = Returns.of(whole, whole, Sampling.of(frequency), kind);
        if (frequency != Frequency.DAILY) {
            return own;
        }
        // A day's factor return belongs only with an asset's return over that same one day.
        Series days = returns.values().iterator().next();
        Series levels = asset.levels();
        return own.where(day -> {
            int index = days.indexOf(day);
            return index == 0 || (index > 0 && days.day(index - 1) == levels.day(levels.indexOf(day) - 1));
        });
    }
}
