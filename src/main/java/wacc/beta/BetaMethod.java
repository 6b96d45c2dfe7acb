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
    public static final BetaMethod STANDARD =
            new BetaMethod(Frequency.WEEKLY, 104, ReturnKind.SIMPLE, Estimator.OLS, Errors.CLASSICAL);

    /** How returns give a slope. */
    public enum Estimator {
        OLS,
        DIMSON,
        REFERENCE_DAYS,
        FREQUENCY_AVERAGE
    }

    /** How the slope's standard error is found. */
    public enum Errors {
        CLASSICAL,
        NEWEY_WEST
    }

    /** The regressions behind one beta: one, or several to be averaged. */
    public List<Sampling> samplings() {
        return switch (estimator) {
            case OLS, DIMSON -> List.of(Sampling.of(frequency));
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

    public boolean hasStandardError() {
        return estimator == Estimator.OLS || estimator == Estimator.DIMSON;
    }

    public Phrase phrase() {
        Phrase name = switch (estimator) {
            case OLS -> Phrase.of("OLS", "MCO");
            case DIMSON -> Phrase.same("Dimson");
            case REFERENCE_DAYS -> Phrase.of("mean of five reference days", "promedio de cinco días de referencia");
            case FREQUENCY_AVERAGE ->
                Phrase.of(
                        "mean of the daily, weekly and monthly betas",
                        "promedio de los betas diario, semanal y mensual");
        };
        return Phrase.of(
                "{}, {} {}returns{}",
                "{}, retornos {}{}{}",
                name,
                frequency.phrase(),
                returns == ReturnKind.LOG ? Phrase.of("log ", " logarítmicos") : Phrase.NONE,
                errors == Errors.NEWEY_WEST
                        ? Phrase.of(", Newey-West errors", ", errores de Newey-West")
                        : Phrase.NONE);
    }
}
