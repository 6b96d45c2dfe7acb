package wacc.study.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import wacc.capital.Formula;
import wacc.capital.Key;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.study.Input;
import wacc.study.Terms;
import wacc.text.Phrase;

/** A case's definitions as a graph: which of them can be worked out, and what is wrong with a formula that cannot. */
final class Definitions {
    /** Each link takes some frames of the stack when it is worked out. */
    private static final int LONGEST_CHAIN = 40;

    /** Enough for a usual case, so that the maps need not grow. */
    private static final int ROOM = 64;

    private final Set<String> all = new HashSet<>(ROOM);
    private final Map<String, List<FormulaInput>> formulas;
    private final Map<String, Optional<String>> lacks = new HashMap<>(ROOM);
    private final Map<String, Integer> depths = new HashMap<>(ROOM);

    /** {@code formulas} holds, by figure, those in its definition. */
    Definitions(Map<Key, Input> definitions, Map<String, List<FormulaInput>> formulas) {
        definitions.keySet().forEach(key -> all.add(key.toString()));
        for (String name : formulas.keySet()) {
            if (name.startsWith(Formula.PEERS)) {
                all.add(name);
            }
        }
        this.formulas = formulas;
    }

    /** The input that a figure needs and the study does not give; empty if it has all. A study's own formula must. */
    Optional<String> lack(String name) {
        return lack(name, new ArrayList<>());
    }

    private Optional<String> lack(String name, List<String> path) {
        Optional<String> known = lacks.get(name);
        if (known != null) {
            return known;
        }
        if (!all.contains(name)) {
            return Optional.of(name).filter(any -> !name.equals(Formula.NONE) || path.isEmpty());
        }
        path.add(name);
        if (path.indexOf(name) < path.size() - 1) {
            List<String> cycle = path.subList(path.indexOf(name), path.size());
            throw written(cycle).error("figures.circular", String.join(" -> ", cycle));
        }
        requireShort(path.size() - 1, path);
        Optional<String> found = Optional.empty();
        int depth = 0;
        for (FormulaInput formula : formulas.getOrDefault(name, List.of())) {
            for (String used : formula.parsed().names()) {
                Optional<String> lack = lack(used, path);
                if (lack.isPresent() && formula.node().isPresent()) {
                    throw formula.node().get().error(cause(used, lack.get()));
                }
                found = found.isPresent() ? found : lack;
                depth = Math.max(depth, 1 + depths.getOrDefault(used, 0));
            }
        }
        requireShort(depth, path);
        path.remove(path.size() - 1);
        depths.put(name, depth);
        lacks.put(name, found);
        return found;
    }

    private void requireShort(int links, List<String> path) {
        if (links > LONGEST_CHAIN && path.stream().anyMatch(name -> node(name).isPresent())) {
            throw written(path).error("limit.chain", LONGEST_CHAIN);
        }
    }

    private Optional<Node> node(String name) {
        return formulas.getOrDefault(name, List.of()).stream()
                .flatMap(formula -> formula.node().stream())
                .findFirst();
    }

    /** The built-in formulas alone have no cycle. */
    private Node written(List<String> path) {
        return path.stream().flatMap(name -> node(name).stream()).findFirst().orElseThrow();
    }

    Phrase cause(String used, String lack) {
        return used.startsWith(Formula.PEERS) && all.stream().noneMatch(name -> name.startsWith(Formula.PEERS))
                ? Phrase.of("figures.needs", used, Phrase.of("key.named", "beta.peers"))
                : all.contains(used) || Terms.find(used).isPresent()
                        ? Phrase.of("figures.needs", used, key(lack))
                        : Phrase.of(
                                "figures.unknown", InputException.quote(used), Nearest.hint(used, new TreeSet<>(all)));
    }

    /** The key by which a study usually gives a figure. */
    static Phrase key(String figure) {
        return switch (figure) {
            case "levered_beta", "unlevered_beta" -> Phrase.of("key.named", "beta");
            case "debt_share", "debt_to_equity" -> Phrase.of("key.either", "debt_to_equity", "debt_share");
            case "wacc_real_pre_tax" -> Phrase.of("key.named", "real_pre_tax");
            case "wacc_allowed" -> Phrase.of("key.either", "legal_floor", "legal_cap");
            default -> Phrase.of("key.named", figure);
        };
    }
}
