package wacc.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import wacc.capital.Term;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;
import wacc.text.Words;

/** What a run prints of several studies: a line for each, the live ones first. */
public final class Overview {
    /** One study's results, and what moved since the run before. */
    public record Entry(Results results, Movement movement, boolean keptOld) {}

    private Overview() {}

    public static Grid of(List<Entry> entries) {
        return new Grid(
                List.of(
                        Column.of(Style.TEXT, "column.study"),
                        Column.unheaded(),
                        Column.of(Style.TEXT, "column.date"),
                        Column.of(Style.TEXT, "column.wacc"),
                        Column.of(Style.NUMBER, "overview.change"),
                        Column.of(Style.TEXT, "column.state")),
                entries.stream()
                        .sorted(Comparator.comparing(
                                entry -> !entry.results.study().isLive()))
                        .map(Overview::line)
                        .toList());
    }

    private static List<Object> line(Entry entry) {
        Study study = entry.results.study();
        List<Valuation> lead = Headlines.of(entry.results);
        return List.of(
                study.name(),
                study.title(),
                lead.stream().map(Valuation::date).max(Comparator.naturalOrder()),
                figure(lead, study.headline()),
                lead.isEmpty() || !study.headline().quantity().isPercent()
                        ? ""
                        : entry.movement
                                .change()
                                .map(change -> Phrase.of("what-if.points", Words.basisPoints(change)))
                                .orElse(Phrase.of("overview.new")),
                entry.results.health().label().and(entry.keptOld ? Phrase.of("overview.kept") : Phrase.NONE));
    }

    /** Several sectors give a range, since the first alone would pass for them all. Any basis but the usual is named. */
    private static Phrase figure(List<Valuation> lead, Term headline) {
        if (lead.isEmpty()) {
            return Phrase.NONE;
        }
        DoubleSummaryStatistics values = lead.stream()
                .mapToDouble(row -> row.find(headline).orElseThrow().value())
                .summaryStatistics();
        String low = headline.show(values.getMin());
        String high = headline.show(values.getMax());
        Phrase label = headline.label();
        return Phrase.join(
                " ",
                List.of(
                        low.equals(high) ? Phrase.same(low) : Phrase.of("text.from-to", low, high),
                        label.equals(Terms.WACC.label())
                                ? Phrase.NONE
                                : label.equals(Terms.WACC_REAL.label())
                                        ? Phrase.of("overview.real")
                                        : Phrase.join("", List.of(Phrase.same("("), label, Phrase.same(")")))));
    }
}
