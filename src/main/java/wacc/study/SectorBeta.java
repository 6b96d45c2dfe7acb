package wacc.study;

import java.util.Optional;
import wacc.capital.Betas;
import wacc.files.Node;

/** A sector's beta: from peers, or given unlevered, and then relevered; or given levered and left as it is. */
final class SectorBeta {
    private SectorBeta() {}

    static Optional<PeerMethod> define(Scope scope, Node node) {
        if (!node.isMap()) {
            throw node.error("say which beta this is: {levered: ...}, {unlevered: ...} or {peers: ...}");
        }
        if (scope.has(Term.DEBT_BETA)) {
            scope.define(
                    Term.ASSET_BETA,
                    v -> Betas.asset(
                            v.get(Term.LEVERED_BETA),
                            v.get(Term.DEBT_BETA),
                            v.get(Term.DEBT_SHARE),
                            v.get(Term.TAX_RATE)));
        }
        if (node.has("levered")) {
            node.allow("levered");
            scope.read(Term.LEVERED_BETA, node.get("levered"));
            return Optional.empty();
        }
        scope.read(Term.REGULATORY_RISK, node.find("regulatory_risk"));
        Term base = scope.has(Term.REGULATORY_RISK) ? Term.BASE_BETA : Term.UNLEVERED_BETA;
        if (base == Term.BASE_BETA) {
            scope.define(Term.UNLEVERED_BETA, v -> v.get(base).plus(v.get(Term.REGULATORY_RISK)));
        }
        scope.define(
                Term.LEVERED_BETA,
                v -> Betas.relever(
                        v.get(Term.UNLEVERED_BETA),
                        v.get(Term.DEBT_TO_EQUITY),
                        v.get(Term.TAX_RATE),
                        v.optional(Term.DEBT_BETA)));
        if (node.has("unlevered")) {
            node.allow("unlevered", "regulatory_risk");
            scope.read(base, node.get("unlevered"));
            return Optional.empty();
        }
        PeerMethod peers = PeerMethod.read(scope, node);
        scope.define(base, v -> new PeerGroup(peers, v).beta());
        return Optional.of(peers);
    }
}
