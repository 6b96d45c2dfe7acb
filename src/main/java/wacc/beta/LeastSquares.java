package wacc.beta;

import java.util.List;
import wacc.series.Series;

/** The slope by ordinary least squares. */
record LeastSquares(List<Sampling> averagedOver) implements Slope {
    @Override
    public Estimate fit(Sample sample) {
        Series asset = sample.asset();
        Regression line = new Regression(asset.values(), List.of(sample.market().values()), sample.errors());
        return Estimate.of(sample.window(), asset.size(), line.sumOfSlopes(), line.fitOfSum());
    }
}
