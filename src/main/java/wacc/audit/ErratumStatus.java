package wacc.audit;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import wacc.capital.Figure;
import wacc.capital.FigureFunction;
import wacc.capital.Interval;
import wacc.capital.Key;
import wacc.publication.Cover;
import wacc.publication.Erratum;
import wacc.publication.Verdict;
import wacc.study.Valuation;

/**
 * How an erratum stands after an audit.
 *
 * @param failures the checks that it explains
 * @param size the least and the most by which it moves one WACC: with the printed figures, less with the computed
 * @param outdated the figures that it lists and that no longer fail
 * @param tested the findings for which its account of another way of computing was worked out
 */
public record ErratumStatus(
        Erratum erratum,
        int failures,
        Optional<Interval> size,
        List<String> outdated,
        List<Finding> tested,
        Optional<OtherWays.Split> split) {
    static ErratumStatus of(
            Erratum erratum,
            List<Finding> findings,
            List<Auditor.Located> located,
            PrintedChain chain,
            Optional<OtherWays.Split> split) {
        List<Finding> explained = findings.stream()
                .filter(finding -> finding.errata().contains(erratum))
                .toList();
        List<String> outdated = erratum.covers().stream()
                .filter(cover -> !cover.unknown()
                        && explained.stream().noneMatch(finding -> finding.isCoveredBy(cover))
                        && findings.stream()
                                .filter(finding -> finding.isNamedBy(cover))
                                .noneMatch(finding -> finding.verdict() == Verdict.UNCHECKED))
                .map(Cover::toString)
                .toList();
        List<Auditor.Located> own = located.stream()
                .filter(found -> found.finding().errata().contains(erratum)
                        && found.finding().isCoveredBy(erratum))
                .toList();
        // A figure that only repeats another's error adds nothing to its size.
        List<Auditor.Located> causes = own.stream().allMatch(Auditor.Located::restated)
                ? own
                : own.stream().filter(found -> !found.restated()).toList();
        DoubleSummaryStatistics sizes = causes.stream()
                .collect(Collectors.groupingBy(found ->
                        List.of(found.spot().model().identity(), found.spot().date())))
                .values()
                .stream()
                .flatMap(group -> size(erratum, group, chain).stream())
                .mapToDouble(size -> size)
                .summaryStatistics();
        return new ErratumStatus(
                erratum,
                explained.size(),
                sizes.getCount() == 0 ? Optional.empty() : Optional.of(new Interval(sizes.getMin(), sizes.getMax())),
                outdated,
                explained.stream()
                        .filter(finding -> erratum.asIf().isPresent()
                                && finding.explained().isPresent())
                        .toList(),
                split);
    }

    private static Optional<Double> size(Erratum erratum, List<Auditor.Located> group, PrintedChain chain) {
        PrintedChain.Spot spot = group.get(0).spot();
        Optional<Valuation> valued = spot.date().flatMap(date -> chain.valuation(spot.model(), date));
        if (!erratum.implied().isEmpty()) {
            return valued.map(valuation -> {
                List<Figure> inputs = erratum.implied().keySet().stream()
                        .flatMap(term -> valuation.find(term).stream())
                        .toList();
                return new FigureFunction(chain.result(valuation), inputs)
                                .at(inputs.stream()
                                        .mapToDouble(
                                                input -> erratum.implied().getOrDefault(input.term(), input.value()))
                                        .toArray())
                        - chain.result(valuation).value();
            });
        }
        Map<Figure, Finding> moved = new LinkedHashMap<>();
        group.forEach(found -> chain.figure(new PrintedChain.Spot(
                        spot.model(),
                        spot.date(),
                        erratum.standsFor().map(Key::of).orElse(found.spot().key())))
                .ifPresent(figure -> moved.put(figure, found.finding())));
        if (group.stream().allMatch(Auditor.Located::restated)) {
            // A restated figure is compared with another printing, so only the first in the formula is sized.
            Set<Figure> all = Set.copyOf(moved.keySet());
            moved.keySet()
                    .removeIf(figure ->
                            figure.tree().stream().anyMatch(part -> !part.equals(figure) && all.contains(part)));
        }
        Optional<Finding> result = group.stream()
                .filter(found ->
                        found.spot().model().names().isResult(found.spot().key().term()))
                .map(Auditor.Located::finding)
                .findFirst();
        if (result.isPresent()) {
            return result.get()
                    .computed()
                    .map(computed -> result.get().printed().value() - computed);
        }
        return valued.map(valuation -> {
            FigureFunction wacc = new FigureFunction(chain.result(valuation), List.copyOf(moved.keySet()));
            return wacc.at(moved.values().stream()
                            .mapToDouble(finding -> finding.printed().value())
                            .toArray())
                    - wacc.at(moved.values().stream()
                            .mapToDouble(finding -> finding.computed().orElseThrow())
                            .toArray());
        });
    }
}
