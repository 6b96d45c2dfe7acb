package wacc.capital;

import java.util.List;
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

    public static Figure sampleVariance(List<Figure> betas, Figure mean) {
        return Figure.of(
                        Operation.SUM,
                        betas.stream()
                                .map(beta -> beta.minus(mean).times(beta.minus(mean)))
                                .toList())
                .over(Figure.constant(betas.size() - 1));
    }

    /** {@code (βL + βD (1-t) D/E) / (1 + (1-t) D/E)}. Without a debt beta it is Hamada's formula. */
    public static Figure unlever(Figure levered, Figure debtToEquity, Figure tax, Optional<Figure> debtBeta) {
        Figure leverage = leverage(debtToEquity, tax);
        return debtBeta.map(beta -> levered.plus(beta.times(leverage)))
                .orElse(levered)
                .over(Figure.ONE.plus(leverage));
    }

    /** The inverse of {@link #unlever}. */
    public static Figure relever(Figure unlevered, Figure debtToEquity, Figure tax, Optional<Figure> debtBeta) {
        Figure leverage = leverage(debtToEquity, tax);
        Figure hamada = unlevered.times(Figure.ONE.plus(leverage));
        return debtBeta.map(beta -> hamada.minus(beta.times(leverage))).orElse(hamada);
    }

    private static Figure leverage(Figure debtToEquity, Figure tax) {
        return tax.complement().times(debtToEquity);
    }

    /** {@code (1-t) g βD + (1-g) βE}: the beta that gives the after-tax WACC in one step. */
    public static Figure asset(Figure equityBeta, Figure debtBeta, Figure debtShare, Figure tax) {
        return tax.complement()
                .times(debtShare)
                .times(debtBeta)
                .plus(debtShare.complement().times(equityBeta));
    }

    /** Country risk folded into beta: {@code β + λ · country risk / premium}. */
    public static Figure withCountryRisk(Figure beta, Figure exposure, Figure premium) {
        return beta.plus(exposure.over(premium));
    }
}
