package wacc.capital;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.KthSelector;

/**
 * The arithmetic that a {@link Figure} can be made of. The report's {@code what-if.js} knows each operation too.
 *
 * <p>NaN is no value. An operation that {@link #summarises} passes over it, and any other then has no value either.
 */
public enum Operation {
    /** An input or a constant. */
    VALUE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MAX,
    MIN,
    SUM,
    MEAN,
    MEDIAN,
    /** Of a sample. */
    VARIANCE,
    POWER,
    /** To some decimals, with a half away from zero. */
    ROUND,
    /** Its operands are the values, then how many to drop from each end. */
    TRIMMED_MEAN,
    /** Its operands are the values, then as many weights. */
    WEIGHTED_MEAN,
    /** Each comparison is 1 where it holds, and 0 where it does not. */
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST,
    EQUAL,
    UNEQUAL,
    /** Its operands are a condition, the value where that is not 0, and the value where it is. */
    IF,
    LN,
    EXP,
    /** Its operands are a probability, a mean and a standard deviation. */
    NORM_INV,
    /** Its operands are those of {@link CostOfCapital#twoStage}. */
    TWO_STAGE;

    /** Two numbers that differ by less than this part of their size are equal, as 4% + 1% and 5% are to a user. */
    private static final double SAME = 1e-12;

    /** Whether it takes any number of operands, of which some may have no value. */
    public boolean summarises() {
        return this == MAX || this == MIN || this == MEAN || this == MEDIAN;
    }

    /** The sign of a comparison, as a spreadsheet writes it; empty for any other operation. */
    public String comparison() {
        return switch (this) {
            case LESS -> "<";
            case AT_MOST -> "<=";
            case GREATER -> ">";
            case AT_LEAST -> ">=";
            case EQUAL -> "=";
            case UNEQUAL -> "<>";
            default -> "";
        };
    }

    double apply(double[] all) {
        double[] operands = summarises() ? known(all) : all;
        if (operands.length == 0 && summarises()) {
            return Double.NaN;
        }
        return switch (this) {
            case VALUE -> throw new IllegalStateException("A value has no operands");
            case ADD -> operands[0] + operands[1];
            case SUBTRACT -> operands[0] - operands[1];
            case MULTIPLY -> operands[0] * operands[1];
            case DIVIDE -> operands[0] / operands[1];
            case MAX -> Arrays.stream(operands).max().orElseThrow();
            case MIN -> Arrays.stream(operands).min().orElseThrow();
            case SUM -> sum(operands);
            case MEAN -> sum(operands) / operands.length;
            case MEDIAN -> median(operands);
            case VARIANCE -> variance(operands);
            case POWER -> Double.isNaN(operands[0]) ? Double.NaN : Math.pow(operands[0], operands[1]);
            case ROUND -> round(operands[0], operands[1]);
            case TRIMMED_MEAN -> trimmedMean(operands);
            case WEIGHTED_MEAN -> weightedMean(operands);
            case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> compare(operands[0], operands[1]);
            case IF -> Double.isNaN(operands[0]) ? Double.NaN : operands[0] != 0 ? operands[1] : operands[2];
            case LN -> Math.log(operands[0]);
            case EXP -> Math.exp(operands[0]);
            case NORM_INV ->
                operands[0] > 0 && operands[0] < 1 && operands[2] > 0
                        ? operands[1] + operands[2] * Math.sqrt(2) * Erf.erfInv(2 * operands[0] - 1)
                        : Double.NaN;
            case TWO_STAGE ->
                CostOfCapital.twoStageRate(operands[0], operands[1], operands[2], operands[3], operands[4]);
        };
    }

    private static double[] known(double[] values) {
        for (double value : values) {
            if (Double.isNaN(value)) {
                return Arrays.stream(values)
                        .filter(other -> !Double.isNaN(other))
                        .toArray();
            }
        }
        return values;
    }

    private double compare(double one, double other) {
        if (Double.isNaN(one) || Double.isNaN(other)) {
            return Double.NaN;
        }
        boolean equal = Math.abs(one - other) <= SAME * Math.min(Math.abs(one), Math.abs(other));
        return comparison().contains(equal ? "=" : one < other ? "<" : ">") ? 1 : 0;
    }

    /** The same for many sets of operands at once, given as [operand][set]. */
    void apply(double[][] operands, double[] results) {
        double[] one = operands[0];
        double[] other = operands[operands.length - 1];
        switch (this) {
            case ADD -> {
                for (int i = 0; i < results.length; i++) {
                    results[i] = one[i] + other[i];
                }
            }
            case MULTIPLY -> {
                for (int i = 0; i < results.length; i++) {
                    results[i] = one[i] * other[i];
                }
            }
            case DIVIDE -> {
                for (int i = 0; i < results.length; i++) {
                    results[i] = one[i] / other[i];
                }
            }
            default -> {
                double[] set = new double[operands.length];
                for (int i = 0; i < results.length; i++) {
                    for (int operand = 0; operand < set.length; operand++) {
                        set[operand] = operands[operand][i];
                    }
                    results[i] = apply(set);
                }
            }
        }
    }

    private static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    /** As a spreadsheet does, it rounds the decimal that is meant: 0.825 is a little less in binary. */
    private static double round(double value, double decimals) {
        return !Double.isFinite(value)
                ? value
                : new BigDecimal(value, new MathContext(14))
                        .setScale((int) Math.max(-300, Math.min(300, decimals)), RoundingMode.HALF_UP)
                        .doubleValue();
    }

    private static double trimmedMean(double[] operands) {
        int count = operands.length - 1;
        int dropped = (int) operands[count];
        return Arrays.stream(operands, 0, count)
                        .sorted()
                        .skip(dropped)
                        .limit(count - 2L * dropped)
                        .sum()
                / (count - 2 * dropped);
    }

    private static double variance(double[] values) {
        double mean = sum(values) / values.length;
        double squares = 0;
        for (double value : values) {
            squares += (value - mean) * (value - mean);
        }
        return squares / (values.length - 1);
    }

    private static double median(double[] values) {
        // Selecting is quicker than sorting, and a band takes a thousand medians of all the peers.
        double[] work = values.clone();
        double upper = new KthSelector().select(work, null, work.length / 2);
        // Those before it are now the smaller ones.
        double lower = work.length % 2 == 1 ? upper : Double.NEGATIVE_INFINITY;
        for (int i = 0; i < work.length / 2; i++) {
            lower = work[i] > lower ? work[i] : lower;
        }
        return (upper + lower) / 2;
    }

    private static double weightedMean(double[] operands) {
        int count = operands.length / 2;
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < count; i++) {
            sum += operands[i] * operands[count + i];
            weights += operands[count + i];
        }
        return sum / weights;
    }
}
