package wacc.market;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import wacc.calendar.Days;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.Field;
import wacc.series.Filed;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.series.Unavailable;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Sets a firm's close times its share count against what another source says that it is worth. The two differ where the
 * count is of ordinary shares and the quoted one is a depositary share, or where the count is a placeholder.
 */
public final class SizeOpinion {
    /** Issues and buy-backs between two dates explain less, and no depositary share holds under one and a half. */
    private static final double DISAGREEMENT = 1.4;

    /** The public float leaves out the controlling holders, but hardly ever this much of a firm. */
    private static final double MOST_OVER_FLOAT = 50;

    private SizeOpinion() {}

    /** Whether the cache has a capitalisation that would show a depositary share. */
    public static boolean exists(MarketData market, String symbol) {
        return market.find(Filed.CAP.of(symbol)).isPresent();
    }

    /** Compares on the opinion's date that is nearest to the valuation date, since a wrong scale lasts. */
    static Optional<Diagnostic> doubt(MarketDay day, Listing listing) {
        return day.market()
                .feed(Filed.CAP.of(listing.symbol()))
                .sources()
                .findFirst()
                .flatMap(source -> {
                    Series values = source.history().values();
                    int row = Math.max(0, values.floor(day.date()));
                    return day.market()
                            .once(
                                    List.of("size-opinion", listing, row),
                                    () -> compare(day.market(), listing, source, row));
                });
    }

    private static Optional<Diagnostic> compare(MarketData market, Listing listing, Checked source, int row) {
        History opinion = source.history();
        Series ends = opinion.get(Field.PERIOD_END);
        boolean isFloat = !ends.isEmpty();
        LocalDate date =
                isFloat ? Days.date((int) ends.value(row)) : opinion.values().date(row);
        try {
            Series currencies = opinion.get(Field.CURRENCY);
            if (currencies.size() != opinion.values().size()) {
                return Optional.empty();
            }
            Money money = new Money(Quotation.code((int) currencies.value(row)), 1);
            // No lag: the question is the count's scale, and not what was public.
            double own = new Fundamentals(0)
                    .closeTimesCount(new MarketDay(market, date), listing, money, new TreeMap<>())
                    .value();
            double ratio = own / opinion.values().value(row);
            return !Double.isFinite(ratio)
                            || (ratio > 1 / DISAGREEMENT && ratio < (isFloat ? MOST_OVER_FLOAT : DISAGREEMENT))
                    ? Optional.empty()
                    : Optional.of(Code.IMPLAUSIBLE
                            .of(
                                    "size.other-opinion",
                                    listing.symbol(),
                                    date,
                                    millions(own),
                                    millions(opinion.values().value(row)),
                                    money.currency(),
                                    source.id(),
                                    isFloat || ratio < 0.01 || ratio > 200
                                            ? Phrase.of("size.check-count", Filed.SHARES.of(listing.symbol()))
                                            : Phrase.of(
                                                    "size.check-receipt",
                                                    Words.fixed(ratio * listing.sharesPerReceipt(), 2)))
                            .about(listing.symbol())
                            .causedBy(Phrase.same(source.id())));
        } catch (Unavailable e) {
            return Optional.empty();
        }
    }

    private static String millions(double amount) {
        return Words.fixed(amount / 1e6, amount < 1e7 ? 3 : 0);
    }
}
