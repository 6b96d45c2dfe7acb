package wacc.diagnostic;

import wacc.text.Phrase;

/** An expected reason for stopping, such as a full disk or a damaged cache. Its diagnostic says what to do. */
public class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final transient Diagnostic diagnostic;

    public Failure(Phrase message) {
        this(Code.NO_RESULT.of(message), true);
    }

    public Failure(Phrase message, Throwable cause) {
        super(cause);
        diagnostic = Code.NO_RESULT.of(message);
    }

    /** Without {@code traced}, it has no stack trace, and is cheap enough to throw for each of a million dates. */
    protected Failure(Diagnostic diagnostic, boolean traced) {
        super(null, null, traced, traced);
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }

    public Phrase reason() {
        return diagnostic.text();
    }

    @Override
    public String getMessage() {
        return reason().english();
    }

    /** What to tell a user of whatever stopped a job, expected or not. */
    public static Diagnostic diagnose(Throwable cause) {
        return cause instanceof Failure expected
                ? expected.diagnostic()
                : cause instanceof OutOfMemoryError
                        ? Code.NO_RESULT.of("program.out-of-memory")
                        : Code.NO_RESULT.of("program.fault", cause);
    }
}
