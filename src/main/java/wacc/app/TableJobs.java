package wacc.app;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import wacc.calendar.Days;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.grid.Column;
import wacc.grid.Column.Style;
import wacc.grid.Grid;
import wacc.series.Editions;
import wacc.series.Unavailable;
import wacc.study.Terms;
import wacc.study.write.Question;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** Lists the industries and countries that an estimate can name, with their figures on a date. Internal. */
public final class TableJobs {
    private TableJobs() {}

    public static Job<Grid> industries(Question.Region region, Optional<LocalDate> end) {
        return workspace -> {
            Editions table = table(workspace, List.of(region.table()));
            LocalDate edition = edition(workspace, table, end);
            return new Grid(
                    List.of(
                            Column.labelled("industry", "column.industry", Style.TEXT),
                            Column.labelled("firms", "column.firms", Style.NUMBER),
                            Column.labelled("beta", "column.beta", Style.NUMBER),
                            Column.labelled("debt_to_equity", "column.debt-to-equity", Style.NUMBER),
                            Column.labelled("unlevered_beta", "column.unlevered", Style.NUMBER),
                            Column.labelled("cash_corrected_beta", "column.cash-corrected", Style.NUMBER),
                            Column.labelled("edition", "column.edition", Style.TEXT)),
                    table.rows(edition).stream()
                            .map(name -> {
                                Map<String, Double> row = table.figures(name, edition);
                                return List.<Object>of(
                                        name,
                                        cell(row, "firms").map(Double::intValue),
                                        cell(row, "beta"),
                                        cell(row, "debt-to-equity"),
                                        cell(row, "unlevered"),
                                        cell(row, "cash-corrected"),
                                        edition);
                            })
                            .toList());
        };
    }

    public static Job<Grid> countries(Optional<LocalDate> end) {
        return workspace -> {
            Editions table = table(workspace, List.of(Editions.COUNTRIES, Editions.TAXES));
            LocalDate edition = edition(workspace, table, end);
            Optional<Editions> taxes = workspace.market().editions(Editions.TAXES);
            Language language = workspace.settings().language();
            return new Grid(
                    List.of(
                            Column.labelled("country", "column.country", Style.TEXT),
                            Column.labelled("code", "column.code", Style.TEXT),
                            Column.of(Terms.COUNTRY_RISK),
                            Column.of(Terms.DEFAULT_SPREAD),
                            Column.of(Terms.TAX_RATE),
                            Column.labelled("edition", "column.edition", Style.TEXT)),
                    table.rows(edition).stream()
                            .map(workspace.sources().countries()::orNamed)
                            .sorted(Comparator.comparing(
                                    country -> Words.key(country.name().in(language))))
                            .map(country -> {
                                Map<String, Double> row = table.figures(country.code(), edition);
                                Optional<Double> tax = cell(row, "tax")
                                        .or(() -> taxes.flatMap(other -> other.latest(end.orElse(workspace.today()))
                                                .flatMap(own -> cell(other.figures(country.code(), own), "rate"))));
                                return List.<Object>of(
                                        country.name(),
                                        country.code(),
                                        cell(row, "premium"),
                                        cell(row, "default-spread"),
                                        tax,
                                        edition);
                            })
                            .toList());
        };
    }

    /** Refreshes some tables, and gives the first. */
    private static Editions table(Workspace workspace, List<String> ids) {
        Fetching fetching = workspace.fetching().deferred(workspace.today());
        fetching.forSeries(ids, Optional.empty());
        Editions table = workspace
                .market()
                .editions(ids.get(0))
                .orElseThrow(() -> new Unavailable(Phrase.of("estimate.missing", ids.get(0))
                        .and(Phrase.join("; ", Diagnostics.texts(fetching.failures())))
                        .and(Phrase.of("estimate.how"))));
        fetching.report();
        workspace.note("edition.credit", table.id());
        return table;
    }

    private static LocalDate edition(Workspace workspace, Editions table, Optional<LocalDate> end) {
        LocalDate date = Days.earlier(end.orElse(LocalDate.MAX), workspace.today());
        LocalDate edition = table.latest(date).orElseThrow(() -> Editions.notYet(table.id(), table.dates()));
        if (Editions.isOverdue(edition, date)) {
            workspace.report(Code.STALE.of("edition.old", table.id(), edition).about(table.id()));
        }
        return edition;
    }

    private static Optional<Double> cell(Map<String, Double> row, String column) {
        return Optional.ofNullable(row.get(column));
    }
}
