package wacc.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;

/** Small workbooks for tests to read. */
public final class Workbooks {
    private Workbooks() {}

    /** An xls file says that it was saved on 2023-01-09. */
    public static byte[] of(boolean xlsx, Map<String, List<List<Object>>> sheets) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = WorkbookFactory.create(xlsx)) {
            CellStyle dates = book.createCellStyle();
            dates.setDataFormat((short) 14);
            new TreeMap<>(sheets).forEach((name, rows) -> {
                Sheet sheet = book.createSheet(name);
                for (List<Object> cells : rows) {
                    Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (Object value : cells) {
                        Cell cell = row.createCell(row.getPhysicalNumberOfCells());
                        if (value instanceof Number number) {
                            cell.setCellValue(number.doubleValue());
                        } else if (value instanceof LocalDate date) {
                            cell.setCellValue(date);
                            cell.setCellStyle(dates);
                        } else {
                            cell.setCellValue(value.toString());
                        }
                    }
                }
            });
            if (book instanceof HSSFWorkbook old) {
                old.createInformationProperties();
                old.getSummaryInformation().setLastSaveDateTime(Date.from(Instant.parse("2023-01-09T12:00:00Z")));
            }
            book.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public static byte[] zip(String name, byte[] content, int times) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            for (int i = 0; i < times; i++) {
                zip.write(content);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
