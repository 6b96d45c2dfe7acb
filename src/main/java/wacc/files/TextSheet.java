package wacc.files;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import wacc.diagnostic.Place;
import wacc.text.Phrase;

/** Delimited text, with its encoding and separator worked out from the file. */
final class TextSheet implements Sheet {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\\r\\n]*+\"");
    /** MetaStock's headings, such as {@code <DATE>,<CLOSE>}, are no markup. */
    private static final Pattern MARKUP = Pattern.compile("\\uFEFF?\\s*<(?![\\w/ ]+>[,;\\t])");

    private static final Pattern DECLARED = Pattern.compile("\\A\\uFEFF?\"?sep=(.)\"?\\R");

    private final Content content;
    private final Charset charset;
    private final char separator;
    private final boolean declared;

    TextSheet(Content content) {
        this.content = content;
        charset = Encodings.of(content);
        String sample = new String(content.head(1 << 16), charset);
        if (sample.indexOf('\0') >= 0) {
            throw new InputException(Place.of(content.name()), "file.not-a-table");
        }
        if (MARKUP.matcher(sample).lookingAt()) {
            throw new InputException(Place.of(content.name()), "file.web-page");
        }
        Matcher declaration = DECLARED.matcher(sample);
        declared = declaration.find();
        separator = declared
                ? declaration.group(1).charAt(0)
                : separator(
                        QUOTED.matcher(sample).replaceAll("").lines().limit(200).toList());
    }

    /** How evenly a character divides the lines: its most usual count in a line, and the lines with that count. */
    private record Evenness(char separator, long count, long lines) {
        static Evenness of(char separator, List<String> lines) {
            return lines.stream()
                    .map(line -> line.chars().filter(c -> c == separator).count())
                    .filter(count -> count > 0)
                    .collect(Collectors.groupingBy(count -> count, TreeMap::new, Collectors.counting()))
                    .entrySet()
                    .stream()
                    .map(entry -> new Evenness(separator, entry.getKey(), entry.getValue()))
                    .max(Comparator.comparingLong(Evenness::lines))
                    .orElse(new Evenness(separator, 0, 0));
        }
    }

    /** The comma is the last resort, since it also stands inside numbers and prose. */
    private static char separator(List<String> lines) {
        Evenness comma = Evenness.of(',', lines);
        Evenness other = Stream.of('\t', ';', '|')
                .map(candidate -> Evenness.of(candidate, lines))
                .max(Comparator.comparingLong(Evenness::lines))
                .orElseThrow();
        boolean commaWins =
                other.lines <= 0.6 * comma.lines || (comma.lines > other.lines && comma.count > other.count);
        return commaWins ? ',' : other.separator;
    }

    @Override
    public Place place() {
        return Place.of(content.name());
    }

    @Override
    public boolean isCommaSeparated() {
        return separator == ',';
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        int idle = 0;
        try (RowGuard reader = new RowGuard(withoutMark());
                CSVParser parser = format.parse(reader)) {
            for (CSVRecord record : parser) {
                reader.sinceRow = 0;
                Row row = new Row(line, cells(record));
                idle += row.width() == 0 ? 1 : idle > 0 ? -1 : 0;
                if (idle > Limits.IDLE_LINES) {
                    throw new InputException(place().at(line), "limit.empty-lines", Limits.IDLE_LINES);
                }
                if (row.width() > 0 && !(declared && line == 1) && !visitor.test(row)) {
                    return;
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException e) {
            throw new InputException(place(), InputException.describe(e));
        } catch (UncheckedIOException e) {
            // With these settings, an open quotation mark is the one thing that the parser objects to.
            throw new InputException(
                    place().at(line),
                    e.getCause() instanceof org.apache.commons.csv.CSVException
                            ? Phrase.of("table.open-quote")
                            : InputException.describe(Objects.requireNonNull(e.getCause())));
        } catch (RowTooLong e) {
            throw new InputException(place().at(line), "limit.row", Limits.ROW_CHARACTERS);
        }
    }

    private static List<Cell> cells(CSVRecord record) {
        Cell[] cells = new Cell[record.size()];
        Arrays.setAll(cells, i -> Cell.of(record.get(i)));
        return List.of(cells);
    }

    private Reader withoutMark() throws IOException {
        Reader reader =
                new BufferedReader(new InputStreamReader(content.opener().open(), charset));
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        return reader;
    }

    private static final class RowTooLong extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Stops a file with no line breaks, or an unclosed quote, from being gathered into one enormous row. */
    private static final class RowGuard extends FilterReader {
        private long sinceRow;

        RowGuard(Reader reader) {
            super(reader);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceRow += read;
            if (sinceRow > Limits.ROW_CHARACTERS) {
                throw new RowTooLong();
            }
            return read;
        }
    }
}
