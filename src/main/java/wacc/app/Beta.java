package wacc.app;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.beta.Estimate;
import wacc.market.AdjustedBeta;
import wacc.market.Pairing;

/**
 * An estimated beta.
 *
 * @param symbol the series that gave the asset's prices, which is a second source's name where that served
 * @param beta the estimate, before any adjustment
 * @param standardError absent, as is {@code rSquared}, for a mean of several regressions
 * @param unleveredBeta present if {@code debt-to-equity} and {@code tax} were given
 * @param method how it was made, in words
 * @param warnings repairs to the prices, and reasons to doubt the figure
 * @param flawed whether the command would exit 3 under {@code --strict}
 */
public record Beta(
        String symbol,
        String market,
        LocalDate date,
        LocalDate windowStart,
        LocalDate windowEnd,
        int observations,
        double beta,
        Optional<Double> standardError,
        Optional<Double> rSquared,
        double adjustedBeta,
        Optional<Double> unleveredBeta,
        String method,
        List<String> warnings,
        boolean flawed) {
    static Beta of(AdjustedBeta found, String method, List<String> warnings, boolean flawed) {
        Pairing.Measured measured = found.measured();
        Estimate estimate = measured.estimate();
        return new Beta(
                measured.on().asset().id(),
                measured.on().index().id(),
                measured.date(),
                estimate.window().first(),
                estimate.window().last(),
                estimate.observations(),
                estimate.beta(),
                estimate.fit().map(Estimate.Fit::standardError),
                estimate.fit().map(Estimate.Fit::rSquared),
                found.adjusted().orElseThrow(),
                found.unlevered(),
                method,
                warnings,
                flawed);
    }
}
