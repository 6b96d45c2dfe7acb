package wacc.checks;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.diagnostic.Code;
import wacc.series.Series;
import wacc.text.Phrase;

/** Daily rows whose dates are those of local midnight in another zone, so that a week runs from Sunday to Thursday. */
final class SummerTime {
    private static final int SHORTEST_SEASON_WEEKS = 8;
    private static final int LONGEST_SUMMER_WEEKS = 40;

    private SummerTime() {}

    /** No exchange keeps one week in summer and another in winter, so that pattern needs no more evidence. */
    static void repair(CheckedValues checked, Frequency frequency) {
        Series rows = checked.values();
        BitSet early = frequency == Frequency.DAILY ? shifted(rows, DayOfWeek.SUNDAY, DayOfWeek.FRIDAY) : new BitSet();
        if (early.isEmpty()) {
            return;
        }
        List<Window> seasons = seasons(Scales.stretches(rows, early::get));
        Window all = new Window(rows.date(early.nextSetBit(0)), rows.date(early.length() - 1));
        if (seasons.stream()
                                .filter(season -> season.first()
                                        .plusWeeks(SHORTEST_SEASON_WEEKS)
                                        .isBefore(season.last()))
                                .count()
                        >= 2
                && seasons.stream()
                        .allMatch(season ->
                                season.first().plusWeeks(LONGEST_SUMMER_WEEKS).isAfter(season.last()))
                && checked.mayRepair(all)) {
            checked.note(Code.REPAIRED, all, Phrase.of("checks.redated", Phrase.of("checks.day-early")));
            checked.replace(moved(rows, early, 1));
        }
    }

    /** Joins the stretches that no winter parts, since a stray Friday does not end a week of Sunday to Thursday. */
    private static List<Window> seasons(List<Window> stretches) {
        List<Window> seasons = new ArrayList<>();
        for (Window days : stretches) {
            int last = seasons.size() - 1;
            if (last >= 0
                    && seasons.get(last).last().plusWeeks(SHORTEST_SEASON_WEEKS).isAfter(days.first())) {
                seasons.set(last, new Window(seasons.get(last).first(), days.last()));
            } else {
                seasons.add(days);
            }
        }
        return seasons;
    }

    /** The rows of the weeks that have one weekday and lack another. A week with neither is like the one before. */
    static BitSet shifted(Series rows, DayOfWeek has, DayOfWeek lacks) {
        BitSet shifted = new BitSet();
        boolean weekends = rows.hasWeekends();
        boolean state = false;
        for (int first = 0, next; weekends && first < rows.size(); first = next) {
            int saturday = Days.onOrAfter(rows.day(first), DayOfWeek.SATURDAY);
            Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
            for (next = first; next < rows.size() && rows.day(next) <= saturday; next++) {
                days.add(Days.weekday(rows.day(next)));
            }
            state = !days.contains(lacks) && (days.contains(has) || state);
            shifted.set(first, next, state);
        }
        return shifted;
    }

    static Series moved(Series rows, BitSet which, int days) {
        Series.Builder moved = new Series.Builder(rows.size());
        for (int i = 0; i < rows.size(); i++) {
            moved.put(rows.day(i) + (which.get(i) ? days : 0), rows.value(i));
        }
        return moved.build();
    }
}
