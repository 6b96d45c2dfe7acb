package wacc.beta;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.text.Phrase;

/**
 * The choices that define a beta.
 *
 * @param periods the window's length in periods of the frequency, a year being 252 days
 */
public record BetaMethod(
        Frequency frequency, int periods, ReturnKind returns, Estimator estimator, Errors errors, Closes closes) {
    /** The prices whose returns are taken: adjusted for dividends and splits, or for splits alone. */
    public enum Closes {
        ADJUSTED,
        CLOSE
    }

    public BetaMethod(Frequency frequency, int periods, ReturnKind returns, Estimator estimator, Errors errors) {
        this(frequency, periods, returns, estimator, errors, Closes.ADJUSTED);
    }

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
        return over(other, periodsAt(other));
    }

    /** The same method over another window. */
    public BetaMethod over(Frequency other, int length) {
        return new BetaMethod(other, length, returns, estimator, errors, closes);
    }

    /** The same window and returns, with another estimator. */
    public BetaMethod by(Estimator other) {
        return new BetaMethod(frequency, periods, returns, other, errors, closes);
    }

    /** The window of a date; for a mean of regressions, that of the first. */
    public Window window(LocalDate date) {
        Sampling first = samplings().get(0);
        return first.window(date, periodsAt(first.frequency()));
    }

    /** The window's length, to a hundredth of a year. */
    public double years() {
        return Math.round(100.0 * periods / frequency.perYear()) / 100.0;
    }

    /** Its window and frequency, such as "weekly, 2 years", with any estimator but OLS. */
    public Phrase brief() {
        return brief(Phrase.of("method.years", yearsInWords()));
    }

    /** The same for a narrow column, which must not part the number from its unit. */
    public Phrase heading() {
        return brief(Phrase.of("method.years-unbroken", yearsInWords()));
    }

    private Phrase brief(Phrase length) {
        return Phrase.join(
                ", ",
                estimator == Estimator.OLS ? Phrase.NONE : Phrase.naming("estimator", estimator),
                frequency.phrase(),
                length);
    }

    public String yearsInWords() {
        return BigDecimal.valueOf(years()).stripTrailingZeros().toPlainString();
    }

    /** This method, then each that differs from plain OLS over the same span in one choice. Welch's would differ in the frequency too. */
    public List<BetaMethod> alternatives() {
        BetaMethod plain =
                new BetaMethod(frequency, periods, ReturnKind.SIMPLE, Estimator.OLS, Errors.CLASSICAL, closes);
        Stream<BetaMethod> frequencies =
                Stream.of(Frequency.WEEKLY, Frequency.DAILY, Frequency.MONTHLY).map(other -> plain.at(other));
        Stream<BetaMethod> others = Stream.of(
                new BetaMethod(frequency, periods, ReturnKind.SIMPLE, Estimator.OLS, Errors.NEWEY_WEST, closes),
                new BetaMethod(frequency, periods, ReturnKind.LOG, Estimator.OLS, Errors.CLASSICAL, closes));
        Stream<BetaMethod> estimators = Stream.of(Estimator.values())
                .filter(other -> !(other.slope instanceof Welch))
                .map(plain::by)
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
        return phrase(samplings().stream().map(Sampling::frequency).distinct().count() == 1);
    }

    public Phrase phrase(boolean withFrequency) {
        boolean log = returns == ReturnKind.LOG;
        Phrase atEveryFrequency = log ? Phrase.of("method.all-log") : Phrase.of("method.all-simple");
        Phrase atOne = log
                ? Phrase.of("method.log-returns", frequency.phrase())
                : Phrase.of("method.returns", frequency.phrase());
        return Phrase.join(
                ", ",
                Phrase.naming("estimator", estimator),
                withFrequency ? atOne : atEveryFrequency,
                closes == Closes.CLOSE ? Phrase.of("method.plain-closes") : Phrase.NONE,
                errors == Errors.NEWEY_WEST ? Phrase.of("method.newey-west") : Phrase.NONE);
    }
}
