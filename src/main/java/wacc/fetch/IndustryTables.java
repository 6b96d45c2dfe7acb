package wacc.fetch;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import wacc.fetch.tables.WorkbookTable;
import wacc.files.Cell;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.series.Editions;
import wacc.series.History;
import wacc.text.Words;

/** Damodaran's industry betas and gearing, of one region, and his spreads by rating. */
final class IndustryTables {
    /** A word of the region's name in the workbook, and its name here. */
    private static final Map<String, String> REGIONS = Map.of(
            "uscompanies", "us", "global", "global", "emerging", "emerging", "europe", "europe", "australia", "rest");

    /** Some editions are rounded to two decimals. */
    private static final double ROUNDING = 0.02;

    /** The others may have been saved with no more than the four that a cell shows. */
    private static final double UNROUNDED = 0.001;

    /** A few firms that are mostly cash give betas over 10, so a wrong cell is caught by the formulas and not by this. */
    private static final double LARGEST = 100;

    private IndustryTables() {}

    /** A workbook of betas; none if the file is not one. */
    static List<History> betas(List<Sheet> sheets) {
        // Editions of before about 2018 have another name for the sheet and for its first column.
        return WorkbookTable.sheet(sheets, "Industry Averages").stream()
                .flatMap(sheet ->
                        WorkbookTable.in(sheet, "industryname").stream().limit(1))
                .findFirst()
                .or(() -> WorkbookTable.sheet(sheets, "Sheet1").stream()
                        .flatMap(sheet ->
                                WorkbookTable.in(sheet, "numberoffirms", "unleveredbetacorrectedforcash").stream())
                        .filter(table ->
                                table.beside("Date updated", cell -> true).isPresent())
                        .findFirst())
                .stream()
                .map(table -> {
                    if (table.header().keys().contains("costofcapital")) {
                        throw table.error(table.header(), "damodaran.costs-of-capital");
                    }
                    LocalDate date = table.date("Date updated");
                    int name = table.column(table.header().keys().contains("industry") ? "Industry" : "Industry Name");
                    List<Row> rows = table.below().stream()
                            .takeWhile(row -> !Words.key(row.text(name)).matches("(grand)?total.*"))
                            .toList();
                    if (rows.isEmpty() || rows.size() == table.below().size()) {
                        throw table.error(table.header(), "damodaran.no-total");
                    }
                    Map<String, Double> figures = new HashMap<>();
                    Set<String> seen = new HashSet<>();
                    for (Row row : rows) {
                        if (Words.key(row.text(name)).isEmpty() || !seen.add(Editions.key(row.text(name)))) {
                            throw table.error(row, "damodaran.industry-twice");
                        }
                        industry(table, row, Editions.year(date))
                                .forEach((column, value) -> figures.put(row.text(name) + "/" + column, value));
                    }
                    return Editions.of("damodaran:betas-" + region(table), date, figures);
                })
                .toList();
    }

    private static String region(WorkbookTable table) {
        Function<Cell, Optional<String>> named = cell -> REGIONS.keySet().stream()
                .filter(word -> Words.key(cell.text()).contains(word))
                .findFirst()
                .map(REGIONS::get);
        return table.beside("What is this data", cell -> named.apply(cell).isPresent())
                .flatMap(named)
                .orElseThrow(() -> table.error(table.header(), "damodaran.no-region"));
    }

