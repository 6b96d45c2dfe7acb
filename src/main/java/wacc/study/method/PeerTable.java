package wacc.study.method;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.Nearest;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Table;
import wacc.files.dated.DateText;
import wacc.files.yaml.Node;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.input.Calendar;
import wacc.study.input.Scope;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/**
 * A table of peers.
 *
 * @param rows each peer's row, by its symbol
 */
public record PeerTable(List<Peer> peers, Map<String, Row> rows, PeerColumns columns, String file) {
    static final List<Term> GIVEN =
            List.of(Terms.BETA, Terms.UNLEVERED_BETA, Terms.DEBT_TO_EQUITY, Terms.TAX_RATE, Terms.CASH_SHARE);

    public static final List<String> BUILT_IN = Stream.concat(
                    Stream.of("name", "symbol", "market", "country", "sector", "delisted", "shares_per_receipt"),
                    GIVEN.stream().map(Term::key))
            .toList();

    /** A table of peers is small, and a text file shows its heading of symbols within so many bytes. */
    private static final int HEAD = 4096;

    /**
     * The peers of every sector in a file, for their betas to be estimated. It is empty for a file of prices, which has dates.
     *
     * @param market the index of the rows that name none
     */
    public static Optional<List<Peer>> recognise(Path file, Optional<String> market) {
        return recognise(file, () -> Content.of(file), market);
    }

    /** As {@link #recognise(Path, Optional)}, with the file's contents from elsewhere. */
    public static Optional<List<Peer>> recognise(Path file, Supplier<Content> contents, Optional<String> market) {
        Table table;
        try {
            Content content = contents.get();
            String head =
                    new String(content.head(HEAD), ISO_8859_1).replace("\0", "").toLowerCase(Locale.ROOT);
            boolean workbook = head.startsWith("pk") || head.startsWith("ðï");
            if (content.size() > Limits.MEGABYTE
                    || !(workbook
                            || Stream.of("symbol", "ticker", "mbolo", "nico").anyMatch(head::contains))) {
                return Optional.empty();
            }
            table = Table.read(content, "symbol");
        } catch (InputException e) {
            // Reading it as prices says what is wrong.
            return Optional.empty();
        }
        if (table.rows().isEmpty() || table.rows().stream().limit(3).anyMatch(row -> hasDate(table, row))) {
            return Optional.empty();
        }
        PeerColumns columns = new PeerColumns(table, BUILT_IN);
        columns.names().forEach(name -> columns.refuseNearMiss(name, BUILT_IN));
        return Optional.of(table.rows().stream()
                .filter(row -> new PeerRowKind(table, row).kind() != PeerRowKind.Kind.SUMMARY)
                .map(row -> of(table, row, String.valueOf(file.getFileName()), market, true))
                .toList());
    }

    /** The built-in column that a heading names in other words, as "Asset beta" does. */
    public static Optional<String> synonym(String heading) {
        return PeerColumns.synonym(heading);
    }

