package wacc.study.read;

import java.util.List;
import java.util.stream.Stream;
import wacc.files.yaml.Node;
import wacc.study.input.Inputs;

/** How one layer of settings lies over another: a study over the one it extends, a sector or scenario over its study. */
final class Overrides {
    /** Keys that exclude each other. A layer that gives one removes the inherited other. */
    private static final List<List<String>> ALTERNATIVES = List.of(
            List.of("debt_to_equity", "debt_share"),
            List.of("market_premium", "market_return"),
            List.of("window", "since"),
            List.of("symbol", "loadings"));

    private static final List<String> GIVEN_BETAS = List.of("levered", "unlevered");
    private static final List<String> DEFINING = Stream.of(Inputs.KINDS, GIVEN_BETAS, List.of("every", "en"))
            .flatMap(List::stream)
            .toList();

    /** Mappings whose keys are a user's own names. */
    private static final List<String> NAMED = List.of("sectors", "scenarios");

    private Overrides() {}

    static Node apply(Node base, Node layer) {
        List<String> displaced = NAMED.contains(layer.key())
                ? List.of()
                : ALTERNATIVES.stream()
                        .filter(keys -> keys.stream().anyMatch(layer::has))
                        .flatMap(List::stream)
                        .filter(key -> !layer.has(key))
                        .toList();
        return without(base, displaced).overlaid(layer, (old, fresh) -> merges(old, fresh) ? apply(old, fresh) : fresh);
    }

    /** A mapping that defines an input anew replaces the old one; one that only changes an option is merged. */
    private static boolean merges(Node old, Node fresh) {
        if (!old.isMap() || !fresh.isMap()) {
            return false;
        }
        // Other peers keep the options of the old ones. A given beta has none to keep, unless the layer removes it by
        // name.
        boolean peersForGiven = fresh.has("peers")
                && GIVEN_BETAS.stream()
                        .anyMatch(key -> old.has(key)
                                && fresh.children().stream()
                                        .noneMatch(child -> child.key().equals(key)));
        return NAMED.contains(fresh.key())
                || !(fresh.key().equals("roll_ups")
                        || Inputs.isByYear(fresh)
                        || DEFINING.stream().anyMatch(fresh::has)
                        || peersForGiven);
    }

    static Node without(Node node, List<String> keys) {
        return node.withChildren(node.children().stream()
                .filter(child -> !keys.contains(child.key()))
                .toList());
    }
}
