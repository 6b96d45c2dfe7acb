package wacc.app;

import wacc.app.workspace.Listener;
import wacc.app.workspace.Settings;
import wacc.app.workspace.Workspace;
import wacc.diagnostic.Health;

/** A use case, with its arguments. A command and a method of {@link Wacc} both perform one in the same way. Internal. */
public interface Job<T> {
    record Done<T>(T result, Health health) {}

    T perform(Workspace workspace);

    /** Holds the cache for this job alone. */
    default Done<T> on(Wacc wacc, Listener listener) {
        return on(wacc.settings(), listener);
    }

    default Done<T> on(Settings settings, Listener listener) {
        try (Workspace workspace = new Workspace(settings, listener)) {
            T result = perform(workspace);
            return new Done<>(result, workspace.health());
        }
    }
}
