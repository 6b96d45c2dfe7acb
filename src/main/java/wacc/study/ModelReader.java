package wacc.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.capital.CostOfCapital;
import wacc.files.Node;

/** Reads one case's settings into the definitions of all its figures. */
final class ModelReader {
    static final List<String> KEYS = List.of(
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
            "indicators");

    private ModelReader() {}

    static Model read(Case identity, Node settings, StudyFiles files) {
        Scope scope = new Scope(settings, identity.sector(), files);
        settings.find("window").ifPresent(Span::of);
        for (Term term : List.of(Term.RISK_FREE, Term.DEBT_BETA, Term.INFLATION)) {
            scope.read(term, settings.find(term.key()));
        }
        if (either(settings, "market_premium", "market_return")
                .filter("market_return"::equals)
                .isPresent()) {
            scope.read(Term.MARKET_RETURN, settings.get("market_return"));
            scope.define(Term.MARKET_PREMIUM, v -> v.get(Term.MARKET_RETURN).minus(v.get(Term.RISK_FREE)));
        }
        scope.read(Term.MARKET_PREMIUM, settings.find("market_premium"));
        scope.read(Term.TAX_RATE, settings.get("tax_rate"), Map.of("mining", node -> MiningShield.read(scope, node)));
        CountryExposure.define(scope);
        Gearing.define(scope);
        Optional<PeerMethod> peers = settings.find("beta").flatMap(node -> SectorBeta.define(scope, node));
        EquityCost.define(scope);
        DebtCost.define(scope);
        defineForms(scope);
        for (Node indicator : settings.find("indicators").map(Node::entries).orElse(List.of())) {
            scope.read(new Key(Term.INDICATOR, indicator.key()), indicator, () -> new SeriesInput(scope, indicator));
        }
        return scope.model(identity, peers);
    }

    /** Which of two keys that exclude each other is there. */
    static Optional<String> either(Node node, String one, String other) {
        if (node.has(one) && node.has(other)) {
            throw node.get(other).error("give " + one + " or " + other + ", not both; ~ removes an inherited one");
        }
        return Stream.of(one, other).filter(node::has).findFirst();
    }

    /** Refuses a method whose other inputs the study does not give. */
    static void require(Scope scope, Node user, Term... terms) {
        for (Term term : terms) {
            if (!scope.has(term)) {
                throw user.error(user.key() + " needs the key \"" + (term == Term.LEVERED_BETA ? "beta" : term.key())
                        + "\" in the study");
            }
        }
    }

    static Term form(Node node) {
        return Term.find(node.oneOf(Term.FORMS.stream().map(Term::key).toList()))
                .orElseThrow();
    }

    private static void defineForms(Scope scope) {
        scope.define(
                Term.WACC,
                v -> CostOfCapital.wacc(
                        v.get(Term.DEBT_SHARE), v.get(Term.COST_OF_DEBT_AFTER_TAX), v.get(Term.COST_OF_EQUITY)));
        scope.define(Term.WACC_PRE_TAX, v -> CostOfCapital.beforeTax(v.wacc(), v.get(Term.TAX_RATE)));
        scope.define(
                Term.WACC_VANILLA,
                v -> CostOfCapital.wacc(v.get(Term.DEBT_SHARE), v.get(Term.COST_OF_DEBT), v.get(Term.COST_OF_EQUITY)));
        if (scope.has(Term.INFLATION)) {
            scope.define(Term.WACC_REAL, v -> CostOfCapital.real(v.wacc(), v.get(Term.INFLATION)));
        }
        scope.settings().find("legal_floor").ifPresent(floor -> {
            floor.allow("rate", "form");
            Term form = form(floor.get("form"));
            if (!scope.has(form)) {
                throw floor.error(
                        form == Term.WACC_REAL
                                ? "a floor on wacc_real needs the key \"inflation\" in the study"
                                : "the floor cannot apply to wacc_allowed, which is its result");
            }
            scope.read(Term.LEGAL_FLOOR, floor.get("rate"));
            scope.define(Term.WACC_ALLOWED, v -> v.get(form).atLeast(v.get(Term.LEGAL_FLOOR)));
        });
    }
}
