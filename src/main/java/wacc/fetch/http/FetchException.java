package wacc.fetch.http;

/** A series that could not be fetched. It fails that series alone. */
public final class FetchException extends RuntimeException {
    private static final long serialVersionUID = 1;
    public static final String NO_VALUES = "the reply has no values";

    private final boolean hostDown;

    public FetchException(String message) {
        this(message, false);
    }

    private FetchException(String message, boolean hostDown) {
        super(message);
        this.hostDown = hostDown;
    }

    public static FetchException hostDown(String message) {
        return new FetchException(message, true);
    }

    /** Whether the cause is the host's, so that one message serves for all of its series. */
    public boolean isHostDown() {
        return hostDown;
    }
}
