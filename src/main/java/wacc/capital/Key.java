package wacc.capital;

import wacc.text.Phrase;

/** A figure's name within one valuation: a term, and the peer, firm or factor that it is about, if any. */
public record Key(Term term, String subject) {
    public static Key of(Term term) {
        return new Key(term, "");
    }

    public Phrase label() {
        return subject.isEmpty() ? term.label() : Phrase.of("text.bracketed", term.label(), subject);
    }

    @Override
    public String toString() {
        return subject.isEmpty() ? term.key() : term.key() + "[" + subject + "]";
    }
}
