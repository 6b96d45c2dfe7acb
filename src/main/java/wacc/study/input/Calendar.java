package wacc.study.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.files.InputException;
import wacc.files.dated.DateText;
import wacc.files.yaml.Node;
import wacc.series.EditionRule;
import wacc.study.Schedule;

/** Dates as a study writes them: a year, a month or a day. */
public final class Calendar {
    private static final Pattern YEAR = Pattern.compile("((?:18|19|20|21)\\d\\d)(\\.0)?");
    private static final Pattern YEARS = Pattern.compile("(\\d{4})-((?:19|20)\\d\\d)");

    private static final Pattern MARKED_YEAR = Pattern.compile(
            "(?i)(?:(?:[fc]y|yr|año) ?'?)?((?:19|20)\\d\\d) ?(?:[*†‡¹²³]+|[aefpr]|\\d/|[a-z]/|[(\\[][^)\\]]{1,12}[)\\]])?|[fc]y ?'?(\\d\\d)[aefp*]?");

    private Calendar() {}

    /** As {@link #read}, or a year as reports head a column: FY2023, FY23, 2024*, 2024 (p), 2023 [YR2023]. */
    public static Optional<Window> readHeading(String text) {
        Matcher marked = MARKED_YEAR.matcher(text);
        return read(
                !marked.matches()
                        ? text
                        : marked.group(1) != null
                                ? marked.group(1)
                                : (marked.group(2).charAt(0) < '7' ? "20" : "19") + marked.group(2));
    }

    /** As {@link #read}, or a run of years such as {@code 2011-2014}. */
    public static Optional<Window> readRun(String text) {
        Matcher years = YEARS.matcher(text);
        return years.matches()
                ? Optional.of(new Window(
                        LocalDate.of(Integer.parseInt(years.group(1)), 1, 1),
                        LocalDate.of(Integer.parseInt(years.group(2)), 12, 31)))
                : read(text);
    }

    /** The days that a text names. */
    public static Optional<Window> read(String text) {
        Matcher year = YEAR.matcher(text);
        if (year.matches()) {
            LocalDate first = LocalDate.of(Integer.parseInt(year.group(1)), 1, 1);
            return Optional.of(new Window(first, Frequency.ANNUAL.periodEnd(first)));
        }
        if (text.matches("\\d{4}-(0[1-9]|1[0-2])")) {
            return Optional.of(new Window(
                    YearMonth.parse(text).atDay(1), YearMonth.parse(text).atEndOfMonth()));
        }
        return text.matches("[\\d.]*") && !text.matches("\\d+\\.\\d+\\.\\d+")
                ? Optional.empty()
                : DateText.unambiguous(text).map(day -> new Window(day, day));
    }

    public static Window read(Node node) {
        return read(node, node.text());
    }

    static Window read(Node node, String text) {
        return read(text).orElseThrow(() -> node.error("key.not-a-date", InputException.quote(text)));
    }

    /** The name of a rule, or the month of one edition. A year alone is its January's. */
    static EditionRule editionRule(Node node) {
        return read(node.text())
                .map(days -> new EditionRule(EditionRule.Kind.IN_FORCE, Optional.of(YearMonth.from(days.first()))))
                .orElseGet(() -> new EditionRule(node.choice(EditionRule.Kind.class), Optional.empty()));
    }

    /** A study's {@code dates}. */
    public static Schedule schedule(Node node) {
        if (!node.isMap()) {
            if (node.items().isEmpty()) {
                throw node.error("key.no-dates");
            }
            return new Schedule(
                    node.items().stream()
                            .map(item -> Calendar.read(item).last())
                            .distinct()
                            .sorted()
                            .toList(),
                    Optional.empty());
        }
        node.allow("every", "from", "first", "to");
        node.either("from", "first");
        Frequency step = switch (node.get("every").oneOf(List.of("year", "quarter", "month", "week"))) {
            case "year" -> Frequency.ANNUAL;
            case "quarter" -> Frequency.QUARTERLY;
            case "week" -> Frequency.WEEKLY;
            default -> Frequency.MONTHLY;
        };
        Schedule live = new Schedule(
                List.of(node.find("first")
                        .map(day -> read(day).last())
                        .orElseGet(() -> step.periodEnd(read(node.get("from")).first()))),
                Optional.of(step));
        if (node.text("to", "latest").equals("latest")) {
            return live;
        }
        List<LocalDate> dates = live.until(Calendar.read(node.get("to")).last());
        if (dates.isEmpty()) {
            throw node.get("to").error("key.dates-end-early", live.listed().get(0));
        }
        return new Schedule(dates, Optional.empty());
    }
}
