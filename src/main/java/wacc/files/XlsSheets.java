package wacc.files;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.poi.hpsf.HPSFException;
import org.apache.poi.hpsf.PropertySetFactory;
import org.apache.poi.hpsf.SummaryInformation;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.jspecify.annotations.Nullable;
import wacc.diagnostic.Failure;
import wacc.text.Phrase;

/** The sheets of a binary Excel workbook, as plain arrays: POI's full model takes ten times as much memory. */
final class XlsSheets {
    private final String file;
    private final List<BoundSheetRecord> names = new ArrayList<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, String> formats = new HashMap<>();
    private SSTRecord shared = new SSTRecord();
    private boolean from1904;

    /** Each cell's sheet, row and column, and then its place in the other arrays. Sorting puts them in reading order. */
    private long[] addresses = new long[1024];

    private double[] numbers = new double[1024];
    private short[] styles = new short[1024];
    private @Nullable String[] texts = new String[1024];
    private int cells;
    private int sheet = -2;
    private int depth;

    private XlsSheets(String file) {
        this.file = file;
    }

    static List<Sheet> open(Content content) {
        XlsSheets workbook = new XlsSheets(content.name());
        try (InputStream in = content.opener().open();
                POIFSFileSystem parts = new POIFSFileSystem(in)) {
            DirectoryNode root = parts.getRoot();
            RecordFactoryInputStream records = new RecordFactoryInputStream(
                    root.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(root)), false);
            for (var record = records.nextRecord(); record != null; record = records.nextRecord()) {
                workbook.take(record);
            }
            Arrays.sort(workbook.addresses, 0, workbook.cells);
            List<BoundSheetRecord> stored = List.of(BoundSheetRecord.orderByBofPosition(workbook.names));
            if (stored.isEmpty() || workbook.depth > 0) {
                throw new Failure(Phrase.of("file.cut-short"));
            }
            Optional<LocalDate> saved = saved(root);
            return workbook.names.stream()
                    .<Sheet>map(name -> new Worksheet(
                            content.name(),
                            name.getSheetname(),
                            saved,
                            visitor -> workbook.scan(stored.indexOf(name), visitor)))
                    .toList();
        } catch (IOException | RuntimeException e) {
            throw WorkbookCells.unreadable(content, e);
        }
    }

    private static Optional<LocalDate> saved(DirectoryNode root) {
        try {
            return PropertySetFactory.create(root, SummaryInformation.DEFAULT_STREAM_NAME)
                            instanceof SummaryInformation summary
                    ? Optional.ofNullable(summary.getLastSaveDateTime())
                            .map(time -> LocalDate.ofInstant(time.toInstant(), ZoneOffset.UTC))
                    : Optional.empty();
        } catch (IOException | HPSFException | RuntimeException e) {
            // The cells are no worse for a summary that is missing or damaged.
            return Optional.empty();
        }
    }

    private void take(Object record) {
        if (record instanceof BOFRecord) {
            // A chart inside a sheet is a stream of its own, with copies of cells.
            sheet += depth++ == 0 ? 1 : 0;
        } else if (record instanceof EOFRecord) {
            depth--;
        } else if (record instanceof BoundSheetRecord name) {
            names.add(name);
        } else if (record instanceof ExtendedFormatRecord style) {
            formatOfStyle.add((int) style.getFormatIndex());
        } else if (record instanceof FormatRecord format) {
            formats.put(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof SSTRecord strings) {
            shared = strings;
        } else if (record instanceof DateWindow1904Record window) {
            from1904 = window.getWindowing() == 1;
        } else if (depth == 1 && record instanceof StringRecord result && cells > 0) {
            texts[cells - 1] = result.getString();
        } else if (depth == 1 && record instanceof CellValueRecordInterface cell) {
            value(cell);
        }
    }

    private void value(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            add(cell, number.getValue(), null);
        } else if (cell instanceof LabelSSTRecord label) {
            add(cell, 0, shared.getString(label.getSSTIndex()).getString());
        } else if (cell instanceof LabelRecord label) {
            add(cell, 0, label.getValue());
        } else if (cell instanceof BoolErrRecord mark) {
            add(cell, 0, mark.isError() ? "#N/A" : String.valueOf(mark.getBooleanValue()));
        } else if (cell instanceof FormulaRecord formula) {
            add(
                    cell,
                    formula.getValue(),
                    switch (formula.getCachedResultTypeEnum()) {
                        case NUMERIC -> null;
                        case BOOLEAN -> String.valueOf(formula.getCachedBooleanValue());
                        case ERROR -> "#N/A";
                        default -> "";
                    });
        }
    }

    private void add(CellValueRecordInterface cell, double number, @Nullable String text) {
        Limits.requireCells(file, cells + 1L);
        if (cells == addresses.length) {
            addresses = Arrays.copyOf(addresses, 2 * cells);
            numbers = Arrays.copyOf(numbers, 2 * cells);
            styles = Arrays.copyOf(styles, 2 * cells);
            texts = Arrays.copyOf(texts, 2 * cells);
        }
        addresses[cells] = (long) sheet << 48 | (long) cell.getRow() << 32 | (cell.getColumn() & 0xFFL) << 24 | cells;
        numbers[cells] = number;
        styles[cells] = cell.getXFIndex();
        texts[cells++] = text;
    }

    private void scan(int wanted, Predicate<Row> visitor) {
        List<Cell> row = new ArrayList<>();
        for (int i = 0; i < cells; i++) {
            if (addresses[i] >> 48 == wanted) {
                int column = (int) (addresses[i] >> 24 & 0xFF);
                while (row.size() <= column) {
                    row.add(Cell.EMPTY);
                }
                row.set(column, cell((int) (addresses[i] & 0xFFFFFF)));
                if (i + 1 == cells || addresses[i + 1] >> 32 != addresses[i] >> 32) {
                    if (!visitor.test(new Row((int) (addresses[i] >> 32 & 0xFFFF) + 1, List.copyOf(row)))) {
                        return;
                    }
                    row.clear();
                }
            }
        }
    }

    private Cell cell(int index) {
        String text = texts[index];
        if (text != null) {
            return Cell.of(text);
        }
        int format = styles[index] >= 0 && styles[index] < formatOfStyle.size() ? formatOfStyle.get(styles[index]) : 0;
        return Double.isFinite(numbers[index])
                ? WorkbookCells.number(
                        numbers[index],
                        format,
                        formats.getOrDefault(format, BuiltinFormats.getBuiltinFormat(format)),
                        from1904)
                : Cell.of("#N/A");
    }
}
