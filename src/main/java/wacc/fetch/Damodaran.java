package wacc.fetch;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Sheet;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Printed;
import wacc.text.Words;

/** Aswath Damodaran's annual returns since 1928. Rows and columns move between editions. */
final class Damodaran {
    private Damodaran() {}

    /** The workbook's series; none if the file is not it. */
    static List<History> read(List<Sheet> sheets) {
        List<History> histories = new ArrayList<>();
        List<Sheet> ordered = sheets.stream()
                .sorted(Comparator.comparing(sheet -> !Words.key(sheet.name()).equals("returnsbyyear")))
                .toList();
        Columns.find(
                        ordered,
                        row -> row.text(0).equalsIgnoreCase("Year")
                                && row.keys().contains("sp500includesdividends"))
                .ifPresent(returns -> {
                    add(histories, "sp500", returns, "sp500includesdividends");
                    add(histories, "t-bond", returns, "ustbond");
                    add(histories, "t-bill", returns, "3monthtbill");
                    add(histories, "baa", returns, "baacorporatebond");
                    Columns.find(
                                    sheets,
                                    row -> row.text(0).equalsIgnoreCase("Year")
                                            && row.keys().contains("tbondrate"))
                            .ifPresent(raw -> add(histories, "t-bond-yield", raw, "tbondrate"));
                });
        return histories;
    }

    /** Takes the first column with a heading: like ones further right hold cumulative values. */
    private static void add(List<History> histories, String code, Columns table, String heading) {
        List<String> keys = table.header().keys();
        IntStream.range(0, keys.size())
                .filter(column -> keys.get(column).startsWith(heading))
                .findFirst()
                .ifPresent(column -> {
                    Series.Builder values = new Series.Builder();
                    // Averages follow the years, so the first row that is no year ends the table.
                    table.sheet().scan(row -> {
                        boolean year = row.text(0).matches("(19|20)\\d\\d(\\.0)?");
                        if (row.line() > table.header().line() && year && !Numbers.isMissing(row.cell(column))) {
                            double value = Numbers.read(row.cell(column), DecimalMark.POINT)
                                    .or(() -> Numbers.read(row.cell(column), DecimalMark.COMMA))
                                    .map(Printed::value)
                                    .filter(fraction -> Math.abs(fraction) < 2)
                                    .orElseThrow(() -> new InputException(
                                            table.sheet().place(),
                                            row.line(),
                                            InputException.quote(row.text(column)) + " is not a year's return"));
                            values.put(LocalDate.of(Integer.parseInt(row.text(0).substring(0, 4)), 12, 31), value);
                        }
                        return year || row.line() <= table.header().line();
                    });
                    Optional.of(values.build())
                            .filter(series -> !series.isEmpty())
                            .ifPresent(series ->
                                    histories.add(History.ofRates("damodaran:" + code, Frequency.ANNUAL, series)));
                });
    }
}
