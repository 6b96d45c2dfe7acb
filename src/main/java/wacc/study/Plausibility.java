package wacc.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.capital.Figure;
import wacc.capital.Key;
import wacc.capital.Origin;
import wacc.capital.Quantity;
import wacc.market.Dividends;
import wacc.text.Phrase;

/** Finds results that are possible, but that a reader should not pass over. */
final class Plausibility {
    private Plausibility() {}

    static List<Phrase> warnings(Valuation v) {
        List<Phrase> found = new ArrayList<>();
        if (isUnder(v.find(Terms.MARKET_PREMIUM), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("suspect.negative-premium"));
        }
        if (isUnder(v.find(Terms.COUNTRY_RISK), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("suspect.negative-country-risk"));
        }
        if (isUnder(v.find(Terms.LEVERED_BETA), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("suspect.negative-beta"));
        }
        for (PeerRow row : v.peers()) {
            String symbol = row.peer().symbol();
            if (isUnder(
                    v.find(new Key(Terms.BETA, symbol)).or(() -> v.find(new Key(Terms.UNLEVERED_BETA, symbol))),
                    Optional.of(Figure.ZERO))) {
                found.add(Phrase.of("suspect.negative-peer", symbol));
            }
        }
        if (isUnder(v.find(Terms.COST_OF_EQUITY), v.find(Terms.COST_OF_DEBT))) {
            found.add(Phrase.of("suspect.cheap-equity"));
        }
        if (isUnder(v.find(Terms.COST_OF_DEBT), v.find(Terms.RISK_FREE))) {
            found.add(Phrase.of("suspect.cheap-debt"));
        }
        v.figures().stream()
                .filter(figure -> figure.has(Origin.ESTIMATED)
                        && figure.term().quantity() == Quantity.RATE
                        && !figure.term().equals(Terms.VOLATILITY)
                        && Math.abs(figure.value()) >= 0.5)
                .forEach(figure -> found.add(Phrase.of("suspect.unit", figure.key())));
        // A study's own figure has no unit to be held to, so a missing percent sign shows only in what is made of it.
        (v.ownTerms().isEmpty() ? Stream.<Figure>empty() : v.figures().stream())
                .filter(figure -> figure.provenance().isEmpty()
                        && figure.subject().isEmpty()
                        && figure.term().quantity() == Quantity.RATE
                        && Math.abs(figure.value()) >= 0.5)
                .findFirst()
                .ifPresent(figure -> found.add(Phrase.of("suspect.percent-sign", figure.key())));
        if (isUnder(v.find(Terms.LEGAL_CAP), v.find(Terms.LEGAL_FLOOR))) {
            found.add(Phrase.of("suspect.floor-over-cap"));
        }
        v.find(Terms.GROWTH)
                .map(Dividends::doubt)
                .filter(doubt -> !doubt.isEmpty())
                .ifPresent(found::add);
        return found;
    }

    private static boolean isUnder(Optional<Figure> figure, Optional<Figure> bound) {
        return figure.isPresent()
                && bound.isPresent()
                && figure.get().value() < bound.get().value();
    }
}
