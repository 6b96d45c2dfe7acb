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

    default Progress fetching(int series) {
        return outcome -> {};
    }
}
