package wacc.cli;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.beta.BetaMethod;
import wacc.beta.ReturnKind;
import wacc.beta.Sampling;
import wacc.files.InputException;
import wacc.series.Days;
import wacc.series.Frequency;

/** The flags that choose a beta's method and dates. */
final class BetaOptions {
    /** The step of a rolling series. */
    enum Every {
        WEEK(Frequency.WEEKLY),
        MONTH(Frequency.MONTHLY),
        YEAR(Frequency.ANNUAL);

        final Frequency frequency;

        Every(Frequency frequency) {
            this.frequency = frequency;
        }
    }

    @Option(
            names = "--end",
            order = 10,
            paramLabel = "DATE",
            description = "The valuation date (default: the last complete period in the data).")
    private @Nullable LocalDate end;

    @Option(
            names = "--frequency",
            order = 11,
            paramLabel = "daily|weekly|monthly",
            description = "Of the returns (default: weekly).")
    private @Nullable Frequency frequency;

    @Option(names = "--years", order = 12, paramLabel = "N", description = "The window's length (default: 2).")
    private double years = 2;

    @Option(names = "--every", order = 13, paramLabel = "week|month|year", description = "Give a rolling series.")
    private @Nullable Every every;

    @Option(
            names = "--start",
            order = 14,
            paramLabel = "DATE",
            description = "The first date of a rolling series (default: the first that has a beta).")
    private @Nullable LocalDate start;

    @Option(names = "--returns", order = 15, paramLabel = "simple|log", description = "Default: simple.")
    private ReturnKind returns = ReturnKind.SIMPLE;

    @Option(
            names = "--estimator",
            order = 16,
            paramLabel = "ols|dimson|reference-days|frequency-average",
            description = "Default: ols.")
    private BetaMethod.Estimator estimator = BetaMethod.Estimator.OLS;

    @Option(
            names = "--errors",
            order = 17,
            paramLabel = "classical|newey-west",
            description = "The standard errors (default: classical).")
    private BetaMethod.Errors errors = BetaMethod.Errors.CLASSICAL;

    Optional<LocalDate> end() {
        return Optional.ofNullable(end);
    }

    Optional<Frequency> frequency() {
        return Optional.ofNullable(frequency);
    }

    boolean isRolling() {
        return every != null;
    }

    boolean hasStart() {
        return start != null;
    }

    BetaMethod method(Frequency usual) {
        Frequency chosen = frequency().orElse(usual);
        if (frequency().filter(asked -> asked.isCoarserThan(Frequency.MONTHLY)).isPresent()) {
            throw new InputException("--frequency must be daily, weekly or monthly");
        }
        if (!(years <= 300 && years * chosen.perYear() >= 3)) {
            throw new InputException("--years must give at least 3 returns, and be at most 300");
        }
        if (start != null && every == null) {
            throw new InputException("--start begins a rolling series, so it needs --every");
        }
        if (start != null && end != null && start.isAfter(end)) {
            throw new InputException("--start is after --end");
        }
        if (estimator == BetaMethod.Estimator.REFERENCE_DAYS && chosen != Frequency.WEEKLY) {
            throw new InputException(
                    "--estimator reference-days is a mean of weekly betas, so it cannot go with another --frequency");
        }
        return new BetaMethod(chosen, (int) Math.round(years * chosen.perYear()), returns, estimator, errors);
    }

    /** The valuation dates, for data that can give a result from {@code first} and whose last complete period ends on {@code last}. */
    List<LocalDate> dates(LocalDate first, LocalDate last, LocalDate lastDay) {
        if (every == null) {
            return List.of(end().orElse(last));
        }
        Frequency step = every.frequency;
        int limit = Days.of(end().orElseGet(() -> Sampling.of(step).lastCompletedBy(Days.of(lastDay))));
        List<LocalDate> dates = new ArrayList<>();
        for (int day = step.periodEnd(Days.of(start == null ? first : start));
                day <= limit;
                day = step.periodEnd(day + 1)) {
            dates.add(Days.date(day));
        }
        return dates;
    }
}
