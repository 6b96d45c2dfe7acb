package wacc.beta;

import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.calendar.Frequency;

/** How returns give a beta. To add one: a class that implements {@link Slope}, a line here, and the message {@code estimator.NAME}. */
public enum Estimator {
    OLS(new LeastSquares(List.of())),
    DIMSON(new Dimson()),
    REFERENCE_DAYS(new LeastSquares(Stream.of(5, 4, 3, 2, 1)
            .map(day -> new Sampling(Frequency.WEEKLY, DayOfWeek.of(day)))
            .toList())),
    FREQUENCY_AVERAGE(new LeastSquares(
            List.of(Sampling.of(Frequency.WEEKLY), Sampling.of(Frequency.DAILY), Sampling.of(Frequency.MONTHLY)))),
    LAD(new RobustLine.Fitted(RobustLine::lad)),
    THEIL_SEN(new RobustLine.Fitted(RobustLine::theilSen)),
    WELCH(new Welch(0)),
    WELCH_DECAY(new Welch(Welch.USUAL_DECAY));

    @SuppressWarnings("ImmutableEnumChecker") // Each is a record of immutable parts.
    final Slope slope;

    Estimator(Slope slope) {
        this.slope = slope;
    }

    /** The frequency that it is defined for, if it takes no other. */
    public Optional<Frequency> onlyFrequency() {
        return slope instanceof Welch
                ? Optional.of(Frequency.DAILY)
                : this == REFERENCE_DAYS ? Optional.of(Frequency.WEEKLY) : Optional.empty();
    }

    /** Whether one wild return hardly moves it. */
    public boolean isRobust() {
        return slope.isRobust();
    }
}
