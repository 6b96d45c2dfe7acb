package wacc.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import wacc.capital.Term;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Terms;
import wacc.study.Valuation;
import wacc.text.Phrase;

/** What a run prints of several studies: a line for each, the live ones first. */
public final class Overview {
    /** One study's results, and what moved since the run before. */
    public record Entry(Results results, Movement movement, boolean keptOld) {}

    private Overview() {}

    public static Grid of(List<Entry> entries) {
        return Grid.of(entries.stream()
                        .sorted(Comparator.comparing(
                                entry -> !entry.results.study().isLive()))
                        .toList())
                .text("column.study", entry -> entry.results.study().name())
                .unheaded(entry -> entry.results.study().title())
                .text(
                        "column.date",
                        entry -> Headlines.of(entry.results).stream()
                                .map(Valuation::date)
                                .max(Comparator.naturalOrder()))
                .text(
                        "column.wacc",
                        entry -> figure(
                                Headlines.of(entry.results),
                                entry.results.study().headline()))
                .text("column.currency", entry -> entry.results.currencies())
                .shown(Style.NUMBER, "overview.change", Overview::change)
                .text(
                        "column.state",
                        entry -> entry.results
                                .health()
                                .label()
                                .and(entry.keptOld ? Phrase.of("overview.kept") : Phrase.NONE))
                .grid();
    }

    private static Phrase change(Entry entry) {
        return entry.results.rows().isEmpty()
                        || !entry.results.study().headline().quantity().isPercent()
                ? Phrase.NONE
                : entry.movement.change().map(change -> Phrase.points(change)).orElse(Phrase.of("overview.new"));
    }

    /** Several sectors give a range, since the first alone would pass for them all. Any basis but the usual is named. */
    private static Phrase figure(List<Valuation> lead, Term headline) {
        if (lead.isEmpty()) {
            return Phrase.NONE;
        }
        DoubleSummaryStatistics values =
                lead.stream().mapToDouble(row -> row.known(headline).value()).summaryStatistics();
        String low = headline.show(values.getMin());
        String high = headline.show(values.getMax());
        Phrase label = headline.label();
        return Phrase.join(
                " ",
                low.equals(high) ? Phrase.same(low) : Phrase.of("text.from-to", low, high),
                label.equals(Terms.WACC.label())
                        ? Phrase.NONE
                        : label.equals(Terms.WACC_REAL.label())
                                ? Phrase.of("overview.real")
                                : Phrase.join("", List.of(Phrase.same("("), label, Phrase.same(")"))));
    }
}
