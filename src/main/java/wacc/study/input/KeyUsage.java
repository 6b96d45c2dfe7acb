package wacc.study.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.diagnostic.Diagnostics;
import wacc.files.yaml.Node;
import wacc.text.Phrase;

/** Which of a study's keys its cases use, and what else its author should look at. Each is said once, however many cases it is in. */
public final class KeyUsage {
    private final Diagnostics general = new Diagnostics();
    private final Map<Node, Diagnostic> idle = new LinkedHashMap<>();
    private final Set<Node> used = new HashSet<>();

    public void add(Diagnostic diagnostic) {
        general.add(diagnostic);
    }

    /** A key that some case cannot follow. */
    public void ignored(Node key, Phrase reason) {
        add(ignoring(key, reason));
    }

    /** A key may have an effect in one case and none in another. It is reported, with the reason, only if no case uses it. */
    public void note(Node key, boolean hasEffect, Phrase reason) {
        if (hasEffect) {
            used(key);
        } else {
            idle.put(key, ignoring(key, reason));
        }
    }

    public boolean isUsed(Node key) {
        return used.contains(key);
    }

    public void used(Node key) {
        used.add(key);
    }

    private static Diagnostic ignoring(Node key, Phrase reason) {
        return Code.AS_WRITTEN.of("study.key-ignored", reason, key.key()).at(Inputs.cited(key));
    }

    public List<Diagnostic> diagnostics() {
        return Stream.concat(
                        general.all().stream(),
                        idle.entrySet().stream()
                                .filter(entry -> !used.contains(entry.getKey()))
                                .map(Map.Entry::getValue))
                .toList();
    }
}
