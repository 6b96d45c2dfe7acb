package wacc.report.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.capital.CostOfCapital;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.capital.Operation;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.study.Terms;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * The sheet by which a spreadsheet solves dividend growth in two stages, as the IRR of a row.
 *
 * <p>The dividends never end, so the row is not the flows themselves. It is each year's flow less the one before grown at
 * the terminal rate. That has the same rate of return, and is zero after the first stage.
 */
final class DividendFlows {
    /** The dividend, price, growth, years and terminal growth, in the first five columns. */
    private static final List<Term> INPUTS =
            List.of(Terms.DIVIDEND, Terms.PRICE, Terms.GROWTH, Terms.STAGE_YEARS, Terms.TERMINAL_GROWTH);

    private final SheetPlan sheet;

    DividendFlows(Language language) {
        sheet = new SheetPlan(
                Phrase.of("workbook.flows").in(language),
                Stream.concat(
                                INPUTS.stream().map(Column::of),
                                IntStream.rangeClosed(0, CostOfCapital.LONGEST_STAGE)
                                        .mapToObj(year ->
                                                new Column("", Phrase.of("workbook.flow", year), Column.Style.NUMBER)))
                        .toList(),
                0);
    }

    /** It is filled while the other sheets are written, so it comes last. */
    SheetPlan sheet() {
        return sheet;
    }

    /** Adds a row for the operands of one rate, and gives the formula of that rate. */
    String rateOf(List<Figure> operands, Map<Figure, SheetPlan.Address> addresses) {
        List<String> inputs = operands.stream()
                .map(operand -> new CellNotation(addresses, sheet, Optional.of(this)).operand(operand, 0))
                .toList();
        List<Object> cells = new ArrayList<>();
        IntStream.range(0, inputs.size())
                .forEach(at -> cells.add(new SheetPlan.Formula(
                        () -> inputs.get(at), operands.get(at).value())));
        double[] values = operands.stream().mapToDouble(Figure::value).toArray();
        Object[] refs = IntStream.range(0, inputs.size())
                .mapToObj(at -> sheet.next(at).local())
                .toArray();
        BiConsumer<String, Double> flow = (pattern, value) -> cells.add(new SheetPlan.Formula(
                () -> "IFERROR(" + pattern.formatted(refs) + ",\"" + Formula.NONE + "\")", value));
        flow.accept("-%2$s", -values[1]);
        flow.accept("%1$s*(1+%3$s)+%2$s*(1+%5$s)", values[0] * (1 + values[2]) + values[1] * (1 + values[4]));
        for (int year = 2; year <= CostOfCapital.LONGEST_STAGE; year++) {
            flow.accept(
                    "IF(" + year + ">%4$s+0,0,%1$s*(1+%3$s)^" + (year - 1) + "*(%3$s-%5$s))",
                    Double.isNaN(values[3])
                            ? Double.NaN
                            : year > values[3]
                                    ? 0
                                    : values[0] * Math.pow(1 + values[2], year - 1) * (values[2] - values[4]));
        }
        String row = sheet.next(inputs.size()).absolute() + ":"
                + sheet.next(cells.size() - 1).local();
        sheet.add(cells);
        // The row may have a second, lower rate, so the search starts from the right one.
        double start = Figure.of(Operation.TWO_STAGE, operands).value();
        return "IRR(" + row + "," + Words.fixed(Double.isNaN(start) ? 0.1 : start, 4) + ")";
    }
}
