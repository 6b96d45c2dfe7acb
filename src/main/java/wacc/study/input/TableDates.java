package wacc.study.input;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.files.Cell;
import wacc.files.InputException;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.files.Table;
import wacc.files.dated.DateOrder;
import wacc.files.dated.DateText;

/** The dates of a study's table, as a spreadsheet saves them in any locale. Taken together they settle the order of day and month. */
final class TableDates {
    /** Excel's numbers for 1970 and 2060. Any other number is more likely an amount. */
    private static final int FIRST_SERIAL = 25_569;

    private static final int LAST_SERIAL = 58_440;

    private final List<DateOrder> orders;

    /** Whether dates such as 22/01/01 and 23/01/01 make more sense as years than as days of one month. */
    private final boolean yearMayLead;

    TableDates(Stream<String> texts) {
        List<DateText> open = texts.flatMap(text -> DateText.read(text).stream())
                .filter(date -> date.spelling() == DateText.Spelling.OPEN
                        && !date.readings().isEmpty())
                .toList();
        orders = Stream.of(DateOrder.DMY, DateOrder.MDY)
                .filter(order -> open.stream().allMatch(date -> date.in(order).isPresent()))
                .toList();
        yearMayLead = open.size() > 1
                && open.stream().allMatch(date -> date.third() < 100)
                && areAtMonthsEdges(open, DateOrder.YMD)
                && orders.stream().noneMatch(order -> areAtMonthsEdges(open, order));
    }

    /** A study's figures are mostly dated at the start or the end of a period. */
    private static boolean areAtMonthsEdges(List<DateText> dates, DateOrder order) {
        return dates.stream()
                .allMatch(date -> date.in(order)
                        .filter(day -> day.getDayOfMonth() == 1 || day.getDayOfMonth() == day.lengthOfMonth())
                        .isPresent());
    }

    static boolean isDate(String text) {
        return Calendar.readHeading(text).isPresent()
                || isSerial(text)
                || DateText.read(text)
                        .filter(date -> date.spelling() == DateText.Spelling.OPEN
                                && !date.readings().isEmpty())
                        .isPresent();
    }

    private static boolean isSerial(String text) {
        return text.matches("\\d{5}([.,]0+)?")
                && Integer.parseInt(text, 0, 5, 10) >= FIRST_SERIAL
                && Integer.parseInt(text, 0, 5, 10) <= LAST_SERIAL;
    }

    /** Whether a row has dates across it. A serial number counts only among others, since it may be an amount. */
    static boolean areAcross(Row row) {
        List<String> cells = row.cells().stream().map(Cell::text).toList();
        return cells.stream().anyMatch(text -> isDate(text) && !isSerial(text))
                || (cells.stream().anyMatch(TableDates::isSerial)
                        && row.cells().stream().filter(Numbers::isNumber).allMatch(cell -> isSerial(cell.text())));
    }

    /** The last day that a cell names. */
    LocalDate read(Table table, Row row, int column) {
        String text = row.text(column);
        if (!isDate(text)) {
            throw table.error(row, "table.not-a-year-or-date", InputException.quote(text));
        }
        Optional<DateText> written =
                DateText.read(text).filter(date -> isSerial(text) || date.spelling() == DateText.Spelling.OPEN);
        if (written.isEmpty()) {
            return Calendar.readHeading(text).orElseThrow().last();
        }
        if (yearMayLead && !isSerial(text)) {
            throw table.error(row, "table.year-may-lead", InputException.quote(text));
        }
        List<LocalDate> days = orders.stream()
                .flatMap(order -> written.get().in(order).stream())
                // A table may hold forecasts, so a year of two digits is never before 1970.
                .map(day -> written.get().third() < 100 && day.getYear() < 1970 ? day.plusYears(100) : day)
                .distinct()
                .toList();
        if (days.size() != 1) {
            throw table.error(
                    row,
                    days.isEmpty() ? "table.two-date-orders" : "table.open-date-order",
                    InputException.quote(text));
        }
        return days.get(0);
    }
}
