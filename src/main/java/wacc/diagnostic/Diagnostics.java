package wacc.diagnostic;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import wacc.text.Phrase;

/** Collects diagnostics, each once, in the order in which they were found. It is for one thread at a time. */
public final class Diagnostics {
    private final Set<Diagnostic> found = new LinkedHashSet<>();

    /** Returns whether it is new. */
    public boolean add(Diagnostic diagnostic) {
        return found.add(diagnostic);
    }

    public void addAll(Collection<Diagnostic> diagnostics) {
        found.addAll(diagnostics);
    }

    public List<Diagnostic> all() {
        return List.copyOf(found);
    }

    /** Those with any of some codes. */
    public List<Diagnostic> of(Code... codes) {
        return found.isEmpty() ? List.of() : among(found, codes);
    }

    public static List<Diagnostic> among(Collection<Diagnostic> diagnostics, Code... codes) {
        List<Code> wanted = List.of(codes);
        return diagnostics.stream()
                .filter(diagnostic -> wanted.contains(diagnostic.code()))
                .toList();
    }

    public static List<Phrase> texts(Collection<Diagnostic> diagnostics) {
        return diagnostics.isEmpty()
                ? List.of()
                : diagnostics.stream().map(Diagnostic::text).distinct().toList();
    }
}
