package wacc.study.method;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Term;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Row;
import wacc.files.SummaryRows;
import wacc.files.Table;
import wacc.files.yaml.Node;
import wacc.study.Peer;
import wacc.study.Terms;
import wacc.study.input.Calendar;
import wacc.study.input.Scope;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** Reads a study's table of peers. */
final class PeerTable {
    private static final List<Term> GIVEN =
            List.of(Terms.BETA, Terms.UNLEVERED_BETA, Terms.DEBT_TO_EQUITY, Terms.TAX_RATE, Terms.CASH_SHARE);

    private PeerTable() {}

    /** The peers of a sector. A row without a sector belongs to all. */
    static List<Peer> read(Scope scope, Node name) {
        Path file = scope.files().file(name);
        String sector = scope.sector();
        List<String> sectors = scope.sectors();
        Table table = Table.read(scope.files().content(file), "symbol");
        table.allowOnly(Stream.concat(
                        Stream.of("name", "symbol", "market", "country", "sector", "delisted", "shares_per_receipt"),
                        GIVEN.stream().map(Term::key))
                .toList());
        Map<String, Peer> peers = new LinkedHashMap<>();
        Map<String, Integer> strangers = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            if (isSummary(table, row)) {
                scope.keyUsage()
                        .add(Code.AS_WRITTEN
                                .of("peers.summary-row", InputException.quote(label(table, row)))
                                .at(Place.of(String.valueOf(file.getFileName())).at(row.line())));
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
                            "study.unknown-sector",
                            InputException.quote(own),
                            Nearest.hint(own, sectors.isEmpty() ? List.of(sector) : sectors));
                }
                strangers.putIfAbsent(own, row.line());
            }
            if (own.isEmpty() || own.equalsIgnoreCase(sector)) {
                Peer peer = of(table, row, String.valueOf(file.getFileName()));
                if (peers.put(peer.symbol().toUpperCase(Locale.ROOT), peer) != null) {
                    throw table.error(row, "table.twice", InputException.quote(peer.symbol()));
                }
            }
        }
        scope.settings().find("without").map(Node::items).orElse(List.of()).forEach(left -> {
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
        return List.copyOf(peers.values());
    }

    private static String label(Table table, Row row) {
        return table.text(row, table.text(row, "symbol").isEmpty() ? "name" : "symbol");
    }

    private static boolean isSummary(Table table, Row row) {
        String label = label(table, row);
        return sumsUpTheRest(table, row) || isLabelledSummary(table, row, label);
    }

    /** Whether the last row, under a label that is no symbol, has in every column the sum, the mean or the median of the rows above. */
    private static boolean sumsUpTheRest(Table table, Row row) {
        List<Row> above = table.rows().subList(0, table.rows().size() - 1);
        if (above.size() < 3
                || row.line() <= above.get(above.size() - 1).line()
                || !label(table, row).matches(".*\\p{Ll}.*")) {
            return false;
        }
        List<String> columns = GIVEN.stream()
                .map(Term::key)
                .filter(key -> table.number(row, key).isPresent())
                .toList();
        if (columns.size() < (table.text(row, "market").isEmpty() ? 1 : 2)) {
            return false;
        }
        return Stream.<ToDoubleFunction<double[]>>of(
                        StatUtils::sum, StatUtils::mean, values -> StatUtils.percentile(values, 50))
                .anyMatch(summary -> columns.stream().allMatch(column -> {
                    double[] values = above.stream()
                            .<Printed>flatMap(other -> table.number(other, column).stream())
                            .mapToDouble(Printed::value)
                            .toArray();
                    Printed own = table.requiredNumber(row, column);
                    return Arrays.stream(values).distinct().count() > 1
                            && Math.abs(summary.applyAsDouble(values) - own.value())
                                    <= Math.min(own.rounding(), 0.005) + 1e-9;
                }));
    }

    /** A label that is a symbol too is a firm's, unless the row lacks the market or the name that the first has. */
    private static boolean isLabelledSummary(Table table, Row row, String label) {
        return SummaryRows.isLabel(label)
                && table.rows().size() > 1
                && (!SummaryRows.mayBeSymbol(label)
                        || Stream.of("market", "name")
                                .anyMatch(column -> table.text(row, column).isEmpty()
                                        && !table.text(table.rows().get(0), column)
                                                .isEmpty()));
    }

    private static Peer of(Table table, Row row, String file) {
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
                .filter(name -> name.matches("(?i).*\\.(csv|tsv|txt|xlsx?)"))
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
        if (estimated
                && table.text(row, "market").isEmpty()
                && (table.column("beta") >= 0 || table.column("unlevered_beta") >= 0)) {
            throw table.error(row, "peers.no-beta-or-market", InputException.quote(symbol));
        }
        return new Peer(
                table.text(row, "name").isEmpty() ? symbol : table.text(row, "name"),
                symbol,
                estimated ? table.requiredText(row, "market") : table.text(row, "market"),
                table.text(row, "country"),
                delisted.matches("yes|true|si|verdadero|1"),
                lastDay,
                receipt,
                Collections.unmodifiableMap(given),
                lack);
    }
}
