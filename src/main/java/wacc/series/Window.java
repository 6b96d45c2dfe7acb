package wacc.series;

import java.time.LocalDate;
import wacc.text.Phrase;

/** A span of days, both ends included. */
public record Window(LocalDate first, LocalDate last) {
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
