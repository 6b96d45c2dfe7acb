package wacc.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.beta.BetaMethod;
import wacc.capital.Betas;
import wacc.capital.Figure;
import wacc.files.InputException;
import wacc.files.Printed;
import wacc.study.Term;

/** The flags that adjust and unlever an estimated beta. */
final class AdjustOptions {
    @Option(
            names = "--adjust",
            order = 20,
            paramLabel = "none|blume|vasicek",
            description = "Gives adjusted_beta (default: blume).")
    private Betas.Adjustment adjustment = Betas.Adjustment.BLUME;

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
            description = "Unlever the adjusted beta at this D/E; needs --tax.")
    private @Nullable Printed debtToEquity;

    @Option(
            names = "--tax",
            order = 25,
            paramLabel = "RATE",
            description = "The tax rate for unlevering, such as 21%%.")
    private @Nullable Printed tax;

    boolean unlevers() {
        return tax != null;
    }

    Adjuster adjuster(BetaMethod method) {
        if ((debtToEquity == null) != (tax == null)) {
            throw new InputException("unlevering needs both --debt-to-equity and --tax");
        }
        if (adjustment == Betas.Adjustment.VASICEK && !method.hasStandardError()) {
            throw new InputException("--adjust vasicek needs a standard error, which only ols and dimson give");
        }
        if (adjustment != Betas.Adjustment.VASICEK && (priorMean != null || priorVariance != null)) {
            throw new InputException("a prior goes with --adjust vasicek");
        }
        return new Adjuster(
                adjustment,
                Converters.figure("--blume-weight", blumeWeight, Term.BLUME_WEIGHT)
                        .orElse(Figure.constant(Betas.BLUME_WEIGHT)),
                Converters.figure("--prior-mean", priorMean, Term.PRIOR_MEAN),
                Converters.figure("--prior-variance", priorVariance, Term.PRIOR_VARIANCE),
                Converters.figure("--debt-to-equity", debtToEquity, Term.DEBT_TO_EQUITY),
                Converters.figure("--tax", tax, Term.TAX_RATE));
    }
}
