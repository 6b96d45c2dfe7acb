package wacc.workbench;

import wacc.grid.Grid;
import java.util.List;
import java.util.function.Function;
import wacc.study.Terms;
import java.nio.file.Path;
import wacc.grid.Format;
import wacc.files.Numbers;
import java.util.Map;
import java.math.MathContext;
import wacc.text.Printed;
import wacc.study.write.Markets;
import java.math.BigDecimal;
import wacc.grid.Column;
import wacc.files.Table;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.LinkedHashMap;
import wacc.text.Language;

/** A table of peers as text that can be added to, and written as a study's. Each row has its cells by their columns' names. */
public record PeerList(List<Map<String, String>> rows) {
    private static final List<String> TEXT = List.of("symbol", "name", "market", "country", "sector", "delisted", "note");

    /** What a form gives for the peers whose rows do not say. */
    public record Defaults(Optional<String> market, Optional<Printed> debtToEquity, Optional<Printed> taxRate) {
        public static Defaults of(Entries entries) {
            return new Defaults(entries.given("market"), entries.number("peer-gearing", Terms.DEBT_TO_EQUITY), entries.number("peer-tax", Terms.TAX_RATE));
        }
    }

    public static PeerList of(List<String> symbols) {
        return new PeerList(symbols.stream().distinct().map(symbol -> Map.of("symbol", symbol)).toList());
    }

    /** Its numbers are written with a point, whatever the file's decimal mark. */
    public static PeerList read(Path file) {
        Table table = Table.read(file, "symbol");
        return new PeerList(table.rows().stream().map(row -> {
            Map<String, String> cells = new LinkedHashMap<>();
            for (int column = 0; column < table.header().width(); column++) {
                int at = column;
                String name = Stream.concat(TEXT.stream(), Stream.of("beta", "unlevered_beta", "debt_to_equity", "tax_rate")).filter(known -> table.column(known) == at).findFirst().orElse(table.header().text(at));
                if (!name.isEmpty()) {
                    cells.put(name, !TEXT.contains(name) && Numbers.isNumber(row.cell(at)) ? table.number(row, at).map(PeerList::plain).orElse("") : row.text(at));
                }
            }
            return cells;
        }).toList());
    }

    private static String plain(Printed number) {
        return new BigDecimal(number.value() * (number.percent() ? 100 : 1), new MathContext(15)).stripTrailingZeros().toPlainString() + (number.percent() ? "%" : "");
    }

    public List<String> column(String name) {
        return rows.stream().map(row -> row.getOrDefault(name, "")).toList();
    }

    /** Whether every peer has one of some columns filled. */
    boolean allGive(String... names) {
        return rows.stream().allMatch(row -> Stream.of(names).anyMatch(name -> !row.getOrDefault(name, "").isEmpty()));
    }

    boolean anyGives(String name) {
        return column(name).stream().anyMatch(cell -> !cell.isEmpty());
    }

    PeerList plus(PeerList others) {
        return new PeerList(Stream.concat(rows.stream(), others.rows.stream()).toList());
    }

    /** With a column's empty cells filled from each peer's symbol. */
    PeerList filling(String name, Function<String, Optional<String>> cell) {
        return new PeerList(rows.stream().map(row -> {
            Map<String, String> filled = new LinkedHashMap<>(row);
            if (row.getOrDefault(name, "").isEmpty()) {
                cell.apply(row.getOrDefault("symbol", "")).ifPresent(text -> filled.put(name, text));
            }
            return filled;
        }).toList());
    }

    /** A peer without an index has that of its exchange. */
    PeerList filling(Defaults defaults, Markets markets) {
        return filling("market", symbol -> defaults.market.or(() -> markets.find(symbol).map(Markets.Market::index)))
                .filling("debt_to_equity", symbol -> defaults.debtToEquity.map(PeerList::plain))
                .filling("tax_rate", symbol -> defaults.taxRate.map(PeerList::plain));
    }

    public Grid grid() {
        return Grid.of(rows).each(rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList(), Column::text, (row, name) -> row.getOrDefault(name, "")).grid();
    }

    String csv() {
        return grid().render(Format.CSV, Language.EN);
    }
}
