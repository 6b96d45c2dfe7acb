package wacc.files.dated;

import java.time.LocalDate;
import java.util.Optional;
import wacc.diagnostic.Code;
import wacc.diagnostic.Place;
import wacc.files.DecimalMark;
import wacc.files.InputException;
import wacc.series.Unit;
import wacc.text.Phrase;

/**
 * The user's answers to what a file leaves open.
 *
 * @param columnFlag the flag that chooses this file's column, for a message to name
 * @param today a last week or month that is still running on this day is left out
 */
public record ReadOptions(
        Optional<DateOrder> dateOrder,
        Optional<DecimalMark> decimal,
        Optional<String> column,
        Optional<String> sheet,
        Optional<Unit> unit,
        String columnFlag,
        LocalDate today) {
    public static final ReadOptions NONE =
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public ReadOptions(
            Optional<DateOrder> dateOrder,
            Optional<DecimalMark> decimal,
            Optional<String> column,
            Optional<String> sheet,
            Optional<Unit> unit) {
        this(dateOrder, decimal, column, sheet, unit, "--column", LocalDate.MAX);
    }

    public ReadOptions withColumn(Optional<String> newColumn) {
        return withColumn(newColumn, columnFlag);
    }

    public ReadOptions withColumn(Optional<String> newColumn, String flag) {
        return new ReadOptions(dateOrder, decimal, newColumn, sheet, unit, flag, today);
    }

    public ReadOptions withUnit(Unit newUnit) {
        return new ReadOptions(dateOrder, decimal, column, sheet, Optional.of(newUnit), columnFlag, today);
    }

    public ReadOptions on(LocalDate day) {
        return new ReadOptions(dateOrder, decimal, column, sheet, unit, columnFlag, day);
    }

    /** An error that choosing a column would settle. */
    InputException columnNeeded(Place place, Phrase message) {
        return new InputException(Code.COLUMN_NEEDED.of(message).at(place));
    }
}
