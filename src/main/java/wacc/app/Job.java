package wacc.app;

/** A use case, with its arguments. A command and a method of {@link Wacc} both perform one in the same way. Internal. */
public interface Job<T> {
    /** How a job came out, from best to worst. */
    enum Ending {
        SOUND,
        /** There are results, but a fetch failed, data is stale, or something is missing or fallen back on. */
        FLAWED,
        NO_RESULT,
        BAD_INPUT;

        public boolean hasResults() {
            return compareTo(FLAWED) <= 0;
        }
    }

    record Done<T>(T result, Ending ending) {}

    T perform(Workspace workspace);

    /** Holds the cache for this job alone. */
    default Done<T> on(Wacc wacc, Listener listener) {
        try (Workspace workspace = new Workspace(wacc.settings(), listener)) {
            T result = perform(workspace);
            return new Done<>(result, workspace.ending());
        }
    }
}
