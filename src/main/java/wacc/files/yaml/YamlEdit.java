package wacc.files.yaml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import wacc.collect.Lists;
import wacc.files.InputException;

/** Changes the settings in a YAML file, and leaves its comments, its layout and all its other settings as they were written. */
public final class YamlEdit {
    private static final Pattern COMMENT = Pattern.compile("(?<=\\s)#.*");

    /** Some characters of the text, and what takes their place. */
    private record Splice(int from, int to, String text) {}

    private final String text;
    private final String newline;
    private final List<Splice> splices = new ArrayList<>();

    private YamlEdit(String text) {
        this.text = text;
        newline = text.contains("\r\n") ? "\r\n" : "\n";
    }

    /** The text that says what {@code wanted} does. It is read back, and refused if it says anything else, as it would where a changed value is shared through an anchor. */
    public static String rewritten(Path file, String text, Node wanted) {
        YamlEdit edit = new YamlEdit(text);
        Node present = Yaml.read(file, text);
        try {
            edit.mapping(Yaml.parse(file, text), present, wanted);
            String result = edit.spliced();
            if (Yaml.read(file, result).saysTheSame(wanted)) {
                return result;
            }
        } catch (InputException | IndexOutOfBoundsException e) {
            // An alias stands where its anchor does, so the pieces may overlap.
        }
        throw new InputException("yaml.not-editable");
    }

    private String spliced() {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Splice splice : splices.stream()
                .sorted(Comparator.comparingInt(Splice::from).thenComparingInt(Splice::to))
                .toList()) {
            result.append(text, done, splice.from).append(splice.text.replace("\n", newline));
            done = splice.to;
        }
        return result.append(text, done, text.length()).toString();
    }

    private void mapping(MappingNode parsed, Node present, Node wanted) {
        boolean flow = isFlow(parsed);
        List<NodeTuple> entries = parsed.getValue();
        Set<String> written = new HashSet<>();
        for (NodeTuple entry : entries) {
            String key = ((ScalarNode) entry.getKeyNode()).getValue();
            written.add(key);
            child(present, key)
                    .ifPresent(old -> child(wanted, key)
                            .ifPresentOrElse(fresh -> entry(entry, old, fresh, flow), () -> remove(entry)));
        }
        List<Node> added = wanted.children().stream()
                .filter(fresh -> !written.contains(fresh.key())
                        && child(present, fresh.key())
                                .filter(fresh::saysTheSame)
                                .isEmpty())
                .toList();
        if (added.isEmpty()) {
            return;
        }
        int end = end(Lists.last(entries).getValueNode());
        String indent = " ".repeat(entries.get(0).getKeyNode().getStartMark().getColumn());
        int at = flow ? end : lineEnd(end);
        splices.add(new Splice(
                at,
                at,
                added.stream()
                        .map(fresh -> flow
                                ? ", " + YamlText.scalar(fresh.key()) + ": " + YamlText.flow(fresh)
                                : "\n" + YamlText.block(fresh, indent).stripTrailing())
                        .collect(Collectors.joining())));
    }

    private void entry(NodeTuple entry, Node old, Node fresh, boolean inFlow) {
        if (old.saysTheSame(fresh)) {
            return;
        }
        // A mapping is changed key by key, unless it would lose all its keys, or a key between two commas.
        long kept = old.children().stream()
                .filter(own -> child(fresh, own.key()).isPresent())
                .count();
        if (entry.getValueNode() instanceof MappingNode inner
                && fresh.isMap()
                && kept > 0
                && (!isFlow(inner) || kept == old.children().size())) {
            mapping(inner, old, fresh);
            return;
        }
        int from = start(entry.getKeyNode());
        int to = end(entry.getValueNode());
        String indent = " ".repeat(entry.getKeyNode().getStartMark().getColumn());
        String comments = comments(entry, from, to)
                .map(comment -> comment + "\n" + indent)
                .collect(Collectors.joining());
        splices.add(new Splice(
                from,
                to,
                comments
                        + (inFlow
                                ? YamlText.scalar(fresh.key()) + ": " + YamlText.flow(fresh)
                                : YamlText.block(fresh, indent).strip())));
    }

    /** Its lines go, but for their comments. */
    private void remove(NodeTuple entry) {
        int from = start(entry.getKeyNode());
        int to = lineEnd(end(entry.getValueNode()));
        int column = entry.getKeyNode().getStartMark().getColumn();
        String comments = comments(entry, from, to).collect(Collectors.joining("\n" + " ".repeat(column)));
        splices.add(
                comments.isEmpty()
                        ? new Splice(Math.max(0, from - column - newline.length()), to, "")
                        : new Splice(from, to, comments));
    }

    /** The comments within an entry. A # in a quoted value is none. */
    private Stream<String> comments(NodeTuple entry, int from, int to) {
        char[] bare = text.substring(from, to).toCharArray();
        scalars(entry).forEach(scalar -> Arrays.fill(bare, start(scalar) - from, end(scalar) - from, '_'));
        return COMMENT.matcher(new String(bare)).results().map(MatchResult::group);
    }

    private static Stream<ScalarNode> scalars(NodeTuple entry) {
        return Stream.of(entry.getKeyNode(), entry.getValueNode()).flatMap(YamlEdit::scalars);
    }

    private static Stream<ScalarNode> scalars(org.yaml.snakeyaml.nodes.Node parsed) {
        return parsed instanceof MappingNode mapping
                ? mapping.getValue().stream().flatMap(YamlEdit::scalars)
                : parsed instanceof SequenceNode list
                        ? list.getValue().stream().flatMap(YamlEdit::scalars)
                        : Stream.of((ScalarNode) parsed);
    }

    private static Optional<Node> child(Node mapping, String key) {
        return mapping.children().stream()
                .filter(child -> child.key().equals(key))
                .findFirst();
    }

    private static boolean isFlow(org.yaml.snakeyaml.nodes.Node parsed) {
        return parsed instanceof CollectionNode<?> collection
                && collection.getFlowStyle() == DumperOptions.FlowStyle.FLOW;
    }

    private int start(org.yaml.snakeyaml.nodes.Node parsed) {
        return offset(parsed.getStartMark());
    }

    /** For the parser, a block ends where the next key starts. Here it ends with its last value, so the comments after it stay. */
    private int end(org.yaml.snakeyaml.nodes.Node parsed) {
        if (parsed instanceof MappingNode mapping && !isFlow(parsed)) {
            return end(mapping.getValue().get(mapping.getValue().size() - 1).getValueNode());
        }
        if (parsed instanceof SequenceNode list && !isFlow(parsed)) {
            return end(list.getValue().get(list.getValue().size() - 1));
        }
        int end = offset(parsed.getEndMark());
        while (Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    private int offset(Mark mark) {
        return text.offsetByCodePoints(0, mark.getIndex());
    }

    private int lineEnd(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }
}
