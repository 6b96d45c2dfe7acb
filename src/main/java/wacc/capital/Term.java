package wacc.capital;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * The name of a figure, with its title and its unit. The set is open: a term that a study brings is no different from a
 * built-in one. Terms with one key are the same term.
 *
 * @param key its name in a study, in an output's columns and in a printed table
 * @param rank its place in a list of terms
 * @param formula what defines it wherever nothing else does; empty if there is no such formula
 */
public record Term(String key, Phrase label, Quantity quantity, int rank, Set<Role> roles, String formula)
        implements Comparable<Term> {
    /** How a study reads a term and an output treats it. */
    public enum Role {
        /** A form in which a study gives its result. It is worked out and reported wherever it can be. */
        FORM,
        /** Another estimate of the cost of equity. It is worked out and reported wherever it can be. */
        CROSS_CHECK,
        /** It is worked out wherever it can be, even if no result needs it. */
        ALWAYS_WORKED_OUT,
        /** A study gives it under the key of its own name, as a constant, a formula, a table or a series. */
        PLAIN_INPUT,
        /** As a plain input, but its key also takes methods or excludes another key, so a class in {@code study.method} reads it. */
        KEYED,
        /** Each peer has one, under its symbol, which goes when the peer is left out. */
        OF_PEER,
        /** A study gives it inside another figure's method, and it goes when that figure is given outright. */
        OF_METHOD,
        /** It moves with the market, so it goes out of date and is never carried. */
        QUOTED,
        /** Given by date, it is an estimate and goes out of date. As one constant, it is an assumption. */
        ESTIMATED_BY_DATE,
        /** It is shown without decimals. */
        COUNT,
        /** It is set by law, for the whole of its year. */
        STATUTORY,
        /** A report shows it for every factor or series that has one, where one peer's figure stands for all. */
        ITEMISED
    }

    /** A term that is listed after the built-in ones. */
    public Term(String key, Phrase label, Quantity quantity) {
        this(key, label, quantity, Integer.MAX_VALUE, Set.of(), "");
    }

    /** The same term with a study's own title and unit. */
    public Term described(Phrase title, Quantity unit) {
        return new Term(key, title, unit, rank, roles, formula);
    }

    /** A term of a study's own for each peer. */
    public static Term ofPeer(String key, Phrase label, Quantity quantity) {
        return new Term(key, label, quantity, Integer.MAX_VALUE, Set.of(Role.OF_PEER), "");
    }

    /** A figure of a term that is not may have no value. */
    public boolean isBuiltIn() {
        return rank < Integer.MAX_VALUE;
    }

    public boolean is(Role role) {
        return roles.contains(role);
    }

    /** A value as a reader sees it. */
    public String show(double value) {
        return Double.isNaN(value)
                ? Formula.NONE
                : quantity.isPercent() ? Words.percent(value, decimals()) : Words.fixed(value, decimals());
    }

    public int decimals() {
        return roles.contains(Role.COUNT) ? 0 : quantity.isPercent() || quantity.isAmount() ? 2 : 4;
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
