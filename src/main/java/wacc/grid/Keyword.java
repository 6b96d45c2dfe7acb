package wacc.grid;

import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A cell that holds one of a few fixed words. CSV and JSON give the word itself, which scripts compare, and a table
 * gives its message of that kind in the reader's language.
 */
public record Keyword(String kind, Enum<?> constant) {
    Phrase label() {
        return Phrase.naming(kind, constant);
    }

    @Override
    public String toString() {
        return Words.of(constant);
    }
}
