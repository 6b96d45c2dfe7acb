package wacc.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.fetch.http.FetchException;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.text.Phrase;

/** A firm's debt, cash, share count or public float from the SEC's company facts, dated by the day on which it was filed. */
record SecFacts(Access access) implements Source {
    /** What one filing says of one day, in one unit. */
    private record Statement(LocalDate filed, LocalDate end, String unit) {}

    @Override
    public History fetch(String ticker, Optional<LocalDate> since) {
        Map<String, String> headers = Map.of("User-Agent", "wacc " + access.secret());
        for (JsonNode firm :
                access.get(access.endpoint().url("tickers"), headers).json()) {
            if (firm.path("ticker").asText().equals(ticker)) {
                History current = facts(firm.path("cik_str").asLong(), headers);
                return access.endpoint()
                        .node()
                        .get("earlier_ciks")
                        .find(ticker)
                        .map(earlier -> joined(earlier.whole(1, Integer.MAX_VALUE), current, headers))
                        .orElse(current);
            }
        }
        throw new FetchException("sec.no-firm");
    }

    private History facts(long cik, Map<String, String> headers) {
        String file = String.format(Locale.ROOT, "CIK%010d.json", cik);
        return read(
                access.get(access.address().addPathSegment(file).build(), headers)
                        .json(),
                access.filed());
    }

    /** The filings under a firm's earlier number, up to its first under the present one. */
    private History joined(long earlier, History current, Map<String, String> headers) {
        try {
            int first = current.values().isEmpty()
                    ? Integer.MAX_VALUE
                    : current.values().day(0);
            return facts(earlier, headers)
                    .map((field, series) -> series.where(day -> day < first))
                    .overlay(current);
        } catch (FetchException e) {
            // The cache keeps what it has seen, and a date without a filing says so.
            return current;
        }
    }

    /** A firm's facts run to megabytes, so only the list of firms is asked for. */
    @Override
    public Phrase probe(String ticker, LocalDate today) {
        JsonNode firms = access.get(access.endpoint().url("tickers"), Map.of("User-Agent", "wacc " + access.secret()))
                .json();
        if (firms.findValue("cik_str") == null) {
            throw new FetchException("sec.not-the-list");
        }
        return Phrase.of("sec.firms", firms.size());
    }

    static History read(JsonNode reply, Filed item) {
        // Of a filing in two currencies, the dollar figures come last and win.
        Map<Statement, Map<String, Double>> statements = new TreeMap<>(Comparator.comparing(Statement::filed)
                .thenComparing(Statement::end)
                .thenComparing(statement -> statement.unit.equals("USD"))
                .thenComparing(Statement::unit));
        for (JsonNode taxonomy : reply.path("facts")) {
            for (String tag : SecTags.ALL) {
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
            Optional<Double> amount = new SecTags(entry.getValue()).amount(item);
            // Filings repeat earlier periods, which must not displace a later one.
            if (amount.isPresent() && !statement.end.isBefore(newest)) {
                newest = statement.end;
                amounts.put(statement.filed, amount.get());
                ends.put(statement.filed, Days.of(statement.end));
                if (item != Filed.SHARES) {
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
}
