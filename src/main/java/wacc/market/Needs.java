package wacc.market;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.series.Days;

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
        return new Needs(
                parts.stream().flatMap(part -> part.series.stream()).distinct().toList(),
                parts.stream()
                        .flatMap(part -> part.since.entrySet().stream())
                        .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, Days::earlier)),
                parts.stream().flatMap(part -> part.delisted.stream()).collect(Collectors.toUnmodifiableSet()),
                parts.stream().flatMap(part -> part.wanted.stream()).distinct().toList(),
                parts.stream().flatMap(part -> part.exchangeRates.stream()).toList());
    }

    public List<String> all(MarketData market) {
        return Stream.concat(series.stream(), exchangeRates.stream().flatMap(rates -> rates.apply(market)))
                .distinct()
                .toList();
    }
}
