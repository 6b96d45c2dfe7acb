package wacc.files;

import java.util.Optional;

/** The user's answers to what a file leaves open. */
public record ReadOptions(
        Optional<DateOrder> dateOrder, Optional<DecimalMark> decimal, Optional<String> column, Optional<String> sheet) {
    public static final ReadOptions NONE =
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    public ReadOptions withColumn(Optional<String> newColumn) {
        return new ReadOptions(dateOrder, decimal, newColumn, sheet);
    }
}
