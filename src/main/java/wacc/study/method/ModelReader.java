package wacc.study.method;

import java.util.List;
import java.util.Map;
import wacc.capital.CostOfCapital;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.study.Case;
import wacc.study.Model;
import wacc.study.Terms;
import wacc.study.input.Cautions;
import wacc.study.input.Scope;
import wacc.study.input.SeriesInput;
import wacc.study.input.Span;
import wacc.study.input.StudyFiles;

/** Reads one case's settings into the definitions of all its figures. */
public final class ModelReader {
    /** Departures from the methods that a publication can declare for its audit. */
    public static final List<String> CONVENTIONS = List.of(PeerGroup.KEEP_WITHOUT_EQUITY);

    public static final List<String> KEYS = List.of(
            "title",
            "dates",
            "window",
            "risk_free",
            "market_premium",
            "market_return",
            "country_risk",
            "lambda",
            "country_risk_in",
            "beta",
            "debt_beta",
            "debt_to_equity",
            "debt_share",
            "tax_rate",
            "cost_of_debt",
            "issuance_costs",
            "cost_of_equity",
            "factor_model",
            "dividend_growth",
            "inflation",
            "legal_floor",
            "indicators",
            "data");

    private ModelReader() {}

    public static Model read(Case identity, Node settings, StudyFiles files, Cautions cautions) {
        Scope scope = new Scope(settings, identity.sector(), files, cautions);
        settings.find("window").ifPresent(Span::of);
        for (Term term : List.of(Terms.RISK_FREE, Terms.DEBT_BETA, Terms.INFLATION)) {
            scope.read(term, settings.find(term.key()));
        }
        if (settings.either("market_premium", "market_return")
                .filter("market_return"::equals)
                .isPresent()) {
            scope.read(Terms.MARKET_RETURN, settings.get("market_return"));
            scope.define(Terms.MARKET_PREMIUM, v -> v.get(Terms.MARKET_RETURN).minus(v.get(Terms.RISK_FREE)));
        }
        scope.read(Terms.MARKET_PREMIUM, settings.find("market_premium"));
        scope.read(Terms.TAX_RATE, settings.get("tax_rate"), Map.of("mining", node -> MiningShield.read(scope, node)));
        CountryExposure.define(scope);
        Gearing.define(scope);
        settings.find("beta").ifPresent(node -> SectorBeta.define(scope, node));
        EquityCost.define(scope);
        DebtCost.define(scope);
        defineForms(scope);
        for (Node indicator : settings.find("indicators").map(Node::entries).orElse(List.of())) {
            scope.read(new Key(Terms.INDICATOR, indicator.key()), indicator, () -> new SeriesInput(scope, indicator));
        }
        return scope.model(identity);
    }

    public static Term form(Node node) {
        return Terms.find(node.oneOf(Terms.FORMS.stream().map(Term::key).toList()))
                .orElseThrow();
    }

    private static void defineForms(Scope scope) {
        scope.define(
                Terms.WACC,
                v -> CostOfCapital.wacc(
                        v.get(Terms.DEBT_SHARE), v.get(Terms.COST_OF_DEBT_AFTER_TAX), v.get(Terms.COST_OF_EQUITY)));
        scope.define(Terms.WACC_PRE_TAX, v -> CostOfCapital.beforeTax(v.wacc(), v.get(Terms.TAX_RATE)));
        scope.define(
                Terms.WACC_VANILLA,
                v -> CostOfCapital.wacc(
                        v.get(Terms.DEBT_SHARE), v.get(Terms.COST_OF_DEBT), v.get(Terms.COST_OF_EQUITY)));
        if (scope.has(Terms.INFLATION)) {
            scope.define(Terms.WACC_REAL, v -> CostOfCapital.real(v.wacc(), v.get(Terms.INFLATION)));
        }
        scope.settings().find("legal_floor").ifPresent(floor -> {
            floor.allow("rate", "form");
            Term form = form(floor.get("form"));
            if (!scope.has(form)) {
                throw floor.error(
                        form.equals(Terms.WACC_REAL)
                                ? "a floor on wacc_real needs the key \"inflation\" in the study"
                                : "the floor cannot apply to wacc_allowed, which is its result");
            }
            scope.read(Terms.LEGAL_FLOOR, floor.get("rate"));
            scope.define(Terms.WACC_ALLOWED, v -> v.get(form).atLeast(v.get(Terms.LEGAL_FLOOR)));
        });
    }
}
