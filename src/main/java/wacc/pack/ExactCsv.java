package wacc.pack;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.DuplicateHeaderMode;
import wacc.files.Content;
import wacc.files.InputException;
import wacc.files.Limits;

/** A table as the program itself wrote it. Nothing is guessed or forgiven, as it is in a user's table. */
record ExactCsv(List<String> header, List<CSVRecord> rows) {
    static ExactCsv read(Content content) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setDuplicateHeaderMode(DuplicateHeaderMode.DISALLOW)
                .get();
        try (CSVParser parser = format.parse(new StringReader(content.text(Pack.LARGEST_FILE)))) {
            List<CSVRecord> rows = new ArrayList<>();
            for (CSVRecord row : parser) {
                if (!row.isConsistent()) {
                    throw new InputException(content.name(), line(row), "has more or fewer cells than the header");
                }
                if (row.getRecordNumber() * row.size() > Limits.CELLS || rows.size() >= Limits.ROWS_OF_A_SERIES) {
                    throw new InputException(
                            content.name(),
                            "is over the limit of " + Limits.CELLS + " cells or " + Limits.ROWS_OF_A_SERIES + " rows");
                }
                rows.add(row);
            }
            return new ExactCsv(parser.getHeaderNames(), rows);
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InputException(content.name(), "is not sound CSV: " + e.getMessage());
        }
    }

    static int line(CSVRecord row) {
        return (int) row.getRecordNumber() + 1;
    }
}
