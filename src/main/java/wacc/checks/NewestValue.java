package wacc.checks;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.calendar.Frequency;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;

/** Judges a series' newest value, which has no later neighbour to expose it, by those before it and by a second source. */
public final class NewestValue {
    static final double ACCEPTED = 1;
    private static final double CONFIRMED = 2;

    /** The newest price is suspect if it moves by this many times its series' usual move. */
    private static final double FAR = 7;

    private static final double RATE_FAR = 8;

    private static final double SMALLEST_RATE_MOVE = 0.003;
    private static final double SMALLEST_RATE_SHARE = 0.12;

    /** A rate of 1% or more that moves by this factor is suspect, however often the new value is repeated. */
    private static final double RATE_FACTOR = 4;

    /** A rate that more than doubles is suspect if it also rises by five points. */
    private static final double SUSPECT_RISE = 0.05;

    private static final double ONE_PERCENT = 0.01;

    /** A lasting step of so many times the usual move, so many points and such a share of the rate is no market's. */
    private static final double NEW_LEVEL = 15;

    private static final double SMALLEST_NEW_LEVEL = 0.0075;
    private static final double NEW_LEVEL_SHARE = 0.2;

    /** The rows within which such a move still counts as new. Before them, it is for the other checks. */
    private static final int RECENT = 60;

    /** The rows within which a daily rate's new level waits to be accepted. */
    private static final int YEAR = 250;

    private static final double LARGEST_CONFIRMED = 1.5;

    private NewestValue() {}

    static boolean isFar(double size, double usual, Jump.Role role) {
        return Math.abs(size) >= Math.max(1.4 * role.smallest, FAR * usual);
    }

    /** The row from which the rates are suspect. */
    static Optional<Integer> ofRates(Series rates, Frequency frequency) {
        Moves moves = Moves.ofRates(rates, frequency);
        int last = rates.size() - 1;
        for (int row = Math.max(1, last - (frequency == Frequency.DAILY ? YEAR : RECENT)); row <= last; row++) {
            double before = rates.value(row - 1);

            boolean wild = row >= last - RECENT
                    && before >= ONE_PERCENT
                    && IntStream.rangeClosed(row, last)
                            .mapToDouble(rates::value)
                            .allMatch(rate ->
                                    rate > Math.min(RATE_FACTOR * before, Math.max(2 * before, before + SUSPECT_RISE))
                                            || rate < before / RATE_FACTOR)
                    && !(Math.abs(moves.at(row)) < 3 * moves.usual(row));
            // The way back from a bad value is no bad value.
            if ((wild
                            || (frequency == Frequency.DAILY && isNewLevel(rates, moves, row))
                            || (row == last && isFar(rates, moves)))
                    && moves.waysOut(row).noneMatch(out -> Math.abs(moves.at(out)) >= SMALLEST_RATE_MOVE)
                    && !returns(rates, row)) {
                return Optional.of(row);
            }
        }
        return Optional.empty();
    }

    /** Whether a daily rate steps to another level and stays, as when another series' values are sent in its place. */
    private static boolean isNewLevel(Series rates, Moves moves, int row) {
        double step = moves.at(row);
        return Math.abs(step)
                        >= Math.max(
                                SMALLEST_NEW_LEVEL, NEW_LEVEL_SHARE * Math.min(rates.value(row - 1), rates.value(row)))
                && Math.abs(step) >= NEW_LEVEL * moves.usual(row)
                && IntStream.range(row, rates.size()).allMatch(later -> moves.between(row - 1, later) / step > 0.5);
    }

    private static boolean isFar(Series rates, Moves moves) {
        int last = rates.size() - 1;
        return Math.abs(moves.at(last))
                >= Math.max(
                        RATE_FAR * moves.usual(last),
                        Math.max(SMALLEST_RATE_MOVE, SMALLEST_RATE_SHARE * Math.abs(rates.value(last - 1))));
    }

