package wacc.study.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.checks.Rulings;
import wacc.files.InputException;
import wacc.files.yaml.Node;
import wacc.market.Needs;
import wacc.study.Case;
import wacc.study.Denomination;
import wacc.study.FigureNames;
import wacc.study.Input;
import wacc.study.Model;
import wacc.study.PeerSet;
import wacc.study.Terms;
import wacc.study.input.Inputs;
import wacc.text.Phrase;
import wacc.text.Words;

/** A sector whose WACC is the mean of its subsectors', by fixed weights. */
public final class RollUp {
    private RollUp() {}

    public static Model read(Node node, List<Model> sectors) {
        node.allow("title", "weights");
        List<String> names =
                sectors.stream().map(model -> model.identity().sector()).toList();
        if (names.contains(node.key())) {
            throw node.error("roll-up.name", InputException.quote(node.key()));
        }
        node.get("weights").allow(names);
        List<Node> weights = node.get("weights").entries();
        double total = weights.stream()
                .mapToDouble(weight -> Inputs.number(Terms.WEIGHT, weight).value())
                .sum();
        if (Math.abs(total - 1) > 1e-9) {
            throw node.get("weights").error("roll-up.weights", node.key(), Words.percent(total, 2));
        }
        List<Model> members = weights.stream()
                .map(weight -> sectors.get(names.indexOf(weight.key())))
                .toList();
        if (!members.get(0).names().result().equals(members.get(0).names().headline())) {
            throw node.error("roll-up.percentile");
        }
        Map<Key, Input> definitions = new LinkedHashMap<>();
        FigureNames first = members.get(0).names();
        for (Term form : Stream.concat(Terms.FORMS.stream(), Stream.of(first.headline()))
                .distinct()
                .map(first::term)
                .toList()) {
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
                                                Terms.WEIGHT,
                                                weight.key(),
                                                Figure.input(
                                                        weight.number().value(),
                                                        Provenance.given(Inputs.place(weight), 0))))
                                        .toList()));
            }
        }
        Case lead = members.get(0).identity();
        return new Model(
                new Case(lead.scenario(), node.key(), lead.scenarioTitle(), node.phrase("title", node.key())),
                members.stream()
                        .map(Model::schedule)
                        .reduce((one, other) -> one.sharedWith(other)
                                .orElseThrow(() -> node.get("weights")
                                        .error(
                                                "roll-up.no-dates",
                                                node.key(),
                                                lead.isBase()
                                                        ? ""
                                                        : Phrase.of("roll-up.in-scenario", lead.scenario()))))
                        .orElseThrow(),
                Collections.unmodifiableMap(definitions),
                new FigureNames(first.headline(), first.terms(), List.of(), Map.of(), PeerSet.NONE, Optional.empty()),
                Map.of(),
                Needs.of(members.stream().map(Model::needs).toList()),
                members.stream()
                                        .map(member -> member.currency().codes())
                                        .distinct()
                                        .count()
                                == 1
                        ? members.get(0).currency()
                        : Denomination.UNKNOWN,
                Rulings.NONE,
                List.of(),
                Set.of(),
                weights.stream().map(Node::key).toList());
    }
}
