package wacc.market;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The series that something draws on.
 *
 * @param delisted those that no source is expected to have
 * @param exchangeRates further series, which show only once the currencies of the others are known
 */
public record Needs(
        List<String> series, Set<String> delisted, List<Function<MarketData, Stream<String>>> exchangeRates) {
    public static Needs of(List<Needs> parts) {
        return new Needs(
                parts.stream().flatMap(part -> part.series.stream()).distinct().toList(),
                parts.stream().flatMap(part -> part.delisted.stream()).collect(Collectors.toUnmodifiableSet()),
                parts.stream().flatMap(part -> part.exchangeRates.stream()).toList());
    }

    public List<String> all(MarketData market) {
        return Stream.concat(series.stream(), exchangeRates.stream().flatMap(rates -> rates.apply(market)))
                .distinct()
                .toList();
    }
}
