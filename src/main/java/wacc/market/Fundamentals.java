package wacc.market;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.series.Coverage;
import wacc.series.Days;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.series.Window;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A peer's debt and market capitalisation from fetched accounts, using only what was public on the valuation date.
 *
 * @param lagDays how long after its period's end a figure without a filing date is taken to be public
 */
public record Fundamentals(int lagDays) {
    private static final int OLDEST_MONTHS = 18;
    /** A smaller split cannot be told from shares issued or bought back. */
    private static final double SMALLEST_VISIBLE_SPLIT = 1.2;

    /** One filed amount. */
    private record Filing(double amount, LocalDate periodEnd, int index, Phrase source) {}

    public static List<String> series(String symbol) {
        return List.of(symbol, "debt:" + symbol, "shares:" + symbol);
    }

    /** The currencies of a firm's cached prices and debt. */
    public static Stream<String> currencies(MarketData market, String symbol) {
        Stream<String> owed = market.feed("debt:" + symbol)
                .sources()
                .flatMap(source -> Arrays.stream(
                                source.history().get(Field.CURRENCY).values())
                        .distinct()
                        .mapToObj(number -> Quotation.code((int) number)));
        return Stream.concat(
                owed, market.find(symbol).map(stored -> stored.history().currency()).stream());
    }

    public Figure debt(MarketDay day, String symbol, Money money) {
        return day.read("debt:" + symbol, source -> {
            Filing filing = latest(source, day.date());
            int number = (int) source.history().get(Field.CURRENCY).value(filing.index);
            String currency = day.market().once(List.of("currency", number), () -> Quotation.code(number));
            return new Money(currency, 1)
                    .convert(
                            day,
                            Figure.input(
                                    filing.amount,
                                    Provenance.estimated(filing.source.and(Phrase.of("text.in-currency", currency)))),
                            money);
        });
    }

    /** {@code sharesPerReceipt} is the number of ordinary shares in one that is quoted. */
    public Figure marketCap(MarketDay day, String symbol, double sharesPerReceipt, Money money) {
        return day.read(
                "shares:" + symbol,
                counts -> day.read(symbol, quotes -> {
                    History stock = quotes.history();
                    if (stock.currency().isEmpty() || stock.get(Field.CLOSE).isEmpty()) {
                        throw new Unavailable("size.no-close", quotes.id());
                    }
                    Series closes = quotes.prices(Field.CLOSE).levels();
                    int newest = Coverage.latest(quotes.id(), closes, stock.frequency(), day.date());
                    Filing filing = latest(counts, day.date());
                    // A count from one side of a break does not go with a price from the other.
                    quotes.prices().requireUnbroken(new Window(filing.periodEnd, day.date()));
                    day.tell(quotes.prices(Field.CLOSE).remarks(), new Window(closes.date(newest), day.date()));
                    Series sent = stock.get(Field.CLOSE);
                    if (closes.last().equals(sent.last())
                            && closes.value(closes.size() - 1) != sent.value(sent.size() - 1)) {
                        day.warn(Phrase.of("size.rescaled", quotes.id()));
                    }
                    double quoted =
                            filing.amount * laterSplits(day, counts, filing, stock.get(Field.SPLIT)) / sharesPerReceipt;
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

    /** The close is adjusted for every later split, so the count must be too, unless it has been restated already. */
    private static double laterSplits(MarketDay day, Checked counts, Filing filing, Series splits) {
        Series shares = counts.history().values();
        boolean asFiled = !counts.history().get(Field.PERIOD_END).isEmpty();
        double factor = 1;
        for (int i = splits.floor(filing.periodEnd) + 1; i < splits.size(); i++) {
            double ratio = splits.value(i);
            int after = shares.floor(splits.day(i) - 1) + 1;
            // Yahoo may restate its older counts. One that it has not shows as a jump on the way to the first count
            // after the split.
            if (asFiled
                    || Math.abs(Math.log(ratio)) < Math.log(SMALLEST_VISIBLE_SPLIT)
                    || jumps(shares, filing.index, Math.min(after, shares.size() - 1), ratio)) {
                factor *= ratio;
            } else if (after == shares.size()) {
                factor *= ratio;
                day.warn(Phrase.of("size.not-restated", counts.id(), splits.date(i)));
            }
        }
        return factor;
    }

    private static boolean jumps(Series shares, int from, int to, double ratio) {
        return IntStream.range(from, to)
                .anyMatch(i -> Math.abs(Math.log(shares.value(i + 1) / shares.value(i) / ratio))
                        < Math.abs(Math.log(ratio)) / 2);
    }

    /** The day that the debt known on the valuation date refers to. */
    public LocalDate debtDate(MarketDay day, String symbol) {
        return day.read("debt:" + symbol, source -> latest(source, day.date()).periodEnd);
    }

    private Filing latest(Checked source, LocalDate date) {
        Series amounts = source.history().values();
        Series ends = source.history().get(Field.PERIOD_END);
        int index = amounts.floor(ends.isEmpty() ? date.minusDays(lagDays) : date);
        if (index < 0) {
            throw new Unavailable("size.nothing-published", source.id());
        }
        LocalDate end = ends.isEmpty() ? amounts.date(index) : Days.date((int) ends.value(index));
        if (end.plusMonths(OLDEST_MONTHS).isBefore(date)) {
            throw new Unavailable("size.nothing-newer", source.id(), end);
        }
        return new Filing(
                amounts.value(index),
                end,
                index,
                Phrase.of(
                        "size.filing",
                        source.name(),
                        end,
                        ends.isEmpty()
                                ? Phrase.of("size.taken-as-public", lagDays)
                                : Phrase.of("size.filed", amounts.date(index))));
    }
}
