package wacc.text;

import java.util.regex.Pattern;

/** Numbers with a language's own decimal mark. Files keep the point in every language, but for a document whose author asks otherwise. */
public final class Numerals {
    /** Neither a version such as 1.0.0 nor a part of a name. */
    private static final Pattern DECIMAL = Pattern.compile("(?<![\\w.,])(\\d+)\\.(\\d+)(?![\\w]|[.,]\\d)");

    /** Figures, with no word but a unit of two letters. "Table 3.2", a user's sentence and a cell in quotes are left as they are. */
    private static final Pattern FIGURES = Pattern.compile("(?:[^\\p{L}\"]|\\b(?:bp|pb|x)\\b){1,80}");

    private Numerals() {}

    public static String of(String text, Language language) {
        return of(text, Phrase.of("text.decimal-mark").in(language));
    }

    public static String of(String text, String mark) {
        return text.indexOf('.') >= 0 && FIGURES.matcher(text).matches()
                ? DECIMAL.matcher(text).replaceAll("$1" + mark + "$2")
                : text;
    }
}
