package wacc.app.workspace;

import wacc.diagnostic.Diagnostic;
import wacc.refresh.Outcome;

/** Hears what a use case has to say while it works. Internal. */
public interface Listener {

    /** The progress of one round of requests. Any thread may call. */
    interface Progress extends AutoCloseable {
        void step(Outcome outcome);

        @Override
        default void close() {}
    }

    /** Each diagnostic is reported once, as soon as it is found. Silent ones are not. */
    void report(Diagnostic diagnostic);

    /** Whether the user no longer wants the job. A fetch asks while it waits, and stops with what it has stored. */
    default boolean isCancelled() {
        return false;
    }

    default Progress fetching(int series) {
        return outcome -> {};
    }
}
