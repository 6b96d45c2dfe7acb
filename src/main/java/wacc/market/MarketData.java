package wacc.market;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import wacc.cache.Stored;
import wacc.checks.NewestValue;
import wacc.checks.Rulings;
import wacc.series.EditionRule;
import wacc.series.Editions;
import wacc.series.History;
import wacc.series.Memo;
import wacc.series.Quotation;
import wacc.series.SecondSource;
import wacc.series.Unavailable;

/** The cached series by name. Each is read and checked once, and any thread may ask. */
public final class MarketData {
    private final Function<String, Optional<Stored>> cache;
    private final Function<String, Optional<SecondSource>> seconds;
    private final Rulings rulings;
    private final Memo memo = new Memo();

    /** The checked series and tables, which outlast what is worked out from them. */
    private final Memo read;

    public MarketData(Function<String, Optional<Stored>> cache, Function<String, Optional<SecondSource>> seconds) {
        this(cache, seconds, Rulings.NONE, new Memo());
    }

    private MarketData(
            Function<String, Optional<Stored>> cache,
            Function<String, Optional<SecondSource>> seconds,
            Rulings rulings,
            Memo read) {
        this.read = read;
        this.rulings = rulings;
        this.cache = cache;
        this.seconds = seconds;
    }

    public static MarketData empty() {
        return new MarketData(id -> Optional.empty(), id -> Optional.empty());
    }

    /** The same series, checked under an analyst's rulings. */
    public MarketData under(Rulings other) {
        return other.isNone() && rulings.isNone()
                ? this
                : once(List.of("under", other), () -> new MarketData(cache, seconds, other, new Memo()));
    }

    /** The same series, which need not be read and checked again, with nothing worked out from them yet. */
    public MarketData afresh() {
        return new MarketData(cache, seconds, rulings, read);
    }

    Rulings rulings() {
        return rulings;
    }

    /** Keeps what is worked out from this data. The key's first item names the kind of result. */
    public <T> T once(List<?> key, Supplier<T> work) {
        return memo.once(key, work);
    }

    public Feed feed(String id) {
        return read.once(
                List.of("feed", id),
                () -> new Feed(
                        id,
                        first(id),
                        () -> SecondSource.chain(id, seconds).stream()
                                .flatMap(second -> cache
                                        .apply(second.series())
                                        .map(stored -> new Checked(
                                                second.quoted(stored.history()),
                                                Optional.of(stored),
                                                Optional.of(new Checked.StandIn(id, second)),
                                                rulings))
                                        .stream())
                                .toList()));
    }

    private Optional<Checked> first(String id) {
        Supplier<Optional<History>> witness = () -> seconds.apply(id)
                .filter(SecondSource::independent)
                .flatMap(second ->
                        cache.apply(second.series()).map(stored -> second.adapt(second.quoted(stored.history()))));
        return cache.apply(id)
                .map(stored -> new Checked(
                        NewestValue.confirmed(stored.history(), witness),
                        Optional.of(stored),
                        Optional.empty(),
                        rulings));
    }

    /** A table in all of its editions; empty if the cache has none. */
    public Optional<Editions> editions(String table) {
        return read.once(
                List.of("editions", table),
                () -> find(table)
                        .map(Stored::history)
                        .filter(history -> history.kind() == History.Kind.TABLE)
                        .map(Editions::new));
    }

    /** As {@link #editions}, with the updates within each year if the rule takes them. */
    public Optional<Editions> editions(String table, EditionRule rule) {
        return !rule.takesUpdates()
                        || !table.equals(Editions.COUNTRIES)
                        || find(Editions.COUNTRY_UPDATES).isEmpty()
                ? editions(table)
                : read.once(
                        List.of("updated", table),
                        () -> editions(table)
                                .map(any -> new Editions(Editions.merged(
                                        find(table).orElseThrow().history(),
                                        find(Editions.COUNTRY_UPDATES)
                                                .orElseThrow()
                                                .history()))));
    }

    /** The version that a series' own source has in the cache. */
    public Optional<Stored> find(String id) {
        return feed(id).first().flatMap(Checked::stored);
    }

    /** The exchange rate that turns a series' prices into a currency; none if they are in it. It should start by {@code since}. */
    Optional<Checked> exchangeRate(Checked prices, String currency, LocalDate since) {
        String quoted = prices.currency();
        if (quoted.isEmpty()) {
            throw new Unavailable("market.no-currency", prices.id());
        }
        return Quotation.of(quoted).rateInto(currency).map(id -> feed(id).startingBy(since));
    }

    /** The currencies of a series' sources. An unknown one is empty. */
    public Stream<String> currencies(String id) {
        return feed(id).sources().map(Checked::currency);
    }

    /** The rates that restate prices as a user chooses or, with no choice, in their index's currency. */
    public static Stream<String> exchangeRates(Stream<String> quoted, Optional<String> choice, Stream<String> ofIndex) {
        return (choice.isPresent()
                        ? MarketProxy.restating(choice)
                        : ofIndex.filter(code -> !code.isEmpty())
                                .findFirst()
                                .map(code -> Quotation.of(code).currency()))
                .map(code -> exchangeRates(quoted, code))
                .orElseGet(Stream::empty);
    }

    /** The series that turn some currencies, of which the unknown ones are empty, into another. */
    public static Stream<String> exchangeRates(Stream<String> quoted, String currency) {
        return quoted.filter(code -> !code.isEmpty())
                .flatMap(code -> Quotation.of(code).rateInto(currency).stream())
                .distinct();
    }
}
