package wacc.fetch;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.fetch.tables.Columns;
import wacc.fetch.tables.WorkbookTable;
import wacc.files.Countries;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.files.dated.DateText;
import wacc.series.Editions;
import wacc.series.History;
import wacc.text.Words;

/** Damodaran's country premiums, default spreads and tax rates. Rows are named by ISO code. */
record CountryTables(Supplier<Countries> countries) {
    /** A total premium that is typed, not computed, is rounded to a basis point. */
    private static final double ROUNDING = 1.5e-4;

    private static final int FULL_FROM = 2022;

    private record Risk(WorkbookTable table, Row row, double spread, double premium, double total) {}

    /** {@code ctryprem.xlsx}; none if the file is not it. */
    List<History> premiums(List<Sheet> sheets) {
        return WorkbookTable.sheet(sheets, "ERPs by country").stream()
                .map(sheet -> {
                    WorkbookTable rated = WorkbookTable.first(sheet, "Country");
                    Optional<WorkbookTable> frontier =
                            WorkbookTable.in(sheet, "country").stream().skip(1).findFirst();
                    LocalDate date = date(rated);
                    // Earlier editions have neither the unrated countries nor the tax rates. They repeat the
                    // headings of the premiums by rating over those by credit default swaps, further right.
                    boolean early = date.getYear() < FULL_FROM;
                    if (frontier.isEmpty() && !early) {
                        throw new InputException(sheet.place(), "damodaran.no-unrated");
                    }
                    List<Risk> risks = Stream.concat(
                                    risks(
                                            early ? rated.withoutRepeatedHeadings() : rated,
                                            "Rating-based Default Spread",
                                            "Country Risk Premium",
                                            "Total Equity Risk Premium"),
                                    frontier.stream()
                                            .filter(table -> !early
                                                    || table.header().keys().contains("defaultspread"))
                                            .flatMap(table -> risks(table, "Default Spread", "CRP", "ERP")))
                            .toList();
                    requireConsistent(risks);
                    Map<String, Double> figures = new HashMap<>();
                    for (Risk risk : risks) {
                        String code = code(risk.table, risk.row);
                        if (figures.put(code + "/premium", risk.premium) != null) {
                            throw risk.table.error(risk.row, "damodaran.country-twice");
                        }
                        figures.put(code + "/default-spread", risk.spread);
                    }
                    WorkbookTable regions = WorkbookTable.first(
                            WorkbookTable.sheet(sheets, "Regional breakdown")
                                    .orElseThrow(() -> new InputException(sheet.place(), "damodaran.no-regions")),
                            "Country");
                    if (!early || regions.header().keys().contains("corporatetaxrate")) {
                        rates(regions, "tax", figures);
                    }
                    return Editions.of(Editions.COUNTRIES, date, figures);
                })
                .toList();
    }

    /** Earlier editions give their date in a remark, as "Updated January 1, 2015". */
    private static LocalDate date(WorkbookTable rated) {
        return rated.above().stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.text().startsWith("Updated ")
                        && rated.beside("Date of update", any -> true).isEmpty())
                .flatMap(cell -> DateText.unambiguous(cell.text().substring("Updated ".length())).stream())
                .findFirst()
                .orElseGet(() -> rated.date("Date of update"));
    }

    /** A table ends where a note or the next one begins, which has no number under its headings. */
    private static Stream<Risk> risks(WorkbookTable table, String spread, String premium, String total) {
        int[] columns = {table.column(spread), table.column(premium), table.column(total)};
        int name = table.column("Country");
        List<Risk> risks = table.below().stream()
                .takeWhile(row -> !Words.key(row.text(name)).matches("frontier.*|country|rating")
                        && !Words.key(row.text(name + 1)).equals("rating"))
                .filter(row -> !row.text(name).isEmpty())
                .map(row -> new Risk(
                        table,
                        row,
                        table.required(row, columns[0], 0, 0.6),
                        table.required(row, columns[1], 0, 0.9),
                        table.required(row, columns[2], 0.01, 1)))
                .toList();
        if (risks.isEmpty()) {
            throw table.error(table.header(), "damodaran.no-countries");
        }
        return risks.stream();
    }

    /**
     * Every premium is its spread times one multiplier, and every total is that plus one mature premium, so a changed
     * cell or a shifted column shows. The mature market's own premium may be its bare spread.
     */
    private static void requireConsistent(List<Risk> risks) {
        double mature = StatUtils.percentile(
                risks.stream().mapToDouble(risk -> risk.total - risk.premium).toArray(), 50);
        double multiplier = StatUtils.percentile(
                risks.stream()
                        .filter(risk -> risk.spread > 0)
                        .mapToDouble(risk -> risk.premium / risk.spread)
                        .toArray(),
                50);
        for (Risk risk : risks) {
            if (!(multiplier >= 1
                    && multiplier < 3
                    && mature > 0.01
                    && Math.abs(risk.total - risk.premium - mature) < ROUNDING
                    && (Math.abs(risk.premium - multiplier * risk.spread) < ROUNDING
                            || (risk.premium == risk.spread && risk.spread < 0.01)))) {
                throw risk.table.error(risk.row, "damodaran.premiums-disagree");
            }
        }
    }

    /** {@code countrytaxrates.xls}; none if the file is not it. */
    List<History> taxes(List<Sheet> sheets) {
        return Columns.headed(sheets, "country", "corporatetaxrate").stream()
                .map(found -> WorkbookTable.first(found.sheet(), "Country"))
                .filter(table -> table.beside("Date updated", cell -> true).isPresent())
                .map(table -> {
                    Map<String, Double> figures = new HashMap<>();
                    rates(table, "rate", figures);
                    return Editions.of(Editions.TAXES, table.date("Date updated"), figures);
                })
                .toList();
    }

    /** The first of a country's rows counts: later ones are left over from an older table. */
    private void rates(WorkbookTable table, String column, Map<String, Double> figures) {
        int rate = table.column("Corporate Tax Rate");
        int before = figures.size();
        for (Row row : table.below()) {
            if (!row.text(table.column("Country")).isEmpty()) {
                table.number(row, rate, 0, 0.6)
                        .ifPresent(tax -> figures.putIfAbsent(code(table, row) + "/" + column, tax));
            }
        }
        if (figures.size() == before) {
            throw table.error(table.header(), "damodaran.no-taxes");
        }
    }

    private String code(WorkbookTable table, Row row) {
        return countries.get().orNamed(row.text(table.column("Country"))).code();
    }
}
