package wacc.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How every figure of one case is made.
 *
 * @param marketInputs the inputs that draw on market data, each with its definition as text, for comparing
 * @param inferredFrom printed figures from which an input was inferred, and which therefore check nothing
 * @param members for a roll-up, the sectors that it is made of
 */
record Model(
        Case identity,
        Schedule schedule,
        Map<Key, Input> definitions,
        Map<Key, String> marketInputs,
        List<String> series,
        Set<Term> inferredFrom,
        Optional<PeerMethod> peers,
        List<String> members) {}
