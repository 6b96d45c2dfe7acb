package wacc.report.office;

import java.util.HexFormat;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.XDDFChart;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.openxmlformats.schemas.drawingml.x2006.chart.CTPlotArea;
import wacc.report.outline.Plot;

/** The look that the charts of a document and of a workbook share with those of the page. */
public final class ChartStyle {
    private static final double TEXT_SIZE = 8.5;

    private ChartStyle() {}

    public static void frame(XDDFChart chart) {
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        chart.getCTChartSpace().addNewSpPr().addNewLn().addNewNoFill();
    }

    /** An axis of values, with its grid. {@code format} is a spreadsheet's, such as {@code 0.0%}. */
    public static XDDFValueAxis values(XDDFChart chart, AxisPosition position, String format, XDDFChartAxis across) {
        XDDFValueAxis axis = chart.createValueAxis(position);
        axis.setNumberFormat(format);
        CTPlotArea area = chart.getCTChart().getPlotArea();
        area.getValAxArray(area.sizeOfValAxArray() - 1).getNumFmt().setSourceLinked(false);
        axis.setCrossBetween(
                position == AxisPosition.LEFT ? AxisCrossBetween.MIDPOINT_CATEGORY : AxisCrossBetween.BETWEEN);
        axis.getOrAddMajorGridProperties().setLineProperties(line("dde2e8", 0.5));
        across.setTickLabelPosition(AxisTickLabelPosition.LOW);
        style(axis);
        return axis;
    }

    public static void style(XDDFChartAxis axis) {
        axis.setMinorTickMark(AxisTickMark.NONE);
        axis.getOrAddTextProperties().setFontSize(TEXT_SIZE);
        axis.getOrAddShapeProperties().setLineProperties(line("9aa4b1", 0.5));
    }

    /** {@code colour} is a place in the palette. */
    public static XDDFSolidFillProperties fill(int colour) {
        return fill(Plot.PALETTE.get(colour));
    }

    public static XDDFLineProperties line(int colour) {
        return line(Plot.PALETTE.get(colour), 1.75);
    }

    private static XDDFSolidFillProperties fill(String colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(colour)));
    }

    private static XDDFLineProperties line(String colour, double points) {
        XDDFLineProperties line = new XDDFLineProperties(fill(colour));
        line.setWidth(points);
        return line;
    }
}
