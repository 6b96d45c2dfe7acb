package wacc.grid;

import wacc.capital.Term;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A column of results.
 *
 * @param name its heading in CSV and its key in JSON, which scripts rely on
 * @param label its heading for a reader
 */
public record Column(String name, Phrase label, Style style) {
    /** How a reader sees its numbers. */
    public enum Style {
        TEXT,
        NUMBER,
        PERCENT,
        AMOUNT,
        POINTS
    }

    /** A column that is headed by its name in every language, as one that a user has named. */
    public static Column text(String name) {
        return new Column(name, Phrase.same(name.replace('_', ' ')), Style.TEXT);
    }

    /** A column that is headed by its name in words. Those that the terminal shows have a message {@code heading.NAME}. */
    public static Column of(String name, Style style) {
        String key = "heading." + name;
        return new Column(name, Language.EN.has(key) ? Phrase.of(key) : text(name).label, style);
    }

    /** A column for readers alone, headed by a message. */
    public static Column of(Style style, String key) {
        return labelled("", key, style);
    }

    /** A column for scripts too, whose readers see a message. */
    public static Column labelled(String name, String key, Style style) {
        return new Column(name, Phrase.of(key), style);
    }

    public static Column unheaded() {
        return new Column("", Phrase.NONE, Style.TEXT);
    }

    public static Column of(Term term) {
        return new Column(
                term.key(),
                term.label(),
                term.quantity().isPercent() ? Style.PERCENT : term.quantity().isAmount() ? Style.AMOUNT : Style.NUMBER);
    }

    /** A cell as a reader sees it. */
    public String show(Object cell, Language language) {
        Object value = Grid.unwrap(cell);
        if (value instanceof Double number) {
            return !Double.isFinite(number)
                    ? ""
                    : switch (style) {
                        case PERCENT -> Words.percent(number, 2);
                        case AMOUNT -> Words.fixed(number, 2);
                        case POINTS -> Words.basisPoints(number);
                        case NUMBER, TEXT -> Words.fixed(number, 4);
                    };
        }
        return value instanceof Keyword word
                ? word.label().in(language)
                : value instanceof Phrase phrase ? phrase.in(language) : value.toString();
    }
}
