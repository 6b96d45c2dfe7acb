package wacc.cli.flags;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.app.EstimateBetas;
import wacc.app.Estimation;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.beta.ReturnKind;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.capital.Betas;
import wacc.checks.Rulings;
import wacc.files.dated.ReadOptions;
import wacc.market.BetaDates;
import wacc.text.Printed;

/** The flags that choose a beta's method, adjustment and currency. */
public final class BetaOptions {
    @Option(
            names = "--frequency",
            order = 11,
            paramLabel = "daily|weekly|monthly",
            description = "Of the returns (default: weekly).")
    private @Nullable Frequency frequency;

    @Option(names = "--years", order = 12, paramLabel = "N", description = "The window's length (default: 2).")
    private double years = Estimation.Choices.USUAL.years();

    @Option(names = "--returns", order = 15, paramLabel = "simple|log", description = "Default: simple.")
    private ReturnKind returns = Estimation.Choices.USUAL.returns();

    @Option(
            names = "--estimator",
            order = 16,
            paramLabel = "ols|dimson|reference-days|frequency-average|lad|theil-sen",
            description = "Default: ols.")
    private Estimator estimator = Estimation.Choices.USUAL.estimator();

    @Option(
            names = "--errors",
            order = 17,
            paramLabel = "classical|newey-west",
            description = "The standard errors (default: classical).")
    private BetaMethod.Errors errors = Estimation.Choices.USUAL.errors();

    @Option(
            names = "--risk-free",
            order = 18,
            paramLabel = "SERIES",
            description = "Use returns in excess of this annual yield: a series such as fred:DGS10, or a file.")
    private @Nullable String riskFree;

    @Option(
            names = "--adjust",
            order = 20,
            paramLabel = "none|blume|vasicek",
            description = "Gives adjusted_beta (default: blume).")
    private Betas.Adjustment adjustment = EstimateBetas.Adjusting.USUAL;

    @Option(
            names = "--blume-weight",
            order = 21,
            paramLabel = "W",
            description = "The weight on the estimate (default: 0.67).")
    private @Nullable Printed blumeWeight;

    @Option(
            names = "--prior-mean",
            order = 22,
            paramLabel = "M",
            description = "Vasicek's prior (default: the mean of the assets' betas).")
    private @Nullable Printed priorMean;

    @Option(
            names = "--prior-variance",
            order = 23,
            paramLabel = "V",
            description = "Its variance (default: that of the assets' betas).")
    private @Nullable Printed priorVariance;

    @Option(
            names = "--debt-to-equity",
            order = 24,
            paramLabel = "RATIO",
            description = "Unlever the adjusted beta at this D/E. `beta` then needs --tax.")
    private @Nullable Printed debtToEquity;

    @Option(
            names = "--currency",
            order = 30,
            paramLabel = "CODE",
            description = "Restate both series in this currency, at each day's rate.")
    private @Nullable String currency;

    @Option(
            names = "--keep",
            order = 35,
            split = ",",
            paramLabel = "SYMBOL:DATE",
            description = "Vouch for a day or a span, so that no check repairs or doubts it.")
    private List<Rulings.Ruled> kept = new ArrayList<>();

    @Option(
            names = "--drop",
            order = 36,
            split = ",",
            paramLabel = "SYMBOL:DATE",
            description = "Leave out a day's price, or the return across it if the move lasts.")
    private List<Rulings.Ruled> dropped = new ArrayList<>();

    @Option(
            names = "--exclude",
            order = 37,
            split = ",",
            paramLabel = "SPAN",
            description = "Use no return that touches a span, such as 2020-03 or 2020-02-20..2020-04-30.")
    private List<Window> excluded = new ArrayList<>();

    @Option(names = "--no-repairs", order = 38, description = "Take the data as its source sent it.")
    private boolean unrepaired;

    public Estimation estimation(
            List<String> assets,
            BetaDates dates,
            Optional<String> assetCurrency,
            Optional<String> marketCurrency,
            ReadOptions reading) {
        return new Estimation(
                assets,
                new Estimation.Choices(Optional.ofNullable(frequency), years, returns, estimator, errors),
                dates,
                Optional.ofNullable(riskFree),
                new Estimation.Currencies(Optional.ofNullable(currency), assetCurrency, marketCurrency),
                new Rulings(List.copyOf(kept), List.copyOf(dropped), List.copyOf(excluded), !unrepaired),
                reading);
    }

    public EstimateBetas.Adjusting adjusting(Optional<Printed> tax) {
        return new EstimateBetas.Adjusting(
                adjustment,
                Optional.ofNullable(blumeWeight),
                Optional.ofNullable(priorMean),
                Optional.ofNullable(priorVariance),
                Optional.ofNullable(debtToEquity),
                tax);
    }
}
