package wacc.files.dated;

import java.util.Currency;
import java.util.Map;
import wacc.files.Cell;
import wacc.files.DecimalMark;
import wacc.files.Numbers;
import wacc.series.Field;
import wacc.series.Quotation;
import wacc.series.Series;

/** Reads the cells of a price table that are not prices. One that cannot be read is NaN. */
final class OtherCells {
    /** CRSP's own number for a day that has a price, but none before it to take a return from. It also writes C. */
    private static final double NO_PRICE_BEFORE = -66;

    /** The signs that stand for one currency alone. */
    private static final Map<String, String> SIGNS = Map.of(
            "US$", "USD", "U$", "USD", "S/", "PEN", "S/.", "PEN", "R$", "BRL", "€", "EUR", "£", "GBP", "C$", "CAD",
            "A$", "AUD");

    private OtherCells() {}

    /** The currency in a heading such as "Close (GBP)", on a series' first day; empty if it has none. */
    static Series currencyIn(String heading, Series rows) {
        int open = heading.indexOf('(');
        double number = open < 0 || !heading.endsWith(")") || rows.isEmpty()
                ? 0
                : currency(heading.substring(open + 1, heading.length() - 1).strip());
        return number > 0 ? rows.until(rows.first()).map(any -> number) : Series.EMPTY;
    }

    /** A count such as 1,250,000 or 1.25M. */
    static double volume(Cell cell, DecimalMark mark) {
        String text = cell.text();
        int thousands = text.isEmpty() ? 0 : "KMB".indexOf(text.charAt(text.length() - 1)) + 1;
        return Numbers.read(thousands == 0 ? cell : Cell.of(text.substring(0, text.length() - 1)), mark)
                .map(number -> number.value() * Math.pow(1000, thousands))
                .filter(count -> count >= 0)
                .orElse(Double.NaN);
    }

    /** As {@link Field#CURRENCY} holds it. A sign such as $ gets a number of its own, below zero. */
    static double currency(String text) {
        String code = Quotation.of(SIGNS.getOrDefault(text, text)).currency();
        try {
            return Currency.getInstance(code).getNumericCode();
        } catch (IllegalArgumentException e) {
            return -1.0 - (code.hashCode() & 0xFFFF);
        }
    }

    /** Whether a cell is one of CRSP's letters for a missing return. */
    static boolean isLetter(Cell cell) {
        return cell.text().matches("\\.?[A-Z]");
    }

    static double letter(Cell cell) {
        return cell.text().endsWith("C") ? NO_PRICE_BEFORE : Double.NaN;
    }

    /** Levels from CRSP's returns, each of which runs from the last day that had a price. Those under -1 are codes. */
    static Map<Field, Series> compound(Series returns) {
        double[] level = {100};
        Series levels = returns.map(
                change -> change == NO_PRICE_BEFORE ? level[0] : change <= -1 ? Double.NaN : (level[0] *= 1 + change));
        return Map.of(
                Field.VALUE,
                levels,
                Field.RESTART,
                returns.mapIndexed(i ->
                        returns.value(i) == NO_PRICE_BEFORE && levels.indexOf(returns.day(i)) > 0 ? 1 : Double.NaN));
    }
}
