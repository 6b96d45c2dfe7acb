package wacc.study;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wacc.capital.Figure;
import wacc.capital.Term;
import wacc.market.Listing;
import wacc.text.Phrase;

/**
 * A row of a study's table of peers.
 *
 * @param country that whose tax rate it is unlevered at; empty if the study has one rate for all
 * @param given figures that the table gives in place of estimates, such as an unlevered beta
 * @param delisted whether it is marked so without a date
 * @param lastDay the date of its delisting, after which it is no peer
 * @param lack why the table rules the peer out; empty if it does not
 * @param sharesPerReceipt the ordinary shares that one quoted depositary share stands for, if the table says
 */
public record Peer(
        String name,
        String symbol,
        String market,
        String country,
        boolean delisted,
        Optional<LocalDate> lastDay,
        Optional<Double> sharesPerReceipt,
        Map<Term, Figure> given,
        Phrase lack) {

    // A table has each symbol once, and a large study looks its peers up a million times.
    @Override
    public int hashCode() {
        return symbol.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Peer peer && symbol.equals(peer.symbol);
    }

    public boolean isEstimated() {
        return lack.isEmpty() && !given.containsKey(Terms.BETA) && !isUnlevered();
    }

    public boolean isGoneBy(LocalDate date) {
        return lastDay.filter(date::isAfter).isPresent();
    }

    public Listing listing() {
        return new Listing(symbol, market, sharesPerReceipt.orElse(1.0));
    }

    public boolean isUnlevered() {
        return given.containsKey(Terms.UNLEVERED_BETA);
    }

    public Optional<Figure> given(Term term) {
        return Optional.ofNullable(given.get(term));
    }

    /** Its name, with its symbol. */
    public String label() {
        return label(name, symbol);
    }

    public static String label(String name, String symbol) {
        return name.equals(symbol) ? name : name + " (" + symbol + ")";
    }
}
