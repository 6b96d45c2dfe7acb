package wacc.study;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import wacc.capital.Origin;
import wacc.capital.Term;
import wacc.text.Phrase;

/** Where a valuation's inputs came from, by kind. */
public final class Origins {
    private Origins() {}

    public static List<Term> terms(Valuation row, Origin origin) {
        return List.copyOf(ages(row, origin).keySet());
    }

    /** The age in months of the oldest carried input of each kind. */
    public static Map<Term, Long> ages(Valuation row) {
        return ages(row, Origin.CARRIED);
    }

    private static Map<Term, Long> ages(Valuation row, Origin origin) {
        return row.origins().getOrDefault(origin, Map.of());
    }

    public static Phrase label(Origin origin) {
        return Phrase.naming("origin", origin);
    }

    /** The terms as they read inside a sentence. */
    public static Phrase list(Collection<Term> terms) {
        return Phrase.join(", ", terms.stream().map(Origins::inSentence).toList());
    }

    public static Phrase inSentence(Term term) {
        return Phrase.worded(language -> lowered(term.label().in(language)));
    }

    private static String lowered(String label) {
        return label.matches("[A-Z]{2}.*|Blume.*")
                ? label
                : label.substring(0, 1).toLowerCase(Locale.ROOT) + label.substring(1);
    }
}
