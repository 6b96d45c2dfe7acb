package wacc.study;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import wacc.beta.Prices;
import wacc.beta.Rates;
import wacc.cache.Stored;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.SecondSource;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** The cached series as studies see them. Each is read and checked once, and any thread may ask. */
public final class MarketData {
    /**
     * A series, or the second source that stands in for it.
     *
     * @param differs whether it measures something other than the series asked for
     */
    record Source(String id, History history, Phrase name, boolean differs) {}

    private final Function<String, Optional<Stored>> cache;
    private final Function<String, Optional<SecondSource>> seconds;
    private final Map<List<?>, Supplier<?>> known = new ConcurrentHashMap<>();

    public MarketData(Function<String, Optional<Stored>> cache, Function<String, Optional<SecondSource>> seconds) {
        this.cache = cache;
        this.seconds = seconds;
    }

    public static MarketData empty() {
        return new MarketData(id -> Optional.empty(), id -> Optional.empty());
    }

    /** Works something out once, or remembers why it cannot be. The key's first item names the kind of result. */
    @SuppressWarnings("unchecked")
    <T> T once(List<?> key, Supplier<T> work) {
        // Not computeIfAbsent: the work may ask for other results.
        Supplier<?> result = known.get(key);
        if (result == null) {
            try {
                T value = work.get();
                result = () -> value;
            } catch (Unavailable e) {
                result = () -> {
                    throw e;
                };
            }
            result = Objects.requireNonNullElse(known.putIfAbsent(key, result), result);
        }
        return (T) result.get();
    }

    public Optional<Stored> find(String id) {
        return once(List.of("stored", id), () -> cache.apply(id));
    }

    public History history(String id) {
        return find(id).orElseThrow(() -> new Unavailable("market.not-cached", id))
                .history();
    }

    public Prices prices(String id) {
        return once(List.of("prices", id), () -> {
            if (history(id).kind() != History.Kind.PRICE) {
                throw new Unavailable("market.not-prices", id);
            }
            return Prices.of(history(id));
        });
    }

    Rates rates(Source source) {
        return once(List.of("rates", source.id(), source.history().frequency()), () -> Rates.of(source.history()));
    }

    /** Prices restated at each day's exchange rate. */
    public Prices restate(Prices prices, String currency) {
        if (prices.currency().isEmpty()) {
            throw new Unavailable("market.no-currency", prices.symbol());
        }
        return Quotation.of(prices.currency())
                .rateInto(currency)
                .map(rate -> prices.restated(prices(rate), currency))
                .orElse(prices);
    }

    /** A spike must be left out before the values are averaged to another frequency. */
    private static History sound(History history) {
        return history.kind() == History.Kind.RATE
                ? History.ofRates(
                        history.id(), history.frequency(), Rates.of(history).values())
                : history;
    }

    Source first(String id) {
        return new Source(id, history(id), Phrase.same(id), false);
    }

    /** The second source of a series, if it is cached. */
    Optional<Source> second(String id) {
        return once(
                List.of("second", id),
                () -> seconds.apply(id)
                        .flatMap(second -> find(second.series())
                                .map(stored -> new Source(
                                        second.series(),
                                        second.adapt(sound(stored.history())),
                                        Phrase.of(
                                                "market.second-source",
                                                second.series(),
                                                Phrase.same(id).and(second.note())),
                                        !second.note().isEmpty()))));
    }
}
