package wacc.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLAnchorReplayingFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads YAML into {@link Node}s. Values stay as they were typed, so 0.50 keeps its precision and NO stays a symbol. */
public final class Yaml {
    private static final YAMLFactory FACTORY = new YAMLAnchorReplayingFactory();

    private final Path file;
    private final JsonParser parser;
    private int nodes;

    private Yaml(Path file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    public static Node read(Path file) {
        String text = Content.of(file).text(Limits.YAML_FILE);
        try (JsonParser parser = FACTORY.createParser(new StringReader(text))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InputException(file.toString(), 1, "is empty, or not a mapping of keys to values");
            }
            Yaml yaml = new Yaml(file, parser);
            Node root = yaml.node("the file", 1, 0);
            if (parser.nextToken() != null && parser.currentToken().isStructStart()) {
                throw new InputException(
                        file.toString(), yaml.line(), "a second YAML document starts here; one is expected");
            }
            return root;
        } catch (JsonProcessingException e) {
            if (e.getCause() instanceof MarkedYAMLException marked) {
                throw new InputException(
                        file.toString(),
                        marked.getProblemMark().getLine() + 1,
                        "not valid YAML: " + marked.getProblem());
            }
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw new InputException(
                    file.toString(), line, "not valid YAML, or over the limit on aliases: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new InputException(file.toString(), InputException.describe(e));
        }
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private Node node(String key, int line, int depth) throws IOException {
        if (depth > Limits.YAML_DEPTH) {
            throw new InputException(
                    file.toString(), line, "nesting is over the limit of " + Limits.YAML_DEPTH + " levels");
        }
        if (++nodes > Limits.YAML_NODES) {
            throw new InputException(
                    file.toString(),
                    line,
                    "with its aliases expanded, the file is over the limit of " + Limits.YAML_NODES + " values");
        }
        List<Node> children = new ArrayList<>();
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Set<String> seen = new HashSet<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                int at = line();
                if (!seen.add(name)) {
                    throw new InputException(
                            file.toString(), at, "the key " + InputException.quote(name) + " stands twice");
                }
                parser.nextToken();
                children.add(node(name, at, depth + 1));
            }
            return new Node(file, line, key, Node.Shape.MAP, "", List.copyOf(children));
        }
        if (token == JsonToken.START_ARRAY) {
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                children.add(node(key, line(), depth + 1));
            }
            return new Node(file, line, key, Node.Shape.LIST, "", List.copyOf(children));
        }
        if (parser.getText().isEmpty() && depth > 0 && token == JsonToken.VALUE_NULL) {
            throw new InputException(file.toString(), line, key + " has no value; write ~ to remove an inherited one");
        }
        return new Node(
                file,
                line,
                key,
                token == JsonToken.VALUE_NULL ? Node.Shape.NULL : Node.Shape.SCALAR,
                parser.getText(),
                List.of());
    }
}
