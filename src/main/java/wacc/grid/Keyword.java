package wacc.grid;

import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A cell that holds one of a few fixed words. CSV and JSON give the word itself, which scripts compare, and a table
 * gives its message of that kind in the reader's language.
 */
public record Keyword(String kind, String word) {
    public Keyword(String kind, Enum<?> constant) {
        this(kind, Words.of(constant));
    }

    Phrase label() {
        return Phrase.of(kind + "." + word);
    }

    @Override
    public String toString() {
        return word;
    }
}
