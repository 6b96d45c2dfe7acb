package wacc.compare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.study.Terms;
import wacc.study.Valuation;

/**
 * One side's result as a function of the inputs that a bridge compares.
 *
 * @param inputs by term, the figure or, in a roll-up, that of each sector
 */
record CutTree(Figure result, Map<Term, Map<String, Figure>> inputs) {
    /** Both sides, cut at the same level: a figure that either side gives outright is an input of both. */
    static List<CutTree> of(Side from, Side to, CommonForm forms) {
        List<Side> sides = List.of(from, to);
        List<Figure> results = List.of(forms.from(), forms.to());
        Set<Term> given = new HashSet<>();
        for (int side = 0; side < 2; side++) {
            cut(sides.get(side), results.get(side), Set.of()).inputs.keySet().forEach(given::add);
        }
        // One gearing is not two inputs, though one side gives it as a share and the other as a ratio.
        boolean twoGearings = given.contains(Terms.DEBT_SHARE) && given.contains(Terms.DEBT_TO_EQUITY);
        return IntStream.range(0, 2)
                .mapToObj(side -> {
                    CutTree whole = cut(sides.get(side), results.get(side), given);
                    return twoGearings && whole.inputs.containsKey(Terms.DEBT_TO_EQUITY) ? whole.byDebtShare() : whole;
                })
                .toList();
    }

    private CutTree byDebtShare() {
        Map<Figure, Figure> replaced = new HashMap<>();
        Map<Term, Map<String, Figure>> kept = new LinkedHashMap<>(inputs);
        Map<String, Figure> shares = new TreeMap<>(inputs.getOrDefault(Terms.DEBT_SHARE, Map.of()));
        Objects.requireNonNull(kept.remove(Terms.DEBT_TO_EQUITY)).forEach((sector, ratio) -> {
            Figure share = shares.computeIfAbsent(
                    sector,
                    any -> Figure.constant(ratio.value() / (1 + ratio.value())).named(Key.of(Terms.DEBT_SHARE)));
            // A study's own formula may make the two differ, and then keeps both.
            if (Math.abs(share.value() / (1 - share.value()) - ratio.value()) < 1e-12) {
                replaced.put(ratio, share.over(share.complement()));
            }
        });
        if (replaced.size()
                < Objects.requireNonNull(inputs.get(Terms.DEBT_TO_EQUITY)).size()) {
            return this;
        }
        kept.put(Terms.DEBT_SHARE, shares);
        kept.values().forEach(figures -> figures.values().forEach(figure -> replaced.put(figure, figure)));
        return new CutTree(result.substitute(figure -> Optional.ofNullable(replaced.get(figure))), kept);
    }

    private static CutTree cut(Side side, Figure result, Set<Term> given) {
        Map<Term, Map<String, Figure>> inputs = new LinkedHashMap<>();
        Valuation row = side.row();
        for (Valuation part : row.parts()) {
            String sector = row.isRollUp() ? part.identity().sector() : "";
            Figure own = row.isRollUp() ? part.known(result.term()) : result;
            part.inputsOf(own, given)
                    .forEach(figure -> inputs.computeIfAbsent(figure.term(), any -> new TreeMap<>())
                            .put(sector, figure));
            row.find(Terms.WEIGHT, sector)
                    .filter(any -> row.isRollUp())
                    .ifPresent(weight -> inputs.computeIfAbsent(Terms.WEIGHT, any -> new TreeMap<>())
                            .put(sector, weight));
        }
        return new CutTree(result, inputs);
    }

    /** One value of an input; empty if this side has none, or its sectors differ. */
    Optional<Double> value(Term term) {
        List<Double> values = inputs.getOrDefault(term, Map.of()).values().stream()
                .map(Figure::value)
                .distinct()
                .toList();
        return values.size() == 1 ? Optional.of(values.get(0)) : Optional.empty();
    }

    /** The value of an input in a sector. A side that is no roll-up has the same for every sector. */
    Optional<Double> value(Term term, String sector) {
        return Optional.ofNullable(inputs.getOrDefault(term, Map.of()).get(sector))
                .map(Figure::value)
                .or(() -> term.equals(Terms.WEIGHT) ? Optional.empty() : value(term));
    }
}
