package wacc.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.checks.Filings;
import wacc.diagnostic.Code;
import wacc.series.Coverage;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A peer's debt and market capitalisation from fetched accounts, using only what was public on the valuation date.
 *
 * @param lagDays how long after its period's end a figure without a filing date is taken to be public
 */
public record Fundamentals(int lagDays) {
    private static final int OLDEST_MONTHS = 18;

    /** One filed amount, and its place among those that stand. */
    private record Filing(double amount, LocalDate periodEnd, History among, int index, Phrase source, Phrase brief) {}

    public static List<String> series(String symbol) {
        return List.of(symbol, Filed.DEBT.of(symbol), Filed.SHARES.of(symbol));
    }

    /** The currencies of a firm's cached prices and debt. */
    public static Stream<String> currencies(MarketData market, String symbol) {
        Stream<String> owed = market.feed(Filed.DEBT.of(symbol))
                .sources()
                .flatMap(source -> Arrays.stream(
                                source.history().get(Field.CURRENCY).values())
                        .distinct()
                        .mapToObj(number -> Quotation.code((int) number)));
        return Stream.concat(
                owed,
                market.feed(symbol).sources().map(source -> source.history().currency()));
    }

    public Figure debt(MarketDay day, String symbol, Money money) {
        return amount(day, Filed.DEBT.of(symbol), money);
    }

    public Figure cash(MarketDay day, String symbol, Money money) {
        return amount(day, Filed.CASH.of(symbol), money);
    }

    private Figure amount(MarketDay day, String series, Money money) {
        return day.read(series, source -> {
            Filing filing = latest(day, source, Series.EMPTY);
            int number = (int) filing.among.get(Field.CURRENCY).value(filing.index);
            String currency = day.market().once(List.of("currency", number), () -> Quotation.code(number));
            return new Money(currency, 1)
                    .convert(
                            day,
                            Figure.input(
                                    filing.amount,
                                    Provenance.estimated(filing.source.and(Phrase.of("text.in-currency", currency)))
                                            .inBrief(filing.brief)),
                            money);
        });
    }

    /** {@code tabled} holds capitalisations that are known otherwise, in {@code money}. They tell a spin-off from a split. */
    public Figure marketCap(MarketDay day, Listing listing, Money money, NavigableMap<LocalDate, Double> tabled) {
        Figure cap = closeTimesCount(day, listing, money, tabled);
        SizeOpinion.doubt(day, listing).ifPresent(day::add);
        return cap;
    }

    Figure closeTimesCount(MarketDay day, Listing listing, Money money, NavigableMap<LocalDate, Double> tabled) {
        return day.read(
                Filed.SHARES.of(listing.symbol()),
                counts -> day.read(listing.symbol(), quotes -> {
                    History stock = quotes.history();
                    if (stock.currency().isEmpty() || stock.get(Field.CLOSE).isEmpty()) {
                        throw new Unavailable("size.no-close", quotes.id());
                    }
                    Filing filing = latest(day, counts, stock.get(Field.SPLIT));
                    Series closes = listing.closes(day, quotes, filing.periodEnd);
                    int newest = closes.floor(day.date());
                    Series sent = stock.get(Field.CLOSE);
                    if (closes.last().equals(sent.last())
                            && closes.value(closes.size() - 1) != sent.value(sent.size() - 1)) {
                        day.add(Code.SUSPECT.of("size.rescaled", quotes.id()).about(quotes.id()));
                    }
                    ShareCounts shares = new ShareCounts(
                            filing.among,
                            quotes,
                            split -> shortfall(
                                    day.market(), filing.among, stock, listing, money, tabled.lowerEntry(split)));
                    double quoted = filing.amount
                            * shares.factor(day, filing.index, filing.periodEnd)
                            / listing.sharesPerReceipt();
                    Phrase source = Phrase.of(
                                    "size.market-cap",
                                    quotes.name(),
                                    closes.date(newest),
                                    Words.fixed(closes.value(newest), 2),
                                    stock.currency(),
                                    Words.fixed(quoted, 0))
                            .and(filing.source);
                    return new Money(stock.currency(), 1)
                            .convert(
                                    day,
                                    Figure.input(closes.value(newest) * quoted, Provenance.estimated(source)),
                                    money);
                }));
    }

    /** What a table's market capitalisation is over the close times the count, on its last date before a lone split. */
    private static Optional<Double> shortfall(
            MarketData market,
            History counts,
            History stock,
            Listing listing,
            Money money,
            Map.@Nullable Entry<LocalDate, Double> tabled) {
        if (tabled == null
                || stock.get(Field.SPLIT).floor(tabled.getKey()) + 2
                        != stock.get(Field.SPLIT).size()) {
            return Optional.empty();
        }
        Series shares = counts.values();
        Series closes = stock.get(Field.CLOSE);
        int count = Math.max(0, shares.floor(tabled.getKey()));
        try {
            double rate = new Money(stock.currency(), 1)
                    .rate(new MarketDay(market, tabled.getKey()), money)
                    .value();
            double close = closes.value(Coverage.latest(stock.id(), closes, stock.frequency(), tabled.getKey()));
            return Optional.of(tabled.getValue() * listing.sharesPerReceipt() / (close * rate * shares.value(count)))
                    .filter(any -> Math.abs(shares.day(count) - Days.of(tabled.getKey())) < 730);
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }

    /** The day that the debt known on the valuation date refers to. */
    public LocalDate debtDate(MarketDay day, String symbol) {
        return day.read(Filed.DEBT.of(symbol), source -> latest(day, source, Series.EMPTY).periodEnd);
    }

    private Filing latest(MarketDay day, Checked source, Series splits) {
        LocalDate date = day.date();
        Filings filings = source.filings(splits);
        Series amounts = filings.history().values();
        Series ends = filings.history().get(Field.PERIOD_END);
        LocalDate known = ends.isEmpty() ? date.minusDays(lagDays) : date;
        day.noteHeld(filings.findings(), Frequency.QUARTERLY, known);
        int index = amounts.floor(known);
        if (index < 0) {
            throw new Unavailable("size.nothing-published", source.id());
        }
        LocalDate end = ends.isEmpty() ? amounts.date(index) : Days.date((int) ends.value(index));
        if (end.plusMonths(OLDEST_MONTHS).isBefore(date)) {
            throw new Unavailable("size.nothing-newer", source.id(), end);
        }
        day.noteFindings(filings.findings(), new Window(amounts.date(index), known));
        return new Filing(
                amounts.value(index),
                end,
                filings.history(),
                index,
                Phrase.of(
                        "size.filing",
                        source.name(),
                        end,
                        ends.isEmpty()
                                ? Phrase.of("size.taken-as-public", lagDays)
                                : Phrase.of("size.filed", amounts.date(index))),
                Phrase.of("size.as-at", source.id(), end));
    }
}
