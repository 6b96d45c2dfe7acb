package wacc.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A message that is put into words only when it is shown, so the code that makes it need not know who will read it. */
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

    public static Phrase join(String separator, Phrase... phrases) {
        return join(separator, List.of(phrases));
    }

    /** The first few of a list, with commas, and how many more there are. */
    public static Phrase some(List<Phrase> all, int most) {
        return all.size() <= most
                ? join(", ", all)
                : join(" ", join(", ", all.subList(0, most)), Phrase.of("text.and-more", all.size() - most));
    }

    /** A change in a rate, in basis points. */
    public static Phrase points(double change) {
        return Phrase.of("what-if.points", Words.basisPoints(change));
    }

    public Phrase and(Phrase more) {
        return more.isEmpty() ? this : isEmpty() ? more : new Phrase(Kind.JOINED, "; ", this, more);
    }

    /** In brackets after a space, to follow other text; nothing if this is empty. */
    public Phrase aside() {
        return isEmpty() ? this : join("", same(" ("), this, same(")"));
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

    /** The last of the phrases that {@link #and} joined, or else this one. */
    public Phrase last() {
        return kind == Kind.JOINED ? ((Phrase) parts[parts.length - 1]).last() : this;
    }

    /** The same message with the text among its arguments changed, at any depth. */
    public Phrase withArguments(UnaryOperator<String> change) {
        return reworded(key -> key, change);
    }

    /** As {@link #withArguments}, with other messages in the place of some. */
    public Phrase reworded(UnaryOperator<String> keys, UnaryOperator<String> change) {
        return new Phrase(
                kind,
                kind == Kind.SAME ? change.apply(text) : kind == Kind.MESSAGE ? keys.apply(text) : text,
                Arrays.stream(parts)
                        .map(part -> part instanceof Phrase phrase
                                ? phrase.reworded(keys, change)
                                : part instanceof String words ? change.apply(words) : part)
                        .toArray());
    }

    /** The words in each language, by its code, for a file that is read back with {@link #translated}. */
    public Map<String, String> inEveryLanguage() {
        Map<String, String> words = new LinkedHashMap<>();
        Language.all().forEach(language -> words.put(language.code(), in(language)));
        return words;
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
            boolean counted = pattern.startsWith("|", hole + 2);
            // Other braces are text, as in an example of YAML.
            int end = counted || pattern.startsWith("}", hole + 2) ? pattern.indexOf('}', hole) : hole;
            Object argument = end > hole ? parts[pattern.charAt(hole + 1) - '0'] : "{";
            String words = argument instanceof Phrase phrase ? phrase.in(language) : String.valueOf(argument);
            filled.append(pattern, from, hole)
                    .append(counted ? agreeing(pattern.substring(hole + "{0|".length(), end), words) : words);
            from = end + 1;
        }
        return filled.append(pattern, from, pattern.length()).toString();
    }

    /** Chooses between the forms of {@code {0|one date|# dates}}, in which # is the number. */
    private static String agreeing(String forms, String number) {
        return forms.split("\\|", -1)[number.equals("1") ? 0 : 1].replace("#", number);
    }
}
