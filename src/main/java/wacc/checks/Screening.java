package wacc.checks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.series.DayRange;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.SeriesId;
import wacc.text.Phrase;

/**
 * One column of prices, with the faults repaired that it shows by itself. Its large moves are judged apart, since the
 * series that it is set against is evidence too.
 */
public final class Screening {
    /** A rate that stands for longer is pegged, not stuck. */
    private static final int PEG_DAYS = 182;

    /** A series too short to have a usual move is asked only about one that halves or doubles it, or nearly. */
    private static final double LARGE_ANYWHERE = Jump.NEARLY_TWOFOLD;

    /** A devaluation by this much is not taken back in one step, by the same amount. */
    private static final double FIFTH = Math.log(1.2);

    private final History history;
    private final SeriesId.Kind kind;
    private final Field field;
    private final Rulings rulings;
    private final CheckedValues checked;
    private final Series.Builder applied = new Series.Builder();
    private final Series appliedSplits;
    private final Prices screened;
    private final Series volumes;
    private final Map<Jump.Role, List<Jump>> jumps = new ConcurrentHashMap<>();

    public Screening(History history, SeriesId.Kind kind, Field field, Rulings rulings) {
        this.kind = kind;
        this.history = history;
        this.field = field;
        this.rulings = rulings;
        volumes = history.get(Field.VOLUME);
        checked = new CheckedValues(history, field, rulings);
        if (field == Field.VALUE) {
            Adjustments.undoSubtraction(checked, history.get(Field.CLOSE));
        }
        keepPositive();
        if (rulings.repairs()) {
            dropFilledWeekends();
            SummerTime.repair(checked, history.frequency());
        }
        checked.followRulings(history.frequency(), this::isLastingJump);
        if (rulings.repairs()) {
            applySplits();
            if (isExchangeRate()) {
                leaveOutInverted();
            }
            rescale();
            if (field == Field.VALUE) {
                Adjustments.mendJumps(checked, history);
            }
            Halts.in(checked.values(), volumes).stream()
                    .filter(days ->
                            !isExchangeRate() || days.first().plusDays(PEG_DAYS).isAfter(days.last()))
                    .forEach(days -> checked.leaveOut(days, Phrase.of("checks.halt")));
            breakWhereListed();
        }
        Prices prices =
                new Prices(history.id(), history.frequency(), history.currency(), checked.values(), checked.findings());
        for (Window span : rulings.excluded()) {
            prices = prices.excluding(span);
        }
        screened = prices;
        appliedSplits = applied.build();
    }

    private boolean isExchangeRate() {
        return kind == SeriesId.Kind.EXCHANGE_RATE;
    }

    /** The listed splits by which the earlier prices were divided here, because the source had not done so. */
    public Series appliedSplits() {
        return appliedSplits;
    }

    /** The prices with no other series to go by. */
    public Prices alone() {
        return judged(kind == SeriesId.Kind.INDEX ? Jump.Role.INDEX : Jump.Role.STOCK, screened.with(Series.EMPTY));
    }

    /** The prices of a stock that is set against an index. */
    public Prices against(Screening index) {
        return judged(Jump.Role.STOCK, index.screened);
    }

    /** The prices of an index that a stock is set against. */
    public Prices asIndexFor(Screening stock) {
        return judged(Jump.Role.INDEX, stock.screened);
    }

    private Prices judged(Jump.Role usual, Prices companion) {
        Jump.Role role = isExchangeRate() ? Jump.Role.EXCHANGE_RATE : usual;
        Prices prices = screened;
        for (Jump jump : jumps.computeIfAbsent(role, this::jumps)) {
            boolean newest = jump.days().last().equals(screened.levels().last());
            prices = switch (newest ? jump.verdictAsNewest(role, companion) : jump.verdict(role, companion)) {
                case SUSPECT ->
                    prices.without(jump.days()).with(Findings.holding(history.id(), jump.days(), jump.phrase()));
                case DAMAGE -> withLostMove(repaired(prices, jump), jump);
                case DOUBT ->
                    prices.doubting(
                            jump.days(),
                            Phrase.of("checks.undecided", jump.account()),
                            pair -> new Pair(repaired(pair.asset(), jump), pair.market()));
                case REAL -> prices.with(Findings.of(Code.REAL_MOVE, history.id(), jump.days(), Phrase.NONE));
                case PLAUSIBLE -> prices;
            };
        }
        return prices;
    }

