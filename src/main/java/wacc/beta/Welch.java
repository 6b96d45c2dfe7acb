package wacc.beta;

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
        double[] market = sample.market().values();
        double[] asset = sample.asset().values();
        int n = market.length;
        double[] held = new double[n];
        double[] weights = new double[n];
        double step = Math.exp(-decay);
        double total = 0, x = 0, y = 0, own = 0;
        for (int i = n - 1; i >= 0; i--) {
            double low = market[i] * (market[i] < 0 ? 4 : -2);
            double high = market[i] * (market[i] < 0 ? -2 : 4);
            held[i] = asset[i] < low ? low : asset[i] > high ? high : asset[i];
            weights[i] = i == n - 1 ? 1 : weights[i + 1] * step;
            total += weights[i];
            x += weights[i] * market[i];
            y += weights[i] * held[i];
            own += weights[i] * asset[i];
        }
        x /= total;
        y /= total;
        own /= total;
        double xx = 0, xy = 0, yy = 0, xOwn = 0, ownOwn = 0, spread = 0;
        for (int i = 0; i < n; i++) {
            double weighted = weights[i] * (market[i] - x);
            xx += weighted * (market[i] - x);
            xy += weighted * (held[i] - y);
            yy += weights[i] * (held[i] - y) * (held[i] - y);
            xOwn += weighted * (asset[i] - own);
            ownOwn += weights[i] * (asset[i] - own) * (asset[i] - own);
            spread += weighted * weighted;
        }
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
