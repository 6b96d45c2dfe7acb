package wacc.beta;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import wacc.calendar.Window;

/**
 * A beta with what is known of its precision.
 *
 * @param fit absent for a mean of several regressions
 * @param parts the betas behind such a mean
 */
public record Estimate(Window window, int observations, double beta, Optional<Fit> fit, List<Double> parts) {
    private static final Map<Integer, Double> CRITICAL_VALUES = new ConcurrentHashMap<>();

    /** The statistics of one regression. */
    public record Fit(double standardError, double rSquared, int degreesOfFreedom) {
        /** Half the width of the 95% interval, by Student's t. */
        public double margin() {
            return standardError
                    * CRITICAL_VALUES.computeIfAbsent(
                            degreesOfFreedom,
                            degrees -> new TDistribution(null, degrees).inverseCumulativeProbability(0.975));
        }
    }

    static Estimate of(Window window, int observations, double beta, Fit fit) {
        return new Estimate(window, observations, beta, Optional.of(fit), List.of());
    }
}
