package wacc.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.capital.Term;
import wacc.collect.Lists;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.Numbers;
import wacc.files.Table;
import wacc.grid.Column;
import wacc.grid.Format;
import wacc.grid.Grid;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.method.PeerTable;
import wacc.study.write.Markets;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * A table of peers as text that can be added to, and written as a study's. Each row has its cells by their columns' names.
 *
 * @param summaries the labels of the rows of totals and averages that were left out of a table that was sent
 */
public record PeerList(List<Map<String, String>> rows, List<String> summaries) {
    private static final List<String> TEXT =
            List.of("symbol", "name", "market", "country", "sector", "delisted", "note");

    /** What a form gives for the peers whose rows do not say. */
    public record Defaults(Optional<String> market, Optional<Printed> debtToEquity, Optional<Printed> taxRate) {
        public static Defaults of(Entries entries) {
            return new Defaults(
                    entries.given("market"),
                    entries.number("peer-gearing", Terms.DEBT_TO_EQUITY),
                    entries.number("peer-tax", Terms.TAX_RATE));
        }
    }

    public PeerList(List<Map<String, String>> rows) {
        this(rows, List.of());
    }

    public static PeerList of(List<String> symbols) {
        return new PeerList(symbols.stream()
                .distinct()
                .map(symbol -> Map.of("symbol", symbol))
                .toList());
    }

    /** A table that a study has. Its numbers are written with a point, whatever the file's decimal mark. */
    public static PeerList read(Path file) {
        return of(Table.read(file, "symbol"), heading -> heading);
    }

    /** A table that a user sends, whose headings may be the pages' own words in any language. Empty if the file is of something else. */
    public static Optional<PeerList> sent(Path file) {
        Map<String, String> columns = new HashMap<>(
                Map.of("name", "name", "nombre", "name", "empresa", "name", "company", "name", "firm", "name"));
        Stream.of(Terms.BETA, Terms.UNLEVERED_BETA, Terms.DEBT_TO_EQUITY, Terms.TAX_RATE)
                .forEach(term -> term.label()
                        .inEveryLanguage()
                        .values()
                        .forEach(label -> columns.put(Words.key(label), term.key())));
        Map.of(
                        "market",
                        Phrase.of("column.index"),
                        "country",
                        Phrase.of("column.country"),
                        "beta",
                        Terms.LEVERED_BETA.label())
                .forEach((name, label) ->
                        label.inEveryLanguage().values().forEach(words -> columns.put(Words.key(words), name)));
        UnaryOperator<String> naming = heading -> columns.getOrDefault(
                Words.key(heading), PeerTable.synonym(heading).orElse(heading));
        if (Content.of(file).size() > Limits.MEGABYTE) {
            return Optional.empty();
        }
        Table table;
        try {
            table = Table.read(file, "symbol");
        } catch (InputException noSymbols) {
            try {
                // Firms whose betas are given need no symbol but their names.
                table = Table.read(
                        file,
                        row -> row.cells().stream()
                                        .map(cell -> naming.apply(cell.text()))
                                        .filter(name -> name.matches("name|(unlevered_)?beta"))
                                        .map(name -> name.equals("name"))
                                        .distinct()
                                        .count()
                                == 2,
                        Phrase.NONE);
            } catch (InputException e) {
                return Optional.empty();
            }
        }
        PeerList named = of(table, naming);
        PeerList peers = named.anyGives("symbol")
                ? named
                : of(table, heading -> naming.apply(heading).equals("name") ? "symbol" : naming.apply(heading));
        return PeerTable.recognise(
                        file, () -> Content.of(Folders.name(file), peers.csv().getBytes(UTF_8)), Optional.of("any"))
                .map(firms -> firms.stream().map(Peer::symbol).collect(Collectors.toSet()))
                // A row of totals or averages is no peer.
                .map(symbols -> new PeerList(
                        peers.rows.stream()
                                .filter(row -> symbols.contains(row.getOrDefault("symbol", "")))
                                .toList(),
                        peers.column("symbol").stream()
                                .filter(label -> !label.isEmpty() && !symbols.contains(label))
                                .toList()));
    }

