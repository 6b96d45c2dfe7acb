package wacc.checks;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;

/** Checks an adjusted close against the close and the dividends that it is made from. */
final class Adjustments {
    /** An adjustment is questioned from this size on: the first where a listed dividend contradicts it, else the second. */
    private static final double LEAST_CONTRADICTED = 0.03;

    private static final double LEAST_UNCONTRADICTED = 0.07;

    /** A stock may rise by its dividend on the day that it pays, but seldom by this many times its usual move. */
    private static final double UNUSUAL = 3.5;

    /** Dividends so large are rarer than wrong adjustments, so half of that is enough. */
    private static final double LARGE_DIVIDEND = 0.15;

    /** The days on which dividends are seen to be subtracted, before that is believed. */
    private static final int FEWEST_DAYS = 20;

    private Adjustments() {}

    /**
     * Some vendors subtract later dividends from a close, where they should scale it, which inflates every return.
     * The adjusted close is then made anew.
     */
    static void undoSubtraction(CheckedValues checked, Series allCloses) {
        Series sent = checked.values().onDaysOf(allCloses);
        Series closes = allCloses.onDaysOf(sent);
        if (sent.isEmpty() || !isSubtracted(sent, closes)) {
            return;
        }
        Series own = closes.map(close -> close > 0 ? close : Double.NaN);
        Series later = own.combine(sent, (close, adjusted) -> close - adjusted);
        Window all = sent.span();
        if (own.isEmpty() || !checked.mayRepair(all)) {
            return;
        }
        double tick = sent.tick();
        double[] levels = own.values();
        double factor = 1;
        for (int row = levels.length - 1; row > 0; row--) {
            double dividend = later.value(row - 1) - later.value(row);
            // Before a split the difference changes every day, and tells nothing of dividends.
            boolean alone = row < 2 || Math.abs(later.value(row - 2) - later.value(row - 1)) < dividend / 4;
            if (alone && dividend > 1.5 * tick && dividend < own.value(row - 1)) {
                factor *= 1 - dividend / own.value(row - 1);
            }
            levels[row - 1] *= factor;
        }
        checked.note(Code.REPAIRED, all, Phrase.of("checks.subtracted"));
        checked.replace(own.mapIndexed(row -> levels[row]));
    }

    /** Whether the adjusted close moves by the close's amounts, on the newest days that can tell that from its ratios. */
    private static boolean isSubtracted(Series adjusted, Series closes) {
        // The newest values show the rounding.
        double tick = adjusted.within(new Window(adjusted.last().minusMonths(2), adjusted.last()))
                .tick();
        int byAmount = 0;
        int byRatio = 0;
        for (int row = adjusted.size() - 1; row > 0 && byRatio < FEWEST_DAYS; row--) {
            double step = closes.value(row) - closes.value(row - 1);
            double shortfall = Math.abs(step * (1 - adjusted.value(row) / closes.value(row)));
            if (shortfall > 3 * tick && shortfall > 1e-5 * closes.value(row)) {
                if (Math.abs(adjusted.value(row) - adjusted.value(row - 1) - step) >= shortfall / 2) {
                    byRatio++;
                } else if (++byAmount >= FEWEST_DAYS + 4 * byRatio) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Takes a day's return from the close and its dividend, where the adjustment alone makes the adjusted close jump. */
    static void mendJumps(CheckedValues checked, History history) {
        Series sent = checked.values().onDaysOf(history.get(Field.CLOSE));
        Series closes = history.get(Field.CLOSE).onDaysOf(sent);
        Series dividends = history.get(Field.DIVIDEND);
        double least = Math.exp(LEAST_CONTRADICTED);
        BitSet rows = new BitSet();
        for (int row = sent.nextJumpOver(closes, 1, least);
                row < sent.size();
                row = sent.nextJumpOver(closes, row + 1, least)) {
            rows.set(row);
        }
        for (int i = 0; i < dividends.size(); i++) {
            rows.set(Math.max(0, sent.indexOf(dividends.day(i))));
        }
        Moves moves = Moves.ofPrices(sent, history.frequency());
        Moves plain = Moves.ofPrices(closes, history.frequency());
        for (int row = rows.nextSetBit(1); row > 0; row = rows.nextSetBit(row + 1)) {
            int listed = dividends.indexOf(sent.day(row));
            double paid = listed < 0 ? 0 : -Math.log1p(-dividends.value(listed) / closes.value(row - 1));
            mend(checked, sent.date(row), moves, plain, row, paid);
        }
    }

    /** {@code paid} is what a listed dividend adds to the close's move. */
    private static void mend(CheckedValues checked, LocalDate date, Moves moves, Moves closes, int row, double paid) {
        double move = moves.at(row);
        double plain = closes.at(row);
        // A dividend may itself be listed a hundredfold too large.
        boolean listed = Math.abs(plain + paid) < Math.abs(plain);
        double right = listed ? plain + paid : plain;
        Window day = Window.of(date);
        if (Math.abs(move - right) >= (listed ? LEAST_CONTRADICTED : LEAST_UNCONTRADICTED)
                && Math.abs(right) < Math.abs(move) / 2
                && Math.abs(move)
                        >= (Math.abs(move - right) >= LARGE_DIVIDEND ? UNUSUAL / 2 : UNUSUAL) * moves.usual(row)
                && !isMisdated(moves, closes, row)
                && checked.mayRepair(day)) {
            checked.note(
                    Code.REPAIRED, day, Phrase.of("checks.wrong-adjustment", Jump.phrase(move), Jump.phrase(right)));
            checked.replace(checked.values().scaledBefore(Days.of(date), Math.exp(move - right)));
        }
    }

    /** An adjustment that is some days off is a spike, of which the close makes the other leg. Mending one leg would make it last. */
    private static boolean isMisdated(Moves moves, Moves closes, int row) {
        return IntStream.concat(IntStream.of(moves.wayBack(row)), moves.waysOut(row))
                .anyMatch(other ->
                        other > 0 && Math.abs(closes.at(other) - moves.at(other)) < Math.abs(moves.at(other)) / 3);
    }
}
