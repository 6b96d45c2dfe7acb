package wacc.report.sections;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Health;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.AssetBetas;
import wacc.report.ChoiceTable;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.series.Series;
import wacc.study.Terms;
import wacc.text.Phrase;

/**
 * The page of {@code wacc beta}: peers by ways of estimating, and each one's rolling beta.
 *
 * @param asked the methods that were asked for, of which some may have given no beta
 * @param account how the betas were made
 */
public record BetaReport(
        List<AssetBetas> assets,
        List<BetaMethod> asked,
        Phrase account,
        Health health,
        List<Diagnostic> warnings,
        String version) {
    /** Those that were asked for, and then any alternatives to them. */
    public List<BetaMethod> methods() {
        return Stream.concat(asked.stream(), assets.stream().flatMap(asset -> asset.cells().keySet().stream()))
                .distinct()
                .toList();
    }

    /** The window and frequency, or the whole method where that does not tell it from the others. */
    public Phrase heading(BetaMethod method) {
        return asked.contains(method)
                        || methods().stream()
                                        .filter(other -> other.brief().equals(method.brief()))
                                        .count()
                                == 1
                ? method.heading()
                : method.phrase();
    }

    public Outline outline() {
        List<Block> blocks = new ArrayList<>(List.of(
                Block.text(Phrase.of("choices.account", AssetBetas.dates(assets), account)),
                Block.health(health),
                Block.notices(Diagnostics.texts(warnings))));
        for (AssetBetas.Stage stage : AssetBetas.Stage.among(assets)) {
            blocks.add(Block.section(
                    stage.title(), List.of(table(ChoiceTable.of(assets, methods(), stage), this::heading))));
        }
        blocks.add(Block.section(
                Phrase.of("choices.rolling"),
                List.of(new Block.Group(
                        Block.Group.Kind.TILES,
                        Phrase.NONE,
                        assets.stream()
                                .flatMap(
                                        asset -> rolling(
                                                asset.symbol(),
                                                asset.cells()
                                                        .keySet()
                                                        .iterator()
                                                        .next(),
                                                asset.rolling())
                                                .stream())
                                .toList()))));
        blocks.add(Block.section(
                Phrase.of("choices.regressions"),
                List.of(regressions(), Block.small(Phrase.of("choices.made-by", version)))));
        return new Outline(
                Phrase.of("choices.title"),
                Phrase.of(
                        "choices.subtitle",
                        assets.stream().map(AssetBetas::market).distinct().collect(Collectors.joining(", "))),
                blocks);
    }

    static Block table(ChoiceTable table, Function<BetaMethod, Phrase> heading) {
        return new Block.Tabular(
                Block.Tabular.Shape.WIDE,
                table.grid(heading, Column.Style.AMOUNT, label -> new Styled(label, Styled.Style.STRONG)));
    }

    /** Empty where the prices give too few betas for a line. */
    static Optional<Block> rolling(String peer, BetaMethod method, Series betas) {
        return tile(Phrase.of("choices.rolling-of", peer, method.brief()), Plot.Point.of(betas));
    }

    /** A small chart of one peer's beta over time, if it has more than one. */
    static Optional<Block> tile(Phrase caption, List<Plot.Point> betas) {
        if (betas.size() < 2) {
            return Optional.empty();
        }
        Plot chart = new Plot(
                Plot.Axis.over(betas, 2), Plot.Axis.fromZero(betas.stream().mapToDouble(Plot.Point::y), 3, false), 110);
        return Optional.of(new Block.Chart(
                caption,
                chart.line(betas, 0)
                        .dots(betas.stream().filter(Plot.Point::hollow).toList(), 0, 2.5),
                List.of()));
    }

    private Block regressions() {
        record Line(AssetBetas asset, Phrase method, Estimate estimate) {}
        Map<BetaMethod, Phrase> headings =
                methods().stream().collect(Collectors.toMap(method -> method, this::heading));
        return Block.table(Grid.of(assets.stream()
                        .flatMap(asset -> asset.cells().entrySet().stream()
                                .map(cell -> new Line(
                                        asset,
                                        headings.getOrDefault(cell.getKey(), Phrase.NONE),
                                        cell.getValue().estimate())))
                        .toList())
                .text("column.peer", line -> line.asset.symbol())
                .text("column.index", line -> line.asset.market())
                .text("column.choice", Line::method)
                .text("column.from", line -> line.estimate.window().first())
                .text("column.to", line -> line.estimate.window().last())
                .shown(Column.Style.NUMBER, "column.returns", line -> line.estimate.observations())
                .shown(Column.Style.AMOUNT, "column.beta", line -> line.estimate.beta())
                .add(
                        new Column("", Terms.STANDARD_ERROR.label(), Column.Style.AMOUNT),
                        line -> line.estimate.fit().map(Estimate.Fit::standardError))
                .shown(
                        Column.Style.AMOUNT,
                        "column.r-squared",
                        line -> line.estimate.fit().map(Estimate.Fit::rSquared))
                .grid());
    }
}
