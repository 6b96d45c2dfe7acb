package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import wacc.series.Days;
import wacc.series.Field;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;

/** A firm's debt or share count from the SEC's company facts, dated by the day on which it was filed. */
record SecFacts(Http http, Endpoint endpoint, Filed item, String contact) implements Source {
    /** What one filing says of one day, in one unit. */
    private record Statement(LocalDate filed, LocalDate end, String unit) {}

    private static final List<String> LONG_TERM =
            List.of("LongTermDebtNoncurrent", "LongTermDebtAndCapitalLeaseObligations");
    private static final List<String> CURRENT_PART =
            List.of("LongTermDebtCurrent", "LongTermDebtAndCapitalLeaseObligationsCurrent");
    /** Short-term borrowings include commercial paper where a firm reports both. */
    private static final List<String> SHORT_TERM = List.of("ShortTermBorrowings", "CommercialPaper");

    private static final List<String> SHARES =
            List.of("EntityCommonStockSharesOutstanding", "CommonStockSharesOutstanding");
    private static final List<String> TAGS = Stream.of(
                    LONG_TERM,
                    CURRENT_PART,
                    SHORT_TERM,
                    SHARES,
                    List.of("DebtCurrent", "LongTermDebt", "ConvertibleDebtNoncurrent", "Borrowings"))
            .flatMap(List::stream)
            .toList();

    @Override
    public History fetch(String ticker, Optional<LocalDate> since) {
        Map<String, String> headers = Map.of("User-Agent", "wacc " + contact);
        for (JsonNode firm :
                http.get(endpoint, endpoint.url("tickers"), headers).json()) {
            if (firm.path("ticker").asText().equals(ticker)) {
                String file = String.format(
                        Locale.ROOT, "CIK%010d.json", firm.path("cik_str").asLong());
                return read(
                        http.get(
                                        endpoint,
                                        endpoint.url()
                                                .newBuilder()
                                                .addPathSegment(file)
                                                .build(),
                                        headers)
                                .json(),
                        item);
            }
        }
        throw new FetchException("the SEC lists no firm with this ticker");
    }

    static History read(JsonNode reply, Filed item) {
        // Of a filing in two currencies, the dollar figures come last and win.
        Map<Statement, Map<String, Double>> statements = new TreeMap<>(Comparator.comparing(Statement::filed)
                .thenComparing(Statement::end)
                .thenComparing(statement -> statement.unit.equals("USD"))
                .thenComparing(Statement::unit));
        for (JsonNode taxonomy : reply.path("facts")) {
            for (String tag : TAGS) {
                taxonomy.path(tag)
                        .path("units")
                        .properties()
                        .forEach(unit -> unit.getValue().forEach(fact -> {
                            Statement statement = new Statement(
                                    LocalDate.parse(fact.path("filed").asText()),
                                    LocalDate.parse(fact.path("end").asText()),
                                    unit.getKey());
                            if (fact.path("val").isNumber() && !statement.end.isAfter(statement.filed)) {
                                statements
                                        .computeIfAbsent(statement, key -> new HashMap<>())
                                        .put(tag, fact.path("val").asDouble());
                            }
                        }));
            }
        }
        Series.Builder amounts = new Series.Builder();
        Series.Builder ends = new Series.Builder();
        Series.Builder currencies = new Series.Builder();
        LocalDate newest = LocalDate.MIN;
        for (Map.Entry<Statement, Map<String, Double>> entry : statements.entrySet()) {
            Statement statement = entry.getKey();
            Optional<Double> amount = item == Filed.DEBT ? debt(entry.getValue()) : first(entry.getValue(), SHARES);
            // Filings repeat earlier periods, which must not displace a later one.
            if (amount.isPresent() && !statement.end.isBefore(newest)) {
                newest = statement.end;
                amounts.put(statement.filed, amount.get());
                ends.put(statement.filed, Days.of(statement.end));
                if (item == Filed.DEBT) {
                    currencies.put(statement.filed, Quotation.number(statement.unit));
                }
            }
        }
        return new History(
                "",
                History.Kind.AMOUNT,
                Frequency.QUARTERLY,
                "",
                Map.of(
                        Field.VALUE,
                        amounts.build(),
                        Field.PERIOD_END,
                        ends.build(),
                        Field.CURRENCY,
                        currencies.build()));
    }

    private static Optional<Double> debt(Map<String, Double> facts) {
        double shortTerm = first(facts, SHORT_TERM).orElse(0.0);
        double current = first(facts, CURRENT_PART)
                .map(part -> part + shortTerm)
                .orElse(facts.getOrDefault("DebtCurrent", shortTerm));
        boolean hasCurrentPart = first(facts, CURRENT_PART).isPresent() || facts.containsKey("DebtCurrent");
        return first(facts, List.of("Borrowings"))
                .or(() -> first(facts, LONG_TERM).filter(debt -> hasCurrentPart).map(debt -> debt + current))
                // This tag holds the current part already.
                .or(() -> first(facts, List.of("LongTermDebt")).map(debt -> debt + shortTerm))
                .or(() -> first(facts, LONG_TERM).map(debt -> debt + shortTerm))
                .or(() -> first(facts, List.of("ConvertibleDebtNoncurrent")).map(debt -> debt + current));
    }

    private static Optional<Double> first(Map<String, Double> facts, List<String> tags) {
        return tags.stream()
                .flatMap(tag -> Optional.ofNullable(facts.get(tag)).stream())
                .findFirst();
    }
}
