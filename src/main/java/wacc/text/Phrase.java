package wacc.text;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A remark in both languages, so that the code that makes it need not know who will read it. */
public record Phrase(String english, String spanish) {
    public static final Phrase NONE = same("");

    /** Text that is not translated: a name, a symbol, or a user's own words. */
    public static Phrase same(String text) {
        return new Phrase(text, text);
    }

    /** Fills each {@code {}} with the next argument. An argument that is a phrase keeps to the language. */
    public static Phrase of(String english, String spanish, Object... arguments) {
        return new Phrase(fill(english, Language.EN, arguments), fill(spanish, Language.ES, arguments));
    }

    /** Joins the phrases that are not empty. */
    public static Phrase join(String separator, Collection<Phrase> phrases) {
        List<Phrase> parts =
                phrases.stream().filter(phrase -> !phrase.isEmpty()).toList();
        return new Phrase(
                parts.stream().map(Phrase::english).collect(Collectors.joining(separator)),
                parts.stream().map(Phrase::spanish).collect(Collectors.joining(separator)));
    }

    public Phrase and(Phrase more) {
        return join("; ", List.of(this, more));
    }

    public String in(Language language) {
        return language == Language.ES ? spanish : english;
    }

    public boolean isEmpty() {
        return english.isEmpty();
    }

    @Override
    public String toString() {
        return english;
    }

    private static String fill(String pattern, Language language, Object... arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object argument : arguments) {
            int hole = pattern.indexOf("{}", from);
            text.append(pattern, from, hole).append(argument instanceof Phrase phrase ? phrase.in(language) : argument);
            from = hole + 2;
        }
        return text.append(pattern, from, pattern.length()).toString();
    }
}
