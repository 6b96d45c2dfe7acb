package wacc.report.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.report.Explanation;
import wacc.study.Origins;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** The tree of a result as a table. Of the figures that each peer or firm has, one stands for the rest. */
final class BuildUp {
    private static final Set<Term> SHOWN_ONE_BY_ONE =
            Set.of(Terms.LOADING, Terms.FACTOR_PREMIUM, Terms.VOLATILITY, Terms.SLOPE);

    private BuildUp() {}

    static Block of(Valuation row, Term headline) {
        List<List<Object>> rows = new ArrayList<>();
        Set<Figure> seen = new HashSet<>();
        Stream.of(List.of(headline), Terms.CROSS_CHECKS, row.ownTerms())
                .flatMap(List::stream)
                .flatMap(term -> row.find(term).stream())
                .flatMap(root -> Explanation.lines(root, BuildUp::isShown).stream())
                .filter(line -> seen.add(line.figure()))
                .forEach(line -> {
                    Figure figure = line.figure();
                    rows.add(row(
                            figure.key().label(), line.depth(), figure.term().show(figure.value()), figure));
                    figure.terms().stream()
                            .filter(term -> !isShown(term))
                            .flatMap(term -> Explanation.lines(term, any -> true).stream())
                            .map(Explanation.Line::figure)
                            .filter(seen::add)
                            .collect(Collectors.groupingBy(
                                    part -> List.of(
                                            part.term(), part.provenance().map(Provenance::origin)),
                                    LinkedHashMap::new,
                                    Collectors.toList()))
                            .values()
                            .forEach(alike -> rows.add(sample(alike, line.depth() + 1)));
                });
        return Block.table(
                "stack",
                new Grid(
                        List.of(
                                Column.of(Style.TEXT, "column.figure"),
                                Column.of(Style.NUMBER, "column.value"),
                                Column.of(Style.TEXT, "column.origin"),
                                Column.of(Style.TEXT, "column.formula")),
                        rows));
    }

    private static boolean isShown(Figure figure) {
        return figure.subject().isEmpty() || SHOWN_ONE_BY_ONE.contains(figure.term());
    }

    private static List<Object> sample(List<Figure> alike, int depth) {
        Figure first = alike.get(0);
        Phrase label = alike.size() == 1
                ? first.key().label()
                : Phrase.of("build-up.one-of", first.term().label(), first.subject(), alike.size());
        return row(label, depth, first.term().show(first.value()), first);
    }

    private static List<Object> row(Phrase label, int depth, String value, Figure figure) {
        Optional<Origin> origin = figure.provenance().map(Provenance::origin);
        return List.of(
                new Block.Rich(label, depth == 0 ? "strong" : "", depth, "", ""),
                value,
                Block.Rich.styled(
                        origin.map(Origins::label), origin.map(Words::of).orElse("")),
                Block.Rich.styled(
                        figure.provenance()
                                .map(Provenance::source)
                                .orElseGet(() -> Phrase.worded(language -> formula(figure, language))),
                        "how"));
    }

    private static String formula(Figure figure, Language language) {
        return "= "
                + Explanation.formula(
                        figure,
                        key -> Origins.inSentence(key.term()).in(language)
                                + (key.subject().isEmpty() ? "" : " (" + key.subject() + ")"),
                        language);
    }
}