    private static PeerList of(Table table, UnaryOperator<String> naming) {
        return new PeerList(table.rows().stream()
                .map(row -> {
                    Map<String, String> cells = new LinkedHashMap<>();
                    for (int column = 0; column < table.header().width(); column++) {
                        int at = column;
                        String name = Stream.concat(
                                        TEXT.stream(),
                                        Stream.of("beta", "unlevered_beta", "debt_to_equity", "tax_rate"))
                                .filter(known -> table.column(known) == at)
                                .findFirst()
                                .orElse(table.header().text(at))
                                .transform(naming);
                        if (cells.containsKey(name)) {
                            throw table.error(table.header(), "table.heading-twice", InputException.quote(name));
                        }
                        if (!name.isEmpty()) {
                            cells.put(
                                    name,
                                    !TEXT.contains(name) && Numbers.isNumber(row.cell(at))
                                            ? table.number(row, at)
                                                    .map(PeerList::plain)
                                                    .orElse("")
                                            : row.text(at));
                        }
                    }
                    return cells;
                })
                .toList());
    }

    private static String plain(Printed number) {
        return Words.significant(number.value() * (number.percent() ? 100 : 1), 15) + (number.percent() ? "%" : "");
    }

    public List<String> column(String name) {
        return rows.stream().map(row -> row.getOrDefault(name, "")).toList();
    }

    /** Whether every peer has one of some columns filled. */
    boolean allGive(String... names) {
        return rows.stream()
                .allMatch(row -> Stream.of(names)
                        .anyMatch(name -> !row.getOrDefault(name, "").isEmpty()));
    }

    /** The columns that another table has and this one lacks. */
    List<String> lacksOf(PeerList other) {
        return other.rows.stream()
                .flatMap(row -> row.keySet().stream())
                .distinct()
                .filter(name -> !PeerTable.BUILT_IN.contains(name) && !TEXT.contains(name) && !anyGives(name))
                .toList();
    }

    boolean anyGives(String name) {
        return column(name).stream().anyMatch(cell -> !cell.isEmpty());
    }

    PeerList plus(PeerList others) {
        return new PeerList(Lists.concat(rows, others.rows));
    }

    /** With a column's empty cells filled from each peer's symbol. */
    PeerList filling(String name, Function<String, Optional<String>> cell) {
        return new PeerList(rows.stream()
                .map(row -> {
                    Map<String, String> filled = new LinkedHashMap<>(row);
                    if (row.getOrDefault(name, "").isEmpty()) {
                        cell.apply(row.getOrDefault("symbol", "")).ifPresent(text -> filled.put(name, text));
                    }
                    return filled;
                })
                .toList());
    }

    /** A peer without an index has that of its exchange. Not so in a table of betas, where a gap is more likely a slip than a request for an estimate. */
    PeerList filling(Defaults defaults, Markets markets) {
        return filling(
                        "market",
                        symbol -> defaults.market.or(() -> markets.find(symbol)
                                .filter(any -> !anyGives("beta") && !anyGives("unlevered_beta"))
                                .map(Markets.Market::index)))
                .filling("debt_to_equity", symbol -> defaults.debtToEquity.map(PeerList::plain))
                .filling("tax_rate", symbol -> defaults.taxRate.map(PeerList::plain));
    }

    /** For a reader, with the usual columns headed in their language. */
    public Grid grid() {
        return Grid.of(rows)
                .each(
                        rows.stream()
                                .flatMap(row -> row.keySet().stream())
                                .distinct()
                                .toList(),
                        name -> new Column(name, heading(name), Column.Style.TEXT),
                        (row, name) -> row.getOrDefault(name, ""))
                .grid();
    }

    private static Phrase heading(String column) {
        return switch (column) {
            case "symbol" -> Phrase.of("column.symbol");
            case "name" -> Phrase.of("column.name");
            case "market" -> Phrase.of("column.index");
            case "country" -> Phrase.of("column.country");
            default -> Terms.find(column).map(Term::label).orElse(Phrase.same(column));
        };
    }

    String csv() {
        return grid().render(Format.CSV, Language.EN);
    }
}
