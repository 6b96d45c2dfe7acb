package wacc.study.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import wacc.capital.Term;
import wacc.diagnostic.Place;
import wacc.files.InputException;
import wacc.files.Limits;
import wacc.files.Nearest;
import wacc.files.yaml.Node;
import wacc.study.Context;
import wacc.study.Model;
import wacc.study.Terms;
import wacc.study.input.StudyFiles;
import wacc.text.Language;
import wacc.text.Markdown;
import wacc.text.Phrase;
import wacc.text.Words;

/** Reads the author's reasoning: Markdown, under a heading for each figure. */
public final class NotesReader {
    /** By each way of writing a heading, the key of what it is about. */
    private final Map<String, String> topics = new HashMap<>();

    /** The lines from {@code from} up to {@code to} are about one topic. */
    private record Part(String topic, int from, int to) {}

    public NotesReader(List<Model> models) {
        Stream.of(Context.DECISION, Context.BRIDGE, Terms.BETA.key()).forEach(key -> topics.put(Words.key(key), key));
        topics.put(Words.key("puente"), Context.BRIDGE);
        List<Term> terms = models.stream()
                .flatMap(model -> model.definitions().keySet().stream()
                        .filter(key -> key.subject().isEmpty())
                        .map(key -> model.names().term(key.term())))
                .distinct()
                .toList();
        terms.forEach(term -> term.label()
                .inEveryLanguage()
                .values()
                .forEach(label -> topics.putIfAbsent(Words.key(label), term.key())));
        terms.forEach(term -> topics.put(Words.key(term.key()), term.key()));
    }

    /** {@code node} names one file, or one for each language. The first serves a language that has none. */
    Map<String, Phrase> read(Node node, StudyFiles files) {
        if (node.isMap()) {
            node.allow(Language.codes());
        }
        Map<String, Map<String, String>> byLanguage = new LinkedHashMap<>();
        (node.isMap() ? node.entries() : List.of(node)).forEach(name -> {
            Path file = files.file(name);
            byLanguage.put(name.key(), sections(file, files.content(file).text(Limits.YAML_FILE)));
        });
        Map<String, Phrase> notes = new LinkedHashMap<>();
        byLanguage
                .values()
                .forEach(sections -> sections.forEach((topic, text) -> notes.putIfAbsent(
                        topic,
                        Phrase.translated(
                                text,
                                byLanguage.entrySet().stream()
                                        .filter(language -> language.getValue().containsKey(topic))
                                        .collect(Collectors.toMap(
                                                Map.Entry::getKey,
                                                language -> language.getValue().getOrDefault(topic, "")))))));
        return Collections.unmodifiableMap(notes);
    }

    /** A file's text with other words on one topic. Everything else in it stays. */
    public String rewritten(Path file, String text, String topic, String heading, String typed) {
        int level = Math.max(1, level(headings(text)));
        // A heading among the words must stand below those that divide the file.
        String words = Pattern.compile("(?m)^#{1,6}(?= )")
                .matcher(typed)
                .replaceAll(
                        marks -> "#".repeat(Math.max(level + 1, marks.group().length())));
        List<String> lines = new ArrayList<>(text.lines().toList());
        List<Part> parts = parts(file, text).stream()
                .filter(part -> part.topic.equals(topic))
                .toList();
        // What stands before the first heading is about the decision, and serves only where no heading is.
        int kept = parts.size() > 1 && parts.get(0).from == 0 ? 1 : 0;
        for (int at = parts.size() - 1; at >= 0; at--) {
            Part part = parts.get(at);
            lines.subList(part.from, part.to).clear();
            if (at == kept) {
                lines.add(part.from, (part.from == 0 ? "" : "\n") + words.strip() + "\n");
            }
        }
        if (parts.isEmpty()) {
            lines.add("\n" + "#".repeat(level) + " " + (topic.equals(topics.get(Words.key(heading))) ? heading : topic)
                    + "\n\n" + words.strip());
        }
        return String.join("\n", lines)
                .strip()
                .lines()
                .map(line -> line + (text.contains("\r\n") ? "\r\n" : "\n"))
                .collect(Collectors.joining());
    }

    private static List<Heading> headings(String text) {
        return Markdown.children(Markdown.parse(text)).stream()
                .filter(Heading.class::isInstance)
                .map(Heading.class::cast)
                .toList();
    }

    /** The headings that divide the file are those at the level of the first that names a figure. */
    private int level(List<Heading> headings) {
        return headings.stream()
                .filter(heading -> topics.containsKey(Words.key(Markdown.plain(heading))))
                .findFirst()
                .or(() -> headings.stream().findFirst())
                .map(Heading::getLevel)
                .orElse(0);
    }

    private Map<String, String> sections(Path file, String text) {
        List<String> lines = text.lines().toList();
        Map<String, String> sections = new LinkedHashMap<>();
        for (Part part : parts(file, text)) {
            String words = String.join("\n", lines.subList(part.from, part.to)).strip();
            if (!words.isEmpty()) {
                sections.merge(part.topic, words, (first, more) -> first + "\n\n" + more);
            }
        }
        return sections;
    }

    private List<Part> parts(Path file, String text) {
        List<Heading> headings = headings(text);
        int level = level(headings);
        List<Part> parts = new ArrayList<>();
        String topic = Context.DECISION;
        int from = 0;
        for (Heading heading : headings) {
            if (heading.getLevel() == level) {
                int line = heading.getSourceSpans().get(0).getLineIndex();
                parts.add(new Part(topic, from, line));
                String name = Markdown.plain(heading);
                topic = topics.get(Words.key(name));
                if (topic == null) {
                    throw new InputException(
                            Place.of(file).at(line + 1),
                            "notes.no-figure",
                            InputException.quote(name),
                            Nearest.hint(name, new TreeSet<>(topics.values())));
                }
                from = line + heading.getSourceSpans().size();
            }
        }
        parts.add(new Part(topic, from, (int) text.lines().count()));
        return parts;
    }
}