    /** A break takes out the whole day, though a split accounts for the night alone. */
    private Prices withLostMove(Prices broken, Jump jump) {
        int day = Days.of(jump.days().first());
        return jump.moveWithinDay()
                .map(move -> broken.doubting(jump.days(), Phrase.of("checks.lost-move", Jump.phrase(move)), pair -> {
                    Series levels = pair.asset().levels();
                    double night = Math.exp(jump.size() - move);
                    return new Pair(
                            pair.asset().unbrokenOn(jump.days()).with(levels.scaledBefore(day, night)), pair.market());
                }))
                .orElse(broken);
    }

    private Prices repaired(Prices prices, Jump jump) {
        return jump.reverts()
                ? prices.without(jump.days())
                        .with(Findings.of(
                                Code.REPAIRED, history.id(), jump.days(), Phrase.of("checks.left-out", jump.account())))
                : prices.with(Findings.of(
                        Code.BREAK, history.id(), jump.days(), Phrase.of("checks.no-return", jump.account())));
    }

    private List<Jump> jumps(Jump.Role role) {
        Series prices = screened.levels();
        Moves moves = Moves.ofPrices(prices, history.frequency());
        double least = Math.exp(role.smallest);
        List<Jump> found = new ArrayList<>();
        for (int row = prices.nextJump(1, least);
                row < prices.size() && rulings.repairs();
                row = prices.nextJump(row + 1, least)) {
            Optional<Jump> jump = jumpAt(prices, moves, row, role);
            if (jump.isPresent()) {
                Window days = jump.get().days();
                row = prices.floor(days.last()) + (jump.get().reverts() ? 1 : 0);
                // A close, unlike an adjusted one, rightly falls for good when a firm pays out or spins off.
                if (checked.mayRepair(new Window(days.first(), prices.date(row)))
                        && !isBroken(jump.get())
                        && (field == Field.VALUE || jump.get().reverts() || row == prices.size() - 1)) {
                    found.add(jump.get());
                }
            }
        }
        return found;
    }

    private Optional<Jump> jumpAt(Series prices, Moves moves, int row, Jump.Role role) {
        double size = moves.at(row);
        double usual = moves.usual(row);
        if (Math.abs(size) < Math.min(Math.log(20), Double.isNaN(usual) ? LARGE_ANYWHERE : Jump.UNUSUAL * usual)) {
            return Optional.empty();
        }
        int back = moves.wayBack(row);
        Jump step = new Jump(
                prices.date(row - 1),
                Window.of(prices.date(row)),
                false,
                size,
                usual,
                VolumeEvidence.on(volumes, history.frequency(), prices.day(row), Math.exp(-size)),
                VolumeEvidence.suitsSplit(volumes, prices.day(row), Math.exp(-size)),
                rangeOf(prices, row, role));
        // An exchange rate's level matters as well as its returns, so a stretch on another scale is left out whole.
        if (back < 0
                && role == Jump.Role.EXCHANGE_RATE
                && (step.isPowerOfTen() || Math.abs(size) >= Math.max(FIFTH, Jump.UNHEARD_OF * usual))) {
            back = IntStream.range(row + 1, prices.size())
                    .filter(later -> step.isNear(-moves.at(later)))
                    .findFirst()
                    .orElse(-1);
        }
        return Optional.of(
                back < 0
                        ? step
                        : new Jump(
                                step.from(),
                                new Window(prices.date(row), prices.date(back - 1)),
                                true,
                                size,
                                usual,
                                step.trading(),
                                false,
                                // A false close may have stretched its own day's range, but not that of the day after.
                                step.range().filter(any -> isTradedBack(prices, moves, row))));
    }

    /** An index's range is made of stale prices at the open, and an exchange rate has no night. */
    private Optional<DayRange> rangeOf(Series prices, int row, Jump.Role role) {
        return role == Jump.Role.STOCK ? DayRange.on(history, prices.day(row)) : Optional.empty();
    }

    private boolean isTradedBack(Series prices, Moves moves, int row) {
        int back = moves.wayBack(row);
        return back > 0
                && DayRange.on(history, prices.day(back))
                        .filter(range -> range.gap(moves.at(back)) < Math.abs(moves.at(back)) / 2)
                        .isPresent();
    }

    private boolean isBroken(Jump jump) {
        return screened.findings(Code.BREAK).stream()
                .map(finding -> finding.days().first())
                .anyMatch(day ->
                        day.isAfter(jump.from()) && !day.isAfter(jump.days().first()));
    }

    /** Leaving out the price of such a day would only put its move off to the next. */
    private boolean isLastingJump(Window days) {
        Series prices = checked.values();
        Moves moves = Moves.ofPrices(prices, history.frequency());
        int row = prices.floor(days.last());
        return row > 0
                && row + 1 < prices.size()
                && prices.within(days).size() == 1
                && moves.wayBack(row) < 0
                && Math.abs(moves.at(row))
                        >= (Double.isNaN(moves.usual(row)) ? LARGE_ANYWHERE : Jump.UNUSUAL * moves.usual(row));
    }

