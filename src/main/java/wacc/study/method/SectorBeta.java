package wacc.study.method;

import wacc.capital.Betas;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.study.Terms;
import wacc.study.input.Scope;

/** A sector's beta: from peers, or given unlevered, and then relevered; or given levered and left as it is. */
final class SectorBeta {
    private SectorBeta() {}

    static void define(Scope scope, Node node) {
        if (!node.isMap()) {
            throw node.error("say which beta this is: {levered: ...}, {unlevered: ...} or {peers: ...}");
        }
        if (scope.has(Terms.DEBT_BETA)) {
            scope.define(
                    Terms.ASSET_BETA,
                    v -> Betas.asset(
                            v.get(Terms.LEVERED_BETA),
                            v.get(Terms.DEBT_BETA),
                            v.get(Terms.DEBT_SHARE),
                            v.get(Terms.TAX_RATE)));
        }
        if (node.has("levered")) {
            node.allow("levered");
            scope.read(Terms.LEVERED_BETA, node.get("levered"));
            return;
        }
        scope.read(Terms.REGULATORY_RISK, node.find("regulatory_risk"));
        Term base = scope.has(Terms.REGULATORY_RISK) ? Terms.BASE_BETA : Terms.UNLEVERED_BETA;
        if (base.equals(Terms.BASE_BETA)) {
            scope.define(Terms.UNLEVERED_BETA, v -> v.get(base).plus(v.get(Terms.REGULATORY_RISK)));
        }
        scope.define(
                Terms.LEVERED_BETA,
                v -> Betas.relever(
                        v.get(Terms.UNLEVERED_BETA),
                        v.get(Terms.DEBT_TO_EQUITY),
                        v.get(Terms.TAX_RATE),
                        v.optional(Terms.DEBT_BETA)));
        if (node.has("unlevered")) {
            node.allow("unlevered", "regulatory_risk");
            scope.read(base, node.get("unlevered"));
            return;
        }
        PeerMethod peers = PeerMethod.read(scope, node);
        scope.define(base, v -> new PeerGroup(peers, v).beta());
    }
}
