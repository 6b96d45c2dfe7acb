package wacc.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.files.InputException;
import wacc.files.Node;
import wacc.text.Words;

/** A sector whose WACC is the mean of its subsectors', by fixed weights. */
final class RollUp {
    private RollUp() {}

    static Model read(Node node, List<Model> sectors) {
        node.allow("title", "weights");
        List<String> names =
                sectors.stream().map(model -> model.identity().sector()).toList();
        if (names.contains(node.key())) {
            throw node.error("a roll-up cannot have the name of a sector, " + InputException.quote(node.key()));
        }
        node.get("weights").allow(names);
        List<Node> weights = node.get("weights").entries();
        double total = weights.stream()
                .mapToDouble(weight -> Inputs.number(Term.WEIGHT, weight).value())
                .sum();
        if (Math.abs(total - 1) > 1e-9) {
            throw node.get("weights")
                    .error("the weights of " + node.key() + " add up to " + Words.percent(total, 2) + ", not 100%");
        }
        List<Model> members = weights.stream()
                .map(weight -> sectors.get(names.indexOf(weight.key())))
                .toList();
        Map<Key, Input> definitions = new LinkedHashMap<>();
        for (Term form : Term.FORMS) {
            if (members.stream().allMatch(member -> member.definitions().containsKey(Key.of(form)))) {
                definitions.put(
                        Key.of(form),
                        v -> Figure.weightedMean(
                                weights.stream()
                                        .map(weight -> v.name(
                                                form,
                                                weight.key(),
                                                v.member(weight.key()).get(form)))
                                        .toList(),
                                weights.stream()
                                        .map(weight -> v.name(
                                                Term.WEIGHT,
                                                weight.key(),
                                                Figure.input(
                                                        weight.number().value(),
                                                        Provenance.given(Inputs.place(weight), 0))))
                                        .toList()));
            }
        }
        Case first = members.get(0).identity();
        return new Model(
                new Case(first.scenario(), node.key(), first.scenarioTitle(), StudyReader.title(node, node.key())),
                members.get(0).schedule(),
                Collections.unmodifiableMap(definitions),
                Map.of(),
                members.stream()
                        .flatMap(member -> member.series().stream())
                        .distinct()
                        .toList(),
                Set.of(),
                Optional.empty(),
                weights.stream().map(Node::key).toList());
    }
}
