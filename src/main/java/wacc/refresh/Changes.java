package wacc.refresh;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.series.Field;
import wacc.series.History;
import wacc.series.Series;

/** What a source has changed in the past of a series. New days at its end, and a new basis for all its prices, are no change. */
public final class Changes {
    /** Vendors round each adjusted price, so its returns differ by about this from one basis to the next. */
    private static final double SAME_RETURN = 1e-4;

    private Changes() {}

    /** The first day that differs. */
    public static Optional<LocalDate> first(History old, History now) {
        if (now.kind() == History.Kind.TABLE) {
            return Arrays.stream(now.values().days())
                    .filter(day -> day <= Days.of(old.values().last())
                            && !old.map((field, series) -> series.where(own -> own == day))
                                    .equals(now.map((field, series) -> series.where(own -> own == day))))
                    .mapToObj(Days::date)
                    .findFirst();
        }
        if (!old.get(Field.SPLIT).equals(now.get(Field.SPLIT))) {
            // A split is held against every earlier close and share count.
            return Optional.of(now.values().first());
        }
        return Stream.of(Field.VALUE, Field.CLOSE)
                .filter(field -> !old.get(field).isEmpty() && !now.get(field).isEmpty())
                .flatMap(field -> first(
                        old.get(field),
                        now.get(field).until(old.get(field).last()),
                        old.kind() == History.Kind.PRICE && field == Field.VALUE)
                        .stream())
                .min(Comparator.naturalOrder());
    }

    private static Optional<LocalDate> first(Series old, Series now, boolean adjusted) {
        Series ratios = old.combine(now, (before, after) -> before == after ? 1 : after / before);
        return Arrays.stream(old.overlay(now).days())
                .filter(day -> {
                    int row = ratios.indexOf(day);
                    return row < 0
                            || (adjusted
                                    ? row > 0 && Math.abs(ratios.value(row) / ratios.value(row - 1) - 1) > SAME_RETURN
                                    : Math.abs(ratios.value(row) - 1) > SAME_RETURN);
                })
                .mapToObj(Days::date)
                .findFirst();
    }
}
