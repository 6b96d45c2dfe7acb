package wacc.study.method;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.market.MarketDay;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.series.Unavailable;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.study.input.DatedTable;
import wacc.study.input.Scope;
import wacc.text.Phrase;
import wacc.text.Printed;

/** The cost of debt: given, from the firms' loans, or built on the risk-free rate. */
final class DebtCost {
    private DebtCost() {}

    static void define(Scope scope) {
        scope.read(Terms.ISSUANCE_COSTS, scope.settings().find("issuance_costs"));
        Term rate = scope.has(Terms.ISSUANCE_COSTS) ? Terms.BORROWING_RATE : Terms.COST_OF_DEBT;
        scope.settings().find("cost_of_debt").ifPresent(given -> {
            scope.read(
                    rate,
                    given,
                    Map.of(
                            "loans",
                            node -> loans(scope, node),
                            "spread",
                            node -> spread(scope, node),
                            "capm",
                            node -> capm(scope, node)));
        });
        if (rate.equals(Terms.BORROWING_RATE) && scope.has(rate)) {
            scope.define(Terms.COST_OF_DEBT, "borrowing_rate + issuance_costs");
        }
    }

    /** Lenders ask for the country's default spread, where the study gives one, and not for the premium that shareholders do. */
    private static Input spread(Scope scope, Node node) {
        node.allow("method", "spread", "default_spread");
        scope.require(node, Terms.RISK_FREE);
        scope.read(
                Terms.DEBT_SPREAD,
                node.get("spread"),
                Map.of("synthetic-rating", spread -> syntheticRating(scope, spread)));
        scope.read(Terms.DEFAULT_SPREAD, node.find("default_spread"));
        return scope.formula("risk_free"
                + (node.has("default_spread")
                        ? " + default_spread"
                        : scope.has(Terms.COUNTRY_RISK) ? " + country_risk" : "")
                + " + debt_spread");
    }

    /** The spread of the best rating whose lower bound the firm's interest coverage reaches. */
    private static Input syntheticRating(Scope scope, Node node) {
        node.allow("method", "coverage", "firm", "edition");
        Printed coverage = node.get("coverage").number();
        if (coverage.percent()) {
            throw node.get("coverage").error("debt.coverage-percent");
        }
        String firm = node.find("firm")
                .map(kind -> kind.oneOf(List.of("large", "small", "financial")))
                .orElse("large");
        String id = Editions.RATINGS;
        EditionRule rule = scope.needEdition(id, node);
        return v -> {
            MarketDay.Edition chosen = v.day().edition(id, rule);
            Editions table = chosen.table();
            LocalDate edition = chosen.date();
            ToDoubleFunction<String> bound =
                    row -> table.figures(row, edition).getOrDefault(firm, Double.POSITIVE_INFINITY);
            String rating = table.rows(edition).stream()
                    .filter(row -> bound.applyAsDouble(row) <= coverage.value())
                    .max(Comparator.comparingDouble(bound))
                    .orElseThrow(() -> new Unavailable("edition.lacks", id + "/" + firm, edition));
            return Figure.input(
                    Objects.requireNonNull(table.figures(rating, edition).get("spread")),
                    Provenance.estimated(
                            Phrase.of("edition.source", new Editions.Address(id, rating, "spread"), edition)
                                    .and(chosen.remark())
                                    .and(Phrase.of("debt.coverage", coverage.text(), Phrase.of("debt.firm." + firm)))));
        };
    }

    private static Input capm(Scope scope, Node node) {
        node.allow("method");
        scope.require(node, Terms.RISK_FREE, Terms.MARKET_PREMIUM, Terms.DEBT_BETA);
        return scope.formula(EquityCost.capm(Terms.DEBT_BETA)
                + (scope.has(Terms.COUNTRY_RISK) ? " + " + CountryExposure.formula(scope) : ""));
    }

    /** Each firm's loan rate, else its interest over its debt, else a bank's rate; weighted by debt. */
    private static Input loans(Scope scope, Node node) {
        node.allow("method", "debt", "rates", "interest", "bank_rate");
        DatedTable debts = scope.files().firms(node.get("debt"), Terms.FIRM_DEBT);
        Optional<DatedTable> rates = node.find("rates")
                .map(table -> scope.files().firms(table, Terms.LOAN_RATE).within(debts));
        Optional<DatedTable> interest = node.find("interest")
                .map(table -> scope.files().firms(table, Terms.INTEREST).within(debts));
        scope.read(Terms.BANK_RATE, node.find("bank_rate"));
        if (rates.isEmpty() && interest.isEmpty()) {
            throw node.error("debt.loans-key");
        }
        return v -> {
            List<Figure> costs = new ArrayList<>();
            List<Figure> weights = new ArrayList<>();
            for (String firm : debts.names()) {
                Gearing.debtOf(v, debts, firm).ifPresent(debt -> {
                    boolean owes = debt.value() > 0;
                    Optional<Figure> cost = rates.flatMap(table -> table.at(firm, v.date()))
                            .or(() -> interest.filter(table -> owes)
                                    .flatMap(table -> table.at(firm, v.date()))
                                    .map(paid ->
                                            v.name(Terms.INTEREST, firm, paid).over(debt)))
                            .or(() -> owes ? v.optional(Terms.BANK_RATE) : Optional.empty());
                    if (cost.isPresent()) {
                        costs.add(v.name(Terms.LOAN_RATE, firm, cost.get()));
                        weights.add(debt);
                    } else if (owes) {
                        v.warn(Phrase.of("debt.no-rate", firm));
                    }
                });
            }
            if (weights.stream().allMatch(debt -> debt.value() == 0)) {
                return v.optional(Terms.BANK_RATE).orElseThrow(() -> Gearing.noFirms(debts));
            }
            v.name(Terms.TOTAL_FIRM_DEBT, Figure.of(Operation.SUM, weights));
            v.name(Terms.COST_OF_DEBT_MEAN, Figure.of(Operation.MEAN, costs));
            return Figure.weightedMean(costs, weights);
        };
    }
}
