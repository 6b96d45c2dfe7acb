package wacc.firms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.files.Cell;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Table;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A table of candidate peers, with every indicator standardised so that none counts more for its units.
 *
 * @param diagnostics the rows and columns that were left out, and why
 */
public record Candidates(List<Firm> firms, List<String> indicators, List<Diagnostic> diagnostics) {
    private static final List<String> LABELS =
            List.of("name", "company", "firm", "empresa", "nombre", "symbol", "ticker", "market");
    private static final int MOST = 5000;

    /** A firm with its indicators as standard scores. */
    public record Firm(String name, String symbol, String market, List<Double> scores) {}

    /** Takes the chosen columns as indicators or, if none is chosen, every column of numbers. */
    public static Candidates read(Path file, List<String> chosen) {
        Table table = Table.read(
                file,
                row -> row.width() > 1 && row.keys().stream().anyMatch(LABELS::contains),
                Phrase.of("cluster.header"));
        if (table.rows().size() > MOST) {
            throw new InputException(table.place(), "limit.candidates", MOST);
        }
        List<Diagnostic> diagnostics = new ArrayList<>();
        List<String> headings = table.header().cells().stream()
                .map(Cell::text)
                .filter(heading -> !heading.isEmpty() && !LABELS.contains(Words.key(heading)))
                .toList();
        chosen.stream().filter(heading -> table.column(heading) < 0).findFirst().ifPresent(heading -> {
            throw table.error(
                    table.header(),
                    "table.no-such-column",
                    InputException.quote(heading),
                    Nearest.hint(heading, headings));
        });
        List<String> numeric = chosen.isEmpty()
                ? headings.stream()
                        .filter(heading -> table.rows().stream()
                                .anyMatch(row -> Numbers.isNumber(row.cell(table.column(heading)))))
                        .toList()
                : chosen;
        String label = LABELS.stream()
                .filter(heading -> table.column(heading) >= 0)
                .findFirst()
                .orElseThrow();
        Set<String> seen = new HashSet<>();
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            String name = table.requiredText(row, label);
            if (!seen.add(Words.fold(name))) {
                throw table.error(row, "table.twice", InputException.quote(name));
            }

            List<String> missing = numeric.stream()
                    .filter(heading -> table.number(row, heading).isEmpty())
                    .toList();
            if (missing.isEmpty()) {
                rows.add(row);
            } else {
                diagnostics.add(Code.INCOMPLETE
                        .of("cluster.row-left-out", name, String.join(", ", missing))
                        .at(table.place().at(row.line())));
            }
        }
        Map<String, double[]> scores = new LinkedHashMap<>();
        for (String heading : numeric) {
            double[] values = rows.stream()
                    .mapToDouble(row -> table.requiredNumber(row, heading).value())
                    .toArray();
            if (Arrays.stream(values).distinct().count() > 1) {
                scores.put(heading, StatUtils.normalize(values));
            } else {
                diagnostics.add(Code.INCOMPLETE
                        .of("cluster.column-left-out", heading)
                        .at(table.place().under(heading)));
            }
        }
        if (rows.size() < 3 || scores.isEmpty()) {
            throw new InputException(table.place(), "cluster.too-few");
        }
        return new Candidates(
                IntStream.range(0, rows.size())
                        .mapToObj(index -> {
                            Row row = rows.get(index);
                            return new Firm(
                                    table.text(row, label),
                                    table.text(row, table.column("symbol") < 0 ? "ticker" : "symbol"),
                                    table.text(row, "market"),
                                    scores.values().stream()
                                            .map(column -> column[index])
                                            .toList());
                        })
                        .toList(),
                List.copyOf(scores.keySet()),
                List.copyOf(diagnostics));
    }

    public Firm find(String name) {
        return firms.stream()
                .filter(firm ->
                        Stream.of(firm.name, firm.symbol).map(Words::fold).anyMatch(Words.fold(name)::equals))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "cluster.no-firm",
                        InputException.quote(name),
                        Nearest.hint(name, firms.stream().map(Firm::name).toList())));
    }
}
