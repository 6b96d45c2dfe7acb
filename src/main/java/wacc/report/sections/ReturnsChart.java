package wacc.report.sections;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.outline.Block;
import wacc.report.outline.Outline;
import wacc.report.outline.Plot;
import wacc.series.Series;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** Returns on invested capital drawn against a WACC. */
public final class ReturnsChart {
    private ReturnsChart() {}

    /** The printed returns that a study lists, against the WACC of its first headline result. */
    static List<Block> of(Report report) {
        Results results = report.results();
        Map<Phrase, Series> returns = results.study().context().returnsOnCapital();
        List<Valuation> lead = Headlines.of(results);
        if (returns.isEmpty() || lead.isEmpty() || lead.get(0).find(Terms.WACC).isEmpty()) {
            return List.of();
        }
        double wacc = lead.get(0).known(Terms.WACC).value();
        Grid table = Grid.of(returns.entrySet())
                .unheaded(Map.Entry::getKey)
                .shown(
                        Column.Style.PERCENT,
                        "roic.mean",
                        line -> line.getValue().mean())
                .shown(
                        Column.Style.POINTS,
                        "roic.spread",
                        line -> line.getValue().mean() - wacc)
                .shown(
                        Column.Style.NUMBER,
                        "roic.years-above",
                        line -> Arrays.stream(line.getValue().values())
                                        .filter(value -> value > wacc)
                                        .count() + " / " + line.getValue().size())
                .grid();
        return List.of(Block.section(
                Phrase.of("roic.heading"),
                List.of(
                        chart(
                                Phrase.of(
                                        "roic.caption",
                                        Words.percent(wacc, 2),
                                        Headlines.dated(lead.get(0), results.study())),
                                returns,
                                Optional.of(wacc)),
                        Block.table(table))));
    }

    /** A page with a chart for each firm: its return and the WACC, year by year. */
    public static Outline page(Map<String, Series> returns, Series wacc, Phrase basis) {
        return new Outline(
                Phrase.of("roic.title"),
                basis,
                returns.entrySet().stream()
                        .filter(firm -> !firm.getValue().isEmpty())
                        .map(firm -> {
                            Map<Phrase, Series> lines =
                                    new LinkedHashMap<>(Map.of(Phrase.same("ROIC"), firm.getValue()));
                            lines.put(Phrase.of("column.wacc"), firm.getValue().combine(wacc, (own, cost) -> cost));
                            return chart(Phrase.same(firm.getKey()), lines, Optional.empty());
                        })
                        .toList());
    }

    private static Block chart(Phrase caption, Map<Phrase, Series> lines, Optional<Double> level) {
        Plot chart = Plot.of(List.copyOf(lines.values()), level, true, 220);
        int colour = 0;
        for (Series series : lines.values()) {
            chart = chart.dots(Plot.Point.of(series), colour++, 2.5);
        }

        return new Block.Chart(caption, chart, List.copyOf(lines.keySet()));
    }
}
