package wacc.study.method;

import java.util.List;
import java.util.Optional;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.study.Terms;
import wacc.study.input.Scope;

/** A sector's beta: from peers, or given unlevered, and then relevered; or given levered and left as it is. */
final class SectorBeta {
    private SectorBeta() {}

    static void define(Scope scope) {
        Node settings = scope.settings();
        Optional<Node> beta = settings.find("beta");
        beta.filter(node -> !node.isMap()).ifPresent(node -> {
            throw node.error("key.which-beta");
        });
        boolean taxed = beta.flatMap(node -> node.find("levering"))
                .or(() -> settings.find("levering"))
                .filter(node -> node.oneOf(List.of("tax", "no-tax")).equals("no-tax"))
                .isEmpty();
        scope.define(
                Terms.ASSET_BETA,
                (taxed ? "(1 - tax_rate) * " : "") + "debt_share * debt_beta + (1 - debt_share) * levered_beta");
        if (beta.filter(node -> node.has("levered")).isPresent()) {
            beta.get().allow("levered");
            scope.read(Terms.LEVERED_BETA, beta.get().get("levered"));
            return;
        }
        String leverage = taxed ? "((1 - tax_rate) * debt_to_equity)" : "debt_to_equity";
        scope.define(
                Terms.LEVERED_BETA,
                "unlevered_beta * (1 + " + leverage + ")"
                        + (scope.has(Terms.DEBT_BETA) ? " - debt_beta * " + leverage : ""));
        beta.ifPresent(node -> unlevered(scope, node, taxed));
    }

    private static void unlevered(Scope scope, Node node, boolean taxed) {
        scope.read(Terms.REGULATORY_RISK, node.find("regulatory_risk"));
        // A study that defines the unlevered beta itself finds the given one, or the peers', as base_beta.
        Term base = scope.has(Terms.REGULATORY_RISK) || scope.owns(Terms.UNLEVERED_BETA)
                ? Terms.BASE_BETA
                : Terms.UNLEVERED_BETA;
        if (base.equals(Terms.BASE_BETA)) {
            scope.define(Terms.UNLEVERED_BETA, "base_beta + regulatory_risk");
        }
        if (node.has("unlevered")) {
            node.allow("unlevered", "regulatory_risk", "levering");
            scope.read(base, node.get("unlevered"));
            return;
        }
        PeerMethod peers = PeerMethod.read(scope, node, taxed);
        scope.define(base, v -> new PeerGroup(peers, v).beta());
        for (Term aside : List.of(Terms.UNLEVERED_BETA_MEAN, Terms.UNLEVERED_BETA_MEDIAN)) {
            scope.define(aside, v -> {
                v.get(base);
                return v.find(aside).orElseThrow();
            });
        }
    }
}
