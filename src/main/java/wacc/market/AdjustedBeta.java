package wacc.market;

import java.util.Optional;
import wacc.beta.Estimate;
import wacc.capital.Adjuster;
import wacc.capital.Betas;
import wacc.capital.Figure;

/** An estimated beta, adjusted and unlevered where that was asked for and can be done. */
public record AdjustedBeta(
        Pairing.Measured measured, Steps steps, Optional<Double> adjusted, Optional<Double> unlevered) {
    /** What is done to an asset's estimates. It is unlevered only if it has both a D/E and a tax rate. */
    public record Steps(Adjuster adjuster, Optional<Figure> debtToEquity, Optional<Figure> tax) {
        /** Empty where Vasicek's adjustment lacks a prior or a standard error. */
        public Optional<Figure> adjust(Figure beta, Estimate estimate) {
            return adjuster.needsPeers()
                            || (adjuster.adjustment() == Betas.Adjustment.VASICEK
                                    && estimate.fit().isEmpty())
                    ? Optional.empty()
                    : Optional.of(adjuster.adjust(
                            beta,
                            estimate,
                            own -> Figure.constant(own.fit().orElseThrow().standardError())));
        }

        public Optional<Figure> unlever(Figure adjusted) {
            return debtToEquity.isEmpty() || tax.isEmpty()
                    ? Optional.empty()
                    : Optional.of(Betas.unlever(adjusted, debtToEquity.get(), tax, Optional.empty()));
        }
    }

    public static AdjustedBeta of(Pairing.Measured beta, Steps steps) {
        Optional<Figure> adjusted = steps.adjust(Figure.constant(beta.estimate().beta()), beta.estimate());
        return adjusted.isEmpty()
                ? new AdjustedBeta(beta, steps, Optional.empty(), Optional.empty())
                : new AdjustedBeta(
                        beta,
                        steps,
                        Optional.of(adjusted.get().value()),
                        steps.unlever(adjusted.get()).map(Figure::value));
    }

    public Estimate estimate() {
        return measured.estimate();
    }
}
