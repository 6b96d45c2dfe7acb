package wacc.beta;

import wacc.series.Series;
import wacc.series.Unavailable;

/**
 * Welch's beta (Simply Better Market Betas, 2022): the slope of daily returns that are each held between -2 and +4
 * times the market's.
 *
 * @param decay how fast a return's weight falls with each trading day of its age; zero for equal weights
 */
record Welch(double decay) implements Slope {
    /** A half-life of 87 trading days. */
    static final double USUAL_DECAY = 2.0 / 252;

    @Override
    public Estimate fit(Sample sample) {
        Series market = sample.returns().market();
        Series asset = sample.returns().asset();
        int first = asset.ceiling(sample.window().first());
        int last = asset.floor(sample.window().last());
        int n = last - first + 1;
        double step = Math.exp(-decay);
        // Weighted sums of the market's returns x, the held returns y and the asset's own. A backtest takes millions of
        // these steps.
        double total = 0,
                x = 0,
                y = 0,
                own = 0,
                xx = 0,
                xy = 0,
                yy = 0,
                xOwn = 0,
                ownOwn = 0,
                squared = 0,
                squaredX = 0,
                squaredXx = 0;
        double weight = 1;
        for (int i = last; i >= first; i--, weight *= step) {
            double m = market.value(i);
            double a = asset.value(i);
            double low = m < 0 ? 4 * m : -2 * m;
            double high = 2 * m - low;
            double held = a < low ? low : a > high ? high : a;
            double weighted = weight * m;
            total += weight;
            x += weighted;
            y += weight * held;
            own += weight * a;
            xx += weighted * m;
            xy += weighted * held;
            yy += weight * held * held;
            xOwn += weighted * a;
            ownOwn += weight * a * a;
            squared += weight * weight;
            squaredX += weight * weighted;
            squaredXx += weighted * weighted;
        }
        double mean = x / total;
        xx -= mean * x;
        xy -= mean * y;
        yy -= y * y / total;
        xOwn -= mean * own;
        ownOwn -= own * own / total;
        double spread = squaredXx - 2 * mean * squaredX + mean * mean * squared;
        if (ownOwn < Regression.FLAT * total || xx < Regression.FLAT * total) {
            throw xx < Regression.FLAT * total
                    ? new Unavailable("regression.flat-market")
                    : new Unavailable("regression.flat-asset");
        }
        double beta = xy / xx;
        // The weights say how relevant a day is, and not how precise, so every residual has the same variance.
        double variance = Math.max(0, yy - beta * xy) / total * n / (n - 2);
        // Holding the returns near the market's would flatter the fit, so R² is that of the returns as they were.
        double explained = Math.max(0, (2 * beta * xOwn - beta * beta * xx) / ownOwn);
        return Estimate.of(
                sample.window(), n, beta, new Estimate.Fit(Math.sqrt(variance * spread) / xx, explained, n - 2));
    }

    @Override
    public boolean isRobust() {
        return true;
    }
}
