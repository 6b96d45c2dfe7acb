package wacc.study.method;

import java.util.Optional;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.files.yaml.Node;
import wacc.study.Terms;
import wacc.study.input.Scope;

/** A sector's beta: from peers, or given unlevered, and then relevered; or given levered and left as it is. */
final class SectorBeta {
    private SectorBeta() {}

    static void define(Scope scope, Optional<PeerFigures> peers) {
        Node settings = scope.settings();
        Optional<Node> beta = settings.find("beta");
        beta.filter(node -> !node.isMap()).ifPresent(node -> {
            throw node.error("key.which-beta");
        });
        Optional<Node> chosen = beta.flatMap(node -> node.find("levering")).or(() -> settings.find("levering"));
        PeerMethod.Levering levering =
                chosen.map(node -> node.choice(PeerMethod.Levering.class)).orElse(PeerMethod.Levering.TAX);
        boolean taxed = levering != PeerMethod.Levering.NO_TAX;
        scope.define(
                Terms.ASSET_BETA,
                (taxed ? "(1 - tax_rate) * " : "") + "debt_share * debt_beta + (1 - debt_share) * levered_beta");
        if (beta.filter(node -> node.has("levered")).isPresent()) {
            beta.get().allow("levered");
            scope.read(Terms.LEVERED_BETA, beta.get().get("levered"));
            return;
        }
        if (levering == PeerMethod.Levering.NONE) {
            beta.filter(node -> node.has("unlevered")).ifPresent(node -> {
                throw chosen.orElseThrow().error("peers.none-but-given");
            });
            beta.ifPresent(node -> combined(scope, node, Terms.LEVERED_BETA, peers, levering));
            return;
        }
        String leverage = taxed ? "((1 - tax_rate) * debt_to_equity)" : "debt_to_equity";
        scope.define(
                Terms.LEVERED_BETA,
                "unlevered_beta * (1 + " + leverage + ")"
                        + (scope.has(Terms.DEBT_BETA) ? " - debt_beta * " + leverage : ""));
        beta.ifPresent(node -> combined(scope, node, Terms.UNLEVERED_BETA, peers, levering));
    }

    /** Defines the beta that is given or that the peers give: the unlevered one, or without levering the levered one. */
    private static void combined(
            Scope scope, Node node, Term beta, Optional<PeerFigures> figures, PeerMethod.Levering levering) {
        scope.read(Terms.REGULATORY_RISK, node.find("regulatory_risk"));
        // A study that defines that beta itself finds the given one, or the peers', as base_beta.
        Term base = scope.has(Terms.REGULATORY_RISK) || scope.owns(beta) ? Terms.BASE_BETA : beta;
        if (base.equals(Terms.BASE_BETA)) {
            scope.define(beta, "base_beta + regulatory_risk");
        }
        if (node.has("unlevered")) {
            node.allow("unlevered", "regulatory_risk", "levering");
            scope.read(base, node.get("unlevered"));
            return;
        }
        if (figures.isEmpty()) {
            PeerMethod.allowKeys(node);
            throw node.error("key.missing", node.name(), "peers");
        }
        scope.readRange(base, node);
        PeerMethod peers = PeerMethod.read(scope, node, figures.get(), levering);
        scope.setPeers(PeerValues.set(peers, base), figures.get().lists());
        scope.define(base, v -> new PeerGroup(peers, v).beta());
        for (Term aside : Stream.concat(
                        PeerGroup.summaries(levering).stream(),
                        figures.get().purePlay().map(any -> Terms.OTHER_LINES_BETA).stream())
                .toList()) {
            scope.define(aside, v -> {
                v.get(base);
                return v.known(aside);
            });
        }
    }
}
