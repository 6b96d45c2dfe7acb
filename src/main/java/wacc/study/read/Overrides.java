package wacc.study.read;

import java.util.List;
import java.util.stream.Stream;
import wacc.files.yaml.Node;
import wacc.study.input.Inputs;

/** How one layer of settings lies over another: a study over the one it extends, a sector or scenario over its study. */
final class Overrides {
    private static final List<List<String>> ALTERNATIVES =
            List.of(List.of("debt_to_equity", "debt_share"), List.of("market_premium", "market_return"));
    private static final List<String> DEFINING = Stream.concat(
                    Inputs.KINDS.stream(), Stream.of("levered", "unlevered", "every", "en"))
            .toList();

    private Overrides() {}

    static Node apply(Node base, Node layer) {
        List<String> displaced = ALTERNATIVES.stream()
                .filter(keys -> keys.stream().anyMatch(layer::has))
                .flatMap(List::stream)
                .filter(key -> !layer.has(key))
                .toList();
        return without(base, displaced).overlaid(layer, node -> node.equals(layer) || merges(node));
    }

    /** A mapping that defines an input anew replaces the old one; one that only changes an option is merged. */
    private static boolean merges(Node node) {
        return List.of("sectors", "scenarios").contains(node.key())
                || (!node.key().equals("roll_ups")
                        && !Inputs.isByYear(node)
                        && DEFINING.stream().noneMatch(node::has));
    }

    static Node without(Node node, List<String> keys) {
        return node.withChildren(node.children().stream()
                .filter(child -> !keys.contains(child.key()))
                .toList());
    }
}
