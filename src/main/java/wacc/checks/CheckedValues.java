package wacc.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.diagnostic.Diagnostic;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;
import wacc.text.Phrase;

/** One series while it is being checked: its values so far, and what has been done to them. */
final class CheckedValues {
    private final String symbol;
    private final Rulings rulings;
    private final List<Diagnostic> findings = new ArrayList<>();
    private Series values;

    CheckedValues(History history, Field field, Rulings rulings) {
        this.rulings = rulings;
        symbol = history.id();
        values = history.get(field);
        Series vouched = history.get(Field.VOUCHED);
        for (int i = 0; i < vouched.size(); i++) {
            note(
                    Code.KEPT,
                    Window.of(vouched.date(i)),
                    vouched.value(i) == NewestValue.ACCEPTED
                            ? Phrase.of("checks.accepted")
                            : Phrase.of("checks.confirmed"));
        }
    }

    Series values() {
        return values;
    }

    List<Diagnostic> findings() {
        return Prices.inOrder(findings, List.of());
    }

    /** Whether the checks are free to touch some days. */
    boolean mayRepair(Window days) {
        return rulings.repairs()
                && findings.stream()
                        .noneMatch(finding ->
                                finding.is(Code.KEPT) && finding.days().overlaps(days));
    }

    void note(Code code, Window days, Phrase what) {
        findings.add(Findings.of(code, symbol, days, what));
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
            findings.add(Findings.holding(symbol, days, value));
            remove(days);
        }
    }

    void remove(Window days, Phrase why) {
        note(Code.REPAIRED, days, why);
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
            note(Code.KEPT, days, lacks(days) ? Phrase.of("checks.no-such-day") : Phrase.of("checks.kept"));
        }
        for (Rulings.Ruled ruled : rulings.dropped()) {
            Window days = rows(ruled, frequency);
            if (lacks(days)) {
                note(Code.REPAIRED, days, Phrase.of("checks.no-such-day"));
            } else if (isStep.test(days)) {
                note(Code.BREAK, Window.of(values.within(days).first()), Phrase.of("checks.move-dropped"));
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
