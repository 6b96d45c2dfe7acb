package wacc.files.dated;

import java.util.Optional;
import wacc.files.DecimalMark;
import wacc.series.Unit;

/** The user's answers to what a file leaves open. */
public record ReadOptions(
        Optional<DateOrder> dateOrder,
        Optional<DecimalMark> decimal,
        Optional<String> column,
        Optional<String> sheet,
        Optional<Unit> unit) {
    public static final ReadOptions NONE =
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public ReadOptions withColumn(Optional<String> newColumn) {
        return new ReadOptions(dateOrder, decimal, newColumn, sheet, unit);
    }

    public ReadOptions withUnit(Unit newUnit) {
        return new ReadOptions(dateOrder, decimal, column, sheet, Optional.of(newUnit));
    }
}
