package wacc.capital;

import java.util.Optional;

/** Adjusting, unlevering and relevering a beta. */
public final class Betas {
    public static final double BLUME_WEIGHT = 0.67;

    /** How an estimated beta is drawn toward a prior. */
    public enum Adjustment {
        NONE,
        BLUME,
        VASICEK
    }

    private Betas() {}

    /** Blume: {@code 0.33 + 0.67 β} at the usual weight. */
    public static Figure blume(Figure beta, Figure weight) {
        return weight.complement().plus(weight.times(beta));
    }

    /** Vasicek: {@code (s² β + se² m) / (s² + se²)}. */
    public static Figure vasicek(Figure beta, Figure standardError, Figure priorMean, Figure priorVariance) {
        Figure noise = standardError.times(standardError);
        return priorVariance.times(beta).plus(noise.times(priorMean)).over(priorVariance.plus(noise));
    }

    /** {@code (βL + βD (1-t) D/E) / (1 + (1-t) D/E)}. Without a debt beta it is Hamada's formula, and without a tax rate Harris and Pringle's. */
    public static Figure unlever(Figure levered, Figure debtToEquity, Optional<Figure> tax, Optional<Figure> debtBeta) {
        Figure leverage = tax.map(rate -> rate.complement().times(debtToEquity)).orElse(debtToEquity);
        return debtBeta.map(beta -> levered.plus(beta.times(leverage)))
                .orElse(levered)
                .over(Figure.ONE.plus(leverage));
    }
}
