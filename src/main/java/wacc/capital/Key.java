package wacc.capital;

import org.jspecify.annotations.Nullable;
import wacc.text.Phrase;

/** A figure's name within one valuation: a term, and the peer, firm or factor that it is about, if any. */
public record Key(Term term, String subject) {
    public static Key of(Term term) {
        return new Key(term, "");
    }

    public Phrase label() {
        return subject.isEmpty() ? term.label() : Phrase.of("text.bracketed", term.label(), subject);
    }

    // Written out, since a record's own are slow under Java's quick compiler, and every figure is found by its key.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && term.equals(key.term) && subject.equals(key.subject);
    }

    @Override
    public int hashCode() {
        return 31 * term.hashCode() + subject.hashCode();
    }

    @Override
    public String toString() {
        return subject.isEmpty() ? term.key() : term.key() + "[" + subject + "]";
    }
}
