package wacc.calendar;

import java.time.LocalDate;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import wacc.text.Phrase;

/** One or more dates, as a message names them: one or two in full, and more by their count and ends. */
public record Dates(Window span, int count) {
    public static Dates of(Stream<LocalDate> dates) {
        TreeSet<LocalDate> all = dates.collect(Collectors.toCollection(TreeSet::new));
        return new Dates(new Window(all.first(), all.last()), all.size());
    }

    public Phrase phrase() {
        return count > 2
                ? Phrase.of("notice.dates", count, span.first(), span.last())
                : Phrase.same(span.first() + (count == 1 ? "" : ", " + span.last()));
    }
}
