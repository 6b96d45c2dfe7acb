package wacc.files.dated;

import java.util.Optional;
import java.util.stream.IntStream;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Sheet;
import wacc.text.Words;

/** A table with a column for each month, as some exchanges publish an index. No column of it is a series. */
final class MonthGrid {
    private static final int MONTHS = 12;

    private MonthGrid() {}

    static void refuse(Sheet sheet) {
        for (Row row : sheet.first(20)) {
            if (row.filled() >= MONTHS
                    && row.filled() <= MONTHS + 4
                    && row.cells().stream().noneMatch(Numbers::isNumber)
                    && IntStream.rangeClosed(0, row.width() - MONTHS)
                            .anyMatch(first -> IntStream.range(0, MONTHS)
                                    .allMatch(month -> MonthNames.find(
                                                    Words.unstroked(Words.letters(row.text(first + month))))
                                            .equals(Optional.of(month + 1))))) {
                throw new InputException(sheet.place().at(row.line()), "file.month-grid");
            }
        }
    }
}
