package wacc.text;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A remark that is put into words only when it is shown, so the code that makes it need not know who will read it. */
public final class Phrase {
    public static final Phrase NONE = same("");

    /** What it was made from. Two phrases made from the same are equal. */
    private final Object origin;

    private final Function<Language, String> words;

    private Phrase(Object origin, Function<Language, String> words) {
        this.origin = origin;
        this.words = words;
    }

    /** Text that is not translated: a name, a symbol, or a user's own words. */
    public static Phrase same(String text) {
        return new Phrase(text, language -> text);
    }

    /** The message with a key in the resource bundles. An argument that is a phrase keeps to the language. */
    public static Phrase of(String key, Object... arguments) {
        List<Object> values = List.of(arguments);
        return new Phrase(
                Map.entry(key, values), language -> fill(language.messages().getString(key), language, values));
    }

    /** The message that names one of a kind, such as {@code frequency.weekly}. */
    public static Phrase naming(String kind, Enum<?> constant) {
        return of(kind + "." + Words.of(constant));
    }

    /** A user's text, with its translations by language code. Any other language gets the text itself. */
    public static Phrase translated(String text, Map<String, String> translations) {
        Map<String, String> given = Map.copyOf(translations);
        return text.isEmpty()
                ? NONE
                : new Phrase(Map.entry(given, text), language -> given.getOrDefault(language.code(), text));
    }

    /** Text that takes more than a message to put together. */
    public static Phrase worded(Function<Language, String> words) {
        return new Phrase(words, words);
    }

    /** Joins the phrases that are not empty. */
    public static Phrase join(String separator, Collection<Phrase> phrases) {
        List<Phrase> parts =
                phrases.stream().filter(phrase -> !phrase.isEmpty()).toList();
        if (parts.size() < 2) {
            return parts.isEmpty() ? NONE : parts.get(0);
        }
        return new Phrase(
                Map.entry(parts, separator),
                language -> parts.stream().map(part -> part.in(language)).collect(Collectors.joining(separator)));
    }

    public Phrase and(Phrase more) {
        return more.isEmpty() ? this : isEmpty() ? more : join("; ", List.of(this, more));
    }

    /** In brackets after a space, to follow other text; nothing if this is empty. */
    public Phrase aside() {
        return isEmpty() ? this : join("", List.of(same(" ("), this, same(")")));
    }

    public String in(Language language) {
        return words.apply(language);
    }

    public String english() {
        return in(Language.EN);
    }

    public boolean isMessage(String key) {
        return origin instanceof Map.Entry<?, ?> made && made.getKey().equals(key);
    }

    public boolean isEmpty() {
        return origin.equals("");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Phrase phrase && origin.equals(phrase.origin);
    }

    @Override
    public int hashCode() {
        return origin.hashCode();
    }

    @Override
    public String toString() {
        return english();
    }

    /** Not MessageFormat, which would group a year's digits and swallow apostrophes. */
    private static String fill(String pattern, Language language, List<Object> arguments) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (int hole = pattern.indexOf('{'); hole >= 0; hole = pattern.indexOf('{', from)) {
            Object argument = arguments.get(pattern.charAt(hole + 1) - '0');
            text.append(pattern, from, hole).append(argument instanceof Phrase phrase ? phrase.in(language) : argument);
            from = hole + "{0}".length();
        }
        return text.append(pattern, from, pattern.length()).toString();
    }
}
