package wacc.series;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import wacc.calendar.Days;
import wacc.calendar.Frequency;
import wacc.calendar.Window;
import wacc.text.Phrase;

/** Finite values on distinct, ascending days. */
public final class Series {
    public static final Series EMPTY = new Series(new int[0], new double[0]);

    private final int[] days;
    private final double[] values;

    /** Zero until it is known. Threads may race to set it, since all find the same. */
    private int weekends;

    private Series(int[] days, double[] values) {
        this.days = days;
        this.values = values;
    }

    /** A series that takes over two arrays, which its caller has filled with finite values on ascending days. */
    public static Series adopting(int[] days, double[] values) {
        return new Series(days, values);
    }

    public int size() {
        return days.length;
    }

    public boolean isEmpty() {
        return days.length == 0;
    }

    public int day(int index) {
        return days[index];
    }

    public LocalDate date(int index) {
        return Days.date(days[index]);
    }

    public double value(int index) {
        return values[index];
    }

    public int[] days() {
        return days.clone();
    }

    public double[] values() {
        return values.clone();
    }

    public LocalDate first() {
        return date(0);
    }

    public LocalDate last() {
        return date(days.length - 1);
    }

    /** From the first day to the last. */
    public Window span() {
        return new Window(first(), last());
    }

    /** The value of a day, or NaN if it has none. */
    public double on(int day) {
        int row = indexOf(day);
        return row < 0 ? Double.NaN : values[row];
    }

    /** The index of a day, negative if it has no value. */
    public int indexOf(int day) {
        // Evenly spaced days, such as weeks, are found at once.
        int last = days.length - 1;
        int guess = last > 0 && day > days[0] && day <= days[last]
                ? (int) ((double) (day - days[0]) * last / (days[last] - days[0]) + 0.5)
                : 0;
        return last >= 0 && days[guess] == day ? guess : Arrays.binarySearch(days, day);
    }

    /** The index of the newest value on or before a day, or -1. */
    public int floor(int day) {
        int index = indexOf(day);
        return index >= 0 ? index : -index - 2;
    }

    public int floor(LocalDate date) {
        return floor(Days.of(date));
    }

    /** The index of the oldest value on or after a day, or the size. */
    public int ceiling(int day) {
        return floor(day - 1) + 1;
    }

    public int ceiling(LocalDate date) {
        return ceiling(Days.of(date));
    }

    public Series within(Window window) {
        return slice(ceiling(window.first()), floor(window.last()) + 1);
    }

    public Series until(LocalDate date) {
        return slice(0, floor(date) + 1);
    }

    private Series slice(int from, int to) {
        if (from == 0 && to == size()) {
            return this;
        }
        return from >= to
                ? EMPTY
                : new Series(Arrays.copyOfRange(days, from, to), Arrays.copyOfRange(values, from, to));
    }

    /** New values by index on the same days. A day whose new value is NaN is left out. */
    public Series mapIndexed(IntToDoubleFunction valueAt) {
        Builder result = new Builder(size());
        for (int i = 0; i < size(); i++) {
            result.put(days[i], valueAt.applyAsDouble(i));
        }
        return result.build();
    }

    public Series map(DoubleUnaryOperator operator) {
        return mapIndexed(i -> operator.applyAsDouble(values[i]));
    }

    /** The days that pass a test. */
    public Series where(IntPredicate day) {
        return mapIndexed(i -> day.test(days[i]) ? values[i] : Double.NaN);
    }

    /** The values before a day times a factor, as when prices are adjusted for a split. */
    public Series scaledBefore(int day, double factor) {
        return mapIndexed(i -> days[i] < day ? values[i] * factor : values[i]);
    }

    /** Combines two series on the days that both have. */
    public Series combine(Series other, DoubleBinaryOperator operator) {
        return mapIndexed(i -> {
            int match = other.indexOf(days[i]);
            return match < 0 ? Double.NaN : operator.applyAsDouble(values[i], other.values[match]);
        });
    }

    /** The days of both series; where both have a day, the newer one's value. */
    public Series overlay(Series newer) {
        Builder result = new Builder(size() + newer.size());
        int i = 0;
        for (int j = 0; j < newer.size(); j++) {
            for (; i < size() && days[i] <= newer.days[j]; i++) {
                result.put(days[i], values[i]);
            }
            result.put(newer.days[j], newer.values[j]);
        }
        for (; i < size(); i++) {
            result.put(days[i], values[i]);
        }
        return result.build();
    }

    /** Each period's last value, dated at the period's end. */
    public Series lastBy(Frequency frequency) {
        Builder result = new Builder(size());
        for (int i = 0; i < size(); i++) {
            result.put(frequency.periodEnd(days[i]), values[i]);
        }
        return result.build();
    }

