package wacc.study.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.market.Dividends;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.study.input.FormulaInput;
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
        // A study's own figure of this name is added only where its formulas say so.
        settings.find(Terms.SIZE_PREMIUM.key()).ifPresent(premium -> {
            scope.read(Terms.SIZE_PREMIUM, premium);
            models.replaceAll((term, cost) ->
                    term.equals(main) || term.equals(Terms.COST_OF_EQUITY_CAPM) ? withSizePremium(scope, cost) : cost);
        });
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

    private static Input withSizePremium(Scope scope, Input cost) {
        return cost instanceof FormulaInput formula
                ? scope.formula(formula.parsed().formula().plus(Terms.SIZE_PREMIUM.key()))
                : v -> cost.at(v).plus(v.get(Terms.SIZE_PREMIUM));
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
        node.allow("symbol", "dividend", "price", "growth", "growth_years", "stage_years", "terminal_growth");
        boolean staged = node.has("stage_years");
        if (staged != node.has("terminal_growth")) {
            throw node.error("dividends.both-stages", "stage_years", "terminal_growth");
        }
        if (staged) {
            node.get("stage_years").whole(1, CostOfCapital.LONGEST_STAGE);
            Stream.of(Terms.STAGE_YEARS, Terms.TERMINAL_GROWTH).forEach(term -> scope.read(term, node.get(term.key())));
        }
        boolean monthMean = node.find("price")
                .filter(price -> price.isScalar() && price.text().equals("month-mean"))
                .isPresent();
        int years = node.find("growth_years").map(count -> count.whole(1, 50)).orElse(Dividends.GROWTH_YEARS);

        for (Term term : List.of(Terms.DIVIDEND, Terms.PRICE, Terms.GROWTH)) {
            if (node.has(term.key()) && !(term.equals(Terms.PRICE) && monthMean)) {
                scope.read(term, node.get(term.key()));
            } else {
                String symbol = scope.need(node.find("symbol")
                        .orElseThrow(() -> node.error("dividends.needs-key", term.key()))
                        .text());
                scope.define(term, v -> measured(v, symbol, term, monthMean, years));
            }
        }
        return v -> Dividends.costOfEquity(
                v.get(Terms.DIVIDEND),
                v.get(Terms.PRICE),
                v.get(Terms.GROWTH),
                staged
                        ? Optional.of(new Dividends.Stages(v.get(Terms.STAGE_YEARS), v.get(Terms.TERMINAL_GROWTH)))
                        : Optional.empty());
    }

    /** A stock's dividend, price or growth, from its history. */
    static Figure measured(Valuation v, String symbol, Term term, boolean monthMean, int years) {
        return v.read(symbol, source -> {
            Dividends stock = new Dividends(source);
            v.day().noteFindings(stock.findings(), Dividends.monthTo(v.date()));
            v.day().noteHeld(stock.findings(), source.history().frequency(), v.date());
            return term.equals(Terms.DIVIDEND)
                    ? stock.paid(v.date())
                    : term.equals(Terms.PRICE) ? stock.price(v.date(), monthMean) : stock.growth(v.date(), years);
        });
    }
}
