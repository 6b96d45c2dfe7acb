package wacc.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.usermodel.DateUtil;
import org.jspecify.annotations.Nullable;
import wacc.diagnostic.Place;

/** A workbook's numbers as the text that the rest of the reader works on. */
final class WorkbookCells {
    private static final Pattern DECIMALS = Pattern.compile("\\.(0+)");

    private WorkbookCells() {}

    static Cell number(double value, int formatIndex, @Nullable String format, boolean from1904) {
        if (format != null && DateUtil.isADateFormat(formatIndex, format) && DateUtil.isValidExcelDate(value)) {
            return Cell.of(DateUtil.getLocalDateTime(value, from1904, true)
                    .toLocalDate()
                    .toString());
        }
        boolean percent = format != null && format.contains("%");
        // Spreadsheets keep 15 digits; what lies beyond is binary noise that would pass for printed precision.
        BigDecimal number = BigDecimal.valueOf(value)
                .round(new MathContext(15))
                .movePointRight(percent ? 2 : 0)
                .stripTrailingZeros();
        Matcher shown = DECIMALS.matcher(format == null ? "" : format);
        if (shown.find() && shown.group(1).length() > number.scale()) {
            number = number.setScale(shown.group(1).length(), RoundingMode.UNNECESSARY);
        }
        return new Cell(number.toPlainString() + (percent ? "%" : ""), true);
    }

    static InputException unreadable(Content content, Exception cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(Place.of(content.name()), "file.damaged-workbook", InputException.describe(cause));
    }
}
