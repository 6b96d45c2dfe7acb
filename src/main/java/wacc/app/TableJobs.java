package wacc.app;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import wacc.app.workspace.Fetching;
import wacc.app.workspace.Workspace;
import wacc.calendar.Days;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostics;
import wacc.files.Countries;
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
            BiFunction<String, String, Optional<Double>> figure =
                    (name, column) -> cell(table.figures(name, edition), column);
            return Grid.of(table.rows(edition))
                    .labelled("industry", "column.industry", Style.TEXT, name -> name)
                    .labelled(
                            "firms",
                            "column.firms",
                            Style.NUMBER,
                            name -> figure.apply(name, "firms").map(Double::intValue))
                    .labelled("beta", "column.beta", Style.NUMBER, name -> figure.apply(name, "beta"))
                    .labelled(
                            "debt_to_equity",
                            "column.debt-to-equity",
                            Style.NUMBER,
                            name -> figure.apply(name, "debt-to-equity"))
                    .labelled(
                            "unlevered_beta", "column.unlevered", Style.NUMBER, name -> figure.apply(name, "unlevered"))
                    .labelled(
                            "cash_corrected_beta",
                            "column.cash-corrected",
                            Style.NUMBER,
                            name -> figure.apply(name, "cash-corrected"))
                    .labelled("edition", "column.edition", Style.TEXT, name -> edition)
                    .grid();
        };
    }

    public static Job<Grid> countries(Optional<LocalDate> end) {
        return workspace -> {
            Editions table = table(workspace, List.of(Editions.COUNTRIES, Editions.TAXES));
            LocalDate edition = edition(workspace, table, end);
            Optional<Editions> taxes = workspace.market().editions(Editions.TAXES);
            Language language = workspace.settings().language();
            Function<Countries.Country, Map<String, Double>> row = country -> table.figures(country.code(), edition);
            List<Countries.Country> countries = table.rows(edition).stream()
                    .map(workspace.sources().countries()::orNamed)
                    .sorted(Comparator.comparing(
                            country -> Words.key(country.name().in(language))))
                    .toList();
            return Grid.of(countries)
                    .labelled("country", "column.country", Style.TEXT, Countries.Country::name)
                    .labelled("code", "column.code", Style.TEXT, Countries.Country::code)
                    .add(Column.of(Terms.COUNTRY_RISK), country -> cell(row.apply(country), "premium"))
                    .add(Column.of(Terms.DEFAULT_SPREAD), country -> cell(row.apply(country), "default-spread"))
                    .add(
                            Column.of(Terms.TAX_RATE),
                            country -> cell(row.apply(country), "tax")
                                    .or(() -> taxes.flatMap(other -> other.latest(end.orElse(workspace.today()))
                                            .flatMap(own -> cell(other.figures(country.code(), own), "rate")))))
                    .labelled("edition", "column.edition", Style.TEXT, country -> edition)
                    .grid();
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
        LocalDate date = Days.upTo(end, workspace.today());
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