    /** Whether a row is back at the level of the year before, after a stretch away from it. */
    private static boolean returns(Series rates, int row) {
        double usual = StatUtils.percentile(
                IntStream.range(Math.max(0, row - 250), row)
                        .mapToDouble(rates::value)
                        .toArray(),
                50);
        return Math.abs(rates.value(row) - usual) < Math.abs(rates.value(row - 1) - usual) / 4
                && Math.abs(Math.log(Math.abs(rates.value(row - 1) / usual))) > Math.log(RATE_FACTOR);
    }

    /** The row from which a history may be held, by its own values alone. A check with more evidence holds no more than this. */
    private static Optional<Integer> suspect(History history) {
        Series values = history.values();
        int last = values.size() - 1;
        if (last < 1 || history.get(Field.VOUCHED).indexOf(values.day(last)) >= 0) {
            return Optional.empty();
        }
        Moves moves = Moves.ofPrices(values, history.frequency());
        return switch (history.kind()) {
            case RATE ->
                history.frequency().isCoarserThan(Frequency.MONTHLY)
                        ? Optional.empty()
                        : ofRates(values, history.frequency());
            case PRICE ->
                Optional.of(last)
                        .filter(row -> Math.abs(moves.at(row)) >= Jump.Role.EXCHANGE_RATE.smallest
                                && Math.abs(moves.at(row)) >= Jump.UNUSUAL * moves.usual(row));
            case TABLE -> Optional.empty();
            case AMOUNT ->
                Findings.held(Filings.of(history, Series.EMPTY, Rulings.NONE).findings(), LocalDate.MAX).stream()
                        .findFirst()
                        .map(finding -> values.floor(finding.days().first()));
        };
    }

    /** Whether the operator has accepted a value of a day after this one. */
    public static boolean isAcceptedAfter(History history, LocalDate date) {
        Series vouched = history.get(Field.VOUCHED);
        return IntStream.range(vouched.floor(date) + 1, vouched.size()).anyMatch(row -> vouched.value(row) == ACCEPTED);
    }

    public static boolean isSuspect(History history) {
        return suspect(history).isPresent();
    }

    /** The history with any suspect newest values marked as accepted by the operator. */
    public static History accepted(History history) {
        return suspect(history).map(row -> vouched(history, row, ACCEPTED)).orElse(history);
    }

    /** The history with its suspect newest values marked as confirmed, if a second source shows the same move. */
    public static History confirmed(History history, Supplier<Optional<History>> second) {
        return suspect(history)
                .filter(row -> second.get()
                        .filter(other -> agrees(history, row, other.values()))
                        .isPresent())
                .map(row -> vouched(history, row, CONFIRMED))
                .orElse(history);
    }

    private static boolean agrees(History history, int row, Series other) {
        Series own = history.values();
        int last = own.size() - 1;
        // An amount is dated by its period's end in one source, and by its filing in the other.
        int same = history.kind() == History.Kind.AMOUNT && other.floor(own.day(last) - 1) < other.size() - 1
                ? other.size() - 1
                : other.indexOf(own.day(last));
        int before = history.kind() == History.Kind.PRICE ? other.floor(own.day(row - 1)) : same;
        if (same < 0 || before < 0) {
            return false;
        }
        double move = own.value(last) / own.value(row - 1);
        // Two vendors may share a supplier, so their agreement does not make a wild value right.
        if (history.kind() != History.Kind.AMOUNT
                && !(Math.abs(Math.log(move))
                        < Math.log(history.kind() == History.Kind.RATE ? RATE_FACTOR : LARGEST_CONFIRMED))) {
            return false;
        }
        return switch (history.kind()) {
            case RATE ->
                Math.abs(other.value(same) - own.value(last)) < Math.abs(own.value(last) - own.value(row - 1)) / 3;
            case PRICE ->
                Math.abs(Math.log(other.value(same) / other.value(before) / move)) < Math.abs(Math.log(move)) / 3;
            case TABLE -> false;
            case AMOUNT ->
                Math.abs(Math.log(other.value(same) / own.value(last))) < Math.min(0.2, Math.abs(Math.log(move)) / 3);
        };
    }

    private static History vouched(History history, int row, double by) {
        return history.with(Field.VOUCHED, history.values().mapIndexed(i -> i < row ? Double.NaN : by));
    }
}
