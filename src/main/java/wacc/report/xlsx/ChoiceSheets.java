package wacc.report.xlsx;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.study.BetaChoices;
import wacc.study.Results;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;

/**
 * The sheets of a study's result under other windows and frequencies: a table by choices, and its workings. A figure that
 * a choice leaves as it is keeps its cell, so every column follows a changed input.
 */
record ChoiceSheets(Results results, Map<Figure, SheetPlan.Address> addresses, Language language) {
    /** With more peers, a formula could pass a spreadsheet's limits, and the table has numbers alone. */
    private static final int MOST_PEERS = 60;

    /** The study's own figures must have their cells by now. */
    List<SheetPlan> sheets() {
        List<BetaChoices> cases = BetaChoices.ofHeadlines(results);
        List<BetaMethod> choices = BetaChoices.among(cases);
        SheetPlan workings = new SheetPlan(
                Phrase.of("workbook.choice-workings").in(language),
                List.of(
                        Column.of(Style.TEXT, "column.sector"),
                        Column.of(Style.TEXT, "column.choice"),
                        Column.of(Style.TEXT, "column.figure"),
                        Column.of(Style.NUMBER, "column.value"),
                        Column.of(Style.TEXT, "column.source")),
                3);
        if (cases.stream().allMatch(one -> one.own().peers().size() <= MOST_PEERS)) {
            cases.forEach(one -> one.results().forEach((choice, other) -> place(workings, one.own(), choice, other)));
        }
        SheetPlan table = new SheetPlan(
                Phrase.of("workbook.choices").in(language),
                Stream.concat(
                                Stream.of("column.sector", "column.figure", "column.peer")
                                        .map(key -> Column.of(Style.TEXT, key)),
                                choices.stream().map(choice -> new Column("", choice.brief(), Style.NUMBER)))
                        .toList(),
                3);
        for (BetaChoices one :
                cases.stream().filter(any -> !any.results().isEmpty()).toList()) {
            Phrase sector = one.own().identity().sectorTitle();
            Term headline = results.study().headline();
            ChoiceRows.add(
                    table,
                    List.of(sector, headline.label()),
                    List.of(new ChoiceRows.Line(
                            "",
                            choices.stream()
                                    .map(choice -> one.under(choice).flatMap(row -> row.find(headline)))
                                    .toList())),
                    addresses);
            for (Term term : List.of(Terms.BETA, Terms.UNLEVERED_BETA)) {
                ChoiceRows.add(
                        table,
                        List.of(sector, term.label()),
                        one.peersWith(term).stream()
                                .map(peer -> new ChoiceRows.Line(
                                        peer.symbol(),
                                        choices.stream()
                                                .map(choice -> one.ofPeer(choice, peer, term))
                                                .toList()))
                                .toList(),
                        addresses);
            }
        }
        return List.of(table, workings);
    }

    private void place(SheetPlan sheet, Valuation own, BetaMethod choice, Valuation other) {
        if (addresses.containsKey(other.figures().get(0))) {
            return;
        }
        // A roll-up is made of its sectors' figures.
        for (int part = 0; own.isRollUp() && part < own.parts().size(); part++) {
            place(sheet, own.parts().get(part), choice, other.parts().get(part));
        }
        Map<Term, List<Figure>> changed = new LinkedHashMap<>();
        for (Figure figure : other.figures()) {
            own.findAny(figure.key())
                    .filter(twin -> isSame(figure, twin))
                    .map(addresses::get)
                    .ifPresentOrElse(
                            cell -> addresses.put(figure, cell),
                            () -> changed.computeIfAbsent(figure.term(), any -> new ArrayList<>())
                                    .add(figure));
        }
        // The peers' figures of one kind stand together, so that they form a range.
        changed.values().stream().flatMap(List::stream).forEach(figure -> {
            addresses.put(figure, sheet.next(3));
            sheet.add(List.of(
                    own.identity().sectorTitle(),
                    choice.brief(),
                    figure.key().label(),
                    figure,
                    figure.provenance().map(Provenance::source)));
        });
    }

    private boolean isSame(Figure figure, Figure twin) {
        return Double.compare(figure.value(), twin.value()) == 0
                && figure.provenance().equals(twin.provenance())
                && figure.terms().stream()
                        .map(addresses::get)
                        .toList()
                        .equals(twin.terms().stream().map(addresses::get).toList());
    }
}
