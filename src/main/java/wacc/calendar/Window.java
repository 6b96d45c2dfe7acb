package wacc.calendar;

import java.time.LocalDate;
import wacc.text.Phrase;

/** A span of days, both ends included. */
public record Window(LocalDate first, LocalDate last) {
    public static Window of(LocalDate day) {
        return new Window(day, day);
    }

    public boolean overlaps(Window other) {
        return !last.isBefore(other.first) && !other.last.isBefore(first);
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    public Phrase phrase() {
        return Phrase.of("text.from-to", first, last);
    }

    @Override
    public String toString() {
        return phrase().english();
    }
}
