package wacc.study;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import wacc.beta.Bootstrap;
import wacc.beta.Returns;
import wacc.calendar.Window;
import wacc.capital.Figure;
import wacc.capital.FigureFunction;
import wacc.capital.Interval;
import wacc.market.PeerEstimate;
import wacc.text.Phrase;

/**
 * The 90% band that the betas' sampling error puts around a result. Every other input is held fixed, so it
 * understates how uncertain a WACC is.
 */
public final class SamplingBand {
    private SamplingBand() {}

    /** The band of one result. It is empty unless the result rests on betas estimated by OLS. */
    public static Optional<Interval> of(Valuation v, Figure result) {
        return v.market().once(List.of("band", result), () -> draw(v, result));
    }

    /** The band in words, or nothing if the result has none. */
    public static Phrase summary(Valuation v, Figure result) {
        return of(v, result)
                .map(band -> Phrase.of(
                        "page.band",
                        result.term().show(band.low()),
                        result.term().show(band.high())))
                .orElse(Phrase.NONE);
    }

    private static Optional<Interval> draw(Valuation v, Figure result) {
        List<PeerRow> peers = v.keptPeers().stream()
                .filter(row -> row.estimate().filter(PeerEstimate::plainSlope).isPresent())
                .toList();
        List<Figure> betas = peers.stream()
                .map(row -> v.find(Terms.BETA, row.symbol()).orElseThrow())
                .toList();
        if (peers.isEmpty()) {
            return Optional.empty();
        }
        FigureFunction function = new FigureFunction(result, betas);
        if (!function.uses(0)) {
            return Optional.empty();
        }
        List<Returns> returns = peers.stream()
                .map(row -> row.estimate().orElseThrow().returns())
                .toList();
        Window window = peers.get(0).estimate().orElseThrow().estimate().window();
        Bootstrap bootstrap = new Bootstrap(returns, window);
        double[] outcomes = function.gradient()
                .map(gains -> {
                    double[] sums = bootstrap.sumOfSlopes(gains);
                    double rest = function.at(new double[gains.length]);
                    return Arrays.stream(sums).map(sum -> rest + sum).toArray();
                })
                .orElseGet(() -> function.atEach(bootstrap.slopes()));
        Percentile percentile = new Percentile();
        percentile.setData(outcomes);
        return Optional.of(new Interval(percentile.evaluate(5), percentile.evaluate(95)))
                .filter(band -> Double.isFinite(band.high() - band.low()));
    }
}
