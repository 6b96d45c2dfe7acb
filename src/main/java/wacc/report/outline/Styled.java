package wacc.report.outline;

import java.util.Optional;
import wacc.capital.Origin;
import wacc.study.Origins;

/**
 * A table's cell with more than its value.
 *
 * @param link an address relative to the document; empty for none
 */
public record Styled(Object content, Style style, int indent, String link) {
    /** What sets it apart. */
    public enum Style {
        PLAIN,
        STRONG,
        DETAIL,
        UNBROKEN,
        LOOSE,
        FLAGGED,
        CENTRE
    }

    public Styled(Object content, Style style) {
        this(content, style, 0, "");
    }

    /** Where an input came from. One that is carried or a fallback stands out. */
    public static Styled origin(Optional<Origin> origin) {
        return new Styled(
                origin.map(Origins::label),
                origin.filter(from -> from == Origin.CARRIED || from == Origin.FALLBACK)
                                .isPresent()
                        ? Style.FLAGGED
                        : Style.UNBROKEN);
    }
}
