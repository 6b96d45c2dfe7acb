package wacc.market;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.beta.BetaMethod;
import wacc.beta.Estimator;
import wacc.text.Phrase;

/** Choices for a beta that do not go together. A command and a study are told of each in the same words. */
public enum Conflict {
    SHORT_WINDOW,
    REFERENCE_DAYS,
    WELCH,
    ROBUST_ERRORS,
    NO_STANDARD_ERROR,
    UNUSED_PRIOR,
    UNUSED_BLUME_WEIGHT;

    private static final int FEWEST_RETURNS = 6;

    public static List<Conflict> in(BetaMethod method) {
        return Stream.of(
                        SHORT_WINDOW.when(method.periods() < FEWEST_RETURNS),
                        ofFrequency(method),
                        ROBUST_ERRORS.when(
                                method.estimator().isRobust() && method.errors() == BetaMethod.Errors.NEWEY_WEST))
                .flatMap(Optional::stream)
                .toList();
    }

    /** The objection to an estimator beside a frequency that it is not defined for. */
    public static Optional<Conflict> ofFrequency(BetaMethod method) {
        return method.estimator()
                .onlyFrequency()
                .filter(own -> own != method.frequency())
                .map(own -> method.estimator() == Estimator.REFERENCE_DAYS ? REFERENCE_DAYS : WELCH);
    }

    public Optional<Conflict> when(boolean found) {
        return found ? Optional.of(this) : Optional.empty();
    }

    public Phrase phrase() {
        return Phrase.naming("conflict", this);
    }
}
