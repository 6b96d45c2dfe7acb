package wacc.report.sections;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.report.Explanation;
import wacc.report.outline.Block;
import wacc.report.outline.Styled;
import wacc.study.Origins;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** The tree of a result as a table. Of the figures that each peer or firm has, one stands for the rest. */
final class BuildUp {
    private record Step(Phrase label, int depth, Figure figure, Phrase account) {
        Step(Phrase label, int depth, Figure figure) {
            this(
                    label,
                    depth,
                    figure,
                    figure.provenance().map(Provenance::source).orElseGet(() -> formula(figure)));
        }
    }

    private BuildUp() {}

    static List<Block> of(Report report) {
        return report.byCase(
                Phrase.of("page.build-up"),
                Phrase.NONE,
                report.firstScenario(),
                row -> List.of(
                        row.isRollUp()
                                ? rollUp(row, report.results().study())
                                : table(row, report.results().study().headline())));
    }

    /** Each sector's result and its weight. The sectors have their own tables. */
    private static Block rollUp(Valuation row, Study study) {
        Figure result = row.known(study.headline());
        Function<Figure, Phrase> label = figure -> Explanation.label(row, figure, study);
        return table(Stream.concat(
                        Stream.of(new Step(
                                label.apply(result),
                                0,
                                result,
                                result.operation() == Operation.WEIGHTED_MEAN
                                        ? Phrase.of("build-up.of-sectors")
                                        : formula(result))),
                        result.terms().stream()
                                .map(part -> part.provenance().isPresent()
                                                || part.subject().isEmpty()
                                        ? new Step(label.apply(part), 1, part)
                                        : new Step(label.apply(part), 1, part, Phrase.of("build-up.see-sector"))))
                .toList());
    }

    static Block.Tabular table(Valuation row, Term headline) {
        List<Step> steps = new ArrayList<>();
        Set<Figure> seen = new HashSet<>();
        Stream.of(
                        List.of(headline),
                        Terms.FORMS.stream()
                                .filter(form -> !form.equals(Terms.WACC_VANILLA))
                                .toList(),
                        Terms.CROSS_CHECKS,
                        row.ownTerms())
                .flatMap(List::stream)
                .flatMap(term -> row.find(term).stream())
                .flatMap(root -> Explanation.lines(root, BuildUp::isShown).stream())
                .filter(line -> seen.add(line.figure()))
                .forEach(line -> {
                    steps.add(new Step(line.figure().key().label(), line.depth(), line.figure()));
                    line.figure().terms().stream()
                            .filter(term -> !isShown(term))
                            .flatMap(term -> Explanation.lines(term, any -> true).stream())
                            .map(Explanation.Line::figure)
                            .filter(seen::add)
                            .collect(Lists.groupedBy(part ->
                                    List.of(part.term(), part.provenance().map(Provenance::origin))))
                            .values()
                            .forEach(alike -> steps.add(sample(alike, line.depth() + 1)));
                });
        return table(steps);
    }

    private static Block.Tabular table(List<Step> steps) {
        return new Block.Tabular(
                Block.Tabular.Shape.STACK,
                Grid.of(steps)
                        .text(
                                "column.figure",
                                step -> new Styled(
                                        step.label,
                                        step.depth == 0 ? Styled.Style.STRONG : Styled.Style.PLAIN,
                                        step.depth,
                                        ""))
                        .shown(
                                Style.NUMBER,
                                "column.value",
                                step -> step.figure.term().show(step.figure.value()))
                        .text(
                                "column.origin",
                                step -> Styled.origin(step.figure.provenance().map(Provenance::origin)))
                        .text("column.formula", step -> new Styled(step.account, Styled.Style.DETAIL))
                        .grid());
    }

    private static boolean isShown(Figure figure) {
        return figure.subject().isEmpty() || figure.term().is(Term.Role.ITEMISED);
    }

    private static Step sample(List<Figure> alike, int depth) {
        Figure first = alike.get(0);
        return new Step(
                alike.size() == 1
                        ? first.key().label()
                        : Phrase.of("build-up.one-of", first.term().label(), first.subject(), alike.size()),
                depth,
                first);
    }

    private static Phrase formula(Figure figure) {
        return Phrase.join(" ", Phrase.same("="), inWords(figure));
    }

    static Phrase inWords(Figure figure) {
        return Phrase.worded(language -> Explanation.formula(
                figure,
                key -> Origins.inSentence(key.term()).in(language)
                        + (key.subject().isEmpty() ? "" : " (" + key.subject() + ")"),
                language));
    }
}
