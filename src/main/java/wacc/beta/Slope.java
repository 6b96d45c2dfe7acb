package wacc.beta;

import java.util.List;
import wacc.calendar.Window;
import wacc.series.Series;

/** One way to fit a beta to a window's returns. */
interface Slope {
    /** A window of aligned returns, which is known to hold enough of the {@code periods} that were asked for. */
    record Sample(Returns returns, Window window, int periods, BetaMethod.Errors errors) {
        Series asset() {
            return returns.asset().within(window);
        }

        Series market() {
            return returns.market().within(window);
        }
    }

    /** Throws {@link Unavailable} where the returns give no slope. */
    Estimate fit(Sample sample);

    /** The samplings whose betas are averaged, whatever frequency is asked for. None for a single fit at that frequency. */
    default List<Sampling> averagedOver() {
        return List.of();
    }

    /** Whether one wild return hardly moves it. Such a fit has a standard error of its own. */
    default boolean isRobust() {
        return false;
    }
}
