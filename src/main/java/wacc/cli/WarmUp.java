package wacc.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import wacc.beta.BetaMethod;
import wacc.beta.Regression;
import wacc.calendar.Frequency;
import wacc.files.Content;
import wacc.files.dated.ReadOptions;
import wacc.files.dated.SeriesFiles;

/** Readies the classes that most commands need, on the core that is idle while the arguments are parsed. */
final class WarmUp {
    private WarmUp() {}

    /** Gives what waits for the end, since two threads that initialise the same classes can deadlock. */
    static Runnable start() {
        if (Runtime.getRuntime().availableProcessors() == 1) {
            return () -> {};
        }
        return CompletableFuture.runAsync(WarmUp::simulate, task -> new Thread(task).start())::join;
    }

    /** Reads, regresses and words a few simulated numbers, and keeps nothing. */
    private static void simulate() {
        byte[] file = "Date,Adj Close\n2020-01-02,1.5\n2020-01-03,2.5\n".getBytes(UTF_8);
        SeriesFiles.plainPrices(Content.of("simulated", file), "simulated", ReadOptions.NONE);
        new Regression(new double[] {1, 3, 2, 5}, List.of(new double[] {1, 2, 3, 4}), BetaMethod.Errors.CLASSICAL)
                .fit(0)
                .margin();
        Frequency.DAILY.phrase().english();
    }
}
