package wacc.beta;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import wacc.checks.Prices;
import wacc.series.Frequency;
import wacc.series.Series;
import wacc.series.Window;
import wacc.text.Phrase;
import wacc.text.Words;

/** Signs in the data that bias a beta toward zero: thin trading and misaligned dates. */
final class Diagnostics {
    private static final double IDLE_SHARE = 0.2;
    private static final double ZERO_RETURN_SHARE = 0.15;

    private Diagnostics() {}

    static List<Phrase> of(Prices asset, Prices market, Returns returns, Window window) {
        List<Phrase> warnings = new ArrayList<>();
        Series own = returns.asset().within(window);
        Series index = returns.market().within(window);
        long zeros = Arrays.stream(own.values()).filter(value -> value == 0).count();
        Optional<Phrase> thin = Optional.empty();
        Optional<Phrase> shifted = shift(own, index, Phrase.of("diagnostics.period"));
        if (zeros >= ZERO_RETURN_SHARE * own.size()) {
            thin = Optional.of(Phrase.of("diagnostics.zero-returns", zeros, own.size()));
        }
        if (asset.frequency() == Frequency.DAILY && market.frequency() == Frequency.DAILY) {
            // A fault of a day hardly shows in weekly returns, though it still biases their slope.
            Returns daily = Returns.of(
                    asset.with(asset.levels().within(window)),
                    market.with(market.levels().within(window)),
                    Sampling.of(Frequency.DAILY),
                    ReturnKind.SIMPLE);
            int open = market.levels()
                            .within(new Window(asset.levels().within(window).first(), daily.lastKeptDay()))
                            .size()
                    - 1;
            long idle = open
                    - daily.excluded()
                    - Arrays.stream(daily.asset().values())
                            .filter(value -> value != 0)
                            .count();
            if (idle >= IDLE_SHARE * open) {
                thin = Optional.of(Phrase.of("diagnostics.idle-days", idle, open));
            }
            shifted = shifted.or(() -> shift(daily.asset(), daily.market(), Phrase.of("diagnostics.day")));
        }
        thin.ifPresent(sign -> warnings.add(Phrase.of("diagnostics.thin", sign)));
        shifted.ifPresent(warnings::add);
        return warnings;
    }

    private static Optional<Phrase> shift(Series own, Series index, Phrase unit) {
        double[] asset = own.values();
        double[] market = index.values();
        double aligned = rSquared(asset, market, 0);
        double best = Math.max(rSquared(asset, market, 1), rSquared(asset, market, -1));
        // Chance gives an R² of about 1/n, so a short sample needs a larger gain.
        if (best > 2 * aligned && best - aligned > Math.max(0.05, 10.0 / asset.length)) {
            return Optional.of(
                    Phrase.of("diagnostics.misaligned", Words.fixed(aligned, 2), Words.fixed(best, 2), unit));
        }
        return Optional.empty();
    }

    private static double rSquared(double[] asset, double[] market, int shift) {
        double n = 0, x = 0, y = 0, xx = 0, xy = 0, yy = 0;
        for (int i = Math.max(0, -shift); i < asset.length - Math.max(0, shift); i++) {
            double m = market[i + shift];
            n++;
            x += m;
            y += asset[i];
            xx += m * m;
            xy += m * asset[i];
            yy += asset[i] * asset[i];
        }
        return (n * xy - x * y) * (n * xy - x * y) / (n * xx - x * x) / (n * yy - y * y);
    }
}
