package wacc.publication;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import wacc.files.InputException;
import wacc.files.Row;
import wacc.files.Table;
import wacc.study.input.Calendar;
import wacc.text.Phrase;
import wacc.text.Printed;

/**
 * A cell of somebody's table of betas.
 *
 * @param name empty if the table is of one firm, which it does not name
 */
public record PrintedBeta(String name, LocalDate date, Printed beta) {
    private static final List<String> NAMES = List.of("symbol", "ticker", "name", "company", "firm", "empresa");
    private static final List<String> DATES = List.of("date", "year", "fecha", "ano");

    /** The table has a column for each date, or one for each firm, or a row for each beta. A year means its end. */
    public static List<PrintedBeta> read(Path file) {
        Table table = Table.read(
                file,
                row -> row.width() > 1
                        && (row.keys().stream().anyMatch(DATES::contains)
                                || row.cells().stream()
                                        .anyMatch(cell -> Calendar.readHeading(cell.text())
                                                .isPresent())),
                Phrase.of("table.years-or-dates"));
        Row header = table.header();
        ToIntFunction<List<String>> first = names -> names.stream()
                .mapToInt(header.keys()::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
        int dates = first.applyAsInt(DATES);
        int names = dates < 0 ? Math.max(first.applyAsInt(NAMES), table.firstColumn()) : first.applyAsInt(NAMES);
        int beta = header.keys().indexOf("beta");
        Map<List<?>, PrintedBeta> cells = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            for (int column = 0; column < header.width(); column++) {
                boolean holdsBetas = dates < 0
                        ? Calendar.readHeading(header.text(column)).isPresent()
                        : beta >= 0 ? column == beta : column != dates && column != names && !table.isAside(column);
                Optional<Printed> number = holdsBetas ? table.number(row, column) : Optional.empty();
                if (number.isPresent()) {
                    String when = dates < 0 ? header.text(column) : row.text(dates);
                    PrintedBeta cell = new PrintedBeta(
                            names >= 0 ? row.text(names) : beta >= 0 ? "" : header.text(column),
                            Calendar.readHeading(when)
                                    .orElseThrow(() ->
                                            table.error(row, "table.not-a-year-or-date", InputException.quote(when)))
                                    .last(),
                            number.get());
                    if (cells.put(List.of(cell.name, cell.date), cell) != null) {
                        throw table.error(row, "table.twice-for", InputException.quote(cell.name), cell.date);
                    }
                }
            }
        }
        return List.copyOf(cells.values());
    }
}
