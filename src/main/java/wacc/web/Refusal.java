package wacc.web;

import wacc.diagnostic.Code;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/** A request that gets no page, with the HTTP status that says why. */
public final class Refusal extends Failure {
    private static final long serialVersionUID = 1;

    private final int status;

    public Refusal(int status, Phrase reason) {
        super(Code.BAD_INPUT.of(reason), false);
        this.status = status;
    }

    public static Refusal notFound() {
        return new Refusal(404, Phrase.of("web.not-found"));
    }

    public int status() {
        return status;
    }
}
