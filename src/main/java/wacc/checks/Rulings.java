package wacc.checks;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.text.Phrase;

/**
 * The days that the analyst keeps, drops or excludes, whatever the data checks find.
 *
 * @param kept days that no check may touch or doubt
 * @param dropped days that are left out
 * @param excluded spans that no return may touch
 */
public record Rulings(List<Ruled> kept, List<Ruled> dropped, List<Window> excluded, boolean repairs) {
    public static final Rulings NONE = new Rulings(List.of(), List.of(), List.of(), true);

    public static final Phrase SPAN_EXAMPLE = Phrase.of("expected.span");

    private static final String PERIOD = "([12]\\d{3}(?:-\\d\\d){0,2})";
    private static final Pattern SPAN = Pattern.compile(PERIOD + "(?: *(?:\\.\\.|/|to) *" + PERIOD + ")?");

    /** Some days of one symbol. */
    public record Ruled(String symbol, Window span) {
        /** Reads {@code SYMBOL:SPAN}. A symbol may have a colon of its own. */
        public static Optional<Ruled> read(String text) {
            int colon = text.lastIndexOf(':');
            return colon < 1
                    ? Optional.empty()
                    : Rulings.span(text.substring(colon + 1))
                            .map(days -> new Ruled(text.substring(0, colon).strip(), days));
        }
    }

    /** Reads a day, a month, a year, or two of those with {@code ..} between. */
    public static Optional<Window> span(String text) {
        Matcher ends = SPAN.matcher(text.strip());
        if (!ends.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Window(
                            period(ends.group(1)).first(),
                            period(Objects.requireNonNullElse(ends.group(2), ends.group(1)))
                                    .last()))
                    .filter(days -> !days.first().isAfter(days.last()));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static Window period(String text) {
        Frequency length =
                text.length() == 4 ? Frequency.ANNUAL : text.length() == 7 ? Frequency.MONTHLY : Frequency.DAILY;
        LocalDate first = LocalDate.parse((text + "-01-01").substring(0, 10));
        return new Window(first, length.periodEnd(first));
    }

    public boolean isNone() {
        return repairs && kept.isEmpty() && dropped.isEmpty() && excluded.isEmpty();
    }

    /** The symbols that are named. */
    public List<String> symbols() {
        return Stream.concat(kept.stream(), dropped.stream())
                .map(Ruled::symbol)
                .distinct()
                .toList();
    }

    /** The rulings that apply to a series, which has two names if it is a second source. */
    public Rulings on(List<String> names) {
        if (isNone()) {
            return this;
        }
        Predicate<Ruled> own = days -> names.stream().anyMatch(days.symbol::equalsIgnoreCase);
        return new Rulings(
                kept.stream().filter(own).toList(), dropped.stream().filter(own).toList(), excluded, repairs);
    }

    /** All the rulings in words, to show with a result; empty if there is none. */
    public Phrase phrase() {
        return isNone()
                ? Phrase.NONE
                : Phrase.join(
                        "; ",
                        Stream.of(
                                        kept.stream()
                                                .map(days -> Phrase.of("rulings.keep", days.symbol, spell(days.span))),
                                        dropped.stream()
                                                .map(days -> Phrase.of("rulings.drop", days.symbol, spell(days.span))),
                                        excluded.stream().map(span -> Phrase.of("rulings.exclude", spell(span))),
                                        Stream.of(repairs ? Phrase.NONE : Phrase.of("rulings.no-repairs")))
                                .flatMap(part -> part)
                                .toList());
    }

    private static Phrase spell(Window span) {
        return span.first().equals(span.last()) ? Phrase.same(span.first().toString()) : span.phrase();
    }
}
