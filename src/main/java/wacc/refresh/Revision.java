package wacc.refresh;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.calendar.Window;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Quotation;
import wacc.series.Series;
import wacc.text.Phrase;

/** How a history that has just arrived stands to the cached one. */
record Revision(History cached, History arrived) {
    private static final List<Field> EVENTS = List.of(Field.DIVIDEND, Field.SPLIT);
    /** Vendors' values carry single-precision noise. */
    private static final double NOISE = 1e-5;
    /** More changed days than this are a new basis, not corrections. */
    private static final int FEW_DAYS = 10;
    /** Two vendors' returns for one firm differ by less; two firms' seldom do. */
    private static final double SAME_RETURN = 1e-3;

    /** A late print or a dividend moves an accepted value by less. */
    private static final double LEAST_CORRECTION = 0.05;

    private static final double SMALLEST_SPLIT = 1.15;

    /** More than a split restates a share count by. */
    private static final double ANOTHER_UNIT = 200;

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > NOISE * Math.max(Math.abs(one), Math.abs(other));
    }

    private Series common() {
        return cached.values().onDaysOf(arrived.values());
    }

    private int changedDays(Field field) {
        return (int) Arrays.stream(cached.get(field)
                        .combine(arrived.get(field), (old, fresh) -> differ(old, fresh) ? 1 : 0)
                        .values())
                .sum();
    }

    /** Whether the two have some days in common, with the same values. */
    boolean agrees() {
        return !common().isEmpty() && changedDays(Field.VALUE) == 0;
    }

    /** Whether the arrival agrees with the cached history in every way, so that its new days can be appended. */
    boolean continues() {
        return agrees()
                && !changesUnit()
                && changedDays(Field.CLOSE) == 0
                // A history that was cached without its volumes is fetched whole, once.
                && (arrived.get(Field.VOLUME).isEmpty()
                        || !cached.get(Field.VOLUME).isEmpty())
                && EVENTS.stream().allMatch(this::sameEvents)
                && objection().isEmpty();
    }

    private boolean sameEvents(Field field) {
        Window overlap = common().span();
        return changedDays(field) == 0
                && Arrays.equals(
                        cached.get(field).within(overlap).days(),
                        arrived.get(field).within(overlap).days());
    }

    boolean isReadjusted() {
        int changed = changedDays(Field.VALUE);
        boolean most = changed * 2 > common().size() && (changed > 2 || cached.kind() == History.Kind.PRICE);
        return cached.kind() != History.Kind.AMOUNT && (changed > FEW_DAYS || most || rebasesItsStart());
    }

    /** A dividend rescales all the days before it, which may be only the first few of the overlap. */
    private boolean rebasesItsStart() {
        Series ratios = cached.values().combine(arrived.values(), (old, fresh) -> fresh / old);
        return cached.kind() == History.Kind.PRICE
                && ratios.size() > 1
                && differ(ratios.value(0), 1)
                && !differ(ratios.value(0), ratios.value(1));
    }

    private boolean isShorter() {
        // Yahoo omits the odd day, which has not been withdrawn for that.
        return cached.values().size() - common().size()
                > Math.min(FEW_DAYS, cached.values().size() / 20);
    }

    /** Why the arrival must wait for someone to accept it. */
    Optional<Phrase> objection() {
        if (cached.kind() != arrived.kind() || cached.frequency() != arrived.frequency()) {
            return Optional.of(Phrase.of("held.other-kind", describe(arrived), describe(cached)));
        }
        if (!cached.currency().isEmpty()
                && !arrived.currency().isEmpty()
                && !Quotation.of(cached.currency())
                        .currency()
                        .equals(Quotation.of(arrived.currency()).currency())) {
            return Optional.of(Phrase.of("held.other-currency", arrived.currency(), cached.currency()));
        }
        if (cached.kind() == History.Kind.PRICE && common().isEmpty()) {
            return Optional.of(Phrase.of("held.no-common-day"));
        }
        if (cached.kind() == History.Kind.PRICE && returnsDisagree()) {
            return Optional.of(Phrase.of("held.other-returns"));
        }
        if (cached.kind() == History.Kind.RATE && ratesDisagree()) {
            return Optional.of(Phrase.of("held.other-rates"));
        }
        if (cached.kind() == History.Kind.AMOUNT && isRelabelled()) {
            return Optional.of(Phrase.of("held.relabelled"));
        }
        if (changesUnit()
                && changedDays(Field.VALUE) == 0
                && arrived.values().nextJump(1, 50) == arrived.values().size()) {
            return Optional.of(Phrase.of("held.other-currency", arrived.currency(), cached.currency()));
        }
        if (cached.kind() == History.Kind.AMOUNT && isRescaled(Field.VALUE, ANOTHER_UNIT)) {
            return Optional.of(Phrase.of("held.other-amounts"));
        }
        if (isReadjusted() && isShorter()) {
            return Optional.of(Phrase.of(
                    "held.shorter", arrived.values().extent(), cached.values().extent()));
        }
        return Optional.empty();
    }

    /** Whether amounts have come again under another currency. A firm that changes its currency restates them. */
    private boolean isRelabelled() {
        Series same = cached.values()
                .combine(arrived.values(), (old, fresh) -> old != 0 && !differ(old, fresh) ? 1 : Double.NaN);
        return !cached.get(Field.CURRENCY)
                .combine(arrived.get(Field.CURRENCY), (old, fresh) -> old == fresh ? Double.NaN : 1)
                .combine(same, Double::sum)
                .isEmpty();
    }

    /** Whether one history is in pence and the other in pounds. */
    private boolean changesUnit() {
        return !cached.currency().isEmpty()
                && !arrived.currency().isEmpty()
                && !cached.currency().equals(arrived.currency());
    }

    /** Whether the closes are on a new scale that no split accounts for. Returns survive that, but a capitalisation does not. */
    boolean hasUnlistedSplit() {
        return !changesUnit()
                && isRescaled(Field.CLOSE, SMALLEST_SPLIT)
                && arrived.get(Field.SPLIT).equals(cached.get(Field.SPLIT));
    }

    private boolean isRescaled(Field field, double factor) {
        Series far = cached.get(field)
                .combine(
                        arrived.get(field),
                        (old, fresh) ->
                                old > 0 && fresh > 0 && Math.abs(Math.log(fresh / old)) > Math.log(factor) ? 1 : 0);
        return far.size() > 1 && far.mean() > 0.5;
    }

    private static Phrase describe(History history) {
        return Phrase.of("held.series", history.frequency().phrase(), Phrase.naming("series-kind", history.kind()));
    }

    private boolean ratesDisagree() {
        Series far = cached.values()
                .combine(
                        arrived.values(),
                        (old, fresh) -> Math.abs(old - fresh) > Math.max(Math.abs(old), Math.abs(fresh)) / 2 ? 1 : 0);
        return far.size() > 2 && far.mean() > 0.5;
    }

    private boolean returnsDisagree() {
        Series old = common();
        Series fresh = arrived.values().onDaysOf(old);
        long disagreeing = IntStream.range(1, old.size())
                .filter(i ->
                        Math.abs(old.value(i) / old.value(i - 1) - fresh.value(i) / fresh.value(i - 1)) > SAME_RETURN)
                .count();
        return disagreeing > 2 && disagreeing * 2 > old.size() - 1;
    }

    /** The next version. A new basis replaces the old; otherwise no day is lost, and noise changes nothing. */
    History result() {
        History next = merged();
        return next.map((field, series) ->
                field == Field.VOUCHED ? series.where(day -> isAsVouched(next.values(), day)) : series);
    }

    /** An analyst's acceptance covers that value only. If the source revises the day, it is checked again. */
    private boolean isAsVouched(Series next, int day) {
        Series ratios = cached.values().combine(next, (old, fresh) -> old == fresh ? 1 : fresh / old);
        int row = ratios.indexOf(day);
        return row < 0
                || Math.abs(ratios.value(row)
                                        / (cached.kind() == History.Kind.PRICE && row > 0 ? ratios.value(row - 1) : 1)
                                - 1)
                        < LEAST_CORRECTION;
    }

    private History merged() {
        if (isReadjusted()) {
            return cached.map(this::omitted).overlay(arrived);
        }
        return cached.map(this::unwithdrawn).overlay(arrived.map((field, series) -> {
            Series old = cached.get(field);
            boolean exact = cached.kind() == History.Kind.AMOUNT;
            return series.mapIndexed(i -> {
                int index = old.indexOf(series.day(i));
                return index < 0 || exact || differ(old.value(index), series.value(i)) ? series.value(i) : Double.NaN;
            });
        }));
    }

    /** What a re-adjusted history lacks and should keep. A price is put on the new basis, if its neighbours agree on that. */
    private Series omitted(Field field, Series old) {
        if (field == Field.VOUCHED) {
            return old;
        }
        if (cached.kind() == History.Kind.RATE) {
            // An older edition revises the years that it has, and says nothing of later ones.
            return old.where(day -> day > Days.of(arrived.values().last()));
        }
        if (cached.kind() != History.Kind.PRICE || (field != Field.VALUE && field != Field.CLOSE)) {
            return Series.EMPTY;
        }
        Series ratios = old.combine(arrived.get(field), (before, after) -> after / before);
        return old.mapIndexed(i -> {
            int row = ratios.floor(old.day(i));
            return row >= 0
                            && row + 1 < ratios.size()
                            && ratios.day(row) != old.day(i)
                            && !differ(ratios.value(row), ratios.value(row + 1))
                    ? old.value(i) * ratios.value(row)
                    : Double.NaN;
        });
    }

    /** An event that the arrival no longer lists within its span has been withdrawn or re-dated, and must not count twice. */
    private Series unwithdrawn(Field field, Series old) {
        Window span = arrived.values().span();
        // A file may have no column for events, and a reply that lists none of many has lost them.
        boolean silent = arrived.get(field).isEmpty()
                && (arrived.currency().isEmpty() || old.within(span).size() > 1);
        return !EVENTS.contains(field) || silent
                ? old
                : old.mapIndexed(
                        i -> span.contains(old.date(i)) && arrived.get(field).indexOf(old.day(i)) < 0
                                ? Double.NaN
                                : old.value(i));
    }

    Phrase summary() {
        if (isReadjusted()) {
            return Phrase.of("outcome.readjusted", arrived.values().extent());
        }
        int changed = changedDays(Field.VALUE);
        return Phrase.of(
                "outcome.new-values",
                arrived.values().size() - common().size(),
                changed == 0 ? "" : Phrase.of("outcome.corrected", changed));
    }
}
