package wacc.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.jspecify.annotations.Nullable;

/** The sheets of a binary Excel workbook. */
final class XlsSheets {
    private XlsSheets() {}

    static List<Sheet> open(Content content) {
        try (InputStream in = content.opener().open();
                HSSFWorkbook workbook = new HSSFWorkbook(in)) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            List<Sheet> sheets = new ArrayList<>();
            for (var sheet : workbook) {
                sheets.add(new Worksheet(content.name(), sheet.getSheetName(), visitor -> {
                    for (var row : sheet) {
                        List<Cell> cells = IntStream.range(0, row.getLastCellNum())
                                .mapToObj(column -> cell(row.getCell(column), from1904))
                                .toList();
                        if (!visitor.test(new Row(row.getRowNum() + 1, cells))) {
                            return;
                        }
                    }
                }));
            }
            return sheets;
        } catch (IOException | RuntimeException e) {
            throw WorkbookCells.unreadable(content, e);
        }
    }

    private static Cell cell(org.apache.poi.ss.usermodel.@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        CellStyle style = cell.getCellStyle();
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                WorkbookCells.number(
                        cell.getNumericCellValue(), style.getDataFormat(), style.getDataFormatString(), from1904);
            case STRING -> Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> Cell.of("#N/A");
            default -> Cell.EMPTY;
        };
    }
}
