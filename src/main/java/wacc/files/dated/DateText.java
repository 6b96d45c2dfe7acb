package wacc.files.dated;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import wacc.calendar.Frequency;
import wacc.text.Words;

/** A date as written. One such as 01/02/2024 stays open until its order is known. */
public record DateText(Spelling spelling, int first, int second, int third) {
    /** The ways of writing a date. All but {@code OPEN} hold the year, month and day in that order. */
    public enum Spelling {
        YEAR_FIRST,
        MONTH_NAME,
        EXCEL_SERIAL,
        UNIX_TIME,
        MONTH,
        YEAR,
        OPEN
    }

    private static final Pattern TIME = Pattern.compile("(?:t|[ ,_]+)\\d{1,2}:\\d\\d.*");
    private static final Pattern DIGITS =
            Pattern.compile("(\\d{1,4})(?:[-/.] ?| )(\\d{1,2})(?:[-/.] ?| )(\\d{1,4})\\.?");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/m](\\d{1,2})|(\\d{1,2})[-/](\\d{4})");
    private static final Pattern BARE = Pattern.compile("(\\d{4,8})(?:[.,]\\d+)?");
    private static final Pattern TOKEN = Pattern.compile("\\d+|\\p{L}+");
    private static final Pattern FILLER = Pattern.compile(
            "de|del|of|er|r|г|st|nd|rd|th|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?|lun(es)?|martes|mie(rcoles)?|jue(ves)?|vie(rnes)?|sab(ado)?|dom(ingo)?");
    /** The year, month and day, each with its sign after it, as in China, Japan and Korea. */
    private static final Pattern SIGNED =
            Pattern.compile("(\\d{4}) ?\\P{ASCII}++ ?(\\d{1,2}) ?\\P{ASCII}++ ?(?:(\\d{1,2})(?:\\P{ASCII}.*)?)?");

    /** Seconds since 1970, or thousandths of them down to nanoseconds. */
    private static final Pattern UNIX = Pattern.compile("([1-9]\\d{8}|[1-3]\\d{9})(?:\\d{3}){0,3}(?:\\.\\d+)?");

    private static final LocalDate EXCEL_EPOCH = LocalDate.of(1899, 12, 30);

    /** Reads a date, dropping any time of day: the day is the one written, in whatever zone. */
    public static Optional<DateText> read(String written) {
        if (written.length() < 4 || written.length() > 60) {
            return Optional.empty();
        }
        if (written.length() == 10
                && written.charAt(4) == '-'
                && written.charAt(7) == '-'
                && written.chars().filter(c -> c >= '0' && c <= '9').count() == 8) {
            return Optional.of(new DateText(
                    Spelling.YEAR_FIRST,
                    Integer.parseInt(written, 0, 4, 10),
                    Integer.parseInt(written, 5, 7, 10),
                    Integer.parseInt(written, 8, 10, 10)));
        }
        Optional<LocalDate> stamped = instant(written).map(instant -> LocalDate.ofInstant(instant, ZoneOffset.UTC));
        if (stamped.isPresent()) {
            return stamped.map(date ->
                    new DateText(Spelling.UNIX_TIME, date.getYear(), date.getMonthValue(), date.getDayOfMonth()));
        }
        Matcher signed = SIGNED.matcher(written);
        if (signed.matches()) {
            return Optional.of(
                    signed.group(3) == null
                            ? new DateText(Spelling.MONTH, number(signed, 1), number(signed, 2), 1)
                            : new DateText(
                                    Spelling.YEAR_FIRST, number(signed, 1), number(signed, 2), number(signed, 3)));
        }
        String text = TIME.matcher(Words.fold(written)).replaceFirst("");
        Matcher digits = DIGITS.matcher(text);
        if (digits.matches()) {
            int first = digits.group(1).length();
            int last = digits.group(3).length();
            return first == 3 || last == 3 || first + last > 6
                    ? Optional.empty()
                    : Optional.of(new DateText(
                            first == 4 ? Spelling.YEAR_FIRST : Spelling.OPEN,
                            number(digits, 1),
                            number(digits, 2),
                            number(digits, 3)));
        }
        Matcher month = YEAR_MONTH.matcher(text);
        if (month.matches()) {
            boolean yearFirst = month.group(1) != null;
            return Optional.of(new DateText(
                    Spelling.MONTH, number(month, yearFirst ? 1 : 4), number(month, yearFirst ? 2 : 3), 1));
        }
        Matcher bare = BARE.matcher(text);
        return bare.matches() ? bare(number(bare, 1), bare.group(1).equals(text)) : named(text);
    }

    /** A Unix timestamp. */
    static Optional<Instant> instant(String written) {
        Matcher unix = UNIX.matcher(written);
        return unix.matches() ? Optional.of(Instant.ofEpochSecond(Long.parseLong(unix.group(1)))) : Optional.empty();
    }

    private static int number(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }

    private static Optional<DateText> bare(int number, boolean whole) {
        if (number >= 10_000 && number < 80_000) {
            LocalDate date = EXCEL_EPOCH.plusDays(number);
            return Optional.of(
                    new DateText(Spelling.EXCEL_SERIAL, date.getYear(), date.getMonthValue(), date.getDayOfMonth()));
        }
        DateText date = number < 10_000
                ? new DateText(Spelling.YEAR, number, 12, 31)
                : number < 1_000_000
                        ? new DateText(Spelling.MONTH, number / 100, number % 100, 1)
                        : new DateText(Spelling.YEAR_FIRST, number / 10_000, number / 100 % 100, number % 100);
        return whole && date.first >= 1700 && date.first < 2200 ? Optional.of(date) : Optional.empty();
    }

    private static Optional<DateText> named(String text) {
        List<String> numbers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
            String token = tokens.group();
            if (Character.isDigit(token.charAt(0))) {
                numbers.add(token);
            } else if (!FILLER.matcher(token).matches()) {
                words.add(token);
            }
        }
        if (words.size() > 3
                || numbers.isEmpty()
                || numbers.size() > 2
                || numbers.stream().anyMatch(number -> number.length() > 4)) {
            return Optional.empty();
        }
        int month = 0;
        for (String word : words) {
            Optional<Integer> named = MonthNames.find(Words.unstroked(word));
            if (named.isEmpty()) {
                return Optional.empty();
            }
            // A later month name wins, since "mar" may be Tuesday.
            month = named.get() > 0 ? named.get() : month;
        }
        if (month == 0) {
            return Optional.empty();
        }
        int one = Integer.parseInt(numbers.get(0));
        if (numbers.size() == 1) {
            // "19-Jan" is a day without its year.
            return one > 99 || Character.isLetter(text.charAt(0))
                    ? Optional.of(new DateText(Spelling.MONTH, one, month, 1))
                    : Optional.empty();
        }
        int other = Integer.parseInt(numbers.get(1));
        return Optional.of(new DateText(Spelling.MONTH_NAME, one > 31 ? one : other, month, one > 31 ? other : one));
    }

    /** The date, if the calendar has it. A month is dated at its end. */
    public Optional<LocalDate> in(DateOrder order) {
        return switch (spelling == Spelling.OPEN ? order : DateOrder.YMD) {
            case DMY -> date(third, second, first);
            case MDY -> date(third, first, second);
            case YMD ->
                date(first, second, third)
                        .map(date -> spelling == Spelling.MONTH ? Frequency.MONTHLY.periodEnd(date) : date);
        };
    }

    /** The days that it may name: two where the day and the month could be exchanged, the day-first one leading. */
    public List<LocalDate> readings() {
        return Stream.of(DateOrder.DMY, DateOrder.MDY)
                .flatMap(order -> in(order).stream())
                .distinct()
                .toList();
    }

    /** The date of a text that can be read in one way only. */
    public static Optional<LocalDate> unambiguous(String written) {
        return read(written)
                .filter(text -> text.spelling != Spelling.OPEN || text.third >= 100)
                .map(DateText::readings)
                .filter(days -> days.size() == 1)
                .map(days -> days.get(0));
    }

    private static Optional<LocalDate> date(int written, int month, int day) {
        // A two-digit year is the latest such year that is not in the future.
        int year = written >= 100
                ? written
                : written + (2000 + written > Year.now(ZoneOffset.UTC).getValue() ? 1900 : 2000);
        boolean exists = year >= 1700
                && year < 2200
                && month >= 1
                && month <= 12
                && YearMonth.of(year, month).isValidDay(day);
        return exists ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
    }
}
