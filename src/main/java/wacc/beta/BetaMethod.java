package wacc.beta;

import java.util.List;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.text.Phrase;

/**
 * The choices that define a beta.
 *
 * @param periods the window's length in periods of the frequency, a year being 252 days
 */
public record BetaMethod(Frequency frequency, int periods, ReturnKind returns, Estimator estimator, Errors errors) {

    /** How the slope's standard error is found. */
    public enum Errors {
        CLASSICAL,
        NEWEY_WEST
    }

    /** The regressions behind one beta: one, or several to be averaged. */
    public List<Sampling> samplings() {
        return hasStandardError() ? List.of(Sampling.of(frequency)) : estimator.slope.averagedOver();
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
                new BetaMethod(frequency, periods, ReturnKind.LOG, Estimator.OLS, Errors.CLASSICAL));
        Stream<BetaMethod> estimators = Stream.of(Estimator.values())
                .map(other -> new BetaMethod(frequency, periods, ReturnKind.SIMPLE, other, Errors.CLASSICAL))
                .map(other -> other.hasStandardError() ? other : other.at(Frequency.WEEKLY));
        return Stream.of(Stream.of(this), frequencies, others, estimators)
                .flatMap(part -> part)
                .distinct()
                .toList();
    }

    public boolean hasStandardError() {
        return estimator.slope.averagedOver().isEmpty();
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
                        samplings().stream().map(Sampling::frequency).distinct().count() > 1 ? atEveryFrequency : atOne,
                        errors == Errors.NEWEY_WEST ? Phrase.of("method.newey-west") : Phrase.NONE));
    }
}
