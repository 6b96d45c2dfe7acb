package wacc.study.method;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import wacc.beta.BetaMethod;
import wacc.beta.Regression;
import wacc.beta.Returns;
import wacc.beta.Sampling;
import wacc.calendar.Window;
import wacc.capital.CountryRisk;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.checks.Pair;
import wacc.files.yaml.Node;
import wacc.series.Series;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.input.Scope;
import wacc.text.Phrase;

/** Country risk, and a firm's exposure to it (λ), by each method that a study can choose. */
final class CountryExposure {
    private CountryExposure() {}

    static void define(Scope scope) {
        scope.settings()
                .find("country_risk")
                .ifPresent(node -> scope.read(
                        Terms.COUNTRY_RISK,
                        node,
                        Map.of(
                                "relative-volatility",
                                method -> relativeVolatility(scope, method),
                                "scaled-spread",
                                method -> scaledSpread(scope, method))));
        scope.settings().find("lambda").ifPresent(node -> {
            scope.require(node, Terms.COUNTRY_RISK);
            scope.read(
                    Terms.LAMBDA,
                    node,
                    Map.of(
                            "correlation",
                            method -> correlation(scope, method),
                            "revenue",
                            method -> revenue(scope, method),
                            "bond-slopes",
                            method -> bondSlopes(scope, method),
                            "systematic-share",
                            method -> systematicShare(scope, method)));
        });
    }

    /** λ times country risk, as part of a formula. */
    static String formula(Scope scope) {
        return scope.has(Terms.LAMBDA) ? "lambda * country_risk" : "country_risk";
    }

    /** A cost of equity with that added, if the study has country risk. */
    static Input addedTo(Scope scope, Input cost) {
        if (!scope.has(Terms.COUNTRY_RISK)) {
            return cost;
        }
        Input premium = scope.formula(formula(scope));
        return v -> cost.at(v).plus(premium.at(v));
    }

    private static Input relativeVolatility(Scope scope, Node node) {
        scope.require(node, Terms.MARKET_PREMIUM);
        Symbols pair = pair(scope, node, "local", "reference");
        return v -> CountryRisk.relativeVolatility(
                v.get(Terms.MARKET_PREMIUM), pair.volatility(v, true), pair.volatility(v, false));
    }

    private static Input scaledSpread(Scope scope, Node node) {
        Symbols pair = pair(scope, node, "local", "bond", "spread");
        scope.read(Terms.SOVEREIGN_SPREAD, node.get("spread"));
        return v -> CountryRisk.scaledSpread(
                v.get(Terms.SOVEREIGN_SPREAD), pair.volatility(v, true), pair.volatility(v, false));
    }

    private static Input correlation(Scope scope, Node node) {
        Symbols pair = pair(scope, node, "local", "reference");
        return v -> pair.measure(
                v, Phrase.of("country.correlation", pair.one, pair.other), new PearsonsCorrelation()::correlation);
    }

    private static Input revenue(Scope scope, Node node) {
        node.allow("method", "firm", "industry");
        scope.read(Terms.FIRM_REVENUE_SHARE, node.get("firm"));
        scope.read(Terms.INDUSTRY_REVENUE_SHARE, node.get("industry"));
        return v -> v.get(Terms.FIRM_REVENUE_SHARE).over(v.get(Terms.INDUSTRY_REVENUE_SHARE));
    }

    private static Input bondSlopes(Scope scope, Node node) {
        Symbols firm = pair(scope, node, "firm", "bond", "local");
        Symbols local = pair(scope, node, "local", "bond", "firm");
        return v -> firm.slope(v).over(local.slope(v));
    }

    private static Input systematicShare(Scope scope, Node node) {
        Symbols pair = pair(scope, node, "local", "reference");
        return v -> CountryRisk.systematicShare(pair.slope(v), pair.volatility(v, false), pair.volatility(v, true));
    }

    private static Symbols pair(Scope scope, Node node, String one, String other, String... more) {
        node.allow(List.of("method", "frequency", "window", one, other), more);
        return new Symbols(
                scope.need(node.get(one).text()), scope.need(node.get(other).text()), BetaKeys.method(node));
    }

    /** Two series of prices, whose returns are taken over the same periods as for a beta. */
    private record Symbols(String one, String other, BetaMethod method) {
        Figure slope(Valuation v) {
            return v.name(
                    Terms.SLOPE,
                    one,
                    measure(
                            v,
                            Phrase.of("country.slope", one, other),
                            (y, x) -> new Regression(y, List.of(x), method.errors()).slope(0)));
        }

        Figure volatility(Valuation v, boolean ofFirst) {
            String symbol = ofFirst ? one : other;
            return v.name(
                    Terms.VOLATILITY,
                    symbol,
                    measure(
                            v,
                            Phrase.of("country.volatility", symbol),
                            (y, x) -> Math.sqrt(StatUtils.variance(ofFirst ? y : x)
                                    * method.frequency().perYear())));
        }

        Figure measure(Valuation v, Phrase what, ToDoubleBiFunction<double[], double[]> statistic) {
            return v.read(
                    one,
                    first -> v.read(other, second -> {
                        Sampling sampling = Sampling.of(method.frequency());
                        Pair prices = first.against(second);
                        Returns returns = Returns.of(prices.asset(), prices.market(), sampling, method.returns());
                        Window window = sampling.window(v.date(), method.periods());
                        Series y = returns.asset().within(window);
                        returns.requireEnough(window, y.size(), method.periods());
                        v.day().noteFindings(prices.findings(), window);
                        v.day().noteHeld(prices.findings(), prices.asset().frequency(), v.date());
                        return Figure.input(
                                statistic.applyAsDouble(
                                        y.values(),
                                        returns.market().within(window).values()),
                                Provenance.estimated(Phrase.of(
                                        "country.source",
                                        what,
                                        y.size(),
                                        method.frequency().phrase(),
                                        window.phrase())));
                    }));
        }
    }
}
