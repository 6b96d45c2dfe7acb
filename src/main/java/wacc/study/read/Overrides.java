package wacc.study.read;

import java.util.List;
import java.util.stream.Stream;
import wacc.collect.Lists;
import wacc.files.yaml.Node;
import wacc.study.input.Inputs;
import wacc.study.input.OwnFigures;
import wacc.study.input.Ranges;

/** How one layer of settings lies over another: a study over the one it extends, a sector or scenario over its study. */
public final class Overrides {
    /** Keys that exclude each other. A layer that gives one removes the inherited other. */
    private static final List<List<String>> ALTERNATIVES = List.of(
            List.of("debt_to_equity", "debt_share"),
            List.of("market_premium", "market_return"),
            List.of("window", "since"),
            List.of("from", "first"),
            List.of("window", "windows"),
            List.of("symbol", "loadings"));

    private static final List<String> GIVEN_BETAS = List.of("levered", "unlevered");
    private static final List<String> DEFINING =
            Lists.concat(Inputs.KINDS, GIVEN_BETAS, List.of("every", "en", "by_country"));

    /** Mappings whose keys are a user's own names. */
    private static final List<String> NAMED = List.of("sectors", "scenarios");

    private Overrides() {}

    public static Node apply(Node base, Node layer) {
        if (layer.key().equals("figures") || layer.key().equals("peer_figures")) {
            return base.overlaid(layer, Overrides::figure);
        }
        List<String> displaced = NAMED.contains(layer.key())
                ? List.of()
                : ALTERNATIVES.stream()
                        .filter(keys -> keys.stream().anyMatch(layer::has))
                        .flatMap(List::stream)
                        .filter(key -> !layer.has(key))
                        .toList();
        return withoutFigures(base.without(displaced), layer)
                .overlaid(
                        layer,
                        (old, fresh) -> merges(old, fresh)
                                ? apply(old, fresh)
                                : old.isScalar() && isRange(fresh) ? apply(old.inFull(), fresh) : fresh);
    }

    /** Whether a mapping only says how uncertain an input is, and so goes with the constant beneath it. */
    private static boolean isRange(Node node) {
        return node.isMap()
                && !node.children().isEmpty()
                && node.children().stream().allMatch(child -> Ranges.KEYS.contains(child.key()));
    }

    /** A figure's title and unit outlast a new value for it. */
    private static Node figure(Node old, Node fresh) {

        if (fresh.shape() == Node.Shape.NULL || old.shape() == Node.Shape.NULL) {
            return fresh;
        }
        if (merges(old.inFull(), fresh.inFull())) {
            return apply(old.inFull(), fresh);
        }
        List<Node> description = old.children().stream()
                .filter(child -> OwnFigures.DESCRIPTION.contains(child.key()))
                .toList();
        return description.isEmpty() ? fresh : old.withChildren(description).overlaid(fresh.inFull());
    }

    /** An inherited entry of {@code figures} would win over the key by which a later layer gives that figure. */
    private static Node withoutFigures(Node base, Node layer) {
        if (NAMED.contains(layer.key()) || !base.has("figures")) {
            return base;
        }
        List<String> given = Stream.concat(
                        layer.entries().stream()
                                .map(Node::key)
                                .filter(key -> !key.equals("beta"))
                                .flatMap(
                                        key -> ALTERNATIVES.stream()
                                                .filter(keys -> keys.contains(key))
                                                .findFirst()
                                                .orElse(List.of(key))
                                                .stream()),
                        GIVEN_BETAS.stream()
                                .filter(key -> layer.find("beta")
                                        .filter(beta -> beta.has(key))
                                        .isPresent())
                                .map(key -> key + "_beta"))
                .toList();
        return base.withChildren(base.children().stream()
                .map(child -> child.key().equals("figures") ? child.without(given) : child)
                .toList());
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
                || fresh.key().equals("figures")
                || fresh.key().equals("peer_figures")
                || !(fresh.key().equals("roll_ups")
                        || fresh.key().equals("windows")
                        || Inputs.isByYear(fresh)
                        || DEFINING.stream().anyMatch(fresh::has)
                        || peersForGiven);
    }
}
