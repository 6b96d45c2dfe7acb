package wacc.beta;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import wacc.series.Unavailable;

/** Ordinary least squares with an intercept, on Commons Math. */
public final class Regression {
    /** Returns with less variance than this are constant but for floating-point noise. */
    static final double FLAT = 1e-20;

    private final double[] coefficients;
    private final RealMatrix covariance;
    private final double rSquared;
    private final int degreesOfFreedom;

    public Regression(double[] y, List<double[]> regressors, BetaMethod.Errors errors) {
        degreesOfFreedom = degreesOfFreedom(y, regressors);
        double[][] x = new double[y.length][regressors.size()];
        for (int column = 0; column < regressors.size(); column++) {

            for (int row = 0; row < y.length; row++) {
                x[row][column] = regressors.get(column)[row];
            }
        }
        if (regressors.size() > 1
                && new SingularValueDecomposition(new PearsonsCorrelation().computeCorrelationMatrix(x))
                                .getInverseConditionNumber()
                        < 1e-7) {
            throw new Unavailable("regression.collinear");
        }
        OLSMultipleLinearRegression ols = new OLSMultipleLinearRegression();
        ols.newSampleData(y, x);
        coefficients = ols.estimateRegressionParameters();
        double[] residuals = ols.estimateResiduals();
        double unexplained = StatUtils.sumSq(residuals);
        rSquared = 1 - unexplained / ols.calculateTotalSumOfSquares();
        RealMatrix inverse = MatrixUtils.createRealMatrix(ols.estimateRegressionParametersVariance());
        covariance = errors == BetaMethod.Errors.NEWEY_WEST
                ? inverse.multiply(longRunCovariance(x, residuals)).multiply(inverse)
                : inverse.scalarMultiply(unexplained / degreesOfFreedom);
    }

    /** Refuses a sample that can give no slope. */
    static int degreesOfFreedom(double[] y, List<double[]> regressors) {
        int degrees = y.length - regressors.size() - 1;
        if (degrees < 1) {
            throw new Unavailable("regression.too-few", y.length, regressors.size());
        }
        if (StatUtils.variance(y) < FLAT) {
            throw new Unavailable("regression.flat-asset");
        }
        if (regressors.stream().anyMatch(x -> StatUtils.variance(x) < FLAT)) {
            throw new Unavailable("regression.flat-market");
        }
        return degrees;
    }

    /** Newey-West: Bartlett weights, floor(4 (n/100)^(2/9)) lags, no small-sample correction. */
    private static RealMatrix longRunCovariance(double[][] x, double[] residuals) {
        int lags = (int) (4 * Math.pow(x.length / 100.0, 2.0 / 9));
        RealVector[] scores = new RealVector[x.length];
        Arrays.setAll(
                scores,
                t -> MatrixUtils.createRealVector(new double[] {1})
                        .append(MatrixUtils.createRealVector(x[t]))
                        .mapMultiply(residuals[t]));
        RealMatrix sum = MatrixUtils.createRealMatrix(x[0].length + 1, x[0].length + 1);
        for (int t = 0; t < x.length; t++) {
            for (int s = Math.max(0, t - lags); s <= Math.min(x.length - 1, t + lags); s++) {
                sum = sum.add(scores[t].outerProduct(scores[s]).scalarMultiply(1 - Math.abs(t - s) / (lags + 1.0)));
            }
        }
        return sum;
    }

    public double slope(int regressor) {
        return coefficients[regressor + 1];
    }

    public Estimate.Fit fit(int regressor) {
        return fit(covariance.getEntry(regressor + 1, regressor + 1));
    }

    private Estimate.Fit fit(double variance) {
        return new Estimate.Fit(Math.sqrt(Math.max(0, variance)), rSquared, degreesOfFreedom);
    }

    double sumOfSlopes() {
        return StatUtils.sum(coefficients, 1, coefficients.length - 1);
    }

    Estimate.Fit fitOfSum() {
        double variance = 0;
        for (int row = 1; row < coefficients.length; row++) {
            variance += StatUtils.sum(covariance.getRow(row), 1, coefficients.length - 1);
        }
        return fit(variance);
    }
}
