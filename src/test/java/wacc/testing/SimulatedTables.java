package wacc.testing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Simulated workbooks in the layouts of Damodaran's, with round figures. The rows may be changed. */
public final class SimulatedTables {
    private SimulatedTables() {}

    /** The mature premium is 5%, and a country's premium one and a half times its spread, which is Peru's here. */
    public static Map<String, List<List<Object>>> countries(String date, double peru) {
        return Map.of(
                "ERPs by country",
                rows(
                        row("Country and Equity Risk Premiums"),
                        row("Date of update:", LocalDate.parse(date)),
                        row(
                                "Country",
                                "Africa",
                                "Moody's rating",
                                "Rating-based Default Spread",
                                "Total Equity Risk Premium",
                                "Country Risk Premium"),
                        row("Honduras", "", "B1", 0.04, 0.11, 0.06),
                        row("Peru", "", "Baa1", peru, 0.05 + 1.5 * peru, 1.5 * peru),
                        row("United Kingdom", "", "Aa3", 0.01, 0.065, 0.015),
                        row("United States", "", "Aa1", 0.002, 0.052, 0.002),
                        row("Frontier Markets (no sovereign ratings)"),
                        row("Country", "PRS Composite Risk Score", "ERP", "CRP", "Default Spread"),
                        row("Russia", 70, 0.14, 0.09, 0.06),
                        row("", "Rating", "Default spread in basis points"),
                        row("Rating", "A1", 60)),
                "Regional breakdown",
                rows(
                        row("Country", "GDP", "Corporate Tax Rate"),
                        row("Honduras", 30, 0.3),
                        row("Peru", 200, 0.295),
                        row("United Kingdom", 3000, 0.19),
                        row("United States", 25000, 0.25)));
    }

    /** Russia stands twice, as some countries do in the real one. */
    public static Map<String, List<List<Object>>> taxes() {
        return Map.of(
                "Sheet1",
                rows(
                        row("Date updated:", LocalDate.of(2023, 1, 5)),
                        row("Country", "Corporate Tax Rate"),
                        row("Russian Federation", 0.2),
                        row("United States of America", 0.26),
                        row("Peru", "NA"),
                        row("Russia", 0.24)));
    }

    /** Power's beta, corrected for cash, is given, and was 0.3 two years before and 0.4 a year before. */
    public static Map<String, List<List<Object>>> betas(String date, String region, double power) {
        int year = LocalDate.parse(date).getYear();
        return Map.of(
                "Industry Averages",
                rows(
                        row("Date updated:", LocalDate.parse(date)),
                        row("What is this data?", "Beta, unlevered beta and other risk measures", region),
                        row("If marginal tax rate, enter the marginal tax rate to use", 0.25),
                        row(
                                "Industry Name",
                                "Number of firms",
                                "Beta ",
                                "D/E Ratio",
                                "Effective Tax rate",
                                "Unlevered beta",
                                "Cash/Firm value",
                                "Unlevered beta corrected for cash",
                                year - 2,
                                Integer.toString(year - 1)),
                        row("Oil/Gas (Integrated)", 4, 1.1875, 0.25, 0.2, 1, 0.2, 1.25, "NA", 1.1),
                        row("Power", 46, power * 0.9 * 1.75, 1, 0.1, power * 0.9, 0.1, power, 0.3, 0.4),
                        row("Shoe", 0, 0, "NA", 0, "NA", "NA", "NA"),
                        row("Total Market", 50, 1, 0.3, 0.1, 0.8, 0.1, 0.9)));
    }

    public static Map<String, List<List<Object>>> ratings() {
        return Map.of(
                "Start here Ratings sheet",
                rows(
                        row("For large non-financial service firms"),
                        row(">", "≤ to", "Rating is", "Spread is"),
                        row(-100000, 2.49999, "B2/B", 0.05),
                        row(2.5, 8.49999, "Baa2/BBB", 0.02),
                        row(8.5, 100000, "Aaa/AAA", 0.007),
                        row("For smaller and riskier firms"),
                        row("greater than", "≤ to", "Rating is", "Spread is"),
                        row(-100000, 4, "B2/B", 0.05),
                        row(4, 12.49999, "Baa2/BBB", 0.02),
                        row(12.5, 100000, "Aaa/AAA", 0.007)));
    }

    public static Map<String, List<List<Object>>> impliedPremium() {
        return Map.of(
                "Historical Impl Premiums",
                rows(
                        row("Date updated:", LocalDate.of(2019, 1, 5)),
                        row("Year", "T.Bond Rate", "Implied Premium (DDM)", "Implied ERP (FCFE)"),
                        row(2020, 0.01, 0.02),
                        row(2021, 0.015, 0.02, 0.045),
                        row(2022, 0.039, 0.02, 0.05),
                        row("End of 2022", 0.039, 0.02, 0.09)));
    }

    /** By the name under which the source serves each. */
    public static Map<String, Map<String, List<List<Object>>>> all() {
        return new TreeMap<>(Map.of(
                "ctryprem.xlsx", countries("2023-01-01", 0.02),
                "countrytaxrates.xls", taxes(),
                "betaGlobal.xls", betas("2023-01-05", "Global", 0.5),
                "betas.xls", betas("2023-01-05", "US companies", 0.35),
                "ratings.xls", ratings(),
                "histimpl.xls", impliedPremium()));
    }

    public static byte[] bytes(String name, Map<String, List<List<Object>>> sheets) {
        return Workbooks.of(name.endsWith("x"), sheets);
    }

    /** Imports them all, with a Treasury yield of 4%, inflation of 2%, and the simulated market's indices. */
    public static Cli into(Cli cli) {
        all().forEach((name, sheets) -> cli.write("tables/" + name, bytes(name, sheets)));
        Map.of("DGS10", 4.0, "T10YIE", 2.0)
                .forEach((code, rate) -> cli.write(
                        "tables/" + code + ".csv",
                        Simulated.csv(
                                "observation_date," + code,
                                Simulated.weekdays(
                                        "2022-01-03",
                                        "2023-07-18",
                                        date -> date.getDayOfMonth() >= 28
                                                ? rate
                                                : rate + date.getDayOfMonth() / 100.0))));
        cli.write("config/markets.csv", "suffix,country,index\n,US,^SIM\nL,GB,^SIML\n");
        cli.run("import", cli.folder.resolve("tables")).exits(0);
        return cli;
    }

    private static List<Object> row(Object... cells) {
        return new ArrayList<>(List.of(cells));
    }

    @SafeVarargs
    private static List<List<Object>> rows(List<Object>... rows) {
        List<List<Object>> all = new ArrayList<>();
        for (List<Object> row : rows) {
            all.add(row);
        }
        return all;
    }
}
