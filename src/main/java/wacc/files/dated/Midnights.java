package wacc.files.dated;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Stamps that are an exchange's midnight or opening written in UTC, and so fall on the day before. They show it by
 * running from Sunday to Thursday, or by all being the last day of a month.
 */
final class Midnights {
    private static final Pattern STAMP = Pattern.compile(
            "(?i).*[t ,_](\\d\\d):(00|15|30)(?::00(?:\\.0+)?)? ?(z|utc|gmt|(?:utc|gmt)?[-+]00(?::?00)?)?");

    /** In UTC, midnight in Sydney's summer. A stamp without a zone may be a local close, unless it is late at night. */
    private static final int EARLIEST_IN_UTC = 13;

    private static final int EARLIEST_WITHOUT_ZONE = 22;

    private final Map<LocalTime, Set<DayOfWeek>> weekdays = new HashMap<>();
    private boolean monthEnds = true;
    private int rows;

    /** The time of a stamp that may belong to the next day. */
    static Optional<LocalTime> lateTime(String written) {
        if (written.indexOf(':') < 0) {
            return DateText.instant(written)
                    .map(instant -> LocalTime.ofInstant(instant, ZoneOffset.UTC))
                    .filter(time -> time.getHour() >= EARLIEST_IN_UTC && time.toSecondOfDay() % 900 == 0);
        }
        Matcher stamp = STAMP.matcher(written);
        int hour = stamp.matches() ? Integer.parseInt(stamp.group(1)) : 0;
        return hour < 24 && hour >= EARLIEST_IN_UTC && (stamp.group(3) != null || hour >= EARLIEST_WITHOUT_ZONE)
                ? Optional.of(LocalTime.of(hour, Integer.parseInt(stamp.group(2))))
                : Optional.empty();
    }

    void see(String written, LocalDate date) {
        lateTime(written).ifPresent(time -> {
            weekdays.computeIfAbsent(time, any -> EnumSet.noneOf(DayOfWeek.class))
                    .add(date.getDayOfWeek());
            monthEnds &= date.getDayOfMonth() == date.lengthOfMonth();
            rows++;
        });
    }

    boolean isDayEarly(String written) {
        return rows > 0
                && lateTime(written)
                        .map(weekdays::get)
                        .filter(days -> (monthEnds && rows >= 6)
                                || (!days.contains(DayOfWeek.FRIDAY)
                                        && weekdays.values().stream().anyMatch(Midnights::isEarlyWeek)))
                        .isPresent();
    }

    private static boolean isEarlyWeek(Set<DayOfWeek> days) {
        return days.contains(DayOfWeek.SUNDAY) && !days.contains(DayOfWeek.FRIDAY);
    }
}
