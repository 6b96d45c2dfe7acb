package wacc.report.html;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import wacc.calendar.Days;
import wacc.text.Words;

/**
 * A plot as inline SVG, made of numbers and dates alone. Positions are percentages, so it fills any width while
 * its labels keep their size.
 */
final class Chart {
    static final int COLOURS = 8;

    /** A range with round marks along it. */
    record Axis(double low, double high, List<Double> marks, DoubleFunction<String> label) {
        static Axis of(DoubleStream values, int marks, boolean percent) {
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
        static Axis of(List<LocalDate> dates, int marks) {
            List<LocalDate> all = dates.stream().distinct().sorted().toList();
            List<LocalDate> yearEnds = all.stream()
                    .filter(date -> date.getDayOfYear() == date.lengthOfYear())
                    .toList();
            boolean years = yearEnds.size() == all.size();
            List<LocalDate> candidates = yearEnds.size() > 2 ? yearEnds : all;
            int every = (candidates.size() + marks - 1) / marks;
            return new Axis(
                    Days.of(all.get(0)) - 1,
                    Days.of(all.get(all.size() - 1)) + 1,
                    IntStream.range(0, candidates.size())
                            .filter(index -> index % every == 0)
                            .mapToObj(index -> (double) Days.of(candidates.get(index)))
                            .toList(),
                    day -> Days.date((int) day).toString().substring(0, years ? 4 : 7));
        }

        double share(double value) {
            return (value - low) / (high - low) * 100;
        }
    }

    /** A point of a plot. A hollow one is not an estimate. */
    record Point(double x, double y, boolean hollow) {
        static Point on(LocalDate date, double y) {
            return new Point(Days.of(date), y, false);
        }
    }

    private final Axis x;
    private final Axis y;
    private final StringBuilder shapes = new StringBuilder();
    private final StringBuilder dots = new StringBuilder();

    Chart(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    Chart line(List<Point> points, int colour) {
        shapes.append("<polyline class=\"line c")
                .append(colour % COLOURS)
                .append("\" points=\"")
                .append(path(points))
                .append("\"/>");
        return this;
    }

    /** A level line across the plot. */
    Chart level(double value, int colour) {
        shapes.append("<polyline class=\"line level c")
                .append(colour % COLOURS)
                .append("\" points=\"")
                .append(path(List.of(new Point(x.low, value, false), new Point(x.high, value, false))))
                .append("\"/>");
        return this;
    }

    Chart band(List<Point> lower, List<Point> upper) {
        List<Point> back = new ArrayList<>(upper);
        Collections.reverse(back);
        shapes.append("<polygon class=\"band\" points=\"")
                .append(path(lower))
                .append(' ')
                .append(path(back))
                .append("\"/>");
        return this;
    }

    Chart dots(List<Point> points, int colour, double radius) {
        points.forEach(point -> dots.append("<circle class=\"c")
                .append(colour % COLOURS)
                .append(point.hollow ? " hollow" : "")
                .append("\" cx=\"")
                .append(number(x.share(point.x)))
                .append("%\" cy=\"")
                .append(number(100 - y.share(point.y)))
                .append("%\" r=\"")
                .append(radius)
                .append("\"/>"));
        return this;
    }

    private String path(List<Point> points) {
        return points.stream()
                .map(point -> number(x.share(point.x)) + "," + number(100 - y.share(point.y)))
                .collect(Collectors.joining(" "));
    }

    String svg(int height) {
        StringBuilder svg = new StringBuilder("<svg width=\"100%\" height=\"" + height + "\" aria-hidden=\"true\">");
        for (double mark : y.marks) {
            String at = number(100 - y.share(mark)) + "%";
            svg.append(
                    "<line class=\"rule\" x1=\"0\" x2=\"100%\" y1=\"" + at + "\" y2=\"" + at + "\"/><text x=\"-6\" y=\""
                            + at + "\" dy=\"4\" text-anchor=\"end\">" + y.label.apply(mark) + "</text>");
        }
        x.marks.forEach(mark -> svg.append("<text x=\"" + number(x.share(mark))
                + "%\" y=\"100%\" dy=\"17\" text-anchor=\"middle\">" + x.label.apply(mark) + "</text>"));
        return svg
                + "<svg class=\"shapes\" viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\" width=\"100%\" height=\"100%\">"
                + shapes + "</svg>" + dots + "</svg>";
    }

    /** A bar for a table's cell, from {@code from} to {@code to}, with a tick at {@code mark}. */
    static String bar(Axis axis, double from, double to, Optional<Double> mark, int colour) {
        return "<svg width=\"100%\" height=\"16\" aria-hidden=\"true\"><rect class=\"c" + colour
                + "\" y=\"3\" height=\"10\" x=\"" + number(axis.share(Math.min(from, to))) + "%\" width=\""
                + number(Math.abs(axis.share(to) - axis.share(from))) + "%\"/>"
                + mark.map(value -> number(axis.share(value)) + "%")
                        .map(at -> "<line class=\"tick\" y1=\"0\" y2=\"16\" x1=\"" + at + "\" x2=\"" + at + "\"/>")
                        .orElse("")
                + "</svg>";
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 100) / 100.0);
    }
}
