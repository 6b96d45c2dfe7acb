package wacc.study;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import wacc.capital.Betas;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.files.Node;

/** The cost of equity by the model that a study chooses, with the others beside it as cross-checks. */
final class EquityCost {
    private EquityCost() {}

    static void define(Scope scope) {
        Node settings = scope.settings();
        String chosen = settings.find("cost_of_equity")
                .map(node -> node.oneOf(List.of("capm", "factor-model", "dividend-growth")))
                .orElse("capm");
        Map<Term, Input> models = new EnumMap<>(Term.class);
        if (chosen.equals("capm") || settings.has("beta")) {
            models.put(Term.COST_OF_EQUITY_CAPM, capm(scope));
        }
        if (chosen.equals("factor-model") || settings.has("factor_model")) {
            models.put(Term.COST_OF_EQUITY_FACTORS, FactorModel.read(scope, settings.get("factor_model")));
        }
        if (chosen.equals("dividend-growth") || settings.has("dividend_growth")) {
            models.put(Term.COST_OF_EQUITY_DIVIDENDS, dividends(scope, settings.get("dividend_growth")));
        }
        Term main = chosen.equals("capm")
                ? Term.COST_OF_EQUITY_CAPM
                : chosen.equals("factor-model") ? Term.COST_OF_EQUITY_FACTORS : Term.COST_OF_EQUITY_DIVIDENDS;
        scope.define(Term.COST_OF_EQUITY, Objects.requireNonNull(models.get(main)));
        if (models.size() > 1) {
            models.forEach((term, model) -> scope.define(term, term == main ? v -> v.get(Term.COST_OF_EQUITY) : model));
        }
    }

    private static Input capm(Scope scope) {
        Node settings = scope.settings();
        ModelReader.require(scope, settings, Term.RISK_FREE, Term.MARKET_PREMIUM, Term.LEVERED_BETA);
        if (settings.find("country_risk_in")
                .filter(node -> node.oneOf(List.of("rate", "beta")).equals("beta"))
                .isPresent()) {
            ModelReader.require(scope, settings.get("country_risk_in"), Term.COUNTRY_RISK);
            return v -> CostOfCapital.capm(
                    v.get(Term.RISK_FREE),
                    v.name(
                            Term.BETA_WITH_COUNTRY_RISK,
                            Betas.withCountryRisk(
                                    v.get(Term.LEVERED_BETA),
                                    CountryExposure.of(v).orElseThrow(),
                                    v.get(Term.MARKET_PREMIUM))),
                    v.get(Term.MARKET_PREMIUM));
        }
        return v -> {
            Figure cost =
                    CostOfCapital.capm(v.get(Term.RISK_FREE), v.get(Term.LEVERED_BETA), v.get(Term.MARKET_PREMIUM));
            return v.defines(Term.COUNTRY_RISK)
                    ? CountryExposure.addTo(v, v.name(Term.COST_OF_EQUITY_BEFORE_COUNTRY_RISK, cost))
                    : cost;
        };
    }

    private static Input dividends(Scope scope, Node node) {
        node.allow("symbol", "dividend", "price", "growth", "growth_years");
        boolean monthMean = node.find("price")
                .filter(price -> price.isScalar() && price.text().equals("month-mean"))
                .isPresent();
        int years = node.find("growth_years").map(count -> count.whole(1, 50)).orElse(Dividends.GROWTH_YEARS);
        Map<Term, BiFunction<Dividends, LocalDate, Figure>> measured = Map.of(
                Term.DIVIDEND,
                Dividends::paid,
                Term.PRICE,
                (stock, date) -> stock.price(date, monthMean),
                Term.GROWTH,
                (stock, date) -> stock.growth(date, years));
        for (Term term : List.of(Term.DIVIDEND, Term.PRICE, Term.GROWTH)) {
            if (node.has(term.key()) && !(term == Term.PRICE && monthMean)) {
                scope.read(term, node.get(term.key()));
            } else {
                String symbol = scope.need(node.find("symbol")
                        .orElseThrow(() -> node.error(
                                "dividend_growth needs the key \"" + term.key() + "\", or \"symbol\" to measure it"))
                        .text());
                scope.define(
                        term,
                        v -> v.read(
                                symbol,
                                source -> Objects.requireNonNull(measured.get(term))
                                        .apply(new Dividends(source.history()), v.date())));
            }
        }
        return v -> Dividends.costOfEquity(v.get(Term.DIVIDEND), v.get(Term.PRICE), v.get(Term.GROWTH));
    }
}
