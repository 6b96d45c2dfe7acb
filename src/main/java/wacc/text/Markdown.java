package wacc.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Delimited;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** An author's notes. Raw HTML in them stays text, and nothing in them makes a page load anything. */
public final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    /** Without the blocks of HTML, whose lines are then those of a paragraph. */
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .enabledBlockTypes(Set.of(
                    Heading.class,
                    BlockQuote.class,
                    ListBlock.class,
                    FencedCodeBlock.class,
                    IndentedCodeBlock.class,
                    ThematicBreak.class))
            .build();

    /** A page's own headings go down to the third level. */
    private static final int BELOW_THE_PAGE = 4;

    private static final Pattern OPERAND = Pattern.compile("[\\p{L}\\p{N})\\]%]\\z");

    /** Two or more lines, each with a tab after some text. */
    private static final Pattern CELLS = Pattern.compile("(?m)^(?=.*\\S\\t).*+(?:\\n(?=.*\\S\\t).*+)++");

    /** Markdown keeps the break after a line that ends in two spaces. */
    private static final String HARD_BREAK = "  ";

    private Markdown() {}

    /** The text's tree, with a link in place of each image. */
    public static Node parse(String text) {
        Node document = PARSER.parse(text);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Image image) {
                visitChildren(image);
                Link link = new Link(image.getDestination(), image.getTitle());
                children(image).forEach(link::appendChild);
                image.insertAfter(link);
                image.unlink();
            }

            @Override
            public void visit(Emphasis stress) {
                visitChildren(stress);
                keepIfProduct(stress);
            }

            @Override
            public void visit(StrongEmphasis stress) {
                visitChildren(stress);
                keepIfProduct(stress);
            }
        });
        return document;
    }

    /** A star straight after a word, a number or a bracket is a formula's, as in {@code beta*premium + 0.5*risk}. */
    private static <T extends Node & Delimited> void keepIfProduct(T stress) {
        if (stress.getPrevious() instanceof Text before
                && OPERAND.matcher(before.getLiteral()).find()) {
            stress.insertBefore(new Text(stress.getOpeningDelimiter()));
            children(stress).forEach(stress::insertBefore);
            stress.insertBefore(new Text(stress.getClosingDelimiter()));
            stress.unlink();
        }
    }

    public static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** The same text, with each run of cells that was pasted from a spreadsheet written as a table. */
    public static String withTables(String text) {
        return CELLS.matcher(text)
                .replaceAll(run -> Matcher.quoteReplacement(table(run.group())))
                .strip();
    }

    private static String table(String cells) {
        List<String[]> rows = cells.replace("|", "\\|")
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
        int width = rows.stream().mapToInt(row -> row.length).max().orElseThrow();
        List<String> lines = new ArrayList<>(
                rows.stream().map(row -> "| " + String.join(" | ", row) + " |").toList());
        // An empty corner is stripped with the text's other leading space, and cells beyond the headings would be lost.
        lines.set(0, "| ".repeat(width - rows.get(0).length) + lines.get(0));
        lines.add(1, "|" + "---|".repeat(width));
        return "\n" + String.join("\n", lines) + "\n";
    }

    /**
     * The same text, with each line break within a paragraph marked as one to keep, since whoever presses Enter in a form
     * means a new line. If the text that it replaces had its lines wrapped, as in an editor, the breaks mean nothing.
     */
    public static String withLineBreaks(String text, String replaced) {
        if (isWrapped(PARSER.parse(replaced))) {
            return text;
        }
        List<String> lines = new ArrayList<>(text.lines().toList());
        PARSER.parse(text).accept(new AbstractVisitor() {
            @Override
            public void visit(Paragraph paragraph) {
                List<SourceSpan> spans = paragraph.getSourceSpans();
                spans.stream()
                        .limit(Math.max(0, spans.size() - 1))
                        .map(SourceSpan::getLineIndex)
                        .filter(at -> !lines.get(at).endsWith("\\"))
                        .forEach(at -> lines.set(at, lines.get(at).stripTrailing() + HARD_BREAK));
            }
        });
        return String.join("\n", lines);
    }

    private static boolean isWrapped(Node node) {
        return node instanceof SoftLineBreak || children(node).stream().anyMatch(Markdown::isWrapped);
    }

    /** Its words, without their marks. */
    public static String plain(Node node) {
        return children(node).stream()
                .map(TextContentRenderer.builder().build()::render)
                .collect(Collectors.joining())
                .strip();
    }

    public static String html(String text) {
        Node document = parse(text);
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                heading.setLevel(BELOW_THE_PAGE);
            }
        });
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .build()
                .render(document);
    }
}
