package wacc.report.outline;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import wacc.calendar.Days;
import wacc.collect.Lists;
import wacc.series.Series;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * Lines, bands and dots between two axes.
 *
 * @param height in pixels; it fills whatever width it is given
 */
public record Plot(Axis x, Axis y, int height, List<Mark> marks) {
    /** In hexadecimal. A mark's colour is its place here. */
    public static final List<String> PALETTE = List.of(
            "17559b", "d9730d", "1b8a6b", "a83a7a", "5aa9dc", "8a7410", "6b4fbb", "c62828", "7cb342", "1c2430",
            "ee8fb3", "e0b400", "8f9aa8");

    /** The colour of what stands in the background. */
    public static final int GREY = PALETTE.size() - 1;

    /** A range with round marks along it. */
    public record Axis(double low, double high, List<Double> marks, DoubleFunction<String> label) {
        public static Axis of(DoubleStream values, int marks, boolean percent) {
            DoubleSummaryStatistics range = values.summaryStatistics();
            double rough = Math.max(range.getMax() - range.getMin(), percent ? 0.004 : 0.04) / marks;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = DoubleStream.of(1, 2, 5, 10)
                    .map(factor -> factor * power)
                    .filter(size -> size >= rough)
                    .findFirst()
                    .orElseThrow();
            long first = (long) Math.floor(range.getMin() / step);
            long last = Math.max(first + 1, (long) Math.ceil(range.getMax() / step));
            int decimals = (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9) - (percent ? 2 : 0));
            return new Axis(
                    first * step,
                    last * step,
                    java.util.stream.LongStream.rangeClosed(first, last)
                            .mapToObj(mark -> mark * step)
                            .toList(),
                    value -> percent ? Words.percent(value, decimals) : Words.fixed(value, decimals));
        }

        /** Marks on some of the dates themselves, so that a year's label stands at that year's figure. */
        public static Axis of(List<LocalDate> dates, int marks) {
            List<LocalDate> all = dates.stream().distinct().sorted().toList();
            List<LocalDate> yearEnds = all.stream()
                    .filter(date -> date.getDayOfYear() == date.lengthOfYear())
                    .toList();
            boolean years = yearEnds.size() == all.size();
            List<LocalDate> candidates = yearEnds.size() > 2 ? yearEnds : all;
            int every = (candidates.size() + marks - 1) / marks;
            return new Axis(
                    Days.of(all.get(0)) - 1,
                    Days.of(Lists.last(all)) + 1,
                    IntStream.range(0, candidates.size())
                            .filter(index -> index % every == 0)
                            .mapToObj(index -> (double) Days.of(candidates.get(index)))
                            .toList(),
                    day -> Days.date((int) day).toString().substring(0, years ? 4 : 7));
        }

        /** An axis that reaches zero, so that lengths along it can be compared. */
        public static Axis fromZero(DoubleStream values, int marks, boolean percent) {
            return of(DoubleStream.concat(DoubleStream.of(0), values), marks, percent);
        }

        /** The axis of points that are dated. */
        public static Axis over(List<Point> points, int marks) {
            return of(points.stream().map(point -> Days.date((int) point.x)).toList(), marks);
        }

        /** How far along it a value lies, in percent. */
        public double share(double value) {
            return (value - low) / (high - low) * 100;
        }
    }

    /** A point of a plot. A hollow one is not an estimate. */
    public record Point(double x, double y, boolean hollow) {
        public static List<Point> of(Series series) {
            return IntStream.range(0, series.size())
                    .mapToObj(at -> on(series.date(at), series.value(at)))
                    .toList();
        }

        public static Point on(LocalDate date, double y) {
            return new Point(Days.of(date), y, false);
        }
    }

    /** How some points are drawn. A level is a dashed line, and a band the area that they enclose. */
    public enum Shape {
        LINE,
        LEVEL,
        BAND,
        DOTS
    }

    public record Mark(Shape shape, List<Point> points, int colour, double radius) {}

    /** A bar in a table's cell, with a tick if it has one. */
    public record Bar(Axis axis, double from, double to, Optional<Double> tick, int colour) {}

    public Plot(Axis x, Axis y, int height) {
        this(x, y, height, List.of());
    }

    /** A line for each series, and a dashed one at a level if there is one. */
    public static Plot of(List<Series> lines, Optional<Double> level, boolean percent, int height) {
        Plot plot = new Plot(
                Axis.of(
                        lines.stream()
                                .flatMap(series -> Arrays.stream(series.days()).mapToObj(Days::date))
                                .toList(),
                        6),
                Axis.of(
                        DoubleStream.concat(
                                lines.stream().flatMapToDouble(series -> Arrays.stream(series.values())),
                                level.stream().mapToDouble(value -> value)),
                        5,
                        percent),
                height);
        for (int colour = 0; colour < lines.size(); colour++) {
            plot = plot.line(Point.of(lines.get(colour)), colour);
        }
        return plot.level(level);
    }

    public Plot line(List<Point> points, int colour) {
        return with(Shape.LINE, points, colour, 0);
    }

    public Plot dots(List<Point> points, int colour, double radius) {
        return with(Shape.DOTS, points, colour, radius);
    }

    public Plot level(Optional<Double> value) {
        return value.map(level -> with(
                        Shape.LEVEL, List.of(new Point(x.low, level, false), new Point(x.high, level, false)), GREY, 0))
                .orElse(this);
    }

    public Plot band(List<Point> lower, List<Point> upper) {
        List<Point> around = new ArrayList<>(upper);
        Collections.reverse(around);
        around.addAll(0, lower);
        return with(Shape.BAND, around, 0, 0);
    }

    /** A name for each colour. The lines for which no colour is left are all grey, and share an entry. */
    public static List<Phrase> legend(List<Phrase> names) {
        return names.size() <= PALETTE.size()
                ? names
                : Stream.concat(
                                names.stream().limit(GREY),
                                Stream.of(Phrase.of("page.other-lines", names.size() - GREY)))
                        .toList();
    }

    private Plot with(Shape shape, List<Point> points, int colour, double radius) {
        return new Plot(
                x, y, height, Lists.concat(marks, List.of(new Mark(shape, points, Math.min(colour, GREY), radius))));
    }
}
