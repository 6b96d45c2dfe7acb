package wacc.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.series.DayRange;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * A move that is far larger than its series' usual one, with the evidence on whether it is real.
 *
 * @param from the day of the price before it
 * @param days those that it spoils if it reverts; else the day of the move
 * @param size its logarithm
 * @param usual the size of an ordinary move just then; NaN if the series is too short to say
 * @param splitsVolume whether the trading around it is such as a split brings
 * @param range the trades of the day of the move, if they are known
 */
record Jump(
        LocalDate from,
        Window days,
        boolean reverts,
        double size,
        double usual,
        VolumeEvidence trading,
        boolean splitsVolume,
        Optional<DayRange> range) {
    /** What a series is, which decides how far it can really move. Sizes are logarithms. */
    enum Role {
        STOCK(0.07, 0.165),
        INDEX(0.04, 0.165),
        EXCHANGE_RATE(0.025, Double.POSITIVE_INFINITY);

        /** The smallest move of such a series that is looked into. */
        final double smallest;

        /** No smaller move that stays is called damage. This is under a 5-for-4 split; and currencies do devalue. */
        final double smallestStep;

        Role(double smallest, double smallestStep) {
            this.smallest = smallest;
            this.smallestStep = smallestStep;
        }
    }

    enum Verdict {
        DAMAGE,
        /** A verdict on the newest value only, which has no later value to show whether the move reverts. */
        SUSPECT,
        DOUBT,
        REAL,
        /** The move is large, but within what real prices do. */
        PLAUSIBLE
    }

    /** A move is looked into from this many times its series' usual move. */
    static final double UNUSUAL = 6;

    private static final double UNLIKELY = 8;
    static final double UNHEARD_OF = 12;
    /** Earnings open a real stock a quarter lower on a calm day, so a smaller move says nothing of a split by its shape. */
    private static final double SMALLEST_SHAPED = Math.log(1.4);

    /** A halving or a doubling, give or take the day's own move. */
    static final double NEARLY_TWOFOLD = Math.log(1.8);

    /** How far from its ratio a split opens. */
    private static final double NEAR_RATIO = 0.03;

    private static final double THREEFOLD = Math.log(3);
    private static final double TWENTYFOLD = Math.log(20);
    private static final double FIFTYFOLD = Math.log(50);

    /** {@code companion} is the index for a stock, and the stock for an index. It may be empty. */
    Verdict verdict(Role role, Prices companion) {
        double size = Math.abs(this.size);
        if (size >= FIFTYFOLD || (size >= TWENTYFOLD && (reverts || trading != VolumeEvidence.BURST))) {
            return Verdict.DAMAGE;
        }
        double gap = range.map(day -> day.gap(this.size)).orElse(size);
        if (gap < Math.min(size / 2, role.smallestStep)) {
            // The stock traded through most of the move, which no split or false scale does.
            return Verdict.REAL;
        }
        if (trading == VolumeEvidence.BURST && role == Role.STOCK) {
            // A split draws trading too. A takeover has a reverse split's shape, so there the volume must agree.
            boolean split = looksLikeSplit(gap)
                    && (this.size < 0
                            ? range.isPresent() || splitsVolume
                            : range.isPresent() && splitsVolume && size >= NEARLY_TWOFOLD);
            return isPowerOfTen() || split ? Verdict.DOUBT : Verdict.REAL;
        }
        if (Double.isNaN(usual)) {
            return Verdict.DOUBT;
        }
        if (isSharedBy(companion)) {
            // No market moves so far, but a new currency or a vendor's slip reaches a stock and its index alike.
            return size >= THREEFOLD ? Verdict.DAMAGE : Verdict.REAL;
        }
        double times = size / usual;
        if (isPowerOfTen() && times >= UNHEARD_OF) {
            return Verdict.DAMAGE;
        }
        if (role == Role.EXCHANGE_RATE) {
            return reverts ? Verdict.DAMAGE : size >= THREEFOLD ? Verdict.DOUBT : Verdict.REAL;
        }
        if (role == Role.INDEX && !companion.levels().isEmpty()) {
            // No index moves so without its stocks.
            return reverts
                    ? Verdict.DAMAGE
                    : times < UNLIKELY ? Verdict.PLAUSIBLE : size >= role.smallestStep ? Verdict.DAMAGE : Verdict.DOUBT;
        }
        boolean large = gap >= role.smallestStep;
        if (range.isPresent() && looksLikeSplit(gap) && times >= UNUSUAL) {
            return Verdict.DAMAGE;
        }
        if (trading == VolumeEvidence.ORDINARY && role == Role.STOCK) {
            return reverts
                    ? Verdict.DAMAGE
                    : !large ? Verdict.PLAUSIBLE : times >= UNLIKELY ? Verdict.DAMAGE : Verdict.DOUBT;
        }
        if (reverts) {
            return large && times >= UNHEARD_OF
                    ? Verdict.DAMAGE
                    : times >= UNLIKELY ? Verdict.DOUBT : Verdict.PLAUSIBLE;
        }
        // With no volume to go by, bad news looks like a small split unless the stock is calm.
        return large && (times >= UNHEARD_OF || size >= NEARLY_TWOFOLD) ? Verdict.DOUBT : Verdict.PLAUSIBLE;
    }

    /** Whether a lasting move happened overnight, and either opened near a simple ratio or was followed by a calm day. */
    private boolean looksLikeSplit(double gap) {
        if (reverts
                || gap < Role.STOCK.smallestStep
                || Math.abs(size) < (range.isPresent() ? SMALLEST_SHAPED : NEARLY_TWOFOLD)) {
            return false;
        }
        DayRange day = range.orElse(new DayRange(0, 0, 0));
        boolean opened = !Double.isNaN(day.open());
        double one = Math.abs(size + (opened ? day.open() : day.low()));
        double other = Math.abs(size + (opened ? day.open() : day.high()));
        return (range.isPresent() && day.width() < gap / 5)
                || Splits.hasSimpleRatio(
                        Math.exp(Math.min(one, other) - NEAR_RATIO), Math.exp(Math.max(one, other) + NEAR_RATIO));
    }

    /** The move from the open to the close, where that is too large to be lost with the jump in silence. */
    Optional<Double> moveWithinDay() {
        return range.map(day -> -day.open()).filter(move -> !reverts && Math.abs(move) >= SMALLEST_SHAPED);
    }

    /** Holding a real move back costs a night, so less evidence will do than for a repair. */
    Verdict verdictAsNewest(Role role, Prices companion) {
        Verdict verdict = verdict(role, companion);
        if (Double.isNaN(usual) || (verdict == Verdict.REAL && role != Role.EXCHANGE_RATE)) {
            return verdict;
        }
        return verdict != Verdict.PLAUSIBLE || NewestValue.isFar(size, usual, role) ? Verdict.SUSPECT : verdict;
    }

    /** Whether the companion moved nearly as far, or unusually far, the same way, then or, as across time zones, a day apart. */
    private boolean isSharedBy(Prices companion) {
        Series levels = companion.levels();
        int start = levels.floor(from);
        int end = levels.floor(days.first());
        if (start < 0 || end == start) {
            return false;
        }
        Moves moves = Moves.ofPrices(levels, companion.frequency());
        int slack = companion.frequency() == Frequency.DAILY ? 1 : 0;
        return IntStream.rangeClosed(-slack, slack)
                .filter(shift -> start + shift >= 0 && end + shift < levels.size())
                .anyMatch(shift -> {
                    double along = Math.signum(size) * moves.between(start + shift, end + shift);
                    return (shift == 0 && along >= Math.abs(size) * 2 / 3)
                            || (along >= Math.abs(size) / 4
                                    && along >= 3 * moves.usual(end + shift) * Math.sqrt(end - start));
                });
    }

    boolean isPowerOfTen() {
        long power = Math.round(size / Math.log(10));
        return power != 0 && isNear(power * Math.log(10));
    }

    /** Whether this is a move of some size, give or take the day's own. */
    boolean isNear(double other) {
        return Math.abs(size - other) <= (Double.isNaN(usual) ? 0.1 : 4 * usual);
    }

    /** The move as a percentage, or as a multiple if it is more than double or less than half. */
    Phrase phrase() {
        return phrase(size);
    }

    static Phrase phrase(double size) {
        double ratio = Math.exp(Math.abs(size));
        String times = new BigDecimal(ratio, new MathContext(3)).toPlainString();
        return ratio < 2.5
                ? Phrase.same((size > 0 ? "+" : "") + Words.percent(Math.expm1(size), 1))
                : size > 0 ? Phrase.of("checks.times", times) : Phrase.of("checks.divided", times);
    }

    /** The move in words, with the fault that it resembles. */
    Phrase account() {
        Phrase volume = Phrase.naming("trading", trading);
        if (reverts) {
            return Phrase.of("checks.spike", phrase(), volume);
        }
        if (isPowerOfTen() || Math.abs(size) >= FIFTYFOLD) {
            return Phrase.of("checks.new-scale", phrase());
        }
        return Phrase.of("checks.step", phrase(), volume, Splits.nearest(Math.exp(-size)));
    }
}
