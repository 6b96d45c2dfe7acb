package wacc.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.util.ZipFileZipEntrySource;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import wacc.diagnostic.Place;

/** The sheets of an xlsx workbook, streamed: POI's full model takes a hundred times the file's size in memory. */
final class XlsxSheets {
    private static final int MOST_EMPTY_CELLS = 25 * Limits.CELLS;

    private final SharedStrings strings;
    private final @Nullable StylesTable styles;
    private final boolean from1904;
    private final Map<Integer, Format> formats = new HashMap<>();

    private record Format(int index, @Nullable String pattern) {}

    private XlsxSheets(OPCPackage archive, XSSFReader reader) throws IOException, OpenXML4JException, SAXException {
        strings = new ReadOnlySharedStringsTable(archive, false);
        styles = reader.getStylesTable();
        try (InputStream in = reader.getWorkbookData()) {
            from1904 = Pattern.compile("date1904=[\"'](1|true)")
                    .matcher(new String(in.readAllBytes(), UTF_8))
                    .find();
        }
    }

    static List<Sheet> open(Content content, Archive packed) {
        try {
            // Each part is expanded only while it is read, and no file is held open.
            OPCPackage archive = OPCPackage.open(new ZipFileZipEntrySource(packed.zip()));
            XSSFReader reader = new XSSFReader(archive);
            XlsxSheets workbook = new XlsxSheets(archive, reader);
            List<Sheet> sheets = new ArrayList<>();
            XSSFReader.SheetIterator parts = reader.getSheetIterator();
            while (parts.hasNext()) {
                parts.next().close();
                Content.Opener xml = parts.getSheetPart()::getInputStream;
                sheets.add(new Worksheet(
                        content.name(),
                        parts.getSheetName(),
                        Optional.empty(),
                        visitor -> workbook.scan(content, xml, visitor)));
            }
            return sheets;
        } catch (IOException | OpenXML4JException | SAXException | RuntimeException e) {
            throw WorkbookCells.unreadable(content, e);
        }
    }

    private void scan(Content content, Content.Opener part, Predicate<Row> visitor) {
        try (InputStream in = part.open()) {
            XMLStreamReader xml = XMLHelper.newXMLInputFactory().createXMLStreamReader(in);
            List<Cell> cells = new ArrayList<>();
            int line = 0;
            long empty = 0;
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement() && xml.getLocalName().equals("row")) {
                    String number = xml.getAttributeValue(null, "r");
                    line = number == null ? line + 1 : Integer.parseInt(number);
                    cells.clear();
                } else if (xml.isStartElement() && xml.getLocalName().equals("c")) {
                    String address = xml.getAttributeValue(null, "r");
                    int column = address == null ? 0 : new CellReference(address).getCol();
                    empty += Math.max(0, column - cells.size());
                    if (empty > MOST_EMPTY_CELLS) {
                        throw new InputException(
                                Place.of(content.name()).at(line), "limit.empty-cells", MOST_EMPTY_CELLS);
                    }
                    while (cells.size() < column) {
                        cells.add(Cell.EMPTY);
                    }
                    cells.add(cell(xml));
                } else if (xml.isEndElement()
                        && xml.getLocalName().equals("row")
                        && !visitor.test(new Row(line, List.copyOf(cells)))) {
                    return;
                }
            }
        } catch (IOException
                | XMLStreamException
                | IllegalArgumentException
                | IllegalStateException
                | IndexOutOfBoundsException e) {
            throw WorkbookCells.unreadable(content, e);
        }
    }

    /** A cell's stored value. Its formula, if any, is never evaluated. */
    private Cell cell(XMLStreamReader xml) throws XMLStreamException {
        String type = Objects.requireNonNullElse(xml.getAttributeValue(null, "t"), "n");
        int style = Integer.parseInt(Objects.requireNonNullElse(xml.getAttributeValue(null, "s"), "0"));
        StringBuilder stored = new StringBuilder();
        boolean formula = false;
        do {
            xml.next();
            if (xml.isStartElement()) {
                formula |= xml.getLocalName().equals("f");
                if (xml.getLocalName().equals("v") || xml.getLocalName().equals("t")) {
                    stored.append(xml.getElementText());
                }
            }
        } while (!(xml.isEndElement() && xml.getLocalName().equals("c")));
        if (stored.isEmpty()) {
            return formula && type.equals("n") ? Cell.of("a formula that was never calculated") : Cell.EMPTY;
        }
        Format format = formats.computeIfAbsent(style, this::format);
        return switch (type) {
            case "n" ->
                WorkbookCells.number(Double.parseDouble(stored.toString()), format.index, format.pattern, from1904);
            case "s" ->
                Cell.of(strings.getItemAt(Integer.parseInt(stored.toString().strip()))
                        .getString());
            case "b" -> Cell.of(String.valueOf(stored.charAt(0) == '1'));
            default -> Cell.of(stored.toString());
        };
    }

    private Format format(int index) {
        XSSFCellStyle style = styles == null ? null : styles.getStyleAt(index);
        return style == null ? new Format(0, null) : new Format(style.getDataFormat(), style.getDataFormatString());
    }
}
