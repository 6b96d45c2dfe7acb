package wacc.report.docx;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.text.Markdown;
import wacc.text.Phrase;

/** Draws an author's Markdown in Word's styles. A link's address follows its words, to be read on paper. */
record WordProse(WordBody body) {
    void write(Node document) {
        Markdown.children(document).forEach(node -> block(node, "BodyText", 0));
    }

    private void block(Node node, String style, int depth) {
        if (node instanceof ListBlock list) {
            list(list, depth);
        } else if (node instanceof BlockQuote) {
            Markdown.children(node).forEach(child -> block(child, "Quote", depth));
        } else if (node instanceof TableBlock) {
            table(node);
        } else if (node instanceof FencedCodeBlock code) {
            code(code.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            code(code.getLiteral());
        } else if (node.getFirstChild() != null) {
            inline(node, body.paragraph(node instanceof Heading ? "Heading3" : style), run -> {});
        }
    }

    private void code(String text) {
        text.lines()
                .forEach(line -> WordBody.run(body.paragraph("Normal"), line).setFontFamily("Courier New"));
    }

    private void list(ListBlock list, int depth) {
        BigInteger numbering = list instanceof OrderedList ordered
                ? body.list(
                        STNumberFormat.DECIMAL,
                        Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1),
                        List.of("%1."),
                        depth)
                : body.list(STNumberFormat.BULLET, 1, List.of("•"), depth);
        for (Node item : Markdown.children(list)) {
            XWPFParagraph first = body.paragraph(list instanceof OrderedList ? "ListNumber" : "ListBullet");
            first.setNumID(numbering);
            first.setNumILvl(BigInteger.ZERO);
            for (Node child : Markdown.children(item)) {
                if (child instanceof Paragraph && child.getPrevious() == null) {
                    inline(child, first, run -> {});
                } else {
                    block(child, "BodyText", depth + 1);
                }
            }
        }
    }

    private void table(Node table) {
        List<List<Node>> rows = Markdown.children(table).stream()
                .flatMap(part -> Markdown.children(part).stream())
                .map(Markdown::children)
                .toList();
        WordTable.write(
                body,
                new Grid(
                        rows.get(0).stream()
                                .map(cell -> new Column(
                                        "",
                                        Phrase.same(Markdown.plain(cell)),
                                        ((TableCell) cell).getAlignment() == TableCell.Alignment.RIGHT
                                                ? Column.Style.NUMBER
                                                : Column.Style.TEXT))
                                .toList(),
                        rows.stream()
                                .skip(1)
                                .map(row -> row.stream()
                                        .<Object>map(Markdown::plain)
                                        .toList())
                                .toList()));
    }

    private void inline(Node parent, XWPFParagraph paragraph, Consumer<XWPFRun> look) {
        Consumer<String> write = text -> look.accept(WordBody.run(paragraph, text));
        for (Node node : Markdown.children(parent)) {
            if (node instanceof Text text) {
                write.accept(text.getLiteral());
            } else if (node instanceof HtmlInline html) {
                write.accept(html.getLiteral());
            } else if (node instanceof Code code) {
                look.andThen(run -> run.setFontFamily("Courier New"))
                        .accept(WordBody.run(paragraph, code.getLiteral()));
            } else if (node instanceof SoftLineBreak) {
                write.accept(" ");
            } else if (node instanceof HardLineBreak) {
                paragraph.createRun().addBreak();
            } else {
                inline(
                        node,
                        paragraph,
                        node instanceof StrongEmphasis
                                ? look.andThen(run -> run.setBold(true))
                                : node instanceof Emphasis ? look.andThen(run -> run.setItalic(true)) : look);
                if (node instanceof Link link && !Markdown.plain(link).equals(link.getDestination())) {
                    write.accept(" (" + link.getDestination() + ")");
                }
            }
        }
    }
}
