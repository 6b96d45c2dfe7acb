package wacc.files.dated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import wacc.calendar.Days;
import wacc.collect.Lists;
import wacc.files.DecimalEvidence;
import wacc.files.DecimalMark;
import wacc.files.Numbers;
import wacc.files.Row;
import wacc.series.Field;
import wacc.text.Printed;

/** Tells a stock's open, high, low, close and volume apart by their values, where the headings are not known. */
final class Shapes {
    private static final int FEWEST_ROWS = 5;

    /** Vendors' bars have the odd close outside its range. */
    private static final double NEARLY_ALL = 0.95;

    private static final class Sample {
        final Layout.Column column;
        final double[] values;

        Sample(Layout.Column column, double[] values) {
            this.column = column;
            this.values = values;
        }
    }

    private final List<Sample> prices = new ArrayList<>();
    private final List<Layout.Column> volumes = new ArrayList<>();

    /** {@code rows} are the first of one symbol. */
    Shapes(List<Layout.Column> columns, List<Row> rows, int dateColumn) {
        List<Row> ascending = new ArrayList<>(rows);
        if (descends(rows, dateColumn)) {
            Collections.reverse(ascending);
        }
        DecimalEvidence decimals = new DecimalEvidence();
        rows.stream()
                .limit(20)
                .forEach(row -> columns.stream()
                        .limit(20)
                        .forEach(column -> decimals.see(row.cell(column.index()), row.line())));
        DecimalMark mark = decimals.proven().orElse(DecimalMark.POINT);
        for (Layout.Column column : columns) {
            double[] values = ascending.stream()
                    .mapToDouble(row -> Numbers.read(row.cell(column.index()), mark)
                            .map(Printed::value)
                            .orElse(Double.NaN))
                    .toArray();
            if (isVolume(values)) {
                volumes.add(column);
            } else if (Arrays.stream(values).anyMatch(Double::isFinite)) {
                prices.add(new Sample(column, values));
            }
        }
    }

    private static boolean descends(List<Row> rows, int dateColumn) {
        List<DateText> dates = rows.stream()
                .flatMap(row -> DateText.read(row.text(dateColumn)).stream())
                .toList();
        return Arrays.stream(DateOrder.values())
                        .mapToInt(order -> {
                            int[] days = dates.stream()
                                    .map(date -> date.in(order))
                                    .flatMap(Optional::stream)
                                    .mapToInt(Days::of)
                                    .toArray();
                            return IntStream.range(1, days.length)
                                    .map(i -> Integer.compare(days[i], days[i - 1]))
                                    .sum();
                        })
                        .boxed()
                        .max(Comparator.comparingInt(Math::abs))
                        .orElseThrow()
                < 0;
    }

    /** A price wanders. A volume leaps about, and stays around one level. */
    private static boolean isVolume(double[] values) {
        double[] logs =
                Arrays.stream(values).filter(value -> value > 0).map(Math::log).toArray();
        if (logs.length < FEWEST_ROWS) {
            return false;
        }
        double step = StatUtils.percentile(steps(logs), 50);
        return logs.length < 30
                ? step > 0.15 && Arrays.stream(values).noneMatch(value -> value % 1 > 0)
                : step > 0.05
                        && step
                                > 0.3
                                        * Math.sqrt(StatUtils.variance(logs))
                                        * Math.sqrt(Math.max(1, 100.0 / logs.length));
    }

