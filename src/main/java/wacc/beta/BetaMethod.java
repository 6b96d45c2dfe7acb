package wacc.beta;

import java.time.DayOfWeek;
import java.util.List;
import java.util.stream.Stream;
import wacc.series.Frequency;
import wacc.text.Phrase;

/**
 * The choices that define a beta.
 *
 * @param periods the window's length in periods of the frequency, a year being 252 days
 */
public record BetaMethod(Frequency frequency, int periods, ReturnKind returns, Estimator estimator, Errors errors) {

    /** How returns give a slope. */
    public enum Estimator {
        OLS,
        DIMSON,
        REFERENCE_DAYS,
        FREQUENCY_AVERAGE,
        LAD,
        THEIL_SEN;

        /** Whether one wild return hardly moves it. */
        public boolean isRobust() {
            return this == LAD || this == THEIL_SEN;
        }
    }

    /** How the slope's standard error is found. */
    public enum Errors {
        CLASSICAL,
        NEWEY_WEST
    }

    /** The regressions behind one beta: one, or several to be averaged. */
    public List<Sampling> samplings() {
        return switch (estimator) {
            case OLS, DIMSON, LAD, THEIL_SEN -> List.of(Sampling.of(frequency));
            case REFERENCE_DAYS ->
                Stream.of(5, 4, 3, 2, 1)
                        .map(day -> new Sampling(Frequency.WEEKLY, DayOfWeek.of(day)))
                        .toList();
            case FREQUENCY_AVERAGE ->
                Stream.of(Frequency.WEEKLY, Frequency.DAILY, Frequency.MONTHLY)
                        .map(Sampling::of)
                        .toList();
        };
    }

    /** The same span of time in periods of another frequency. */
    public int periodsAt(Frequency other) {
        return (int) Math.round((double) periods * other.perYear() / frequency.perYear());
    }

    /** The same method over the same span, at another frequency. */
    public BetaMethod at(Frequency other) {
        return new BetaMethod(other, periodsAt(other), returns, estimator, errors);
    }

    /** This method, then each that differs from plain OLS over the same span in one choice. */
    public List<BetaMethod> alternatives() {
        Stream<BetaMethod> frequencies = Stream.of(Frequency.WEEKLY, Frequency.DAILY, Frequency.MONTHLY)
                .map(other ->
                        new BetaMethod(other, periodsAt(other), ReturnKind.SIMPLE, Estimator.OLS, Errors.CLASSICAL));
        Stream<BetaMethod> others = Stream.of(
                new BetaMethod(frequency, periods, ReturnKind.SIMPLE, Estimator.OLS, Errors.NEWEY_WEST),
                new BetaMethod(frequency, periods, ReturnKind.LOG, Estimator.OLS, Errors.CLASSICAL),
                new BetaMethod(frequency, periods, ReturnKind.SIMPLE, Estimator.DIMSON, Errors.CLASSICAL));
        Stream<BetaMethod> means = Stream.of(Estimator.REFERENCE_DAYS, Estimator.FREQUENCY_AVERAGE)
                .map(mean -> new BetaMethod(
                        Frequency.WEEKLY, periodsAt(Frequency.WEEKLY), ReturnKind.SIMPLE, mean, Errors.CLASSICAL));
        Stream<BetaMethod> robust = Stream.of(Estimator.LAD, Estimator.THEIL_SEN)
                .map(line -> new BetaMethod(frequency, periods, ReturnKind.SIMPLE, line, Errors.CLASSICAL));
        return Stream.of(Stream.of(this), frequencies, others, means, robust)
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    public boolean hasStandardError() {
        return samplings().size() == 1;
    }

    public Phrase phrase() {
        boolean log = returns == ReturnKind.LOG;
        Phrase atEveryFrequency = log ? Phrase.of("method.all-log") : Phrase.of("method.all-simple");
        Phrase atOne = log
                ? Phrase.of("method.log-returns", frequency.phrase())
                : Phrase.of("method.returns", frequency.phrase());
        return Phrase.join(
                ", ",
                List.of(
                        Phrase.naming("estimator", estimator),
                        estimator == Estimator.FREQUENCY_AVERAGE ? atEveryFrequency : atOne,
                        errors == Errors.NEWEY_WEST ? Phrase.of("method.newey-west") : Phrase.NONE));
    }
}
