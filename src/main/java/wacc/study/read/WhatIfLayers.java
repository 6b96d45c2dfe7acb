package wacc.study.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.files.yaml.Yaml;
import wacc.study.Model;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.WhatIf;

/** A what-if as settings, to lie over those of a study. */
public record WhatIfLayers(WhatIf whatIf) {

    /** The keys that give way to a study's own figure of the same name. Every new key is one, so that a released command keeps its meaning. */
    private static final Set<String> YIELDING =
            Set.of("size_premium", "percentile", "notes", "peer_figures", "editions", "currency", "local_currency");

    /** As {@link #layers(Collection)}, for a study with no figures of its own. */
    public List<Node> layers() {
        return layers(List.of());
    }

    /**
     * The key by which {@code --set} replaces one figure of a study and nothing else. A study's key of the same name
     * serves where it means just that.
     */
    public static String key(Study study, Term term) {
        boolean plain = !StudyReader.KEYS.contains(term.key())
                || YIELDING.contains(term.key())
                || (hasOwnKey(term) && study.models().stream().noneMatch(model -> meansMore(model, term)));
        return plain ? term.key() : "figures." + term.key();
    }

    /** Whether a study's key of the same name can give a figure as a bare number. */
    private static boolean hasOwnKey(Term term) {
        return term.is(Term.Role.PLAIN_INPUT) || term.is(Term.Role.KEYED);
    }

    private static boolean meansMore(Model model, Term term) {
        // A key removes the entries of figures that it excludes, is refused in a case that cannot use it, and for the
        // cost of debt is before issuance costs.
        return model.names().own().stream().anyMatch(WhatIfLayers::hasOwnKey)
                || (term.equals(Terms.LAMBDA)
                        && !model.isRollUp()
                        && !model.definitions().containsKey(Key.of(Terms.COUNTRY_RISK)))
                || (term.equals(Terms.MARKET_PREMIUM) && model.definitions().containsKey(Key.of(Terms.MARKET_RETURN)))
                || (term.equals(Terms.COST_OF_DEBT) && model.definitions().containsKey(Key.of(Terms.ISSUANCE_COSTS)));
    }

    /** A layer for each setting. A figure's name needs no {@code figures.} before it. */
    List<Node> layers(Collection<String> ownFigures) {
        List<String> keys = StudyReader.KEYS.stream()
                .filter(key -> !YIELDING.contains(key) || !ownFigures.contains(key))
                .toList();
        List<String> figures = Lists.concat(Terms.allKeys(), ownFigures);
        return whatIf.settings().stream()
                .map(setting -> {
                    int equals = setting.indexOf('=');
                    if (equals < 1
                            || setting.substring(equals + 1).isBlank()
                            || setting.lines().count() > 1) {
                        throw new InputException("what-if.syntax", InputException.quote(setting));
                    }
                    List<String> path = new ArrayList<>(
                            List.of(setting.substring(0, equals).strip().split("\\.", -1)));
                    if (!keys.contains(path.get(0)) && figures.contains(path.get(0))) {
                        path.add(0, "figures");
                    }
                    Node layer = Yaml.read(Path.of("--set"), "value: " + setting.substring(equals + 1))
                            .children()
                            .get(0)
                            .as(Lists.last(path));
                    for (int i = path.size() - 2; i >= 0; i--) {
                        layer = layer.under(path.get(i));
                    }
                    layer = layer.under(Node.STUDY);
                    layer.allow(Lists.concat(keys, figures));
                    return layer;
                })
                .toList();
    }

    /** A case's settings, with these peers added to those that it leaves out. */
    Node leavingOut(Node settings) {
        if (whatIf.without().isEmpty()) {
            return settings;
        }
        List<Node> all = Stream.concat(settings.itemsOf("without").stream(), peers().stream())
                .toList();
        return settings.overlaid(
                settings.withChildren(List.of(new Node(Path.of("--without"), 1, "without", Node.Shape.LIST, "", all))));
    }

    List<Node> peers() {
        return whatIf.without().stream()
                .map(symbol -> Node.scalar(Path.of("--without"), 1, "without", symbol))
                .toList();
    }
}
