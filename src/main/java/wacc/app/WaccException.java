package wacc.app;

import org.jspecify.annotations.Nullable;

/** A call on {@link Wacc} that has no result. The message is what the command would have said. */
public final class WaccException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean badInput;

    WaccException(String message, boolean badInput, @Nullable Throwable cause) {
        super(message, cause);
        this.badInput = badInput;
    }

    /** True for a wrong option or a bad file, where a command exits 2. False where the data gives no result, or the cache or the disk fails, and a command exits 1. */
    public boolean isBadInput() {
        return badInput;
    }
}
