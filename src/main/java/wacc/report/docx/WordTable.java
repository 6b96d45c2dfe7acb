package wacc.report.docx;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.TableWidthType;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STTblLayoutType;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.report.outline.Plot;
import wacc.report.outline.Styled;
import wacc.text.Phrase;

/** Draws a grid as a Word table, whose heading repeats on each page. Bars and empty columns are left out. */
final class WordTable {
    /** A table of up to so many rows is kept on one page. */
    private static final int SHORT = 18;

    /** The room for a usual character, and around a cell, in twentieths of a point. */
    private static final int LETTER = 102;

    private static final int PADDING = 160;

    /** That of the style, in points. A table of many columns has smaller letters, so that no word is broken. */
    private static final double TEXT_SIZE = 8.5;

    private WordTable() {}

    static String words(Column column, Object cell, WordBody body) {
        Object value = Grid.unwrap(cell);
        Object content = value instanceof Styled styled ? Grid.unwrap(styled.content()) : value;
        return value instanceof Plot.Bar
                ? ""
                : body.say(
                        content instanceof Phrase phrase ? phrase : Phrase.same(column.show(content, body.language)));
    }

    static void write(WordBody body, Grid grid) {
        List<List<String>> texts = IntStream.range(0, grid.columns().size())
                .mapToObj(at -> Stream.concat(
                                Stream.of(body.say(grid.columns().get(at).label())),
                                grid.rows().stream()
                                        .map(row -> words(grid.columns().get(at), row.get(at), body)))
                        .toList())
                .toList();
        List<Integer> kept = IntStream.range(0, texts.size())
                .filter(at -> at == 0 || texts.get(at).stream().skip(1).anyMatch(text -> !text.isEmpty()))
                .boxed()
                .toList();
        List<List<String>> shown = kept.stream().map(texts::get).toList();
        double scale = Math.max(
                0.6,
                Math.min(
                        1,
                        (WordBody.WIDTH - PADDING * kept.size())
                                / shown.stream()
                                        .mapToDouble(column -> LETTER * narrowest(shown, column))
                                        .sum()));
        int[] widths = widths(shown, LETTER * scale);
        XWPFTable table = body.file.createTable(grid.rows().size() + 1, kept.size());
        table.setStyleID("Figures");
        table.setWidth(WordBody.WIDTH);
        table.setWidthType(TableWidthType.DXA);
        CTTblPr properties = table.getCTTbl().getTblPr();
        properties.unsetTblBorders();
        properties.addNewTblLayout().setType(STTblLayoutType.FIXED);
        properties.addNewTblLook().setVal(new byte[] {0x06, 0x20});
        CTTblGrid columns = table.getCTTbl().addNewTblGrid();
        Arrays.stream(widths).forEach(width -> columns.addNewGridCol().setW(width));
        table.getRow(0).setRepeatHeader(true);
        for (int line = 0; line <= grid.rows().size(); line++) {
            table.getRow(line).setCantSplitRow(true);
            for (int at = 0; at < kept.size(); at++) {
                int column = kept.get(at);
                XWPFTableCell cell = table.getRow(line).getCell(at);
                cell.setWidth(Integer.toString(widths[at]));
                XWPFParagraph paragraph = cell.getParagraphs().get(0);
                paragraph.setStyle("TableText");
                paragraph.setKeepNext(
                        line < grid.rows().size() && (line == 0 || grid.rows().size() <= SHORT));
                if (grid.columns().get(column).style() != Column.Style.TEXT) {
                    paragraph.setAlignment(ParagraphAlignment.RIGHT);
                }
                XWPFRun run = WordBody.run(paragraph, texts.get(column).get(line));
                if (scale < 1) {
                    run.setFontSize(Math.floor(2 * TEXT_SIZE * scale) / 2);
                }
                if (line > 0 && Grid.unwrap(grid.rows().get(line - 1).get(column)) instanceof Styled styled) {
                    run.setBold(Set.of(Styled.Style.STRONG, Styled.Style.CENTRE, Styled.Style.FLAGGED)
                            .contains(styled.style()));
                    paragraph.setIndentationLeft(LETTER * styled.indent());
                }
            }
        }
    }

    /** In letters. No word is broken, and a row's name takes two lines at most. */
    private static double narrowest(List<List<String>> table, List<String> column) {
        return Math.min(
                18,
                Math.max(
                        column.stream()
                                .flatMap(text -> Stream.of(text.split(" ")))
                                .mapToDouble(WordTable::letters)
                                .max()
                                .orElse(1),
                        column.equals(table.get(0))
                                ? column.stream()
                                                        .mapToDouble(WordTable::letters)
                                                        .max()
                                                        .orElse(0)
                                                / 2
                                        + 2
                                : 0));
    }

    /** About how many usual characters a text is as wide as. */
    private static double letters(String text) {
        return text.chars()
                .mapToDouble(sign -> "ijltfrI.,:;()/- ".indexOf(sign) >= 0
                        ? 0.6
                        : "mwMW%".indexOf(sign) >= 0 ? 1.6 : Character.isUpperCase(sign) ? 1.25 : 1)
                .sum();
    }

    /** Each column has room for its longest word, and what is left goes to those with the most text. */
    private static int[] widths(List<List<String>> columns, double letter) {
        double[] least = columns.stream()
                .mapToDouble(column -> PADDING + letter * narrowest(columns, column))
                .toArray();
        double[] more = IntStream.range(0, least.length)
                .mapToDouble(at -> 1
                        + Math.max(
                                0,
                                PADDING
                                        + letter
                                                * Math.min(
                                                        60,
                                                        Math.max(
                                                                columns.get(at)
                                                                                .get(0)
                                                                                .length()
                                                                        / 2,
                                                                columns.get(at).stream()
                                                                        .skip(1)
                                                                        .mapToInt(String::length)
                                                                        .max()
                                                                        .orElse(0)))
                                        - least[at]))
                .toArray();
        double spare = WordBody.WIDTH - Arrays.stream(least).sum();
        double wanted = Arrays.stream(more).sum();
        return IntStream.range(0, least.length)
                .map(at -> (int)
                        (spare < 0
                                ? least[at] * WordBody.WIDTH / (WordBody.WIDTH - spare)
                                : least[at]
                                        + more[at] * Math.min(1, spare / wanted)
                                        + Math.max(0, spare - wanted) / least.length))
                .toArray();
    }
}
