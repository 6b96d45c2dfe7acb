package wacc.files.yaml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import wacc.collect.Lists;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.Nearest;
import wacc.files.Numbers;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Printed;
import wacc.text.Words;

/** A piece of a YAML file that remembers where it stands, so that every complaint can name its line. */
public record Node(Path file, int line, String key, Shape shape, String scalar, List<Node> children) {
    /** A {@code NULL}, written {@code ~}, removes a setting that is inherited. */
    public enum Shape {
        SCALAR,
        LIST,
        MAP,
        NULL
    }

    /** The keys of mappings that stand under no key. No user can write one of them, and messages translate them. */
    public static final String FILE = "\0file";

    public static final String STUDY = "\0study";
    public static final String ROW = "\0row";

    /** Settings that a program makes, of maps, lists, phrases, nodes and anything else as text. An empty optional is {@code ~}. */
    public static Node of(String key, Object value) {
        if (value instanceof Node node) {
            return node.as(key);
        }
        if (value instanceof Phrase phrase) {
            Map<String, String> translations = phrase.inEveryLanguage();
            return of(key, Set.copyOf(translations.values()).size() == 1 ? phrase.english() : translations);
        }
        Path file = Path.of("study.yaml");
        if (value instanceof Map<?, ?> map) {
            return new Node(
                    file,
                    1,
                    key,
                    Shape.MAP,
                    "",
                    map.entrySet().stream()
                            .map(entry -> of(entry.getKey().toString(), entry.getValue()))
                            .toList());
        }
        if (value instanceof List<?> list) {
            return new Node(
                    file,
                    1,
                    key,
                    Shape.LIST,
                    "",
                    list.stream().map(item -> of(key, item)).toList());
        }
        return value.equals(Optional.empty())
                ? new Node(file, 1, key, Shape.NULL, "~", List.of())
                : scalar(file, 1, key, value.toString());
    }

