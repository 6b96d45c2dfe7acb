package wacc.beta;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import wacc.series.Window;
import wacc.text.Phrase;

/** A repair or a suspicion about the prices of one day. */
public record Remark(LocalDate date, Phrase text) {
    /** What to tell a reader about a window: a few remarks in full, and a count of the rest. */
    public static List<Phrase> summary(List<Remark> remarks, Window window) {
        List<Phrase> inside = remarks.stream()
                .filter(remark -> window.contains(remark.date))
                .map(Remark::text)
                .toList();
        int shown = 5;
        if (inside.size() <= shown) {
            return inside;
        }
        return Stream.concat(inside.stream().limit(shown), Stream.of(Phrase.of("checks.more", inside.size() - shown)))
                .toList();
    }
}
