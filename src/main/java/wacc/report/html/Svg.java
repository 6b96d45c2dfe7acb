package wacc.report.html;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import wacc.report.outline.Plot;

/** Plots as inline SVG, made of numbers and dates alone. Positions are percentages, so a plot fills any width while its labels keep their size. */
final class Svg {
    private Svg() {}

    static String of(Plot plot, UnaryOperator<String> number) {
        StringBuilder svg =
                new StringBuilder("<svg width=\"100%\" height=\"" + plot.height() + "\" aria-hidden=\"true\">");
        for (double mark : plot.y().marks()) {
            String at = number(100 - plot.y().share(mark)) + "%";
            svg.append("<line class=\"rule\" x1=\"0\" x2=\"100%\" y1=\"" + at + "\" y2=\"" + at
                    + "\"/><text x=\"-6\" y=\"" + at + "\" dy=\"4\" text-anchor=\"end\">"
                    + number.apply(plot.y().label().apply(mark)) + "</text>");
        }
        plot.x()
                .marks()
                .forEach(mark -> svg.append(
                        "<text x=\"" + number(plot.x().share(mark)) + "%\" y=\"100%\" dy=\"17\" text-anchor=\"middle\">"
                                + number.apply(plot.x().label().apply(mark)) + "</text>"));
        // Lines are stretched with the plot. Dots stand outside that part, so that they stay round.
        StringBuilder lines = new StringBuilder();
        StringBuilder dots = new StringBuilder();
        plot.marks().forEach(mark -> (mark.shape() == Plot.Shape.DOTS ? dots : lines).append(draw(plot, mark)));
        return svg
                + "<svg class=\"shapes\" viewBox=\"0 0 100 100\" preserveAspectRatio=\"none\" width=\"100%\" height=\"100%\">"
                + lines + "</svg>" + dots + "</svg>";
    }

    private static String draw(Plot plot, Plot.Mark mark) {
        Function<Plot.Point, String> x = point -> number(plot.x().share(point.x()));
        Function<Plot.Point, String> y = point -> number(100 - plot.y().share(point.y()));
        Supplier<String> points = () -> mark.points().stream()
                .map(point -> x.apply(point) + "," + y.apply(point))
                .collect(Collectors.joining(" ", "\" points=\"", "\"/>"));
        return switch (mark.shape()) {
            case LINE -> "<polyline class=\"line c" + mark.colour() + points.get();
            case LEVEL -> "<polyline class=\"line level c" + mark.colour() + points.get();
            case BAND -> "<polygon class=\"band" + points.get();
            case DOTS ->
                mark.points().stream()
                        .map(point -> "<circle class=\"c" + mark.colour() + (point.hollow() ? " hollow" : "")
                                + "\" cx=\"" + x.apply(point) + "%\" cy=\"" + y.apply(point) + "%\" r=\""
                                + mark.radius() + "\"/>")
                        .collect(Collectors.joining());
        };
    }

    static String of(Plot.Bar bar) {
        Plot.Axis axis = bar.axis();
        return "<svg width=\"100%\" height=\"16\" aria-hidden=\"true\"><rect class=\"c" + bar.colour()
                + "\" y=\"3\" height=\"10\" x=\"" + number(axis.share(Math.min(bar.from(), bar.to()))) + "%\" width=\""
                + number(Math.abs(axis.share(bar.to()) - axis.share(bar.from()))) + "%\"/>"
                + bar.tick()
                        .map(value -> number(axis.share(value)) + "%")
                        .map(at -> "<line class=\"tick\" y1=\"0\" y2=\"16\" x1=\"" + at + "\" x2=\"" + at + "\"/>")
                        .orElse("")
                + "</svg>";
    }

    private static String number(double value) {
        return Double.toString(Math.round(value * 100) / 100.0);
    }
}
