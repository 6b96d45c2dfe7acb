package wacc.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import wacc.capital.Figure;
import wacc.capital.Origin;
import wacc.text.Phrase;

/** Results that are legal but that a reader should not pass over. */
final class Suspicions {
    private Suspicions() {}

    static List<Phrase> of(Valuation v) {
        List<Phrase> found = new ArrayList<>();
        if (isUnder(v.find(Term.MARKET_PREMIUM), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("the market premium is negative", "la prima de mercado es negativa"));
        }
        if (isUnder(v.find(Term.COUNTRY_RISK), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("country risk is negative", "el riesgo país es negativo"));
        }
        if (isUnder(v.find(Term.LEVERED_BETA), Optional.of(Figure.ZERO))) {
            found.add(Phrase.of("the sector's beta is negative", "el beta del sector es negativo"));
        }
        for (PeerRow row : v.peers()) {
            String symbol = row.peer().symbol();
            if (isUnder(
                    v.find(new Key(Term.BETA, symbol)).or(() -> v.find(new Key(Term.UNLEVERED_BETA, symbol))),
                    Optional.of(Figure.ZERO))) {
                found.add(Phrase.of("the beta of {} is negative", "el beta de {} es negativo", symbol));
            }
        }
        if (isUnder(v.find(Term.COST_OF_EQUITY), v.find(Term.COST_OF_DEBT))) {
            found.add(Phrase.of(
                    "the cost of equity is under the cost of debt",
                    "el costo del patrimonio es menor que el de la deuda"));
        }
        if (isUnder(v.find(Term.COST_OF_DEBT), v.find(Term.RISK_FREE))) {
            found.add(Phrase.of(
                    "the cost of debt is under the risk-free rate",
                    "el costo de la deuda es menor que la tasa libre de riesgo"));
        }
        v.figures().stream()
                .filter(figure -> figure.has(Origin.ESTIMATED)
                        && Term.of(figure).quantity() == Quantity.RATE
                        && Term.of(figure) != Term.VOLATILITY
                        && Math.abs(figure.value()) >= 0.5)
                .forEach(figure -> found.add(Phrase.of(
                        "{} is 50% or more; check the unit of its series",
                        "{} es 50% o más; revise la unidad de su serie", Key.of(figure))));
        v.find(Term.GROWTH)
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
