package wacc.market;

import java.util.Optional;
import wacc.beta.Estimate;

/** An estimated beta, adjusted and unlevered where that was asked for and can be done. */
public record AdjustedBeta(Pairing.Measured measured, Optional<Double> adjusted, Optional<Double> unlevered) {
    public Estimate estimate() {
        return measured.estimate();
    }
}
