package wacc.beta;

import java.util.stream.Stream;
import wacc.series.Series;

/** Dimson's beta for thin trading: the sum of the slopes on the market's return and on its return of the period before. */
record Dimson() implements Slope {
    @Override
    public Estimate fit(Sample sample) {
        Series lagged = sample.returns().previousMarket();
        Series asset = sample.asset().onDaysOf(lagged);
        sample.returns().requireEnough(sample.window(), asset.size(), sample.periods());
        Regression plane = new Regression(
                asset.values(),
                Stream.of(sample.market(), lagged)
                        .map(market -> market.onDaysOf(asset).values())
                        .toList(),
                sample.errors());
        return Estimate.of(sample.window(), asset.size(), plane.sumOfSlopes(), plane.fitOfSum());
    }
}
