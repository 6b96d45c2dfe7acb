package wacc.files.yaml;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import wacc.text.Words;

/** Writes settings back as YAML that reads as they do. */
public final class YamlText {
    private static final int WIDTH = 110;
    private static final Pattern PLAIN = Pattern.compile("[\\p{L}\\d]([\\p{L}\\d_. %-]*[\\p{L}\\d%])?");

    private YamlText() {}

    /** A key with its value: on one line if that fits, and else as a block. */
    public static String of(Node node) {
        return block(node, "");
    }

    static String block(Node node, String indent) {
        String line = indent + scalar(node.key()) + ": " + flow(node) + "\n";
        return line.length() <= WIDTH || !node.isMap()
                ? line
                : indent + scalar(node.key()) + ":\n"
                        + node.children().stream()
                                .map(child -> block(child, indent + "  "))
                                .collect(Collectors.joining());
    }

    /** A value on one line. */
    public static String flow(Node node) {
        return switch (node.shape()) {
            case NULL -> "~";
            case SCALAR -> scalar(node.scalar());
            case LIST -> node.children().stream().map(YamlText::flow).collect(Collectors.joining(", ", "[", "]"));
            case MAP ->
                node.children().stream()
                        .map(child -> scalar(child.key()) + ": " + flow(child))
                        .collect(Collectors.joining(", ", "{", "}"));
        };
    }

    static String scalar(String text) {
        return PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")
                ? text
                : "\"" + Words.printable(text).replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    }
}
