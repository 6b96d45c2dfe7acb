package wacc.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.diagnostic.Severity;
import wacc.series.Unavailable;
import wacc.text.Phrase;

/** Makes and selects the diagnostics of the data checks. Each is about one series, and has a span. */
public final class Findings {
    private static final int SHOWN = 5;

    private Findings() {}

    static Diagnostic of(Code code, String symbol, Window days, Phrase what) {
        return code.of(
                        days.first().equals(days.last())
                                ? Phrase.of("checks.on-day", symbol, days.first(), what)
                                : Phrase.of("checks.on-days", symbol, days.phrase(), what))
                .about(symbol)
                .over(days);
    }

    static Diagnostic holding(String symbol, Window days, Phrase value) {
        return of(Code.HELD, symbol, days, Phrase.of("checks.held", value, symbol));
    }

    /** The repairs and the analyst's rulings within a window: a few in full, and a count of the rest. */
    public static List<Diagnostic> repairs(List<Diagnostic> findings, Window window) {
        return findings.isEmpty()
                ? findings
                : summary(Diagnostics.among(findings, Code.REPAIRED, Code.BREAK, Code.KEPT), window);
    }

    /** The findings within a window that a reader is told of: a few in full, and a count of the rest. */
    public static List<Diagnostic> summary(List<Diagnostic> findings, Window window) {
        List<Diagnostic> inside = findings.stream()
                .filter(found ->
                        found.severity() != Severity.SILENT && found.days().overlaps(window))
                .distinct()
                .toList();
        return inside.size() <= SHOWN
                ? inside
                : Stream.concat(
                                inside.stream().limit(SHOWN),
                                Stream.of(Code.REPAIRED.of("checks.more", inside.size() - SHOWN)))
                        .toList();
    }

    /** A lack of data, with the stretches that were left out of its window, since they may be the cause. */
    public static Unavailable explaining(Unavailable lack, List<Diagnostic> findings, Window window) {
        List<Diagnostic> stretches = findings.stream()
                .filter(found -> found.is(Code.HELD)
                        || (found.is(Code.REPAIRED)
                                && found.days().first().isBefore(found.days().last())))
                .toList();
        return stretches.isEmpty()
                ? lack
                : new Unavailable(lack.reason().and(Phrase.join("; ", Diagnostics.texts(summary(stretches, window)))));
    }

    /** The suspect newest values that a figure of some date would have used. */
    public static List<Diagnostic> held(List<Diagnostic> findings, LocalDate date) {
        return findings.stream()
                .filter(found -> found.is(Code.HELD) && !found.days().first().isAfter(date))
                .toList();
    }

    public static List<Diagnostic> doubts(List<Diagnostic> findings, Window window) {
        return findings.isEmpty()
                ? findings
                : findings.stream()
                        .filter(found -> found.is(Code.DOUBT) && found.days().overlaps(window))
                        .distinct()
                        .toList();
    }
}
