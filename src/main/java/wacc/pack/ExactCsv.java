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
import wacc.diagnostic.Place;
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
                    throw new InputException(Place.of(content.name()).at(line(row)), "pack.uneven-row");
                }
                if (row.getRecordNumber() * row.size() > Limits.CELLS || rows.size() >= Limits.ROWS_OF_A_SERIES) {
                    throw new InputException(
                            Place.of(content.name()), "limit.pack-table", Limits.CELLS, Limits.ROWS_OF_A_SERIES);
                }
                rows.add(row);
            }
            return new ExactCsv(parser.getHeaderNames(), rows);
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new InputException(Place.of(content.name()), "pack.bad-csv", InputException.describe(e));
        }
    }

    static int line(CSVRecord row) {
        return (int) row.getRecordNumber() + 1;
    }
}
