package wacc.market;

import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.capital.Provenance;
import wacc.checks.Prices;
import wacc.series.Coverage;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A peer's quoted shares.
 *
 * @param index that of its market, by which a move in its price is judged; empty if none is named
 * @param sharesPerReceipt the ordinary shares in one that is quoted
 */
public record Listing(String symbol, String index, double sharesPerReceipt) {
    /** The closes, or the adjusted ones if there are no others. They must be on one scale from a day up to the valuation date. */
    Series closes(MarketDay day, Checked quotes, LocalDate since) {
        Optional<Checked> witness = index.isEmpty()
                ? Optional.empty()
                : day.market()
                        .feed(index)
                        .sources()
                        .findAny()
                        .map(any -> day.market().feed(index).reaching(day.date()));
        quotes.prices(Field.VALUE, witness).requireUnbroken(new Window(since, day.date()));
        Prices closes = quotes.prices(quotes.history().closeField(), witness);
        Series levels = closes.levels();
        day.noteHeld(closes.findings(), closes.frequency(), day.date());
        day.noteFindings(
                closes.findings(),
                new Window(
                        levels.date(Coverage.latest(quotes.id(), levels, closes.frequency(), day.date())), day.date()));
        return levels;
    }

    /** A market capitalisation of an earlier day, moved with the price since, in the currency that it is stated in. */
    public Figure roll(MarketDay day, Figure cap, LocalDate dated, Money money) {
        return day.read(symbol, quotes -> {
            History stock = quotes.history();
            Series closes = closes(day, quotes, dated);
            int then = Coverage.latest(quotes.id(), closes, stock.frequency(), dated);
            int now = closes.floor(day.date());
            Optional<Double> exchange = exchange(day, new Money(stock.currency(), 1), dated, money);
            double growth = closes.value(now) / closes.value(then) * exchange.orElse(1.0);
            Series splits = stock.get(Field.SPLIT).within(new Window(dated.plusDays(1), day.date()));
            IntStream.range(0, splits.size())
                    .filter(i -> !ShareCounts.isRound(splits.value(i)))
                    .forEach(i -> ShareCounts.doubt(day, quotes, splits.date(i), splits.value(i)));
            Provenance tabled = cap.provenance().orElseThrow();
            Phrase source = tabled.source()
                    .and(Phrase.of(
                            "size.rolled", quotes.name(), closes.date(then), closes.date(now), Words.fixed(growth, 4)))
                    .and(stock.get(Field.CLOSE).isEmpty() ? Phrase.of("size.adjusted-close") : Phrase.NONE)
                    .and(exchange.isEmpty() ? Phrase.of("size.own-currency") : Phrase.NONE);
            return Figure.input(
                    cap.value() * growth, new Provenance(Origin.ESTIMATED, source, tabled.rounding() * growth, 0));
        });
    }

    /** How the quotation's currency has moved in the table's; empty if that is not known. */
    private static Optional<Double> exchange(MarketDay day, Money quoted, LocalDate dated, Money money) {
        try {
            return !quoted.isStated() || !money.isStated()
                    ? Optional.empty()
                    : Optional.of(quoted.rate(day, money).value()
                            / quoted.rate(new MarketDay(day.market(), dated), money)
                                    .value());
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }
}
