package wacc.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import wacc.capital.Key;
import wacc.capital.Term;
import wacc.checks.Rulings;
import wacc.market.Needs;

/**
 * How every figure of one case is made.
 *
 * @param marketInputs the inputs that draw on market data, each with its definition as text, for comparing
 * @param plausible the figures and peers that the study vouches for, however implausible they look
 * @param inferredFrom printed figures from which an input was inferred, and which therefore check nothing
 * @param members for a roll-up, the sectors that it is made of
 */
public record Model(
        Case identity,
        Schedule schedule,
        Map<Key, Input> definitions,
        FigureNames names,
        Map<Key, String> marketInputs,
        Needs needs,
        Denomination currency,
        Rulings rulings,
        List<String> plausible,
        Set<Term> inferredFrom,
        List<String> members) {
    public static Optional<Model> find(List<Model> models, String scenario, String sector) {
        return models.stream()
                .filter(model -> model.identity.scenario().equals(scenario)
                        && model.identity.sector().equals(sector))
                .findFirst();
    }

    public boolean isRollUp() {
        return !members.isEmpty();
    }
}