    private static Map<String, Double> industry(WorkbookTable table, Row row, int year) {
        Map<String, Double> figures = new HashMap<>();
        double firms = table.required(row, table.column("Number of firms"), 0, 1e5);
        figures.put("firms", firms);
        Optional<Double> beta =
                table.number(row, table.column("Beta"), -LARGEST, LARGEST).filter(any -> firms > 0);
        Optional<Double> gearing = table.number(row, table.column("D/E Ratio"), 0, 100);
        Optional<Double> unlevered = table.number(row, table.column("Unlevered beta"), -LARGEST, LARGEST);
        Optional<Double> cash = table.number(row, table.column("Cash/Firm value"), 0, 1);
        Optional<Double> corrected =
                table.number(row, table.column("Unlevered beta corrected for cash"), -LARGEST, LARGEST);
        if (beta.isPresent() && gearing.isPresent()) {
            if (unlevered.isEmpty() || cash.isEmpty() || corrected.isEmpty()) {
                throw table.error(row, "damodaran.part-of-row");
            }
            double rounding = Math.abs(corrected.get() * 100 - Math.rint(corrected.get() * 100)) < 1e-9
                            || Math.abs(beta.get() * 100 - Math.rint(beta.get() * 100)) < 1e-9
                    ? ROUNDING
                    : UNROUNDED;
            // The workbook may be set to unlever at each industry's own rate.
            double tax = table.header().keys().contains("taxrate")
                    ? table.required(row, table.column("Tax rate"), 0, 1)
                    : table.beside("Do you want to use marginal", cell -> !cell.isEmpty())
                                    .filter(cell -> Words.key(cell.text()).equals("effective"))
                                    .isPresent()
                            ? table.required(row, table.column("Effective Tax rate"), 0, 1)
                            : marginalRate(table);
            if (Math.abs(beta.get() / (1 + (1 - tax) * gearing.get()) - unlevered.get()) > rounding / 2
                    || Math.abs(corrected.get() * (1 - cash.get()) - unlevered.get()) > rounding) {
                throw table.error(row, "damodaran.betas-disagree");
            }
            figures.putAll(Map.of(
                    "beta",
                    beta.get(),
                    "debt-to-equity",
                    gearing.get(),
                    "unlevered",
                    unlevered.get(),
                    "cash-corrected",
                    corrected.get()));
        }
        for (int column = 0; column < table.header().width(); column++) {
            String heading = table.header().text(column).replaceFirst("\\.0+$", "");
            if (heading.matches("20\\d\\d") && Integer.parseInt(heading) < year) {
                table.number(row, column, -LARGEST, LARGEST)
                        .ifPresent(past -> figures.put("cash-corrected-" + heading, past));
            }
        }
        return figures;
    }

    private static double marginalRate(WorkbookTable table) {
        return table.beside("If marginal tax rate", Numbers::isNumber)
                .flatMap(cell -> Numbers.read(cell, DecimalMark.POINT))
                .orElseThrow(() -> table.error(table.header(), "damodaran.no-marginal-rate"))
                .value();
    }

    /** {@code ratings.xls}; none if the file is not it. It prints no date, so its edition is of the day it was saved. */
    static List<History> ratings(List<Sheet> sheets) {
        return WorkbookTable.sheet(sheets, "Start here Ratings sheet").stream()
                .map(sheet -> {
                    Map<String, Double> figures = new HashMap<>();
                    for (WorkbookTable table : WorkbookTable.in(sheet, "ratingis", "spreadis")) {
                        IntStream.range(2, table.header().width())
                                .filter(column ->
                                        table.header().keys().get(column).equals("ratingis"))
                                .forEach(column -> ladder(table, column, figures));
                    }
                    if (!figures.containsKey("BBB/large")) {
                        throw new InputException(sheet.place(), "damodaran.no-spreads");
                    }
                    return Editions.of(
                            Editions.RATINGS,
                            sheet.saved().orElseThrow(() -> new InputException(sheet.place(), "damodaran.undated")),
                            figures);
                })
                .toList();
    }

    /** One kind of firm's lowest coverage for each rating. The upper bounds leave gaps and overlap, so they are not read. */
    private static void ladder(WorkbookTable table, int rating, Map<String, Double> figures) {
        String kind = table.above().stream()
                .map(row -> Words.key(row.text(rating - 2)))
                .filter(title -> title.matches("for(large|small|financial).*"))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> table.error(table.header(), "damodaran.no-title"))
                .replaceFirst("for(large|small|financial).*", "$1");
        double coverage = Double.NEGATIVE_INFINITY;
        double spread = 1;
        String label = "";
        for (Row row : table.below().stream()
                .takeWhile(next -> next.text(rating).matches("\\w+/[A-D]+[+-]?"))
                .toList()) {
            double least = table.required(row, rating - 2, -1e6, 100);
            double own = table.required(row, rating + 1, 1e-4, 0.5);
            label = row.text(rating).substring(row.text(rating).indexOf('/') + 1);
            if (least <= coverage || own > spread || figures.getOrDefault(label + "/spread", own) != own) {
                throw table.error(row, "damodaran.ratings-disorder");
            }
            coverage = least;
            spread = own;
            figures.put(label + "/" + kind, least);
            for (String name : row.text(rating).split("/", -1)) {
                figures.put(name + "/spread", own);
            }
        }
        if (!label.equals("AAA")) {
            throw table.error(table.header(), "damodaran.no-aaa");
        }
    }
}