    /** Each period's mean, dated at the period's end. */
    public Series meanBy(Frequency frequency) {
        Builder result = new Builder();
        int i = 0;
        while (i < size()) {
            int end = frequency.periodEnd(days[i]);
            int first = i;
            double sum = 0;
            for (; i < size() && days[i] <= end; i++) {
                sum += values[i];
            }
            result.put(end, sum / (i - first));
        }
        return result.build();
    }

    /** The product of the values after a date: of splits, what one share of that day has become. */
    public double productAfter(LocalDate date) {
        double product = 1;
        for (int i = floor(date) + 1; i < size(); i++) {
            product *= value(i);
        }
        return product;
    }

    /** Whether any day is a Saturday or a Sunday. Several checks ask, of every series. */
    public boolean hasWeekends() {
        if (weekends == 0) {
            int found = -1;
            for (int i = 0, saturday = Integer.MIN_VALUE; i < days.length && found < 0; i++) {
                saturday = days[i] > saturday + 1 ? Days.onOrAfter(days[i] - 1, DayOfWeek.SATURDAY) : saturday;
                found = days[i] >= saturday ? 1 : -1;
            }
            weekends = found;
        }
        return weekends > 0;
    }

    /** The first row from one on whose value is over some factor times the one before, or the reverse; the size if there is none. */
    public int nextJump(int from, double factor) {
        int row = Math.max(1, from);
        while (row < values.length
                && values[row] <= factor * values[row - 1]
                && values[row - 1] <= factor * values[row]) {
            row++;
        }
        return Math.min(row, values.length);
    }

    /** As {@link #nextJump}, of this series over another that has the same days. */
    public int nextJumpOver(Series other, int from, double factor) {
        double[] under = other.values;
        int row = Math.max(1, from);
        while (row < values.length) {
            double now = values[row] * under[row - 1];
            double before = values[row - 1] * under[row];
            if (now > factor * before || before > factor * now) {
                break;
            }
            row++;
        }
        return Math.min(row, values.length);
    }

    /** This series on the days that another has too. */
    public Series onDaysOf(Series other) {
        return Arrays.equals(days, other.days) ? this : combine(other, (own, theirs) -> own);
    }

    public boolean isConstant() {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return true;
    }

    /** The unit of the last decimal that the values are written to, down to a millionth of each. */
    public double tick() {
        double tick = 1;
        for (double value : values) {
            // Yahoo's values pass through single precision.
            while (tick > 1e-6 * Math.abs(value)
                    && Math.abs(value - tick * Math.rint(value / tick)) > 2e-7 * Math.abs(value)) {
                tick /= 10;
            }
        }
        return tick;
    }

    public double mean() {
        return Arrays.stream(values).average().orElseThrow();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Series series
                && Arrays.equals(days, series.days)
                && Arrays.equals(values, series.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(days) + Arrays.hashCode(values);
    }

    /** How many values it has, and over which days. */
    public Phrase extent() {
        return isEmpty() ? Phrase.of("series.no-values") : Phrase.of("series.extent", size(), span().phrase());
    }

    @Override
    public String toString() {
        return extent().english();
    }

    /** Takes values in any order. Of two for one day the later wins, and one that is not finite is missing. */
    public static final class Builder {
        private int[] days;
        private double[] values;
        private int size;
        private boolean ascending = true;
        private final Set<LocalDate> conflicts = new TreeSet<>();

        public Builder() {
            this(16);
        }

        public Builder(int capacity) {
            days = new int[Math.max(capacity, 1)];
            values = new double[days.length];
        }

        public void put(LocalDate date, double value) {
            put(Days.of(date), value);
        }

        public void put(int day, double value) {
            if (!Double.isFinite(value)) {
                return;
            }
            if (size == days.length) {
                days = Arrays.copyOf(days, size * 2);
                values = Arrays.copyOf(values, size * 2);
            }
            ascending &= size == 0 || day > days[size - 1];
            days[size] = day;
            values[size++] = value;
        }

        public Series build() {
            if (!ascending) {
                sort();
            }
            // A full builder moves to new arrays before it takes more.
            return size == days.length
                    ? new Series(days, values)
                    : new Series(Arrays.copyOf(days, size), Arrays.copyOf(values, size));
        }

        /** The days that were given two different values, known once built. */
        public List<LocalDate> conflicts() {
            return List.copyOf(conflicts);
        }

        private void sort() {
            // Sorting the day with its position keeps rows of one day in their order of arrival.
            long[] order = new long[size];
            Arrays.setAll(order, i -> ((long) days[i] << 32) | i);
            Arrays.sort(order);
            double[] unsorted = values;
            values = new double[unsorted.length];
            size = 0;
            for (long entry : order) {
                int day = (int) (entry >> 32);
                double value = unsorted[(int) entry];
                if (size > 0 && days[size - 1] == day) {
                    size--;
                    if (values[size] != value) {
                        conflicts.add(Days.date(day));
                    }
                }
                days[size] = day;
                values[size++] = value;
            }
            ascending = true;
        }
    }
}