    /** The rows of most days are taken as right, unless the series ends the other way up and neither part is short. */
    private void leaveOutInverted() {
        Series rates = checked.values();
        List<Window> stretches = Scales.inverted(rates, history.frequency());
        for (Window days : stretches) {
            boolean opens = days.first().equals(rates.first());
            if (stretches.size() == 1
                    && (opens || days.last().equals(rates.last()))
                    && rates.within(days).size() * 10 > rates.size()) {
                checked.leaveOut(
                        rates.span(),
                        Phrase.of("checks.turned", opens ? rates.date(rates.floor(days.last()) + 1) : days.first()));
            } else {
                checked.leaveOut(days, Phrase.of("checks.inverted"));
            }
        }
    }

    private void keepPositive() {
        Series prices = checked.values();
        boolean found = false;
        for (int i = 0; i < prices.size(); i++) {
            if (prices.value(i) <= 0) {
                found = true;
                checked.note(
                        Code.REPAIRED, Window.of(prices.date(i)), Phrase.of("checks.not-positive", prices.value(i)));
            }
        }
        if (found) {
            checked.replace(prices.map(price -> price > 0 ? price : Double.NaN));
        }
    }

    /** Some vendors repeat Friday's price over the weekend, which would count as days without a move. */
    private void dropFilledWeekends() {
        Series prices = checked.values();
        if (history.frequency() != Frequency.DAILY || !prices.hasWeekends()) {
            return;
        }
        int filled = 0;
        int last = 0;
        for (int i = 1; i < prices.size(); i++) {
            if (Days.isWeekend(prices.day(i))) {
                if (prices.value(i) != prices.value(i - 1)) {
                    return;
                }
                filled++;
                last = i;
            }
        }
        if (filled > 0) {
            checked.note(Code.REPAIRED, Window.of(prices.date(last)), Phrase.of("checks.weekends", filled));
            checked.replace(prices.where(day -> !Days.isWeekend(day)));
        }
    }

    private void applySplits() {
        Series listed = history.get(Field.SPLIT);
        for (int i = 0; i < listed.size(); i++) {
            Series prices = checked.values();
            Splits.missing(prices, volumes, history.frequency(), listed.date(i), listed.value(i))
                    .filter(split -> checked.mayRepair(Window.of(split.day())))
                    .ifPresent(split -> {
                        int day = Days.of(split.day());
                        checked.note(Code.REPAIRED, Window.of(split.day()), split.account());
                        checked.replace(prices.mapIndexed(
                                row -> prices.value(row) / (prices.day(row) < day ? split.ratio() : 1)));
                        applied.put(day, split.ratio());
                    });
        }
    }

    /** Puts stretches quoted in pounds among pence, or the reverse, on one scale. */
    private void rescale() {
        Series prices = checked.values();
        if (prices.nextJump(1, 50) == prices.size()) {
            return;
        }
        Moves moves = Moves.ofPrices(prices, history.frequency());
        int[] flips = Scales.steps(prices, i -> {
            int flip = Scales.hundreds(prices.value(i - 1), prices.value(i));
            return flip != 0
                            && Scales.isExact(moves, i)
                            && checked.mayRepair(new Window(prices.date(i - 1), prices.date(i)))
                    ? flip
                    : 0;
        });
        boolean found = false;
        for (int i = 1; i < flips.length; i++) {
            if (flips[i] != 0) {
                found = true;
                checked.note(Code.REPAIRED, Window.of(prices.date(i)), Phrase.of("checks.hundredfold"));
            }
        }
        if (found) {
            int[] scale = Scales.of(flips);
            int quoted = Scales.quoted(scale, history.currency());
            checked.replace(prices.mapIndexed(i -> prices.value(i) * Math.pow(100, quoted - scale[i])));
        }
    }

    /** The breaks that a file states itself. */
    private void breakWhereListed() {
        Series currencies = history.get(Field.CURRENCY);
        for (int i = 1; i < currencies.size(); i++) {
            if (currencies.value(i) != currencies.value(i - 1)) {
                breakAt(currencies.date(i), Phrase.of("checks.new-currency"));
            }
        }
        Series restarts = history.get(Field.RESTART);
        for (int i = 0; i < restarts.size(); i++) {
            breakAt(restarts.date(i), Phrase.of("checks.restart"));
        }
    }

    private void breakAt(LocalDate day, Phrase why) {
        if (checked.mayRepair(Window.of(day))) {
            checked.note(Code.BREAK, Window.of(day), Phrase.of("checks.no-return", why));
        }
    }
}
