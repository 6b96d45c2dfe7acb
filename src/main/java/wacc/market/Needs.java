package wacc.market;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import wacc.calendar.Days;

/**
 * The series that something draws on.
 *
 * @param since the first day of each that is read
 * @param wanted further series to fetch, whose lack is no flaw
 * @param delisted those that no source is expected to have
 * @param exchangeRates further series, which show only once the currencies of the others are known
 */
public record Needs(
        List<String> series,
        Map<String, LocalDate> since,
        Set<String> delisted,
        List<String> wanted,
        List<Function<MarketData, Stream<String>>> exchangeRates) {
    public static Needs of(List<Needs> parts) {
        Set<String> series = new LinkedHashSet<>();
        Map<String, LocalDate> since = new HashMap<>();
        Set<String> delisted = new HashSet<>();
        Set<String> wanted = new LinkedHashSet<>();
        List<Function<MarketData, Stream<String>>> exchangeRates = new ArrayList<>();
        for (Needs part : parts) {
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
                List.copyOf(exchangeRates));
    }

    public List<String> all(MarketData market) {
        return Stream.concat(series.stream(), exchangeRates.stream().flatMap(rates -> rates.apply(market)))
                .distinct()
                .toList();
    }
}
