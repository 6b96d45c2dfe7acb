package wacc.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import wacc.beta.BetaMethod;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A table of peers by ways of estimating, with the mean and the median of each column.
 *
 * @param peers the rows, each a name and its figure under each choice
 */
public record ChoiceTable(List<BetaMethod> choices, List<Line> peers) {
    public record Line(Object label, Function<BetaMethod, Optional<Double>> cell) {}

    public static ChoiceTable of(List<AssetBetas> assets, List<BetaMethod> choices, AssetBetas.Stage stage) {
        return new ChoiceTable(
                choices,
                assets.stream()
                        .map(asset -> new Line(
                                asset.symbol(), choice -> asset.by(choice).flatMap(stage::of)))
                        .toList());
    }

    /** A heading short enough for nine of them on a terminal's line. */
    public Phrase abbreviated(BetaMethod choice) {
        boolean oneEstimator =
                choices.stream().map(BetaMethod::estimator).distinct().count() == 1;
        return Phrase.join(
                " ",
                oneEstimator ? Phrase.NONE : Phrase.same(Words.of(choice.estimator())),
                Phrase.of("method.abbreviated", choice.frequency().phrase(), choice.yearsInWords()));
    }

    /** {@code summary} may set apart the labels of the last rows. */
    public Grid grid(Function<BetaMethod, Phrase> heading, Column.Style style, Function<Phrase, Object> summary) {
        record Shown(Object label, Function<BetaMethod, ?> cell) {}
        List<Shown> lines = new ArrayList<>(
                peers.stream().map(line -> new Shown(line.label, line.cell)).toList());
        if (peers.size() > 1) {
            lines.add(new Shown(summary.apply(Phrase.of("choices.mean")), choice -> summary(Operation.MEAN, choice)));
            lines.add(
                    new Shown(summary.apply(Phrase.of("choices.median")), choice -> summary(Operation.MEDIAN, choice)));
            // Means of different peers cannot be compared, so a reader must see that they are.
            if (choices.stream().anyMatch(choice -> values(choice).size() < peers.size())) {
                lines.add(new Shown(
                        summary.apply(Phrase.of("choices.count")),
                        choice -> values(choice).size()));
            }
        }
        return Grid.of(lines)
                .text("column.peer", Shown::label)
                .each(
                        choices,
                        choice -> new Column("", heading.apply(choice), style),
                        (line, choice) -> line.cell.apply(choice))
                .grid();
    }

    private List<Figure> values(BetaMethod choice) {
        return peers.stream()
                .flatMap(line -> line.cell.apply(choice).stream())
                .map(Figure::constant)
                .toList();
    }

    private Optional<Double> summary(Operation operation, BetaMethod choice) {
        return Optional.of(values(choice))
                .filter(values -> !values.isEmpty())
                .map(values -> Figure.of(operation, values).value());
    }
}