    private static double[] steps(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> Math.abs(values[i] - values[i - 1]))
                .toArray();
    }

    /** Whether the columns cannot all be stocks of their own. */
    boolean areOfOneStock() {
        return !volumes.isEmpty()
                || range().isPresent()
                || (prices.size() == 2 && (opens(prices.get(0), prices.get(1)) || opens(prices.get(1), prices.get(0))));
    }

    /** The close, with the adjusted close and the volume if they show. Empty if the shape leaves it open. */
    List<Layout.Column> choose() {
        Optional<Sample> close = prices.size() == 1 ? Optional.of(prices.get(0)) : range().flatMap(this::close);
        if (close.isEmpty()) {
            return List.of();
        }
        List<Sample> adjusted =
                prices.stream().filter(other -> isRescaled(other, close.get())).toList();
        if (adjusted.size() > 1) {
            return List.of();
        }
        List<Layout.Column> chosen = new ArrayList<>();
        adjusted.forEach(sample -> chosen.add(as(sample.column, Field.VALUE)));
        chosen.add(as(close.get().column, adjusted.isEmpty() ? Field.VALUE : Field.CLOSE));
        volumes.stream().limit(1).forEach(column -> chosen.add(as(column, Field.VOLUME)));
        range().ifPresent(
                        day -> chosen.addAll(List.of(as(day.high.column, Field.HIGH), as(day.low.column, Field.LOW))));
        return chosen;
    }

    private static Layout.Column as(Layout.Column column, Field field) {
        return new Layout.Column(column.index(), column.heading(), "", field);
    }

    private record Range(Sample high, Sample low, List<Sample> inside) {}

    /** Two columns that bound a third. Two stocks' distance drifts, where a day's range is new each day. */
    private Optional<Range> range() {
        List<Sample> first = prices.subList(0, Math.min(prices.size(), 12));
        return first.stream()
                .flatMap(high -> first.stream()
                        .filter(low -> {
                            double[] spread = ratios(high, low, 0);
                            return isAbove(high, low)
                                    && StatUtils.mean(spread) < 0.5
                                    && StatUtils.mean(steps(spread)) > 0.2 * StatUtils.mean(spread);
                        })
                        .map(low -> new Range(
                                high,
                                low,
                                first.stream()
                                        .filter(other -> !other.equals(high)
                                                && !other.equals(low)
                                                && isAbove(high, other)
                                                && isAbove(other, low))
                                        .toList())))
                .filter(range -> !range.inside.isEmpty())
                .max(Comparator.comparingInt(range -> range.inside.size()));
    }

    private Optional<Sample> close(Range range) {
        List<Sample> inside = range.inside.stream()
                .filter(sample -> range.inside.stream()
                        .takeWhile(earlier -> !earlier.equals(sample))
                        .noneMatch(
                                earlier -> Arrays.equals(earlier.values, sample.values) || isRescaled(sample, earlier)))
                .toList();
        // Another price among the rest may be a second stock's.
        if (inside.size() > 2
                || prices.stream()
                                .filter(other -> Arrays.stream(other.values).noneMatch(value -> value <= 0))
                                .count()
                        > range.inside.size() + 3) {
            return Optional.empty();
        }
        Sample first = inside.get(0);
        Sample last = Lists.last(inside);
        if (opens(last, first)) {
            return Optional.of(first);
        }
        int high = range.high.column.index();
        int low = range.low.column.index();
        boolean usualOrder = last.column.index() > Math.max(high, low)
                && (first.equals(last) || first.column.index() < Math.min(high, low));
        return Optional.of(last).filter(any -> usualOrder || opens(first, last));
    }

    /** A day opens near the close before it, and much nearer than it closes to the open before it. */
    private static boolean opens(Sample open, Sample close) {
        double[] gaps = Arrays.stream(ratios(open, close, 1)).map(Math::abs).toArray();
        return gaps.length >= 4 * FEWEST_ROWS
                && StatUtils.mean(gaps)
                        < 0.6
                                * Arrays.stream(ratios(close, open, 1))
                                        .map(Math::abs)
                                        .average()
                                        .orElse(0);
    }

    /** An adjusted close is the close times a factor that seldom changes. */
    private static boolean isRescaled(Sample other, Sample close) {
        double[] factors = ratios(other, close, 0);
        return factors.length >= FEWEST_ROWS
                && !Arrays.equals(other.values, close.values)
                && StatUtils.percentile(steps(factors), 80)
                        < 0.1
                                * StatUtils.mean(Arrays.stream(ratios(close, close, 1))
                                        .map(Math::abs)
                                        .toArray());
    }

    private static boolean isAbove(Sample one, Sample other) {
        double[] ratios = ratios(one, other, 0);
        return ratios.length >= FEWEST_ROWS
                && Arrays.stream(ratios).filter(ratio -> ratio >= 0).count() >= NEARLY_ALL * ratios.length;
    }

    /** The logarithms of one column over another, some rows before. */
    private static double[] ratios(Sample one, Sample other, int lag) {
        return IntStream.range(lag, one.values.length)
                .mapToDouble(i -> Math.log(one.values[i] / other.values[i - lag]))
                .filter(Double::isFinite)
                .toArray();
    }
}
