package wacc.beta;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.checks.Pair;
import wacc.checks.Prices;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/** Signs in a pair's data that bias a beta toward zero: thin trading and misaligned dates. */
final class BiasSigns {

    private record Daily(Window span, Returns returns) {}

    private final Prices asset;
    private final Prices market;
    private final Returns returns;
    private final ThinTrading thin;

    /** They serve one window after another, but a study cannot keep them for hundreds of peers. */
    private volatile WeakReference<@Nullable Daily> daily = new WeakReference<>(null);

    BiasSigns(Pair pair, Returns returns) {
        asset = pair.asset();
        market = pair.market();
        this.returns = returns;
        thin = new ThinTrading(pair, returns);
    }

    /** Thin trading in the windows of a rolling series, in one line for all of them. */
    Optional<Phrase> thinIn(List<Window> windows) {
        if (windows.isEmpty() || !thin.isPossible(windows.get(0))) {
            return Optional.empty();
        }
        List<Window> found =
                windows.stream().filter(window -> thin.in(window).isPresent()).toList();
        return found.stream()
                .reduce((earlier, later) -> later)
                .map(last -> Phrase.of(
                        "diagnostics.thin-windows",
                        found.size(),
                        new Window(found.get(0).last(), last.last()).phrase(),
                        thin.in(last).orElseThrow()));
    }

    Optional<Phrase> thinIn(Window window) {
        return thin.in(window).map(sign -> Phrase.of("diagnostics.thin", sign));
    }

    Optional<Phrase> shiftIn(Window window) {
        Series periods = returns.asset();
        Moments own = new Moments(returns, periods.ceiling(window.first()), periods.floor(window.last()) + 1);

        Optional<Phrase> shifted = own.shift(Phrase.of("diagnostics.period"));

        if (asset.frequency() == Frequency.DAILY && market.frequency() == Frequency.DAILY) {
            // A fault of a day hardly shows in weekly returns, though it still biases their slope.
            Returns all = dailyOver(window);
            Window kept = all.keptWithin(window);
            // The return into the first day starts outside the window.
            Moments days = new Moments(
                    all, all.asset().floor(kept.first()) + 1, all.asset().floor(kept.last()) + 1);

            shifted = shifted.or(() -> days.shift(Phrase.of("diagnostics.day")));
        }
        return shifted;
    }

    /** Twice the window is taken, for those that follow it. */
    private Returns dailyOver(Window window) {
        Daily known = daily.get();
        if (known == null || !known.span.contains(window.first()) || !known.span.contains(window.last())) {
            Window span = new Window(window.first(), Days.date(2 * Days.of(window.last()) - Days.of(window.first())));
            known = new Daily(
                    span,
                    Returns.of(
                            asset.with(asset.levels().within(span)),
                            market.with(market.levels().within(span)),
                            Sampling.of(Frequency.DAILY),
                            ReturnKind.SIMPLE));
            daily = new WeakReference<>(known);
        }
        return known.returns;
    }

    /** The sums over a run of returns that give the fit as they stand, and with the market a step earlier or later. */
    private static final class Moments {
        private final int count;
        private final double aligned;
        private final double best;

        Moments(Returns returns, int from, int to) {
            Series own = returns.asset();
            Series index = returns.market();
            double x = 0, y = 0, xx = 0, yy = 0, xy = 0, later = 0, earlier = 0, m = 0, a = 0;

            for (int i = from; i < to; i++) {
                later += a * index.value(i);
                earlier += m * own.value(i);
                m = index.value(i);
                a = own.value(i);
                x += m;
                y += a;
                xx += m * m;
                yy += a * a;
                xy += m * a;
            }
            count = to - from;

            double firstM = count == 0 ? 0 : index.value(from);
            double firstA = count == 0 ? 0 : own.value(from);
            aligned = rSquared(count, x, y, xx, yy, xy);
            best = Math.max(
                    rSquared(count - 1, x - firstM, y - a, xx - firstM * firstM, yy - a * a, later),
                    rSquared(count - 1, x - m, y - firstA, xx - m * m, yy - firstA * firstA, earlier));
        }

        private static double rSquared(double n, double x, double y, double xx, double yy, double xy) {
            return (n * xy - x * y) * (n * xy - x * y) / (n * xx - x * x) / (n * yy - y * y);
        }

        Optional<Phrase> shift(Phrase unit) {
            // Chance gives an R² of about 1/n, so a short sample needs a larger gain.
            return best > 2 * aligned && best - aligned > Math.max(0.05, 10.0 / count)
                    ? Optional.of(
                            Phrase.of("diagnostics.misaligned", Words.fixed(aligned, 2), Words.fixed(best, 2), unit))
                    : Optional.empty();
        }
    }
}
