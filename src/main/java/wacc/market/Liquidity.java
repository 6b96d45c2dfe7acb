package wacc.market;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.Provenance;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** How much a peer's shares traded over a window. Each measure throws {@link Unavailable} where the prices do not tell. */
public record Liquidity(MarketDay day, Listing listing, Window window) {
    /** An exchange is open on at least this share of another's days, so a stock with fewer rows has had its idle days left out. */
    private static final double FEWEST_OPEN_DAYS = 0.9;

    /** The share of its market's trading days on which it has volume or, where that is not known, a new price. */
    public Figure daysTraded() {
        Checked source = source();
        History stock = source.history();
        Series prices = stock.get(stock.closeField());
        Series volumes = volumes(stock);
        int from = prices.ceiling(window.first());
        int rows = prices.floor(window.last()) + 1 - from;
        int traded = 0;
        for (int row = from, at = 0; row < from + rows; row++) {
            while (at < volumes.size() && volumes.day(at) < prices.day(row)) {
                at++;
            }
            boolean known = at < volumes.size() && volumes.day(at) == prices.day(row);
            traded += (known ? volumes.value(at) > 0 : row == 0 || prices.value(row) != prices.value(row - 1)) ? 1 : 0;
        }
        int open = openDays(source, rows);
        return Figure.input(
                (double) traded / open,
                Provenance.estimated(Phrase.of(
                        volumes.isEmpty() ? "liquidity.by-price" : "liquidity.by-volume",
                        source.name(),
                        traded,
                        open,
                        window.phrase())));
    }

    /** The median of a day's close times its volume, in dollars. A day that the source leaves out had no trade. */
    public Figure turnover() {
        Checked source = source();
        Series volumes = volumes(source.history());
        if (volumes.isEmpty()) {
            throw new Unavailable("liquidity.no-volumes", source.id());
        }
        Field field = source.history().closeField();
        Series closes = Pairing.restated(
                        day.market(),
                        source,
                        source.prices(field),
                        Optional.of("USD"),
                        window.first(),
                        rate -> day.note(List.of(rate)))
                .levels();
        // Where the checks applied a split to the closes, the volumes are still as traded.
        Series splits = source.screening(field).appliedSplits();
        Series values = volumes.mapIndexed(i -> {
            int row = closes.indexOf(volumes.day(i));
            return volumes.value(i) == 0
                    ? 0
                    : row < 0
                            ? Double.NaN
                            : volumes.value(i) * closes.value(row) * splits.productAfter(volumes.date(i));
        });
        int rows = source.history().values().within(window).size();
        if (2 * values.size() < rows) {
            throw new Unavailable("liquidity.few-values", source.id());
        }
        double[] all = Arrays.copyOf(values.values(), values.size() + openDays(source, rows) - rows);
        return Figure.input(
                StatUtils.percentile(all, 50),
                Provenance.estimated(Phrase.of("liquidity.turnover", source.name(), all.length, window.phrase())));
    }

    private Checked source() {
        Checked source = day.market().feed(listing.symbol()).reaching(day.date());
        if (source.history().frequency() != Frequency.DAILY) {
            throw new Unavailable("liquidity.not-daily", source.id());
        }
        day.note(List.of(source));
        return source;
    }

    /** Those of the window. A column of zeros says only that the source has none. */
    private Series volumes(History stock) {
        Series volumes = stock.get(Field.VOLUME).within(window);
        return Arrays.stream(volumes.values()).anyMatch(volume -> volume > 0) ? volumes : Series.EMPTY;
    }

    /** The days on which the stock's own exchange was open: its index's, unless that is another country's. */
    private int openDays(Checked stock, int rows) {
        Optional<Checked> index = listing.index().isEmpty()
                ? Optional.empty()
                : day.market()
                        .feed(listing.index())
                        .sources()
                        .findAny()
                        .map(any -> day.market().feed(listing.index()).reaching(day.date()));
        index.ifPresent(found -> day.note(List.of(found)));
        int days = index.map(found -> found.history().values().within(window).size())
                .orElse(0);
        boolean foreign = index.filter(found -> !found.currency().isEmpty()
                        && !stock.currency().isEmpty()
                        && !Quotation.of(found.currency())
                                .currency()
                                .equals(Quotation.of(stock.currency()).currency()))
                .isPresent();
        int open = foreign && rows >= FEWEST_OPEN_DAYS * days ? rows : Math.max(rows, days);
        if (open == 0) {
            throw new Unavailable("liquidity.few-values", stock.id());
        }
        return open;
    }
}
