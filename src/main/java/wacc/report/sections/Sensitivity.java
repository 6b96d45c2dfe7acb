package wacc.report.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wacc.capital.Figure;
import wacc.capital.FigureFunction;
import wacc.capital.Formula;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.report.outline.Block;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.study.SamplingBand;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** How a result answers to its inputs: a tornado, a grid of beta by gearing, and the sampling band. */
final class Sensitivity {

    private record Swing(Term term, double from, double to, double low, double high) {}

    private Sensitivity() {}

    static List<Block> of(Report report) {
        return report.byCase(
                Phrase.of("page.sensitivity"),
                Phrase.of("sensitivity.caveat"),
                report.firstScenario().stream().filter(row -> !row.isRollUp()).toList(),
                row -> of(row, report.results().study().result()));
    }

    private static List<Block> of(Valuation row, Term headline) {
        // A floor would hide every swing beneath it.
        Figure result = row.find(headline)
                .map(figure -> headline.equals(Terms.WACC_ALLOWED) && !row.isRollUp()
                        ? figure.terms().stream().findFirst().orElse(figure)
                        : figure)
                .orElseThrow();
        List<Figure> drivers = row.drivers(result);
        List<Block> blocks = new ArrayList<>(List.of(tornado(result, drivers)));
        grid(row, result, drivers).ifPresent(blocks::add);
        blocks.add(Block.text(SamplingBand.of(row, result)
                .map(band -> Phrase.of(
                        "sensitivity.band",
                        result.term().show(band.low()),
                        result.term().show(band.high())))
                .orElse(Phrase.of("sensitivity.no-band"))));
        return blocks;
    }

    private static double step(Term term) {
        return term.quantity() == Quantity.RATE ? 0.01 : term.quantity().isPercent() ? 0.05 : 0.1;
    }

    private static double bounded(Term term, double value) {
        return term.quantity() == Quantity.SHARE
                ? Math.min(0.99, Math.max(0, value))
                : term.quantity() == Quantity.RATIO || term.equals(Terms.DEBT_SPREAD) ? Math.max(0, value) : value;
    }

    private static Block tornado(Figure result, List<Figure> drivers) {
        List<Swing> swings = drivers.stream()
                .map(driver -> {
                    Term term = driver.term();
                    FigureFunction function = new FigureFunction(result, List.of(driver));
                    double from = bounded(term, driver.value() - step(term));
                    double to = bounded(term, driver.value() + step(term));
                    double atFrom = function.at(from);
                    double atTo = function.at(to);
                    // The lower result stands at the bar's left end, whichever way the input moves it.
                    return atFrom <= atTo
                            ? new Swing(term, from, to, atFrom, atTo)
                            : new Swing(term, to, from, atTo, atFrom);
                })
                .filter(swing -> Double.isFinite(swing.high - swing.low))
                .sorted(Comparator.comparingDouble(swing -> -Math.abs(swing.high - swing.low)))
                .toList();
        double reach = swings.stream()
                        .flatMapToDouble(swing -> DoubleStream.of(swing.low, swing.high))
                        .map(value -> Math.abs(value - result.value()))
                        .max()
                        .orElse(0)
                + 1e-9;
        Plot.Axis axis = new Plot.Axis(result.value() - reach, result.value() + reach, List.of(), result.term()::show);
        Style style = Column.of(result.term()).style();
        return Block.table(Grid.of(swings)
                        .text("column.input", swing -> swing.term.label())
                        .shown(
                                Style.NUMBER,
                                "sensitivity.moved",
                                swing -> new Styled(
                                        show(swing.term, swing.from) + " → " + show(swing.term, swing.to),
                                        Styled.Style.LOOSE))
                        .shown(style, "sensitivity.low", Swing::low)
                        .unheaded(swing -> new Plot.Bar(axis, swing.low, swing.high, Optional.of(result.value()), 0))
                        .shown(style, "sensitivity.high", Swing::high)
                        .grid())
                .titled(Phrase.of("sensitivity.by-input"));
    }

    private static String show(Term term, double value) {
        return term.quantity().isPercent() ? term.show(value) : Words.fixed(value, 2);
    }

    private static Optional<Block> grid(Valuation row, Figure result, List<Figure> drivers) {
        if (row.find(Terms.DEBT_SHARE).isEmpty()
                || row.find(Terms.DEBT_TO_EQUITY).isEmpty()) {
            return Optional.empty();
        }
        Figure share = row.known(Terms.DEBT_SHARE);
        Figure ratio = row.known(Terms.DEBT_TO_EQUITY);
        List<Double> shares = IntStream.rangeClosed(-2, 2)
                .mapToObj(step -> share.value() + step * 0.1)
                .filter(value -> value >= 0 && value < 1)
                .toList();
        return drivers.stream()
                .filter(driver -> driver.term().equals(Terms.UNLEVERED_BETA)
                        || driver.term().equals(Terms.LEVERED_BETA))
                .findFirst()
                .map(beta -> {
                    FigureFunction function = new FigureFunction(result, List.of(beta, share, ratio));
                    Formula gearing = Formula.parse(Terms.DEBT_TO_EQUITY.formula());
                    return new Block.Tabular(
                            Block.Tabular.Shape.GRID,
                            Grid.of(List.of(-2, -1, 0, 1, 2))
                                    .add(
                                            new Column(
                                                    "",
                                                    Phrase.of(
                                                            "sensitivity.grid",
                                                            beta.term().label()),
                                                    Style.TEXT),
                                            step -> Words.fixed(beta.value() + step * 0.1, 2))
                                    .each(
                                            shares,
                                            value -> new Column(
                                                    "",
                                                    Phrase.same(Words.percent(value, 1)),
                                                    Column.of(result.term()).style()),
                                            (step, value) -> new Styled(
                                                    function.at(
                                                            beta.value() + step * 0.1,
                                                            value,
                                                            gearing.figure(name -> Figure.constant(value))
                                                                    .value()),
                                                    step == 0 && value == share.value()
                                                            ? Styled.Style.CENTRE
                                                            : Styled.Style.PLAIN))
                                    .grid(),
                            Phrase.of("sensitivity.by-gearing"));
                });
    }
}
