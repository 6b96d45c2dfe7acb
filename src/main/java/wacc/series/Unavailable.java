package wacc.series;

import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/** A figure that the data cannot give, with the reason. It is an expected outcome, so it has no stack trace. */
public final class Unavailable extends Failure {
    private static final long serialVersionUID = 1;

    public Unavailable(Diagnostic diagnostic) {
        super(diagnostic, false);
    }

    public Unavailable(Phrase reason) {
        this(Code.NO_RESULT.of(reason));
    }

    public Unavailable(String key, Object... arguments) {
        this(Phrase.of(key, arguments));
    }
}
