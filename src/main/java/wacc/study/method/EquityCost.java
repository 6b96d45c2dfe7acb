package wacc.study.method;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.market.Dividends;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.input.Scope;

/** The cost of equity by the model that a study chooses, with the others beside it as cross-checks. */
final class EquityCost {
    private EquityCost() {}

    static void define(Scope scope) {
        Node settings = scope.settings();
        Optional<Node> key = settings.find("cost_of_equity");
        // A word names a model, and anything else is the figure itself.
        Optional<Node> model = key.filter(node -> node.isScalar() && node.text().matches("\\p{L}.*"));
        scope.read(Terms.COST_OF_EQUITY, key.filter(any -> model.isEmpty()));
        boolean given = scope.has(Terms.COST_OF_EQUITY);
        String chosen = model.map(node -> node.oneOf(List.of("capm", "factor-model", "dividend-growth")))
                .orElse("capm");
        Map<Term, Input> models = new TreeMap<>();
        if (chosen.equals("capm") || settings.has("beta")) {
            models.put(Terms.COST_OF_EQUITY_CAPM, capm(scope));
        }
        if (chosen.equals("factor-model") || settings.has("factor_model")) {
            models.put(
                    Terms.COST_OF_EQUITY_FACTORS,
                    CountryExposure.addedTo(scope, FactorModel.read(scope, settings.get("factor_model"))));
        }
        if (chosen.equals("dividend-growth") || settings.has("dividend_growth")) {
            models.put(Terms.COST_OF_EQUITY_DIVIDENDS, dividends(scope, settings.get("dividend_growth")));
        }
        Term main = chosen.equals("capm")
                ? Terms.COST_OF_EQUITY_CAPM
                : chosen.equals("factor-model") ? Terms.COST_OF_EQUITY_FACTORS : Terms.COST_OF_EQUITY_DIVIDENDS;
        if (given) {
            models.forEach(scope::define);
            return;
        }
        scope.define(Terms.COST_OF_EQUITY, Objects.requireNonNull(models.get(main)));
        if (models.size() > 1) {
            models.forEach(
                    (term, input) -> scope.define(term, term.equals(main) ? scope.formula("cost_of_equity") : input));
        }
    }

    /** The CAPM's formula for one of the betas. */
    static String capm(Term beta) {
        return "risk_free + " + beta.key() + " * market_premium";
    }

    private static Input capm(Scope scope) {
        Optional<Node> inBeta = scope.settings()
                .find("country_risk_in")
                .filter(node -> node.oneOf(List.of("rate", "beta")).equals("beta"));
        if (inBeta.isPresent()) {
            scope.require(inBeta.get(), Terms.COUNTRY_RISK);
            scope.define(
                    Terms.BETA_WITH_COUNTRY_RISK,
                    "levered_beta + " + CountryExposure.formula(scope) + " / market_premium");
            return scope.formula(capm(Terms.BETA_WITH_COUNTRY_RISK));
        }
        String plain = capm(Terms.LEVERED_BETA);
        if (!scope.has(Terms.COUNTRY_RISK)) {
            return scope.formula(plain);
        }
        scope.define(Terms.COST_OF_EQUITY_BEFORE_COUNTRY_RISK, plain);
        return scope.formula("cost_of_equity_before_country_risk + " + CountryExposure.formula(scope));
    }

    private static Input dividends(Scope scope, Node node) {
        node.allow("symbol", "dividend", "price", "growth", "growth_years");
        boolean monthMean = node.find("price")
                .filter(price -> price.isScalar() && price.text().equals("month-mean"))
                .isPresent();
        int years = node.find("growth_years").map(count -> count.whole(1, 50)).orElse(Dividends.GROWTH_YEARS);
        Map<Term, BiFunction<Dividends, LocalDate, Figure>> measured = Map.of(
                Terms.DIVIDEND,
                Dividends::paid,
                Terms.PRICE,
                (stock, date) -> stock.price(date, monthMean),
                Terms.GROWTH,
                (stock, date) -> stock.growth(date, years));
        for (Term term : List.of(Terms.DIVIDEND, Terms.PRICE, Terms.GROWTH)) {
            if (node.has(term.key()) && !(term.equals(Terms.PRICE) && monthMean)) {
                scope.read(term, node.get(term.key()));
            } else {
                String symbol = scope.need(node.find("symbol")
                        .orElseThrow(() -> node.error("dividends.needs-key", term.key()))
                        .text());
                scope.define(
                        term,
                        v -> v.read(symbol, source -> {
                            Dividends stock = new Dividends(source);
                            v.day().noteFindings(stock.findings(), Dividends.monthTo(v.date()));
                            v.day().noteHeld(stock.findings(), source.history().frequency(), v.date());
                            return Objects.requireNonNull(measured.get(term)).apply(stock, v.date());
                        }));
            }
        }
        return v -> Dividends.costOfEquity(v.get(Terms.DIVIDEND), v.get(Terms.PRICE), v.get(Terms.GROWTH));
    }
}
