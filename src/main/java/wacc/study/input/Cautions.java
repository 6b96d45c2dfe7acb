package wacc.study.input;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import wacc.files.yaml.Node;
import wacc.text.Phrase;

/** What a study's author should look at in its files, though the study can run. Each is said once, however many cases it is in. */
public final class Cautions {
    private final Set<Phrase> general = new LinkedHashSet<>();
    private final Map<Node, Phrase> idle = new LinkedHashMap<>();
    private final Set<Node> used = new HashSet<>();

    public void add(Phrase caution) {
        general.add(caution);
    }

    /** A key that some case cannot follow. */
    public void ignored(Node key, Phrase reason) {
        add(ignoring(key, reason));
    }

    /** A key that one case has no use for. It is worth a word only if no other case has, either. */
    public void idle(Node key, Phrase reason) {
        idle.put(key, ignoring(key, reason));
    }

    public boolean isUsed(Node key) {
        return used.contains(key);
    }

    public void used(Node key) {
        used.add(key);
    }

    private static Phrase ignoring(Node key, Phrase reason) {
        return Phrase.of("study.key-ignored", Inputs.place(key), reason, key.key());
    }

    public List<Phrase> all() {
        return Stream.concat(
                        general.stream(),
                        idle.entrySet().stream()
                                .filter(entry -> !used.contains(entry.getKey()))
                                .map(Map.Entry::getValue))
                .toList();
    }
}
