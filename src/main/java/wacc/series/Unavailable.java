package wacc.series;

import wacc.text.Phrase;

/** A figure that the data cannot give, with the reason. It is an expected outcome, so it has no stack trace. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Phrase reason;

    public Unavailable(Phrase reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public Unavailable(String key, Object... arguments) {
        this(Phrase.of(key, arguments));
    }

    public Phrase reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.english();
    }
}