    /** A mapping in the order in which its keys and values are given. */
    public static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }

    public static Node scalar(Path file, int line, String key, String text) {
        return new Node(file, line, key, Shape.SCALAR, text, List.of());
    }

    /** What a message calls this value. */
    public Phrase name() {
        return switch (key) {
            case FILE -> Phrase.of("key.of-file");
            case STUDY -> Phrase.of("key.of-study");
            case ROW -> Phrase.of("key.of-row");
            default -> Phrase.same(key);
        };
    }

    public Place place() {
        return Place.of(file).at(line).under(key.startsWith("\0") ? "" : key);
    }

    public boolean isMap() {
        return shape == Shape.MAP;
    }

    public boolean isScalar() {
        return shape == Shape.SCALAR;
    }

    public InputException error(Phrase cause) {
        return new InputException(place(), cause);
    }

    public InputException error(String message, Object... arguments) {
        return error(Phrase.of(message, arguments));
    }

    /** This value under another key. */
    public Node as(String newKey) {
        return new Node(file, line, newKey, shape, scalar, children);
    }

    /** A mapping with a key, of this one entry. */
    public Node under(String outer) {
        return new Node(file, line, outer, Shape.MAP, "", List.of(this));
    }

    public Node withChildren(List<Node> replaced) {
        return new Node(file, line, key, shape, scalar, List.copyOf(replaced));
    }

    /** This mapping with another laid over it, key by key. Where both have a key, {@code settle} makes one of the old and the new. */
    public Node overlaid(Node over, BinaryOperator<Node> settle) {
        Map<String, Node> merged = new LinkedHashMap<>();
        children.forEach(child -> merged.put(child.key, child));
        over.children.forEach(child -> merged.merge(child.key, child, settle));
        return over.withChildren(List.copyOf(merged.values()));
    }

    /** As {@link #overlaid(Node, BinaryOperator)}, with mappings merged at every depth and the rest replaced. */
    public Node overlaid(Node over) {
        return isMap() && over.isMap() ? overlaid(over, Node::overlaid) : over;
    }

    public List<Node> entries() {
        if (!isMap()) {
            throw error("key.not-a-mapping", name());
        }
        return children.stream().filter(child -> child.shape != Shape.NULL).toList();
    }

    /** The items of a list; anything else is a list of itself. */
    public List<Node> items() {
        return shape == Shape.LIST ? children : List.of(this);
    }

    /** The entries under a key, or none if it is absent. */
    public List<Node> entriesOf(String name) {
        return find(name).map(Node::entries).orElse(List.of());
    }

    /** The items under a key, or none if it is absent. */
    public List<Node> itemsOf(String name) {
        return find(name).map(Node::items).orElse(List.of());
    }

    public Node without(Collection<String> names) {
        return withChildren(
                children.stream().filter(child -> !names.contains(child.key)).toList());
    }

    public Node without(String... names) {
        return without(List.of(names));
    }

    /** For a key that takes one of two words: whether it has the one that is not the default. */
    public boolean chooses(String name, String usual, String other) {
        return find(name)
                .filter(word -> word.oneOf(List.of(usual, other)).equals(other))
                .isPresent();
    }

    /** A single value in its long form, under {@code value}. Anything else stays as it is. */
    public Node inFull() {
        return isScalar() ? as("value").under(key) : this;
    }

    public Optional<Node> find(String name) {
        for (int i = 0; isMap() && i < children.size(); i++) {
            Node child = children.get(i);
            if (child.key.equals(name) && child.shape != Shape.NULL) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** What stands under some keys, each within the one before. */
    public Optional<Node> at(List<String> path) {
        return path.isEmpty()
                ? Optional.of(this)
                : find(path.get(0)).flatMap(child -> child.at(path.subList(1, path.size())));
    }

    /** These settings with a value under some keys, each within the one before. */
    public Node with(List<String> path, Node value) {
        if (path.isEmpty()) {
            return value.as(key);
        }
        Node child =
                find(path.get(0)).orElseGet(() -> of(path.get(0), Map.of())).with(path.subList(1, path.size()), value);
        return isMap() ? overlaid(withChildren(List.of(child)), (old, fresh) -> fresh) : child.under(key);
    }

    /** Whether another says the same, wherever it stands and in whatever order its keys are. */
    public boolean saysTheSame(Node other) {
        return shape == other.shape
                && children.size() == other.children.size()
                && switch (shape) {
                    case NULL -> true;
                    case SCALAR -> scalar.equals(other.scalar);
                    case LIST ->
                        IntStream.range(0, children.size())
                                .allMatch(at -> children.get(at).saysTheSame(other.children.get(at)));
                    case MAP ->
                        children.stream()
                                .allMatch(own -> other.children.stream()
                                        .anyMatch(child -> child.key.equals(own.key) && child.saysTheSame(own)));
                };
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    public Node get(String name) {
        return find(name).orElseThrow(() -> error("key.missing", name(), name));
    }

    /** Refuses any other key, suggesting the nearest. */
    public void allow(Collection<String> names) {
        for (Node child : isMap() ? children : entries()) {
            if (!names.contains(child.key)) {
                throw child.error(
                        "key.unknown", InputException.quote(child.key), name(), Nearest.hint(child.key, names));
            }
        }
    }

    public void allow(String... names) {
        allow(List.of(names));
    }

    public void allow(Collection<String> names, String... more) {
        allow(Lists.concat(names, List.of(more)));
    }

    public String text() {
        if (!isScalar()) {
            throw error("key.not-single", key);
        }
        return scalar;
    }

    public String text(String name, String otherwise) {
        return find(name).map(Node::text).orElse(otherwise);
    }

    /** Plain text, or {@code {en: ..., es: ...}}. */
    public Phrase phrase() {
        if (!isMap()) {
            return Phrase.same(text().strip());
        }
        allow(Language.codes());
        return Phrase.translated(
                get(Language.EN.code()).text().strip(),
                entries().stream()
                        .collect(Collectors.toMap(
                                Node::key, entry -> entry.text().strip())));
    }

    public Phrase phrase(String name) {
        return find(name).map(Node::phrase).orElse(Phrase.NONE);
    }

    public Phrase phrase(String name, String otherwise) {
        return has(name) ? phrase(name) : Phrase.same(otherwise);
    }

    public Printed number() {
        return Numbers.typed(text()).orElseThrow(() -> error("key.not-a-number", key, InputException.quote(scalar)));
    }

    public int whole(int least, int most) {
        double value = number().value();
        if (value != Math.rint(value) || value < least || value > most) {
            throw error("key.not-whole", key, least, most);
        }
        return (int) value;
    }

    public boolean flag(String name) {
        return find(name)
                .map(node -> Set.of("true", "yes").contains(node.oneOf(List.of("true", "false", "yes", "no"))))
                .orElse(false);
    }

    public String oneOf(Collection<String> choices) {
        String word = text().toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw error("key.unknown-value", key, InputException.quote(scalar), Nearest.hint(scalar, choices));
        }
        return word;
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        return Words.find(type, oneOf(Words.all(type))).orElseThrow();
    }

    public <E extends Enum<E>> E choice(String name, E otherwise) {
        return find(name)
                .map(node -> node.choice(otherwise.getDeclaringClass()))
                .orElse(otherwise);
    }

    /** The file or folder that this names, relative to the YAML file. */
    public Path path() {
        try {
            Path path = file.resolveSibling(text().replace('\\', '/')).normalize();
            if (Files.exists(path)) {
                return path;
            }
        } catch (InvalidPathException e) {
            throw error("key.not-a-file-name", InputException.quote(scalar));
        }
        throw error("key.no-file", InputException.quote(scalar), file.getFileName());
    }

    /** Which of two keys that exclude each other is there. */
    public Optional<String> either(String one, String other) {
        if (has(one) && has(other)) {
            throw get(other).error("key.both", one, other);
        }
        return has(one) ? Optional.of(one) : has(other) ? Optional.of(other) : Optional.empty();
    }
}
