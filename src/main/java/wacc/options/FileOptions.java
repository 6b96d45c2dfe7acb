package wacc.options;

import java.util.List;
import wacc.files.DecimalMark;
import wacc.files.dated.DateOrder;
import wacc.files.dated.ReadOptions;
import wacc.series.Unit;

/** The options that settle what a file leaves open. */
public final class FileOptions {
    private static final Choice<DateOrder> DATE_FORMAT = Choice.of(
            "date-format",
            "dmy|mdy|ymd",
            Spellings::dateOrder,
            "The order of day and month, where a file's dates do not show it.");
    private static final Choice<DecimalMark> DECIMAL = Choice.of(
            "decimal",
            "point|comma",
            Spellings::decimalMark,
            "The decimal mark, where a file's numbers do not show it.");
    public static final Choice<String> COLUMN = Choice.text("column", "NAME", "The column or symbol to read.");
    private static final Choice<String> SHEET = Choice.text("sheet", "NAME", "The worksheet to read.");
    public static final Choice<Unit> UNIT =
            Choice.word("unit", Unit.class, "The unit of a file of rates or factor returns.");

    public static final List<Choice<?>> ALL = List.of(DATE_FORMAT, DECIMAL, COLUMN, SHEET, UNIT);

    private FileOptions() {}

    public static ReadOptions of(Choices choices) {
        return new ReadOptions(
                choices.given(DATE_FORMAT),
                choices.given(DECIMAL),
                choices.given(COLUMN),
                choices.given(SHEET),
                choices.given(UNIT));
    }
}
