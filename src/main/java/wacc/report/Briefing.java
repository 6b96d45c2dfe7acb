package wacc.report;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import wacc.collect.Lists;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Severity;
import wacc.text.Phrase;

/** Diagnostics in brief: one line for each cause, whatever studies and dates it touches, with what to do about it. */
public final class Briefing {
    /** A list is cut once it is this long. */
    private static final int LIST_WIDTH = 36;

    /** The diagnostics of one of these codes all have the same remedy, and so share a line. */
    private static final Set<Code> ONE_LINE = Set.of(
            Code.NO_ROWS,
            Code.FALLBACK,
            Code.STALE,
            Code.MISSING_DATES,
            Code.SECOND_SOURCE,
            Code.DROPPED,
            Code.MISSING_PEER);

    private Briefing() {}

    /** Whether someone must act on a diagnostic. */
    public static boolean needsAction(Diagnostic diagnostic) {
        return switch (diagnostic.code()) {
            case CARRIED, SUSPECT, ODD_FIGURE -> !diagnostic.subjects().isEmpty();
            case WHAT_IF, AS_WRITTEN, UNUSED_COLUMN -> true;
            default -> diagnostic.severity() == Severity.WARNING;
        };
    }

    /** One line for each cause, the gravest first. */
    public static List<Phrase> lines(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .sorted(Comparator.comparing(Diagnostic::code))
                .collect(Lists.groupedBy(found -> List.of(
                        found.code(), ONE_LINE.contains(found.code()) ? Phrase.NONE : found.cause(), found.place())))
                .values()
                .stream()
                .map(alike -> {
                    Phrase line = line(alike.get(0), some(alike.stream().flatMap(found -> found.subjects().stream())));
                    Phrase studies = some(alike.stream().map(found -> Phrase.same(found.owner())));
                    return studies.isEmpty() ? line : Phrase.of("text.labelled", studies, line);
                })
                .toList();
    }

    private static Phrase line(Diagnostic first, Phrase subjects) {
        Phrase cause = first.cause();
        return switch (first.code()) {
            case UNREACHABLE -> Phrase.of("problem.unreachable", cause);
            case FETCH_FAILED, EXTRA_NOT_FETCHED -> Phrase.of("problem.failed", subjects, cause);
            case NO_ROWS -> Phrase.of("problem.no-rows", subjects);

            case FALLBACK -> Phrase.of("problem.fallback");
            case STALE -> Phrase.of("problem.stale", subjects);
            case DOUBT -> Phrase.of("problem.doubt", cause);
            case MISSING_DATES -> Phrase.of("problem.missing-dates");
            case CARRIED -> Phrase.of("problem.carried", cause);
            case SECOND_SOURCE -> Phrase.of("problem.second-source", subjects);
            case DROPPED -> Phrase.of("problem.dropped", subjects);
            case MISSING_PEER -> Phrase.of("problem.missing-peer", subjects);
            case SUSPECT, ODD_FIGURE -> Phrase.of("problem.suspect", cause);
            // The others say for themselves what to do.
            default ->
                first.place()
                        .map(place -> Phrase.of("text.labelled", place.phrase(), cause))
                        .orElse(cause);
        };
    }

    private static Phrase some(Stream<Phrase> items) {
        List<Phrase> all = items.distinct().toList();
        int width = 0;
        for (int shown = 0; shown < all.size(); shown++) {
            width += all.get(shown).english().length() + ", ".length();
            if (width > LIST_WIDTH && shown > 0) {
                return Phrase.some(all, shown);
            }
        }
        return Phrase.join(", ", all);
    }
}
