package wacc.diagnostic;

import wacc.text.Phrase;

/** The verdict on a result, from best to worst. Every output shows this one, and the exit code follows from it. */
public enum Health {
    OK,
    CARRIED,
    SECOND_SOURCE,
    CAUTION,
    INCOMPLETE,
    FETCH_FAILED,
    IN_DOUBT,
    HELD,
    STALE,
    FALLBACK,
    NO_RESULT,
    BAD_INPUT;

    /** The worst that any of the diagnostics implies. */
    public static Health of(Iterable<Diagnostic> diagnostics) {
        Health worst = OK;
        for (Diagnostic diagnostic : diagnostics) {
            worst = diagnostic.code().health().compareTo(worst) > 0
                    ? diagnostic.code().health()
                    : worst;
        }
        return worst;
    }

    /** Whether it fails {@code --strict}. */
    public boolean isFlawed() {
        return compareTo(INCOMPLETE) >= 0;
    }

    public boolean hasResult() {
        return compareTo(NO_RESULT) < 0;
    }

    public Phrase label() {
        return Phrase.naming("health", this);
    }

    /** The label and what it means, for a reader who has no manual at hand. */
    public Phrase explained() {
        return Phrase.of("state.explained", label(), Phrase.naming("health-meaning", this));
    }
}
