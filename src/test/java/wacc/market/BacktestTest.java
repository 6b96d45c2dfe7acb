package wacc.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.capital.Adjuster;
import wacc.capital.Betas;
import wacc.capital.Figure;

/** Scoring forecasts that some ways of estimating lack. */
class BacktestTest {
    private static final double NONE = Double.NaN;
    private static final List<BetaMethod> METHODS = List.of(weekly(1), weekly(2), weekly(5));
    private static final Adjuster AS_IS =
            new Adjuster(Betas.Adjustment.NONE, Figure.ONE, Optional.empty(), Optional.empty());

    private static BetaMethod weekly(int years) {
        return new BetaMethod(
                Frequency.WEEKLY, 52 * years, ReturnKind.SIMPLE, Estimator.OLS, BetaMethod.Errors.CLASSICAL);
    }

    private static Backtest.Trial trial(int year, double outcome, Double... forecasts) {
        return new Backtest.Trial(LocalDate.of(year, 12, 31), List.of(forecasts), outcome);
    }

    @Test
    void aWayWithNoForecastIsNotRankedAndTheRestAreScoredOnTheSameTrials() {
        Backtest backtest = new Backtest(
                METHODS,
                List.of(
                        trial(2018, 9, 0.1, NONE, NONE),
                        trial(2019, 0.5, 0.8, 0.6, NONE),
                        trial(2020, 1.6, 1.2, 1.5, NONE)));
        List<Backtest.Score> scores = backtest.scores(List.of(AS_IS));
        assertThat(scores)
                .extracting(Backtest.Score::method)
                .containsExactly(Optional.of(weekly(2)), Optional.of(weekly(1)), Optional.empty());
        assertThat(scores).extracting(Backtest.Score::forecasts).containsOnly(2);
        assertThat(scores.stream().mapToDouble(Backtest.Score::rmse).toArray())
                .containsExactly(
                        new double[] {0.1, Math.sqrt((0.09 + 0.16) / 2), Math.sqrt((0.25 + 0.36) / 2)}, within(1e-12));
        assertThat(backtest.cautions().toString())
                .contains("not ranked: weekly, 5 years", "1 of 3 forecasts are left out");
    }
}
