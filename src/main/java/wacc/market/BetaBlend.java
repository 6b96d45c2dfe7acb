package wacc.market;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimate;
import wacc.beta.Estimator;
import wacc.text.Phrase;
import wacc.text.Words;

/** A peer's beta over one window, or a weighted mean of those over several. The weights add up to one. */
public record BetaBlend(List<BetaSettings> windows, List<Double> weights) {
    /** One window at the frequency and of the length of a choice, for a table of what other choices give. */
    public BetaBlend under(BetaMethod choice) {
        BetaSettings own = windows.get(0);
        BetaMethod method = own.method().over(choice.frequency(), choice.periods());
        return new BetaBlend(List.of(own.by(method.by(forChoices(method.estimator())), true)), List.of(1.0));
    }

    /** Any estimator but Dimson's gives way to OLS there, since the others have a frequency of their own or are slow on ten years of days. */
    public static Estimator forChoices(Estimator own) {
        return own == Estimator.DIMSON ? own : Estimator.OLS;
    }

    /** Each window's frequency and length. */
    public Phrase brief() {
        return Phrase.join(
                " + ", windows.stream().map(window -> window.method().brief()).toList());
    }

    /** Throws {@link Unavailable} if any window has no beta. */
    public PeerEstimate estimate(MarketDay day, String symbol, String index) {
        if (windows.size() == 1) {
            return windows.get(0).estimate(day, symbol, index);
        }
        List<PeerEstimate> parts = windows.stream()
                .map(window -> window.estimate(day, symbol, index))
                .toList();
        PeerEstimate first = parts.get(0);
        List<Double> betas = parts.stream().map(part -> part.estimate().beta()).toList();
        double mean = IntStream.range(0, betas.size())
                .mapToDouble(i -> weights.get(i) * betas.get(i))
                .sum();
        Function<Function<PeerEstimate, Phrase>, Phrase> blended = words -> Phrase.join(
                "; ",
                IntStream.range(0, betas.size())
                        .mapToObj(i -> Phrase.of(
                                "beta.blended",
                                Words.fixed(weights.get(i), 4),
                                Words.fixed(betas.get(i), 4),
                                words.apply(parts.get(i))))
                        .toList());
        return new PeerEstimate(
                new Estimate(first.estimate().window(), first.estimate().observations(), mean, Optional.empty(), betas),
                first.returns(),
                first.pairing(),
                false,
                blended.apply(PeerEstimate::source),
                blended.apply(PeerEstimate::procedure),
                parts.stream().flatMap(part -> part.notes().stream()).distinct().toList(),
                first.diagnostics(),
                first.sources());
    }
}
