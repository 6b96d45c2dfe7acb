package wacc.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import wacc.series.Days;
import wacc.series.Field;
import wacc.series.Frequency;
import wacc.series.History;
import wacc.series.Series;
import wacc.series.Window;
import wacc.text.Phrase;

/** One series while it is being checked: its values so far, and what has been done to them. */
final class Findings {
    private final String symbol;
    private final Rulings rulings;
    private final List<Remark> remarks = new ArrayList<>();
    private Series values;

    Findings(History history, Field field, Rulings rulings) {
        this.rulings = rulings;
        symbol = history.id();
        values = history.get(field);
        Series vouched = history.get(Field.VOUCHED);
        for (int i = 0; i < vouched.size(); i++) {
            note(
                    Remark.Kind.KEPT,
                    Window.of(vouched.date(i)),
                    vouched.value(i) == Newest.ACCEPTED ? Phrase.of("checks.accepted") : Phrase.of("checks.confirmed"));
        }
    }

    Series values() {
        return values;
    }

    List<Remark> remarks() {
        return Prices.inOrder(remarks, List.of());
    }

    /** Whether the checks are free to touch some days. */
    boolean mayRepair(Window days) {
        return rulings.repairs()
                && remarks.stream()
                        .noneMatch(remark -> remark.kind() == Remark.Kind.KEPT
                                && remark.days().overlaps(days));
    }

    void note(Remark.Kind kind, Window days, Phrase what) {
        remarks.add(Remark.of(kind, symbol, days, what));
    }

    void replace(Series repaired) {
        values = repaired;
    }

    /** Leaves some days out and says why, unless the analyst has ruled otherwise. */
    void leaveOut(Window days, Phrase why) {
        if (mayRepair(days)) {
            remove(days, why);
        }
    }

    /** As {@link #leaveOut}, for the newest values. */
    void hold(Window days, Phrase value) {
        if (mayRepair(days)) {
            remarks.add(Remark.held(symbol, days, value));
            remove(days);
        }
    }

    void remove(Window days, Phrase why) {
        note(Remark.Kind.REPAIR, days, why);
        remove(days);
    }

    private void remove(Window days) {
        int first = Days.of(days.first());
        int last = Days.of(days.last());
        values = values.where(day -> day < first || day > last);
    }

    /** Notes the days that the analyst keeps, and drops the others that are named. {@code isStep} spares a price. */
    void followRulings(Frequency frequency, Predicate<Window> isStep) {
        for (Rulings.Ruled ruled : rulings.kept()) {
            Window days = rows(ruled, frequency);
            note(Remark.Kind.KEPT, days, lacks(days) ? Phrase.of("checks.no-such-day") : Phrase.of("checks.kept"));
        }
        for (Rulings.Ruled ruled : rulings.dropped()) {
            Window days = rows(ruled, frequency);
            if (lacks(days)) {
                note(Remark.Kind.REPAIR, days, Phrase.of("checks.no-such-day"));
            } else if (isStep.test(days)) {
                note(Remark.Kind.BREAK, Window.of(values.within(days).first()), Phrase.of("checks.move-dropped"));
            } else {
                remove(days, Phrase.of("checks.dropped"));
            }
        }
    }

    /** A weekly or monthly row is dated at its period's end, whichever of its days is named. */
    private static Window rows(Rulings.Ruled ruled, Frequency frequency) {
        return new Window(ruled.span().first(), frequency.periodEnd(ruled.span().last()));
    }

    private boolean lacks(Window days) {
        return values.within(days).isEmpty();
    }
}
