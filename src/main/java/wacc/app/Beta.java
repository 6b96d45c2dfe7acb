package wacc.app;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import wacc.beta.Estimate;
import wacc.diagnostic.Health;
import wacc.market.AdjustedBeta;
import wacc.market.Pairing;
import wacc.text.Words;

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
 * @param health the verdict, as {@link StudyResult#health} gives it
 * @param messages the warnings, each with its parts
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
        boolean flawed,
        String health,
        List<Message> messages) {
    /** The constructor of earlier releases, which had no health and no messages. */
    public Beta(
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
        this(
                symbol,
                market,
                date,
                windowStart,
                windowEnd,
                observations,
                beta,
                standardError,
                rSquared,
                adjustedBeta,
                unleveredBeta,
                method,
                warnings,
                flawed,
                Message.health(flawed),
                List.of());
    }

    static Beta of(AdjustedBeta found, String method, List<Message> messages, Health health) {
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
                Message.texts(messages),
                health.isFlawed(),
                Words.of(health),
                messages);
    }
}
