package wacc.study.method;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.capital.Quantity;
import wacc.capital.Term;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Row;
import wacc.files.Table;
import wacc.study.Terms;
import wacc.study.input.OwnFigures;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** The columns of a table of peers that are the study's own. */
final class PeerColumns {
    /** What other tools and languages call the built-in columns. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "debt_to_equity",
            "de|deratio|debtequity(ratio)?|deudapatrimonio",
            "beta",
            "(equity|levered|raw)beta|betaapalancad[oa]|betadel?(capital|patrimonio)",
            "unlevered_beta",
            "assetbeta|beta(de)?(los|l)?activos?|betadesapalancad[oa]|(un|de)(geared|levered)beta",
            "tax_rate",
            "tax(es)?|impuestos?|tasadeimpuesto",
            "market",
            "index|indice|mercado|benchmark",
            "country",
            "pais");

    /** To some these are debt over equity, and to regulators mostly debt over debt plus equity. */
    private static final Pattern GEARING = Pattern.compile("gearing|leverage|apalancamiento");

    private static final Pattern PERCENT = Pattern.compile("\\(?\\s*%\\s*\\)?\\s*$");

    /** One column, with a figure for each peer by its symbol. An empty cell gives one without a value. */
    record Column(Term term, Map<String, Figure> cells) {}

    private final Table table;
    private final Map<String, Integer> places = new LinkedHashMap<>();

    PeerColumns(Table table, List<String> builtIn) {
        this.table = table;
        List<Integer> taken = builtIn.stream().map(table::column).toList();
        for (int column = 0; column < table.header().cells().size(); column++) {
            if (!table.isAside(column) && !taken.contains(column)) {
                places.putIfAbsent(name(table.header().text(column)), column);
            }
        }
    }

    /** A heading as a formula writes it: "Regulated share (%)" is {@code regulated_share}. */
    static String name(String heading) {
        return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", "_").replaceAll("^_|_$", "");
    }

    Set<String> names() {
        return places.keySet();
    }

    /** Refuses a column that no formula uses, if it may be meant for a built-in one. It would be ignored in silence. */
    void refuseNearMiss(String name, List<String> builtIn) {
        int column = Objects.requireNonNull(places.get(name));
        String heading = table.header().text(column);
        String key = Words.key(heading).replace("%", "");
        Optional.of(Phrase.of("peers.which-gearing"))
                .filter(any -> GEARING.matcher(key).matches())
                .or(() -> synonym(heading)
                        .or(() -> builtIn.stream()
                                .filter(known -> Nearest.isNear(key, known)
                                        || (Terms.find(known).isPresent() && key.contains(Words.key(known))))
                                .findFirst())
                        .map(known -> Phrase.of("hint.did-you-mean", known)))
                .ifPresent(hint -> {
                    throw new InputException(
                            table.place().at(table.header().line()).under(heading),
                            "table.unknown-column",
                            InputException.quote(heading),
                            hint);
                });
    }

    /** The built-in column that a heading names in other words. */
    static Optional<String> synonym(String heading) {
        String key = Words.key(heading).replace("%", "");
        return SYNONYMS.entrySet().stream()
                .filter(known -> key.matches(known.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** @param rows each peer's row, by its symbol */
    Column read(String name, Optional<Phrase> title, Map<String, Row> rows, String file, Optional<Quantity> required) {
        int column = Objects.requireNonNull(places.get(name));
        String heading = table.header().text(column);
        Map<String, Printed> numbers = new LinkedHashMap<>();
        rows.forEach((symbol, row) -> table.number(row, column).ifPresent(number -> numbers.put(symbol, number)));
        List<String> bare = numbers.keySet().stream()
                .filter(symbol -> Optional.ofNullable(numbers.get(symbol))
                        .filter(Printed::isBare)
                        .isPresent())
                .toList();
        if (PERCENT.matcher(heading).find() && !bare.isEmpty()) {
            // Spreadsheets put fractions under such a heading too.
            if (numbers.values().stream().allMatch(number -> number.percent() || Math.abs(number.value()) <= 1)) {
                throw table.error(
                        Objects.requireNonNull(rows.get(bare.get(0))),
                        "table.percent-or-fraction",
                        InputException.quote(heading),
                        Objects.requireNonNull(numbers.get(bare.get(0))).text());
            }
            numbers.replaceAll((symbol, number) -> number.inPercent());
        }
        boolean percent = numbers.values().stream().anyMatch(Printed::percent);
        Optional<Quantity> known = required.or(
                        () -> Terms.findAny(name).map(Term::quantity).filter(Quantity::isPercent))
                .or(() -> Optional.of(Quantity.RATE).filter(any -> percent || name.endsWith("yield")));
        Quantity quantity = known.orElse(
                numbers.values().stream().allMatch(number -> Math.abs(number.value()) < Quantity.NUMBER.slipFrom())
                        ? Quantity.NUMBER
                        : Quantity.SIGNED_AMOUNT);
        Map<String, Figure> cells = new HashMap<>();
        rows.forEach((symbol, row) -> {
            Optional<Printed> number = Optional.ofNullable(numbers.get(symbol));
            // Among percentages, a bare number up to one is a share that a spreadsheet left unformatted.
            number.filter(found -> !(percent
                            && !found.percent()
                            && found.value() >= 0
                            && found.value() <= 1
                            && numbers.values().stream().anyMatch(other -> other.percent() && other.value() >= 0.5)))
                    .ifPresent(found -> table.possible(row, heading, quantity, found));
            cells.put(
                    symbol,
                    Figure.input(
                            number.map(Printed::value).orElse(Double.NaN),
                            Provenance.given(
                                    Provenance.place(file, row.line()),
                                    number.map(Printed::rounding).orElse(0.0))));
        });
        // The peer may have a built-in figure of this name too, in another unit.
        boolean clashes = Terms.findAny(name)
                .filter(term -> term.is(Term.Role.OF_PEER) || term.equals(Terms.WEIGHT))
                .isPresent();
        return new Column(
                Term.ofPeer(
                        clashes ? name + "_column" : name,
                        title.orElseGet(() -> Phrase.same(
                                heading.equals(name) ? OwnFigures.title(name).english() : heading)),
                        quantity),
                cells);
    }
}
