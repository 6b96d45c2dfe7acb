package wacc.report.docx;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.xml.namespace.QName;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.util.Units;
import org.apache.poi.xddf.usermodel.XDDFFillProperties;
import org.apache.poi.xddf.usermodel.XDDFNoFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFDateAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xwpf.usermodel.XWPFChart;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTDateAx;
import wacc.calendar.Days;
import wacc.collect.Lists;
import wacc.report.office.ChartStyle;
import wacc.report.outline.Block;
import wacc.report.outline.Plot;
import wacc.text.Words;

/** Word's own charts, each with the workbook in which its figures can be edited. */
final class WordCharts {

    private WordCharts() {}

    /** The lines of a plot whose horizontal axis is of days. */
    static void overTime(WordBody body, Block.Chart content) {
        List<Plot.Mark> lines = content.plot().marks().stream()
                .filter(mark -> mark.shape() == Plot.Shape.LINE)
                .toList();
        List<Double> days = lines.stream()
                .flatMap(line -> line.points().stream())
                .map(Plot.Point::x)
                .distinct()
                .sorted()
                .toList();
        XWPFChart chart = create(body, 0.8 * content.plot().height());
        XDDFDateAxis dates = chart.createDateAxis(AxisPosition.BOTTOM);
        int months = (int) ((Lists.last(days) - days.get(0)) / 30);
        dates.setNumberFormat("yyyy\\-mm");

        ChartStyle.style(dates);
        chart.getCTChart().getPlotArea().getDateAxArray(0).getNumFmt().setSourceLinked(false);
        XDDFLineChartData data = (XDDFLineChartData) chart.createData(
                ChartTypes.LINE,
                dates,
                values(chart, AxisPosition.LEFT, content.plot().y(), dates));
        data.setGrouping(Grouping.STANDARD);
        data.setVaryColors(false);
        XDDFNumericalDataSource<Double> categories = numbers(
                chart,
                0,
                days.stream()
                        .map(day -> DateUtil.getExcelDate(Days.date(day.intValue())))
                        .toList());
        categories.setFormatCode("yyyy\\-mm\\-dd");
        for (int at = 0; at < lines.size(); at++) {
            Map<Double, Double> byDay =
                    lines.get(at).points().stream().collect(Collectors.toMap(Plot.Point::x, Plot.Point::y));
            XDDFLineChartData.Series series = (XDDFLineChartData.Series) data.addSeries(
                    categories,
                    numbers(
                            chart,
                            at + 1,
                            days.stream()
                                    .map(day -> byDay.getOrDefault(day, Double.NaN))
                                    .toList()));
            String name =
                    (at < content.legend().size() ? content.legend().get(at) : content.caption()).in(body.language);
            series.setTitle(name, chart.setSheetTitle(name, at + 1));
            series.setSmooth(false);
            series.setMarkerStyle(MarkerStyle.NONE);
            series.setLineProperties(ChartStyle.line(lines.get(at).colour()));
        }
        // So few labels need not be tilted.
        CTDateAx axis = chart.getCTChart().getPlotArea().getDateAxArray(0);
        append(axis, "baseTimeUnit", "days");
        append(axis, "majorUnit", Long.toString(months <= 24 ? 3 : 12 * Math.round(Math.ceil(months / 126.0))));
        append(axis, "majorTimeUnit", "months");
        chart.plot(data);
        if (lines.size() > 1) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
    }

