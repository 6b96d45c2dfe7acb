package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.capital.Term;
import wacc.series.EditionRule;

/**
 * The series that something draws on.
 *
 * @param since the first day of each that is read
 * @param wanted further series to fetch, whose lack is no flaw
 * @param delisted those that no source is expected to have
 * @param exchangeRates further series, which show only once the currencies of the others are known
 * @param editions the past editions of tables that its dates may call for
 * @param uses the figure for which each series is first read
 */
public record Needs(
        List<String> series,
        Map<String, LocalDate> since,
        Set<String> delisted,
        List<String> wanted,
        List<Function<MarketData, Stream<String>>> exchangeRates,
        Set<PastEditions> editions,
        Map<String, Term> uses) {
    /** The key in {@code since} for every exchange rate that restates a beta. */
    public static final String ANY_EXCHANGE_RATE = "=X";

    /** A table on some dates and, if {@code live}, on every later one. */
    public record PastEditions(String table, EditionRule rule, List<LocalDate> dates, boolean live) {}

    public static Needs of(List<Needs> parts) {
        Set<String> series = new LinkedHashSet<>();
        Map<String, LocalDate> since = new HashMap<>();
        Set<String> delisted = new HashSet<>();
        Set<String> wanted = new LinkedHashSet<>();
        List<Function<MarketData, Stream<String>>> exchangeRates = new ArrayList<>();
        Set<PastEditions> editions = new LinkedHashSet<>();
        Map<String, Term> uses = new HashMap<>();
        for (Needs part : parts) {
            part.uses.forEach(uses::putIfAbsent);
            editions.addAll(part.editions);
            series.addAll(part.series);
            part.since.forEach((id, first) -> since.merge(id, first, Days::earlier));
            delisted.addAll(part.delisted);
            wanted.addAll(part.wanted);
            exchangeRates.addAll(part.exchangeRates);
        }
        wanted.removeAll(series);
        return new Needs(
                List.copyOf(series),
                Map.copyOf(since),
                Set.copyOf(delisted),
                List.copyOf(wanted),
                List.copyOf(exchangeRates),
                Collections.unmodifiableSet(editions),
                Map.copyOf(uses));
    }

    public List<String> all(MarketData market) {
        return Stream.concat(series.stream(), exchangeRates.stream().flatMap(rates -> rates.apply(market)))
                .distinct()
                .toList();
    }
}
