package wacc.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A remark that is put into words only when it is shown, so the code that makes it need not know who will read it. */
public final class Phrase {
    private static final Object[] NO_PARTS = {};

    public static final Phrase NONE = same("");

    /** What its text and its parts are. They are plain fields, since a large study keeps a million phrases. */
    private enum Kind {
        /** The words themselves. */
        SAME,
        /** A key, and the message's arguments. */
        MESSAGE,
        /** A separator, and the phrases between which it stands. */
        JOINED,
        /** A user's words, and a map of their translations. */
        TRANSLATED,
        /** A function of the language. */
        WORDED
    }

    private final Kind kind;
    private final String text;
    private final Object[] parts;

    private Phrase(Kind kind, String text, Object... parts) {
        this.kind = kind;
        this.text = text;
        this.parts = parts;
    }

    /** Text that is not translated: a name, a symbol, or a user's own words. */
    public static Phrase same(String text) {
        return new Phrase(Kind.SAME, text, NO_PARTS);
    }

    /** The message with a key in the resource bundles. An argument that is a phrase keeps to the language. */
    public static Phrase of(String key, Object... arguments) {
        return new Phrase(Kind.MESSAGE, key, arguments);
    }

    /** The message that names one of a kind, such as {@code frequency.weekly}. */
    public static Phrase naming(String kind, Enum<?> constant) {
        return of(kind + "." + Words.of(constant));
    }

    /** A user's text, with its translations by language code. Any other language gets the text itself. */
    public static Phrase translated(String text, Map<String, String> translations) {
        return text.isEmpty() ? NONE : new Phrase(Kind.TRANSLATED, text, Map.copyOf(translations));
    }

    /** Text that takes more than a message to put together. */
    public static Phrase worded(Function<Language, String> words) {
        return new Phrase(Kind.WORDED, "", words);
    }

    /** Joins the phrases that are not empty. */
    public static Phrase join(String separator, Collection<Phrase> phrases) {
        List<Phrase> parts = new ArrayList<>(phrases);
        parts.removeIf(Phrase::isEmpty);
        if (parts.size() < 2) {
            return parts.isEmpty() ? NONE : parts.get(0);
        }
        return new Phrase(Kind.JOINED, separator, parts.toArray());
    }

    public Phrase and(Phrase more) {
        return more.isEmpty() ? this : isEmpty() ? more : new Phrase(Kind.JOINED, "; ", this, more);
    }

    /** In brackets after a space, to follow other text; nothing if this is empty. */
    public Phrase aside() {
        return isEmpty() ? this : join("", List.of(same(" ("), this, same(")")));
    }

    @SuppressWarnings("unchecked")
    public String in(Language language) {
        return switch (kind) {
            case SAME -> text;
            case MESSAGE -> fill(language.messages().getString(text), language);
            case JOINED ->
                Arrays.stream(parts).map(part -> ((Phrase) part).in(language)).collect(Collectors.joining(text));
            case TRANSLATED -> ((Map<String, String>) parts[0]).getOrDefault(language.code(), text);
            case WORDED -> ((Function<Language, String>) parts[0]).apply(language);
        };
    }

    public String english() {
        return in(Language.EN);
    }

    public boolean isMessage(String key) {
        return kind == Kind.MESSAGE && text.equals(key);
    }

    public boolean isEmpty() {
        return kind == Kind.SAME && text.isEmpty();
    }

    /** Two phrases that were made from the same are equal. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Phrase phrase
                && kind == phrase.kind
                && text.equals(phrase.text)
                && Arrays.equals(parts, phrase.parts);
    }

    @Override
    public int hashCode() {
        return 31 * text.hashCode() + Arrays.hashCode(parts);
    }

    @Override
    public String toString() {
        return english();
    }

    /** Not MessageFormat, which would group a year's digits and swallow apostrophes. */
    private String fill(String pattern, Language language) {
        StringBuilder filled = new StringBuilder();
        int from = 0;
        for (int hole = pattern.indexOf('{'); hole >= 0; hole = pattern.indexOf('{', from)) {
            Object argument = parts[pattern.charAt(hole + 1) - '0'];
            filled.append(pattern, from, hole)
                    .append(argument instanceof Phrase phrase ? phrase.in(language) : argument);
            from = hole + "{0}".length();
        }
        return filled.append(pattern, from, pattern.length()).toString();
    }
}