    /** Bars that float, as a waterfall's do: each is stacked on an unseen one, and one that spans zero is in two parts. */
    static void bars(WordBody body, List<String> labels, List<Plot.Bar> bars) {
        XWPFChart chart = create(body, 36 + 17.0 * bars.size());
        XDDFCategoryAxis names = chart.createCategoryAxis(AxisPosition.LEFT);
        names.setOrientation(AxisOrientation.MAX_MIN);
        ChartStyle.style(names);
        Plot.Axis axis = bars.get(0).axis();
        XDDFBarChartData data = (XDDFBarChartData)
                chart.createData(ChartTypes.BAR, names, values(chart, AxisPosition.BOTTOM, axis, names));
        data.setBarDirection(BarDirection.BAR);
        data.setBarGrouping(BarGrouping.STACKED);
        data.setVaryColors(false);
        // POI's small set of schemas lacks the type of this attribute, so it is written as text.
        try (XmlCursor overlap = chart.getCTChart()
                .getPlotArea()
                .getBarChartArray(0)
                .addNewOverlap()
                .newCursor()) {
            overlap.setAttributeText(new QName("val"), "100");
        }

        XDDFCategoryDataSource categories = XDDFDataSourcesFactory.fromArray(
                labels.stream().map(Words::printable).toArray(String[]::new), range(chart, 0, labels.size()), 0);
        BiConsumer<XDDFFillProperties, ToDoubleFunction<Plot.Bar>> add = (fill, size) -> {
            XDDFChartData.Series series = data.addSeries(
                    categories,
                    numbers(
                            chart,
                            data.getSeriesCount() + 1,
                            bars.stream().map(size::applyAsDouble).toList()));
            // Word refuses a series without a name.
            String name = Integer.toString(data.getSeriesCount());
            series.setTitle(name, chart.setSheetTitle(name, data.getSeriesCount()));
            series.setFillProperties(fill);
            ((XDDFBarChartData.Series) series).setInvertIfNegative(false);
        };
        // A bar from the axis's own start is a total, whose whole value belongs in the workbook.
        ToDoubleFunction<Plot.Bar> low =
                bar -> bar.from() == axis.low() ? Math.min(0, bar.to()) : Math.min(bar.from(), bar.to());
        ToDoubleFunction<Plot.Bar> high =
                bar -> bar.from() == axis.low() ? Math.max(0, bar.to()) : Math.max(bar.from(), bar.to());
        add.accept(
                new XDDFNoFillProperties(),
                bar -> Math.max(0, low.applyAsDouble(bar)) + Math.min(0, high.applyAsDouble(bar)));
        for (int colour : bars.stream().map(Plot.Bar::colour).distinct().toList()) {
            add.accept(
                    ChartStyle.fill(colour),
                    bar -> bar.colour() == colour
                            ? Math.max(0, high.applyAsDouble(bar)) - Math.max(0, low.applyAsDouble(bar))
                            : 0);
            if (axis.low() < 0) {
                add.accept(
                        ChartStyle.fill(colour),
                        bar -> bar.colour() == colour
                                ? Math.min(0, low.applyAsDouble(bar)) - Math.min(0, high.applyAsDouble(bar))
                                : 0);
            }
        }
        chart.plot(data);
    }

    /** Adds an element that POI's small set of schemas lacks. */
    private static void append(CTDateAx axis, String element, String value) {
        try (XmlCursor cursor = axis.newCursor()) {
            String namespace = cursor.getName().getNamespaceURI();
            cursor.toEndToken();
            cursor.beginElement(element, namespace);
            cursor.insertAttributeWithValue("val", value);
        }
    }

    private static XWPFChart create(WordBody body, double points) {
        try {
            XWPFChart chart = body.file.createChart(
                    body.paragraph("Normal").createRun(), Units.toEMU(WordBody.WIDTH / 20.0), Units.toEMU(points));
            chart.setAutoTitleDeleted(true);
            ChartStyle.frame(chart);
            chart.getWorkbook().getProperties().getCoreProperties().setCreated(Optional.empty());
            return chart;
        } catch (IOException | InvalidFormatException e) {
            throw new IllegalStateException(e);
        }
    }

    private static XDDFValueAxis values(XWPFChart chart, AxisPosition position, Plot.Axis given, XDDFChartAxis across) {
        Plot.Axis scale = given.marks().isEmpty()
                ? Plot.Axis.of(
                        DoubleStream.of(given.low(), given.high()),
                        5,
                        given.label().apply(0).endsWith("%"))
                : given;
        XDDFValueAxis axis =
                ChartStyle.values(chart, position, scale.label().apply(0).replace("-", ""), across);
        axis.setMinimum(scale.low());
        axis.setMaximum(scale.high());
        axis.setMajorUnit(scale.marks().get(1) - scale.marks().get(0));

        return axis;
    }

    /** A value that is not a number is a gap. */
    private static XDDFNumericalDataSource<Double> numbers(XWPFChart chart, int column, List<Double> values) {
        return XDDFDataSourcesFactory.fromArray(
                values.stream().map(value -> value.isNaN() ? null : value).toArray(Double[]::new),
                range(chart, column, values.size()),
                column);
    }

    private static String range(XWPFChart chart, int column, int size) {
        return chart.formatRange(new CellRangeAddress(1, size, column, column));
    }
}
