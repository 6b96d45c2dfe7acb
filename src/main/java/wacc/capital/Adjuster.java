package wacc.capital;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Draws estimated betas toward a prior. Where Vasicek's prior is not given, it comes from the betas themselves. */
public record Adjuster(
        Betas.Adjustment adjustment, Figure blumeWeight, Optional<Figure> priorMean, Optional<Figure> priorVariance) {
    /** Whether one adjusted beta depends on the other betas. */
    public boolean needsPeers() {
        return adjustment == Betas.Adjustment.VASICEK && (priorMean.isEmpty() || priorVariance.isEmpty());
    }

    /** This adjustment with what its prior lacks taken from some betas. The two functions may name what is taken. */
    public Adjuster among(List<Figure> betas, UnaryOperator<Figure> asMean, UnaryOperator<Figure> asVariance) {
        if (!needsPeers()) {
            return this;
        }
        Figure mean = priorMean.orElseGet(() -> asMean.apply(Figure.of(Operation.MEAN, betas)));
        Figure variance = priorVariance.orElseGet(() -> asVariance.apply(Figure.of(Operation.VARIANCE, betas)));
        return new Adjuster(adjustment, blumeWeight, Optional.of(mean), Optional.of(variance));
    }

    /** Only Vasicek asks for the standard error of the estimate. */
    public <T> Figure adjust(Figure beta, T estimate, Function<T, Figure> standardError) {
        return switch (adjustment) {
            case NONE -> beta;
            case BLUME -> Betas.blume(beta, blumeWeight);
            case VASICEK ->
                Betas.vasicek(
                        beta, standardError.apply(estimate), priorMean.orElseThrow(), priorVariance.orElseThrow());
        };
    }
}
