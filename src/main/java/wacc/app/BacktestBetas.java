package wacc.app;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import wacc.app.workspace.Workspace;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.calendar.Frequency;
import wacc.capital.Betas;
import wacc.files.InputException;
import wacc.market.Backtest;
import wacc.options.BetaOptions;
import wacc.options.Choices;
import wacc.text.Phrase;

/** Finds which way of estimating best foretells some assets' later betas. Internal. */
public record BacktestBetas(Estimation estimation, Optional<String> market) implements Job<BacktestBetas.Ranking> {
    /** The scores, best first, and the line that says how they were made. */
    public record Ranking(List<Backtest.Score> scores, Phrase account) {}

    @Override
    public Ranking perform(Workspace workspace) {
        Choices choices = estimation.choices();
        List<Betas.Adjustment> adjustments =
                choices.allOr(BetaOptions.ADJUST, List.of(Betas.Adjustment.NONE, Betas.Adjustment.BLUME));
        if (adjustments.contains(Betas.Adjustment.VASICEK)) {
            throw new InputException("backtest.adjustment");
        }
        List<BetaMethod> methods = Estimation.settled(
                workspace,
                BetaOptions.methods(
                        choices,
                        List.of(Estimator.OLS, Estimator.WELCH, Estimator.WELCH_DECAY),
                        List.of(Frequency.DAILY, Frequency.WEEKLY, Frequency.MONTHLY),
                        List.of(1.0, 2.0, 5.0)));
        AssetList list = AssetList.of(workspace, estimation, market);
        AssetList.Opened opened = list.open(workspace, estimation);
        List<Backtest.Trial> trials = new ArrayList<>();
        opened.inputs()
                .analyse(
                        list.assets(),
                        asset -> estimation.inStatedCurrency(
                                opened.inputs(),
                                Backtest.trials(
                                        opened.against().apply(asset), methods, estimation.dates(), workspace.today())),
                        found -> () -> trials.addAll(found));
        if (trials.isEmpty()) {
            return new Ranking(List.of(), Phrase.NONE);
        }
        Backtest backtest = new Backtest(methods, trials);
        backtest.cautions().forEach(workspace::report);
        return new Ranking(
                backtest.scores(adjustments.stream().map(estimation::adjuster).toList()),
                backtest.account()
                        .and(opened.yields()
                                .map(rate -> Phrase.of("beta.excess-of", rate.id()))
                                .orElse(Phrase.NONE))
                        .and(estimation.conditions()));
    }
}
