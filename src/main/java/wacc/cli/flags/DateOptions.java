package wacc.cli.flags;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import wacc.calendar.Frequency;
import wacc.market.BetaDates;

/** The flags that choose one date or a series of them. */
public final class DateOptions {
    /** The step of a rolling series. */
    public enum Every {
        WEEK(Frequency.WEEKLY),
        MONTH(Frequency.MONTHLY),
        QUARTER(Frequency.QUARTERLY),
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
            description = "The valuation date (default: the latest that the data supports).")
    private @Nullable LocalDate end;

    @Option(
            names = "--every",
            order = 13,
            paramLabel = "week|month|quarter|year",
            description = "Give a rolling series.")
    private @Nullable Every every;

    @Option(
            names = "--start",
            order = 14,
            paramLabel = "DATE",
            description =
                    "The first date of a rolling series or a backtest (default: the first that the data supports).")
    private @Nullable LocalDate start;

    /** The year ends of a backtest. */
    public BetaDates yearEnds() {
        return new BetaDates(Optional.ofNullable(end), Optional.of(Frequency.ANNUAL), Optional.ofNullable(start));
    }

    public BetaDates dates() {
        return new BetaDates(
                Optional.ofNullable(end),
                Optional.ofNullable(every).map(step -> step.frequency),
                Optional.ofNullable(start));
    }
}