    /** A number that could be a date, such as a market capitalisation, counts only under a date's heading or as a first cell. */
    private static boolean hasDate(Table table, Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> column != table.column("delisted") && (column == 0 || !table.isAside(column)))
                .anyMatch(
                        column -> DateText.read(row.text(column)).isPresent()
                                && (!Numbers.isNumber(row.cell(column))
                                        || (column != table.column("symbol")
                                                && (isOfOneFirm(table)
                                                        || Words.key(table.header()
                                                                        .text(column))
                                                                .matches(
                                                                        "|.*(date|time|fecha|yymm).*|.*dt|day|dia|period|week|month")))));
    }

    /** A file of prices repeats its symbol from row to row. */
    private static boolean isOfOneFirm(Table table) {
        return table.rows().size() >= 3
                && table.rows().stream()
                                .limit(3)
                                .map(row -> table.text(row, "symbol"))
                                .distinct()
                                .count()
                        == 1;
    }

    public static boolean isFileName(String name) {
        return name.matches("(?i).*\\.(csv|tsv|txt|xlsx?)");
    }

    /** The peers of a sector. A row without a sector belongs to all. */
    static PeerTable read(Scope scope, Node name) {
        Path file = scope.files().locate(name);
        String sector = scope.sector();
        List<String> sectors = scope.sectors();
        Table table = Table.read(scope.files().content(file), "symbol");
        PeerColumns columns = new PeerColumns(table, BUILT_IN);
        Set<String> mentioned = columns.names().isEmpty() ? Set.of() : PeerFigures.words(scope.settings());
        for (String column : columns.names()) {
            if (!mentioned.contains(column)) {
                columns.refuseNearMiss(column, BUILT_IN);
                scope.keyUsage()
                        .add(Code.UNUSED_COLUMN
                                .of("peers.unused-column", InputException.quote(column))
                                .at(Place.of(String.valueOf(file.getFileName()))
                                        .at(table.header().line())));
            }
        }
        Map<String, Row> rows = new LinkedHashMap<>();
        Map<String, Peer> peers = new LinkedHashMap<>();
        Map<String, Integer> strangers = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            PeerRowKind reading = new PeerRowKind(table, row);
            PeerRowKind.Kind kind = reading.kind();
            if (kind != PeerRowKind.Kind.FIRM) {
                String label = InputException.quote(reading.label());
                scope.keyUsage()
                        .add((kind == PeerRowKind.Kind.SUMMARY
                                        ? Code.AS_WRITTEN.of("peers.summary-row", label)
                                        : Code.IMPLAUSIBLE.of("peers.maybe-summary", label))
                                .at(Place.of(String.valueOf(file.getFileName())).at(row.line())));
            }
            if (kind == PeerRowKind.Kind.SUMMARY) {
                continue;
            }
            String own = table.text(row, "sector");
            if (!own.isEmpty()
                    && !own.equalsIgnoreCase(sector)
                    && sectors.stream().noneMatch(own::equalsIgnoreCase)) {
                // A study of one sector may share its table with other studies, and cannot know their sectors.
                if (!sectors.isEmpty() || Nearest.isSlip(own, sector)) {
                    throw table.error(
                            row,
                            "peers.unknown-sector",
                            InputException.quote(own),
                            Nearest.hint(own, sectors.isEmpty() ? List.of(sector) : sectors));
                }
                strangers.putIfAbsent(own, row.line());
            }
            if (own.isEmpty() || own.equalsIgnoreCase(sector)) {
                Peer peer = of(table, row, String.valueOf(file.getFileName()), Optional.empty(), false);
                rows.put(peer.symbol(), row);
                if (peers.put(peer.symbol().toUpperCase(Locale.ROOT), peer) != null) {
                    throw table.error(row, "table.twice", InputException.quote(peer.symbol()));
                }
            }
        }
        if (peers.isEmpty() && !strangers.isEmpty()) {
            throw table.error(table.header(), "peers.sector-not-chosen", String.join(", ", strangers.keySet()));
        }
        scope.settings().itemsOf("without").forEach(left -> {
            if (peers.values().removeIf(peer -> peer.symbol().equalsIgnoreCase(left.text()))) {
                scope.keyUsage().used(left);
            }
        });
        if (peers.isEmpty()) {
            throw table.error(table.header(), "peers.none", InputException.quote(sector));
        }
        if (!strangers.isEmpty()) {
            scope.keyUsage()
                    .add(Code.AS_WRITTEN.of(
                            "peers.other-sectors",
                            InputException.quote(sector),
                            Phrase.join(
                                    "; ",
                                    strangers.entrySet().stream()
                                            .map(first -> Phrase.of(
                                                    "text.bracketed",
                                                    InputException.quote(first.getKey()),
                                                    Provenance.place(
                                                            String.valueOf(file.getFileName()), first.getValue())))
                                            .toList())));
        }
        return new PeerTable(List.copyOf(peers.values()), rows, columns, String.valueOf(file.getFileName()));
    }

    /** With {@code fromPrices}, its beta is to be estimated whatever the row gives, and its prices may be a file's. */
    private static Peer of(Table table, Row row, String file, Optional<String> usualMarket, boolean fromPrices) {
        Map<Term, Figure> given = new TreeMap<>();
        for (Term term : GIVEN) {
            table.number(row, term.key()).ifPresent(number -> {
                table.possible(row, term.key(), term.quantity(), number);
                given.put(
                        term,
                        Figure.input(
                                number.value(),
                                Provenance.given(Provenance.place(file, row.line()), number.rounding())));
            });
        }
        String symbol = table.requiredText(row, "symbol");
        Stream.of(symbol, table.text(row, "market"))
                .filter(name -> !fromPrices && isFileName(name))
                .findFirst()
                .ifPresent(name -> {
                    throw table.error(row, "peers.file-as-symbol", InputException.quote(name));
                });
        String delisted = Words.key(table.text(row, "delisted"));
        Optional<LocalDate> lastDay = Calendar.read(table.text(row, "delisted")).map(Window::last);
        if (lastDay.isEmpty() && !delisted.matches("|yes|true|si|verdadero|1|no|false|falso|0")) {
            throw table.error(row, "peers.bad-delisted");
        }
        Optional<Double> receipt = table.number(row, "shares_per_receipt").map(Printed::value);
        if (receipt.orElse(1.0) <= 0) {
            throw table.error(row, "peers.bad-receipt");
        }
        boolean hasBeta = given.containsKey(Terms.BETA) || given.containsKey(Terms.UNLEVERED_BETA);
        Phrase lack = GIVEN.stream()
                .filter(term -> !term.equals(Terms.CASH_SHARE)
                        && table.isDash(row, table.column(term.key()))
                        && ((term.equals(Terms.BETA) || term.equals(Terms.UNLEVERED_BETA))
                                ? !hasBeta
                                : !given.containsKey(Terms.UNLEVERED_BETA)))
                .findFirst()
                .map(term -> Phrase.of("peers.dash", term.key(), Provenance.place(file, row.line())))
                .orElse(Phrase.NONE);
        boolean estimated = !hasBeta && lack.isEmpty();
        String market = table.text(row, "market").isEmpty() ? usualMarket.orElse("") : table.text(row, "market");
        if (fromPrices && market.isEmpty()) {
            throw table.error(row, "peers.no-market", InputException.quote(symbol));
        }
        if (estimated && market.isEmpty() && (table.column("beta") >= 0 || table.column("unlevered_beta") >= 0)) {
            throw table.error(row, "peers.no-beta-or-market", InputException.quote(symbol));
        }
        return new Peer(
                table.text(row, "name").isEmpty() ? symbol : table.text(row, "name"),
                symbol,
                estimated && market.isEmpty() ? table.requiredText(row, "market") : market,
                table.text(row, "country"),
                delisted.matches("yes|true|si|verdadero|1"),
                lastDay,
                receipt,
                Collections.unmodifiableMap(given),
                lack);
    }
}
