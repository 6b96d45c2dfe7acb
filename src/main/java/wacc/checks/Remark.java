package wacc.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import wacc.series.Unavailable;
import wacc.series.Window;
import wacc.text.Phrase;

/**
 * What the data checks did or suspect over some days of one series, or what the analyst ruled.
 *
 * @param otherwise for a doubt, the pair as it would be if the doubt is right. The series in doubt is given as the asset
 */
public record Remark(Kind kind, Window days, Phrase text, Optional<UnaryOperator<Pair>> otherwise) {
    private static final int SHOWN = 5;

    public enum Kind {
        /** Values were left out, rescaled or dated anew. */
        REPAIR,
        /** No return is taken across the step into the first of the days. */
        BREAK,
        /** No return that touches the days is used. */
        EXCLUSION,
        /** The evidence cannot decide, so the values stand. */
        DOUBT,
        /** The newest values are suspect, and are left out until later ones confirm them. */
        HELD,
        /** The analyst vouches for the days. */
        KEPT,
        /** A large move that the evidence shows to be real. It is not worth a word. */
        REAL
    }

    static Remark of(Kind kind, String symbol, Window days, Phrase what) {
        return new Remark(
                kind,
                days,
                days.first().equals(days.last())
                        ? Phrase.of("checks.on-day", symbol, days.first(), what)
                        : Phrase.of("checks.on-days", symbol, days.phrase(), what),
                Optional.empty());
    }

    public static Remark doubt(Window days, Phrase text, UnaryOperator<Pair> otherwise) {
        return new Remark(Kind.DOUBT, days, text, Optional.of(otherwise));
    }

    static Remark doubt(String symbol, Window days, Phrase what, UnaryOperator<Pair> otherwise) {
        return doubt(days, of(Kind.DOUBT, symbol, days, what).text, otherwise);
    }

    public boolean isWorthSaying() {
        return kind != Kind.REAL && kind != Kind.EXCLUSION;
    }

    /** What to tell a reader about a window: a few remarks in full, and a count of the rest. */
    public static List<Phrase> summary(List<Remark> remarks, Window window) {
        List<Phrase> inside = remarks.stream()
                .filter(remark -> remark.isWorthSaying() && remark.days.overlaps(window))
                .map(Remark::text)
                .distinct()
                .toList();
        return inside.size() <= SHOWN
                ? inside
                : Stream.concat(
                                inside.stream().limit(SHOWN),
                                Stream.of(Phrase.of("checks.more", inside.size() - SHOWN)))
                        .toList();
    }

    /** A lack of data, with the stretches that were left out of its window, since they may be why. */
    public static Unavailable explaining(Unavailable lack, List<Remark> remarks, Window window) {
        List<Remark> stretches = remarks.stream()
                .filter(remark -> remark.kind == Kind.HELD
                        || (remark.kind == Kind.REPAIR && remark.days.first().isBefore(remark.days.last())))
                .toList();
        return stretches.isEmpty()
                ? lack
                : new Unavailable(lack.reason().and(Phrase.join("; ", summary(stretches, window))));
    }

    /** The remarks that leave a figure as sound as before, and those that do not. */
    public static List<Remark> settled(List<Remark> remarks) {
        return remarks.stream()
                .filter(remark -> remark.kind != Kind.DOUBT && remark.kind != Kind.HELD)
                .toList();
    }

    /** The suspect newest values that a figure of some date would have used. */
    public static List<Remark> held(List<Remark> remarks, LocalDate date) {
        return remarks.stream()
                .filter(remark ->
                        remark.kind == Kind.HELD && !remark.days.first().isAfter(date))
                .toList();
    }

    static Remark held(String symbol, Window days, Phrase value) {
        return of(Kind.HELD, symbol, days, Phrase.of("checks.held", value, symbol));
    }

    public static List<Remark> doubts(List<Remark> remarks, Window window) {
        return remarks.isEmpty()
                ? remarks
                : remarks.stream()
                        .filter(remark -> remark.kind == Kind.DOUBT && remark.days.overlaps(window))
                        .distinct()
                        .toList();
    }
}
