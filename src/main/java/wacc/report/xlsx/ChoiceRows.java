package wacc.report.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.capital.Figure;
import wacc.capital.Operation;
import wacc.grid.Column;
import wacc.text.Phrase;

/** A sheet's rows of peers by ways of estimating, with their mean and median. Each cell refers to its figure's own. */
final class ChoiceRows {
    record Line(Object label, List<Optional<Figure>> figures) {}

    private ChoiceRows() {}

    /** Each row opens with the cells of {@code start}. A lone row has no mean. */
    static void add(SheetPlan sheet, List<Object> start, List<Line> lines, Map<Figure, SheetPlan.Address> addresses) {
        int first = sheet.next(0).row();
        for (Line line : lines) {
            List<Object> cells = new ArrayList<>(start);
            cells.add(line.label);
            line.figures.forEach(figure -> cells.add(figure.map(found -> addresses.containsKey(found)
                    ? new SheetPlan.Shown(
                            new SheetPlan.Formula(
                                    () -> new CellNotation(addresses, sheet).reference(found), found.value()),
                            Column.of(found.term()).style())
                    : new SheetPlan.Shown(found.value(), Column.of(found.term()).style()))));
            sheet.add(cells);
        }
        for (Operation summary : lines.size() > 1 ? List.of(Operation.MEAN, Operation.MEDIAN) : List.<Operation>of()) {
            List<Object> cells = new ArrayList<>(start);
            cells.add(summary == Operation.MEAN ? Phrase.of("choices.mean") : Phrase.of("choices.median"));
            for (int choice = 0; choice < lines.get(0).figures.size(); choice++) {
                int at = choice;
                List<Figure> known = lines.stream()
                        .flatMap(line -> line.figures.get(at).stream())
                        .toList();
                String range = new SheetPlan.Address(sheet, first, cells.size()).local() + ":"
                        + new SheetPlan.Address(sheet, first + lines.size() - 1, cells.size()).local();
                cells.add(
                        known.isEmpty()
                                ? ""
                                : new SheetPlan.Formula(
                                        () -> CellNotation.name(summary) + "(" + range + ")",
                                        Figure.of(summary, known).value()));
            }
            sheet.add(cells);
        }
    }
}
