package wacc.files.dated;

import java.time.LocalDate;
import java.util.Optional;
import wacc.diagnostic.Place;
import wacc.files.InputException;

/**
 * Watches for a column in which a spreadsheet has swapped day and month wherever it could, which is on days 1 to 12.
 * Every date is then valid, and only their order shows the damage.
 */
final class DateSequence {
    private final Trend asWritten = new Trend();
    private final Trend swapped = new Trend();
    private String symbol = "";

    /** How often dates rise and fall from one row to the next. */
    private static final class Trend {
        Optional<LocalDate> previous = Optional.empty();
        int rises;
        int falls;
        int firstTurn;

        void see(LocalDate date, int line) {
            rises += previous.filter(date::isAfter).isPresent() ? 1 : 0;
            falls += previous.filter(date::isBefore).isPresent() ? 1 : 0;
            firstTurn = firstTurn == 0 && turns() > 0 ? line : firstTurn;
            previous = Optional.of(date);
        }

        int turns() {
            return Math.min(rises, falls);
        }
    }

    void see(String rowSymbol, LocalDate date, int line) {
        if (!rowSymbol.equals(symbol)) {
            symbol = rowSymbol;
            asWritten.previous = Optional.empty();
            swapped.previous = Optional.empty();
        }
        asWritten.see(date, line);
        swapped.see(
                date.getDayOfMonth() > 12
                        ? date
                        : LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()),
                line);
    }

    void check(Place place) {
        if (asWritten.turns() > 1 && swapped.turns() == 0) {
            throw new InputException(place.at(asWritten.firstTurn), "dates.swapped");
        }
    }
}
