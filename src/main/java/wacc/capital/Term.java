package wacc.capital;

import org.jspecify.annotations.Nullable;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * The name of a figure, with its title and its unit. The set is open: a term that a study brings is no different from a built-in one. Terms with one key are the same term.
 *
 * @param key its name in a study, in an output's columns and in a printed table
 * @param rank its place in a list of terms
 */
public record Term(String key, Phrase label, Quantity quantity, int rank) implements Comparable<Term> {

    /** A term that is listed after the built-in ones. */
    public Term(String key, Phrase label, Quantity quantity) {
        this(key, label, quantity, Integer.MAX_VALUE);
    }

    /** A value as a reader sees it. */
    public String show(double value) {
        return quantity.isPercent() ? Words.percent(value, decimals()) : Words.fixed(value, decimals());
    }

    public int decimals() {
        return quantity.isPercent() || quantity.isAmount() ? 2 : 4;
    }

    @Override
    public int compareTo(Term other) {
        return rank != other.rank ? Integer.compare(rank, other.rank) : key.compareTo(other.key);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Term term && key.equals(term.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    @Override
    public String toString() {
        return key;
    }
}
