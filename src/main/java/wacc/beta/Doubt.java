package wacc.beta;

import java.util.List;
import wacc.checks.Remark;
import wacc.series.Window;
import wacc.text.Phrase;

/**
 * Something in the data that was kept, though it may be damage.
 *
 * @param cause what it is, in the same words whichever figure it touches
 * @param text the cause, and the figure with and without it where that can be given
 * @param flaw whether it counts under {@code --strict}. A move that the evidence bears out does not
 */
public record Doubt(Phrase cause, Phrase text, boolean flaw) {
    public static Doubt of(Phrase text) {
        return new Doubt(text, text, true);
    }

    /** The doubts within a window, for a figure that is not worked out twice. */
    public static List<Doubt> in(List<Remark> remarks, Window window) {
        return Remark.doubts(remarks, window).stream()
                .map(remark -> of(remark.text()))
                .toList();
    }
}
