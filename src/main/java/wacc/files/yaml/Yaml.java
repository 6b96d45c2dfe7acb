package wacc.files.yaml;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;
import wacc.diagnostic.Place;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;

/** Reads YAML into {@link Node}s. Values stay as they were typed, so 0.50 keeps its precision and NO stays a symbol. */
public final class Yaml {
    private final Path file;
    private int nodes;

    private Yaml(Path file) {
        this.file = file;
    }

    public static Node read(Path file) {
        return read(file, Content.of(file).text(Limits.YAML_FILE));
    }

    /** Reads text that stands in no file. {@code file} is what its errors name. */
    public static Node read(Path file, String text) {
        return new Yaml(file).node(parse(file, text), Node.FILE, 1, 0);
    }

    /** The parser's own tree, which knows where each value starts and ends. */
    static MappingNode parse(Path file, String text) {
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(Limits.YAML_DEPTH * 2);
        options.setMaxAliasesForCollections(Limits.YAML_NODES);
        try {
            if (new Composer(
                                    new ParserImpl(new StreamReader(text.replace('\u00A0', ' ')), options),
                                    new Resolver(),
                                    options)
                            .getSingleNode()
                    instanceof MappingNode root) {
                return root;
            }
            throw new InputException(Place.of(file).at(1), "yaml.empty");
        } catch (MarkedYAMLException e) {
            throw new InputException(
                    Place.of(file).at(e.getProblemMark().getLine() + 1),
                    "yaml.invalid",
                    e.getContext() == null ? "" : e.getContext() + ", ",
                    e.getProblem());
        } catch (YAMLException e) {
            throw new InputException(Place.of(file), "yaml.invalid-or-deep", InputException.describe(e));
        }
    }

    private Node node(org.yaml.snakeyaml.nodes.Node parsed, String key, int line, int depth) {
        if (depth > Limits.YAML_DEPTH) {
            throw error(line, "limit.yaml-depth", Limits.YAML_DEPTH);
        }
        if (++nodes > Limits.YAML_NODES) {
            throw error(line, "limit.yaml-values", Limits.YAML_NODES);
        }
        if (parsed instanceof MappingNode mapping) {
            return new Node(file, line, key, Node.Shape.MAP, "", entries(mapping, depth));
        }
        if (parsed instanceof SequenceNode list) {
            return new Node(
                    file,
                    line,
                    key,
                    Node.Shape.LIST,
                    "",
                    list.getValue().stream()
                            .map(item -> node(item, key, line(item), depth + 1))
                            .toList());
        }
        String text = ((ScalarNode) parsed).getValue();
        boolean absent = parsed.getTag().equals(Tag.NULL);
        if (absent && text.isEmpty()) {
            throw new InputException(Place.of(file).at(line).under(key), "key.no-value", key);
        }
        return new Node(file, line, key, absent ? Node.Shape.NULL : Node.Shape.SCALAR, text, List.of());
    }

    private List<Node> entries(MappingNode mapping, int depth) {
        Map<String, Node> entries = new LinkedHashMap<>();
        Set<String> written = new HashSet<>();
        for (NodeTuple entry : mapping.getValue()) {
            int line = line(entry.getKeyNode());
            if (!(entry.getKeyNode() instanceof ScalarNode name)) {
                throw error(line, "key.not-text");
            }
            if (!written.add(name.getValue())) {
                throw new InputException(
                        Place.of(file).at(line).under(name.getValue()),
                        "key.twice",
                        InputException.quote(name.getValue()));
            }
            Node value = node(entry.getValueNode(), name.getValue(), line, depth + 1);
            if (name.getTag().equals(Tag.MERGE)) {
                value.items()
                        .forEach(merged ->
                                merged.entries().forEach(inherited -> entries.putIfAbsent(inherited.key(), inherited)));
            } else {
                entries.put(value.key(), value);
            }
        }
        return List.copyOf(entries.values());
    }

    private static int line(org.yaml.snakeyaml.nodes.Node parsed) {
        return parsed.getStartMark().getLine() + 1;
    }

    private InputException error(int line, String key, Object... arguments) {
        return new InputException(Place.of(file).at(line), key, arguments);
    }
}
