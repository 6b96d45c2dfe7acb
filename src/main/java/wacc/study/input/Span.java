package wacc.study.input;

import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.files.InputException;
import wacc.files.yaml.Node;

/** How far back a window reaches: {@code 120 months}, or {@code since 1928}. */
public record Span(Optional<LocalDate> since, int count, Frequency unit) {
    private static final Pattern LENGTH = Pattern.compile("([1-9]\\d{0,4}) *(day|week|month|year)s?");

    public static Span since(LocalDate first) {
        return new Span(Optional.of(first), 0, Frequency.DAILY);
    }

    public static Span years(int years) {
        return new Span(Optional.empty(), years, Frequency.ANNUAL);
    }

    public static Span of(Node node) {
        if (node.text().startsWith("since ")) {
            return since(
                    Calendar.read(node, node.text().substring("since ".length()).strip())
                            .first());
        }
        return length(node);
    }

    public static Span length(Node node) {
        Matcher length = LENGTH.matcher(node.text());
        if (!length.matches()) {
            throw node.error("key.not-a-length", node.key(), InputException.quote(node.text()));
        }
        return new Span(
                Optional.empty(),
                Integer.parseInt(length.group(1)),
                switch (length.group(2)) {
                    case "day" -> Frequency.DAILY;
                    case "week" -> Frequency.WEEKLY;
                    case "month" -> Frequency.MONTHLY;
                    default -> Frequency.ANNUAL;
                });
    }

    /** Months are calendar months, of which the last may be unfinished. */
    public Window endingOn(LocalDate last) {
        return new Window(
                since.orElseGet(() -> switch (unit) {
                    case DAILY -> last.minusDays(count - 1L);
                    case WEEKLY -> last.minusWeeks(count).plusDays(1);
                    default -> last.withDayOfMonth(1).minusMonths(count * (12L / unit.perYear()) - 1);
                }),
                last);
    }

    public int periods(Frequency frequency) {
        return (int) Math.round((double) count * frequency.perYear() / unit.perYear());
    }
}
