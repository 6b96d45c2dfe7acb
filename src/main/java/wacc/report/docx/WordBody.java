package wacc.report.docx;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.wp.usermodel.HeaderFooterType;
import org.apache.poi.xwpf.usermodel.XWPFAbstractNum;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFNumbering;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.xmlbeans.XmlCursor;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTAbstractNum;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBookmark;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTInd;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTLvl;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageSz;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTR;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTStyles;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STFldCharType;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STNumberFormat;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.StylesDocument;
import wacc.text.Language;
import wacc.text.Numerals;
import wacc.text.Phrase;
import wacc.text.Words;

/** An A4 document's styles, numbering and fields. Word works out the page numbers of the contents when it opens one. */
final class WordBody {
    /** Between the margins, in twentieths of a point. */
    static final int WIDTH = 9354;

    private static final int MARGIN = 1276;
    private static final int INDENT = 420;

    final XWPFDocument file;
    final Language language;
    private final boolean decimalComma;
    private final Map<Phrase, Integer> captions = new HashMap<>();
    private int lists;
    private int bookmarks;

    /** A heading in the table of contents. */
    record Entry(int level, String number, String text, String bookmark) {}

    WordBody(XWPFDocument file, Language language, boolean decimalComma, String title) throws IOException {
        this.file = file;
        this.decimalComma = decimalComma;
        this.language = language;
        try (InputStream styles =
                Objects.requireNonNull(WordBody.class.getResourceAsStream("/wacc/report/word-styles.xml"))) {
            CTStyles parsed = StylesDocument.Factory.parse(styles).getStyles();
            parsed.getDocDefaults()
                    .getRPrDefault()
                    .getRPr()
                    .addNewLang()
                    .setVal(Phrase.of("text.locale").in(language));
            file.createStyles().setStyles(parsed);
        } catch (XmlException e) {
            throw new IllegalStateException(e);
        }
        // The styles refer to these two as the first and the second.
        list(STNumberFormat.DECIMAL, 1, List.of("%1", "%1.%2"), 0);
        list(STNumberFormat.BULLET, 1, List.of("•"), 0);
        file.getProperties().getCoreProperties().setCreated(Optional.empty());
        file.getProperties().getCoreProperties().setCreator("wacc");
        file.getProperties().getCoreProperties().setTitle(Words.printable(title));
        file.enforceUpdateFields();
        XWPFParagraph footer = file.createFooter(HeaderFooterType.DEFAULT).createParagraph();
        footer.setStyle("Footer");
        run(footer, title).addTab();
        field(footer, "PAGE", "1");
        CTSectPr section = file.getDocument().getBody().getSectPr();
        CTPageSz paper = section.addNewPgSz();
        paper.setW(WIDTH + 2 * MARGIN);
        paper.setH(16_838);
        CTPageMar margins = section.addNewPgMar();
        Stream.<Consumer<Object>>of(margins::setTop, margins::setBottom, margins::setLeft, margins::setRight)
                .forEach(side -> side.accept(MARGIN));
        margins.setHeader(MARGIN / 2);
        margins.setFooter(MARGIN / 2);
        margins.setGutter(0);
    }

    /** A new numbering, with a mark for each of its levels, set in by {@code depth} steps. */
    BigInteger list(STNumberFormat.Enum format, int start, List<String> marks, int depth) {
        CTAbstractNum definition = CTAbstractNum.Factory.newInstance();
        definition.setAbstractNumId(BigInteger.valueOf(lists++));
        for (int at = 0; at < marks.size(); at++) {
            CTLvl level = definition.addNewLvl();
            level.setIlvl(BigInteger.valueOf(at));
            level.addNewStart().setVal(BigInteger.valueOf(start));
            level.addNewNumFmt().setVal(format);
            if (marks.size() > 1) {
                level.addNewPStyle().setVal("Heading" + (at + 1));
            }
            level.addNewLvlText().setVal(marks.get(at));
            CTInd indent = level.addNewPPr().addNewInd();
            int hanging = marks.size() > 1 ? 567 : INDENT;
            indent.setLeft(hanging + INDENT * depth);
            indent.setHanging(hanging);
        }
        XWPFNumbering numbering = file.createNumbering();
        return numbering.addNum(numbering.addAbstractNum(new XWPFAbstractNum(definition)));
    }

