package wacc.workbench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.study.Model;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.input.FormulaInput;

/**
 * An input that the form lets a user change.
 *
 * @param path the keys under which its value is written
 * @param rangePath those under which its low and high are, while it has no value of the user's
 * @param topic what its reasoning stands under in the study's notes
 */
public record Parameter(Term term, List<String> path, List<String> rangePath, String topic) {
    /** In the order in which regulators tabulate them, each with its keys. */
    private static final List<Map.Entry<Term, String>> USUAL = List.of(
            Map.entry(Terms.RISK_FREE, "risk_free"),
            Map.entry(Terms.MARKET_RETURN, "market_return"),
            Map.entry(Terms.MARKET_PREMIUM, "market_premium"),
            Map.entry(Terms.COUNTRY_RISK, "country_risk"),
            Map.entry(Terms.LAMBDA, "lambda"),
            Map.entry(Terms.SIZE_PREMIUM, "size_premium"),
            Map.entry(Terms.UNLEVERED_BETA, "beta.unlevered"),
            Map.entry(Terms.REGULATORY_RISK, "beta.regulatory_risk"),
            Map.entry(Terms.LEVERED_BETA, "beta.levered"),
            Map.entry(Terms.DEBT_BETA, "debt_beta"),
            Map.entry(Terms.DEFAULT_SPREAD, "cost_of_debt.default_spread"),
            Map.entry(Terms.DEBT_SPREAD, "cost_of_debt.spread"),
            Map.entry(Terms.COST_OF_DEBT, "cost_of_debt"),
            Map.entry(Terms.ISSUANCE_COSTS, "issuance_costs"),
            Map.entry(Terms.DEBT_SHARE, "debt_share"),
            Map.entry(Terms.DEBT_TO_EQUITY, "debt_to_equity"),
            Map.entry(Terms.TAX_RATE, "tax_rate"),
            Map.entry(Terms.INFLATION, "inflation"),
            Map.entry(Terms.LOCAL_INFLATION, "local_inflation"));

    /** The inputs of a case, whose settings are given. */
    static List<Parameter> of(Study study, Model model, Node settings) {
        Map<String, Parameter> found = new LinkedHashMap<>();
        Set<String> noted = study.context().notes().keySet();
        for (Map.Entry<Term, String> usual : USUAL) {
            List<String> path = List.of(usual.getValue().split("\\.", -1));
            Term term = given(usual.getKey(), settings);
            List<String> figure = List.of("figures", term.key());
            boolean isBeta = term.equals(Terms.UNLEVERED_BETA) || term.equals(Terms.LEVERED_BETA);
            String topic = isBeta && !noted.contains(term.key()) && noted.contains(Terms.BETA.key())
                    ? Terms.BETA.key()
                    : term.key();
            // Gearing is often given as a ratio and thought of as a share.
            boolean given =
                    settings.at(path).isPresent() || (term.equals(Terms.DEBT_SHARE) && settings.has("debt_to_equity"));
            if (settings.at(figure).isPresent()) {
                found.put(term.key(), new Parameter(study.term(term), figure, figure, topic));
            } else if (given) {
                found.put(term.key(), new Parameter(study.term(term), path, path, topic));
            } else if (isBeta && settings.at(List.of("beta", "peers")).isPresent() && isCombined(model, term)) {
                found.put(term.key(), new Parameter(study.term(term), figure, List.of("beta"), topic));
            }
        }
        for (Term term : model.names().own()) {
            List<String> figure = List.of("figures", term.key());
            settings.at(figure)
                    .filter(node -> !node.has("formula")
                            && !FormulaInput.is(node.find("value").orElse(node)))
                    .ifPresent(node -> found.putIfAbsent(term.key(), new Parameter(term, figure, figure, term.key())));
        }
        return List.copyOf(found.values());
    }

    /** The figure that a key gives, which is another where the study adds something to it. */
    private static Term given(Term usual, Node settings) {
        if (usual.equals(Terms.COST_OF_DEBT) && settings.has("issuance_costs")) {
            return Terms.BORROWING_RATE;
        }
        return usual.equals(Terms.UNLEVERED_BETA)
                        && settings.find("beta")
                                .filter(beta -> beta.has("unlevered") && beta.has("regulatory_risk"))
                                .isPresent()
                ? Terms.BASE_BETA
                : usual;
    }

    /** Whether a beta is the one that the peers give. */
    private static boolean isCombined(Model model, Term beta) {
        Term combined = model.names().peers().combined();
        return combined.equals(beta) || (combined.equals(Terms.BASE_BETA) && beta.equals(Terms.UNLEVERED_BETA));
    }

    /** The name of one of its fields: {@code value}, {@code low}, {@code high}, {@code source}, {@code series}, {@code months} or {@code note}. */
    public String field(String part) {
        return part + "." + term.key();
    }
}
