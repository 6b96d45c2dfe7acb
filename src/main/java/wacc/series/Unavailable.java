package wacc.series;

import wacc.text.Phrase;

/** A figure that the data cannot give, with the reason. It is an expected outcome, so it has no stack trace. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String english;
    private final String spanish;

    public Unavailable(Phrase reason) {
        super(reason.english(), null, false, false);
        english = reason.english();
        spanish = reason.spanish();
    }

    public Unavailable(String english, String spanish, Object... arguments) {
        this(Phrase.of(english, spanish, arguments));
    }

    public Phrase reason() {
        return new Phrase(english, spanish);
    }
}
