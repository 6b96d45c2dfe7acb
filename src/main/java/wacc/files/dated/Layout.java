package wacc.files.dated;

import java.util.List;
import wacc.files.Row;
import wacc.series.DayRange;
import wacc.series.Field;

/**
 * Where a sheet keeps its dated values.
 *
 * @param header the last row before the data; line 0 if there is none
 * @param symbolColumn the column that names each row's symbol, or -1
 */
public record Layout(Row header, int dateColumn, int symbolColumn, List<Column> columns) {
    /**
     * A column of values. Its symbol is empty where the file or each row gives it.
     *
     * @param returns whether it holds returns, which are compounded into levels
     */
    public record Column(int index, String heading, String symbol, Field field, boolean returns) {
        public Column(int index, String heading, String symbol, Field field) {
            this(index, heading, symbol, field, false);
        }

        /** Whether it only helps to judge the prices, so that a cell which cannot be read is passed over. */
        boolean isEvidence() {
            return field == Field.VOLUME || field == Field.CURRENCY || DayRange.FIELDS.contains(field);
        }
    }

    public Layout with(List<Column> chosen) {
        return new Layout(header, dateColumn, symbolColumn, chosen);
    }
}