    XWPFParagraph paragraph(String style) {
        XWPFParagraph paragraph = file.createParagraph();
        paragraph.setStyle(style);
        return paragraph;
    }

    /** Some words in the document's language, with its decimal mark in their figures. */
    String say(Phrase text) {
        return (decimalComma ? text.withArguments(figures -> Numerals.of(figures, ",")) : text).in(language);
    }

    XWPFParagraph text(String style, Phrase text) {
        XWPFParagraph paragraph = paragraph(style);
        run(paragraph, say(text));
        return paragraph;
    }

    static XWPFRun run(XWPFParagraph paragraph, String text) {
        XWPFRun run = paragraph.createRun();
        run.setText(Words.printable(text.replace('\n', ' ')));
        return run;
    }

    /** Word numbers each kind of caption itself, so the numbers follow an edit. */
    void caption(Phrase kind, Phrase text) {
        XWPFParagraph paragraph = text("Caption", Phrase.same(kind.in(language) + " "));
        field(
                paragraph,
                "SEQ " + kind.in(language) + " \\* ARABIC",
                captions.merge(kind, 1, Integer::sum).toString());
        run(paragraph, ". " + say(text));
    }

    Entry marked(XWPFParagraph heading, int level, String number) {
        BigInteger id = BigInteger.valueOf(++bookmarks);
        CTBookmark start = heading.getCTP().addNewBookmarkStart();
        start.setId(id);
        start.setName("_Toc" + (1000 + bookmarks));
        heading.getCTP().addNewBookmarkEnd().setId(id);
        return new Entry(level, number, heading.getText(), start.getName());
    }

    /** Puts the table of contents after a paragraph. */
    void contents(XWPFParagraph place, List<Entry> entries) {
        XWPFParagraph last = place;
        for (Entry entry : entries) {
            boolean first = last.equals(place);
            try (XmlCursor cursor = last.getCTP().newCursor()) {
                cursor.toNextSibling();
                last = file.insertNewParagraph(cursor);
            }
            last.setStyle("TOC" + entry.level);
            if (first) {
                forWordAlone(last, "<w:fldChar w:fldCharType='begin'/>");
                forWordAlone(last, "<w:instrText>TOC \\o \"1-2\" \\h \\z</w:instrText>");
                forWordAlone(last, "<w:fldChar w:fldCharType='separate'/>");
            }
            run(last, entry.number).addTab();
            run(last, entry.text).addTab();
            field(last, "PAGEREF " + entry.bookmark + " \\h", "");
        }
        forWordAlone(last, "<w:fldChar w:fldCharType='end'/>");
    }

    /** LibreOffice works out no page numbers inside a table of contents as it opens one, so it is shown the entries alone. */
    private static void forWordAlone(XWPFParagraph paragraph, String content) {
        try {
            paragraph.createRun().getCTR().set(CTR.Factory.parse("""
<xml-fragment xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">\
<mc:AlternateContent xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" \
xmlns:w15="http://schemas.microsoft.com/office/word/2012/wordml">\
<mc:Choice Requires="w15">%s</mc:Choice><mc:Fallback/></mc:AlternateContent></xml-fragment>""".formatted(content)));
        } catch (XmlException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void field(XWPFParagraph paragraph, String code, String shown) {
        mark(paragraph, STFldCharType.BEGIN);
        paragraph.createRun().getCTR().addNewInstrText().setStringValue(code);
        mark(paragraph, STFldCharType.SEPARATE);
        run(paragraph, shown);
        mark(paragraph, STFldCharType.END);
    }

    private static void mark(XWPFParagraph paragraph, STFldCharType.Enum type) {
        paragraph.createRun().getCTR().addNewFldChar().setFldCharType(type);
    }
}
