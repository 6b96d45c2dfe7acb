package wacc.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import wacc.text.Phrase;

/** Notices in brief: one line for each cause that someone must act on, whatever studies and dates it touches. */
public final class Problems {
    /** A list is cut once it is this long. */
    private static final int LIST_WIDTH = 36;

    private record Cause(Notice.Kind kind, Phrase text) {}

    private record Reach(Set<Phrase> studies, Set<Phrase> subjects) {}

    private final Map<Cause, Reach> causes = new LinkedHashMap<>();

    /** The problems of one study, which goes unnamed. */
    public static List<Phrase> of(List<Notice> notices) {
        Problems problems = new Problems();
        notices.forEach(notice -> problems.add("", notice));
        return problems.lines();
    }

    /** The study's name is empty for a notice that is of no study. */
    public void add(String study, Notice notice) {
        boolean wanted = switch (notice.kind()) {
            case CARRIED, SUSPECT -> !notice.subjects().isEmpty();
            case WHAT_IF, AS_WRITTEN -> true;
            default -> !notice.kind().isRoutine();
        };
        if (wanted) {
            Reach reach = causes.computeIfAbsent(
                    new Cause(notice.kind(), cause(notice)),
                    any -> new Reach(new LinkedHashSet<>(), new LinkedHashSet<>()));
            reach.studies.add(Phrase.same(study));
            reach.subjects.addAll(notice.subjects());
        }
    }

    /** Two studies' carried inputs are not one cause, and neither are two warnings. */
    private static Phrase cause(Notice notice) {
        return notice.kind() == Notice.Kind.CARRIED || notice.kind() == Notice.Kind.SUSPECT
                ? some(notice.subjects())
                : notice.cause();
    }

    /** The gravest first. */
    public List<Phrase> lines() {
        return causes.entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().kind))
                .map(entry -> {
                    Phrase line = line(entry.getKey(), some(entry.getValue().subjects));
                    Phrase studies = some(entry.getValue().studies);
                    return studies.isEmpty() ? line : Phrase.of("text.labelled", studies, line);
                })
                .toList();
    }

    private static Phrase line(Cause cause, Phrase subjects) {
        return switch (cause.kind) {
            case UNREACHABLE -> Phrase.of("problem.unreachable", cause.text);
            case FAILED -> Phrase.of("problem.failed", subjects, cause.text);
            case NO_ROWS -> Phrase.of("problem.no-rows", subjects);
            case UNUSUAL -> Phrase.of("problem.unusual", cause.text);
            case FALLBACK -> Phrase.of("problem.fallback");
            case STALE -> Phrase.of("problem.stale", subjects);
            case DOUBT -> Phrase.of("problem.doubt", cause.text);
            case MISSING_DATES -> Phrase.of("problem.missing-dates");
            case CARRIED -> Phrase.of("problem.carried", subjects);
            case SECOND_SOURCE -> Phrase.of("problem.second-source", subjects);
            case DROPPED -> Phrase.of("problem.dropped", subjects);
            case SUSPECT -> Phrase.of("problem.suspect", subjects);
            // The others say for themselves what to do.
            default -> cause.text;
        };
    }

    private static Phrase some(Collection<Phrase> all) {
        List<Phrase> shown = new ArrayList<>();
        int width = 0;
        for (Phrase item : all) {
            width += item.english().length() + ", ".length();
            if (width > LIST_WIDTH && !shown.isEmpty()) {
                return Phrase.join(
                        " ", List.of(Phrase.join(", ", shown), Phrase.of("text.and-more", all.size() - shown.size())));
            }
            shown.add(item);
        }
        return Phrase.join(", ", shown);
    }
}
