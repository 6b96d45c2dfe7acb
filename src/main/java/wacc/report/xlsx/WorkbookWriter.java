package wacc.report.xlsx;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import wacc.capital.Figure;
import wacc.capital.Formula;
import wacc.diagnostic.Failure;
import wacc.files.InputException;
import wacc.files.Zips;
import wacc.grid.Column;
import wacc.grid.Grid;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/** Turns laid-out sheets into an xlsx file. Each formula is stored with its value, and text is always text. */
final class WorkbookWriter {
    private static final int LONGEST_TEXT = 32_767;
    /** In characters. */
    private static final int USUAL_WIDTH = 15;

    private final SXSSFWorkbook book;
    private final Map<Figure, SheetPlan.Address> addresses;
    private final Language language;
    private final DividendFlows flows;
    private final Map<String, CellStyle> styles = new HashMap<>();

    private WorkbookWriter(SXSSFWorkbook book, Map<Figure, SheetPlan.Address> addresses, Language language) {
        this.book = book;
        this.addresses = addresses;
        this.language = language;
        flows = new DividendFlows(language);
    }

    /** {@code chart} is drawn on the first sheet. */
    static byte[] bytes(
            List<SheetPlan> sheets,
            Map<Figure, SheetPlan.Address> addresses,
            Optional<SummaryChart> chart,
            Language language) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (SXSSFWorkbook book = new Undated()) {
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreated(Optional.empty());
            book.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("wacc");

            WorkbookWriter writer = new WorkbookWriter(book, addresses, language);
            sheets.forEach(writer::write);
            chart.ifPresent(found ->
                    found.draw(book.getXSSFWorkbook().getSheetAt(0).createDrawingPatriarch(), sheets.get(0), language));
            if (!writer.flows.sheet().rows().isEmpty()) {
                writer.write(writer.flows.sheet());
            }
            book.write(bytes);
        } catch (IOException e) {
            throw unwritten(e);
        } catch (IllegalStateException e) {
            // POI keeps rows in a temporary file, and wraps that file's failures.
            throw e.getCause() instanceof IOException cause ? unwritten(cause) : e;
        }
        return bytes.toByteArray();
    }

    /** A workbook whose parts carry no time of writing, so that the same inputs give the same bytes. */
    private static final class Undated extends SXSSFWorkbook {
        Undated() {
            // Rows are written in order, so one in memory is enough.
            super(1);
        }

        @Override
        protected ZipArchiveOutputStream createArchiveOutputStream(OutputStream out) {
            ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out) {
                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    byte[] plain = Zips.withoutReturns(bytes, from, length);
                    super.write(plain, 0, plain.length);
                }

                @Override
                public void putArchiveEntry(ZipArchiveEntry entry) throws IOException {
                    ZipArchiveEntry undated = new ZipArchiveEntry(entry.getName());
                    undated.setTime(LocalDateTime.of(2000, 1, 1, 12, 0)
                            .atZone(ZoneId.systemDefault())
                            .toInstant()
                            .toEpochMilli());
                    super.putArchiveEntry(undated);
                }
            };
            zip.setLevel(java.util.zip.Deflater.BEST_SPEED);
            return zip;
        }
    }

    private static Failure unwritten(IOException cause) {
        return new Failure(Phrase.of("workbook.unwritable", InputException.describe(cause)), cause);
    }

    private void write(SheetPlan plan) {
        Sheet sheet = book.createSheet(plan.name());
        sheet.createFreezePane(plan.frozenColumns(), 1);
        sheet.setDefaultColumnWidth(USUAL_WIDTH);
        plan.names().forEach((cell, text) -> {
            Name name = book.createName();
            name.setNameName(text);
            name.setRefersToFormula(
                    new CellReference(plan.name(), cell.row(), cell.column(), true, true).formatAsString());
        });
        Row heading = sheet.createRow(0);
        heading.setHeightInPoints(48);
        for (int column = 0; column < plan.columns().size(); column++) {
            Cell cell = heading.createCell(column);
            cell.setCellValue(plan.columns().get(column).label().in(language));
            cell.setCellStyle(headingStyle(plan.columns().get(column).style() != Column.Style.TEXT));
            int width = width(plan, column);
            // POI searches the columns that have a width of their own for every cell, and a sheet of returns has over a
            // thousand.
            if (width > USUAL_WIDTH) {
                sheet.setColumnWidth(column, 256 * width);
            }
        }
        CellNotation notation = new CellNotation(addresses, plan, Optional.of(flows));
        for (int index = 0; index < plan.rows().size(); index++) {
            Row row = sheet.createRow(index + 1);
            List<Object> cells = plan.rows().get(index);
            for (int column = 0; column < cells.size(); column++) {
                Object value = Grid.unwrap(cells.get(column));
                if (!value.equals("")) {
                    fill(
                            row.createCell(column),
                            value,
                            plan.columns().get(column).style(),
                            notation);
                }
            }
        }
    }

    private int width(SheetPlan plan, int column) {
        return Math.min(
                70,
                plan.rows().stream()
                                .filter(row -> column < row.size())
                                .map(row -> row.get(column))
                                .mapToInt(cell -> cell instanceof Phrase phrase
                                        ? phrase.in(language).length()
                                        : cell instanceof String text ? text.length() : 0)
                                .reduce(0, Math::max)
                        + 2);
    }

    private void fill(Cell cell, Object value, Column.Style style, CellNotation notation) {
        if (value instanceof SheetPlan.Shown shown) {
            fill(cell, shown.content(), shown.style(), notation);
        } else if (value instanceof Figure figure) {
            if (figure.provenance().isEmpty()) {
                cell.setCellFormula(notation.cell(figure));
            }
            number(
                    cell,
                    figure.value(),
                    Column.of(figure.term()).style(),
                    figure.provenance().isPresent());
        } else if (value instanceof SheetPlan.Formula formula) {
            cell.setCellFormula(formula.text().get());
            number(cell, formula.value(), style, false);
        } else if (value instanceof Double input) {
            number(cell, input, style, true);
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
            cell.setCellStyle(style("yyyy-mm-dd", false));
        } else if (value instanceof Integer count) {
            cell.setCellValue(count);
        } else {
            String text = value instanceof Phrase phrase ? phrase.in(language) : value.toString();
            cell.setCellValue(Words.printable(text.substring(0, Math.min(text.length(), LONGEST_TEXT))));
        }
    }

    private void number(Cell cell, double value, Column.Style style, boolean input) {
        if (Double.isNaN(value)) {
            cell.setCellValue(Formula.NONE);
        } else {
            cell.setCellValue(value);
        }
        cell.setCellStyle(style(
                style == Column.Style.PERCENT ? "0.00%" : style == Column.Style.AMOUNT ? "#,##0.00" : "0.0000", input));
    }

    private CellStyle style(String format, boolean input) {
        return styles.computeIfAbsent(input ? "input " + format : format, key -> {
            CellStyle style =
                    input ? filled(IndexedColors.LIGHT_YELLOW, IndexedColors.BLUE, false) : book.createCellStyle();
            style.setDataFormat(book.createDataFormat().getFormat(format));
            style.setAlignment(format.startsWith("y") ? HorizontalAlignment.LEFT : HorizontalAlignment.RIGHT);
            return style;
        });
    }

    private CellStyle headingStyle(boolean overNumbers) {
        return styles.computeIfAbsent("heading " + overNumbers, key -> {
            CellStyle style = filled(IndexedColors.GREY_25_PERCENT, IndexedColors.BLACK, true);
            style.setWrapText(true);
            style.setAlignment(overNumbers ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
            return style;
        });
    }

    private CellStyle filled(IndexedColors ground, IndexedColors ink, boolean bold) {
        Font font = book.createFont();
        font.setColor(ink.getIndex());
        font.setBold(bold);
        CellStyle style = book.createCellStyle();
        style.setFont(font);
        style.setFillForegroundColor(ground.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
