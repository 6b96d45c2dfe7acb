package wacc.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** What a reader sees of a page or a workbook, as lines that can be compared. */
public final class AsText {
    private AsText() {}

    /** The text of each heading, paragraph and table row, and the coordinates of everything drawn. */
    public static String page(String html) {
        Element page = Jsoup.parse(html);
        page.select("[hidden]").remove();
        return page.select("h1, h2, h3, summary, p, li, figcaption, tr, .plot").stream()
                .map(element -> element.is("tr")
                        ? element.children().stream()
                                .map(cell -> cell.text() + shapes(cell))
                                .collect(Collectors.joining(" | "))
                        : (element.is("h1, h2, h3, summary") ? "# " : "") + element.text() + shapes(element))
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static String shapes(Element element) {
        return element.select("a, polyline, polygon, circle, rect, line.tick, text").stream()
                .map(shape -> shape.attributes().asList().stream()
                        .filter(attribute -> attribute.getKey().matches("href|points|c?[xy]|x1|width"))
                        .map(Attribute::getValue)
                        .collect(Collectors.joining(" ", shape.hasClass("hollow") ? " [hollow " : " [", "]")))
                .collect(Collectors.joining());
    }

    /** Each row's cells. A formula stands before its stored value, and an input is starred. */
    public static String workbook(Path file) {
        List<String> lines = new ArrayList<>();
        try (Workbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            for (Sheet sheet : book) {
                lines.add("# " + sheet.getSheetName());
                for (Row row : sheet) {
                    List<String> cells = new ArrayList<>();
                    for (int column = 0; column < row.getLastCellNum(); column++) {
                        cells.add(row.getCell(column) == null ? "" : cell(row.getCell(column)));
                    }
                    lines.add(String.join(" | ", cells).strip());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return String.join("\n", lines) + "\n";
    }

    private static String cell(Cell cell) {
        if (cell.getCellType() == CellType.STRING) {
            return cell.getStringCellValue();
        }
        String format = cell.getCellStyle().getDataFormatString();
        if (format.startsWith("y")) {
            return cell.getLocalDateTimeCellValue().toLocalDate().toString();
        }
        boolean percent = format.endsWith("%");
        return (cell.getCellType() == CellType.FORMULA ? "=" + cell.getCellFormula() + " = " : "")
                + new BigDecimal(cell.getNumericCellValue(), new MathContext(9))
                        .movePointRight(percent ? 2 : 0)
                        .stripTrailingZeros()
                        .toPlainString()
                + (percent ? "%" : "")
                + (cell.getCellStyle().getFillPattern() == FillPatternType.NO_FILL ? "" : "*");
    }
}
