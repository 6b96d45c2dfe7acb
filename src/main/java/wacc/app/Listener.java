package wacc.app;

import wacc.refresh.Outcome;
import wacc.report.Notice;
import wacc.text.Phrase;

/** Hears what a use case has to say while it works. Internal. */
public interface Listener {
    /** How much a message asks of its reader. */
    enum Level {
        /** What was read or done. */
        NOTE,
        /** A warning that follows from the study itself, and so would be given every night. */
        ROUTINE,
        WARNING,
        /** One item has no result, and the others go on. */
        ERROR,
        /** Said as it is, and always: a discrepancy, or what to do about the warnings before it. */
        ADVICE
    }

    /** The progress of one round of requests. Any thread may call. */
    interface Progress extends AutoCloseable {
        void step(Outcome outcome);

        @Override
        default void close() {}
    }

    void say(Level level, Phrase message);

    /** The study's name is empty for a notice that is of no study. */
    default void tell(String study, Notice notice) {
        say(
                notice.kind().isRoutine() ? Level.ROUTINE : Level.WARNING,
                study.isEmpty() ? notice.text() : Phrase.of("text.labelled", study, notice.text()));
    }

    default Progress fetching(int series) {
        return outcome -> {};
    }
}
