package wacc.report.xlsx;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.ScatterStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFNumericalDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFScatterChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import wacc.capital.Term;
import wacc.report.office.ChartStyle;
import wacc.report.outline.Plot;
import wacc.study.Headlines;
import wacc.study.Results;
import wacc.study.Study;
import wacc.study.Valuation;
import wacc.text.Language;
import wacc.text.Phrase;
import wacc.text.Words;

/**
 * The headline results as a chart that follows the summary's cells: a line for each case, or a bar if none has two dates.
 *
 * @param column that of the headline figure
 *
 */
record SummaryChart(Results results, int column, int dateColumn) {
    /** Beneath a longer table the chart would not be found, so it stands beside it. */
    private static final int SHORT_TABLE = 25;

    private static final int WIDTH = 7;
    private static final int HEIGHT = 20;

    void draw(XSSFDrawing drawing, SheetPlan plan, Language language) {
        int rows = plan.rows().size();
        int left = rows <= SHORT_TABLE ? plan.frozenColumns() : plan.columns().size() + 1;
        int top = rows <= SHORT_TABLE ? rows + 2 : 1;
        XSSFChart chart = drawing.createChart(drawing.createAnchor(0, 0, 0, 0, left, top, left + WIDTH, top + HEIGHT));
        ChartStyle.frame(chart);
        List<Valuation> cases = Headlines.compared(results);
        boolean overTime =
                cases.stream().anyMatch(row -> results.of(row.identity()).size() > 1);
        Term headline = results.study().headline();
        chart.setTitleText(headline.label()
                .and(
                        overTime && cases.size() > Plot.GREY
                                ? Phrase.of("page.first-lines", Plot.GREY, cases.size())
                                : Phrase.NONE)
                .in(language));
        chart.setTitleOverlay(false);
        // POI marks the title with the machine's locale, and the bytes would then differ from one machine to the next.
        chart.getCTChart()
                .getTitle()
                .getTx()
                .getRich()
                .getPArray(0)
                .getRArray(0)
                .getRPr()
                .setLang(language.code());
        String format = headline.quantity().isPercent() ? "0.0%" : "0.00";
        if (overTime) {
            lines(chart, cases.stream().limit(Plot.GREY).toList(), format, plan, language);
        } else {
            bars(chart, format, plan, language);
        }
    }

    /** It is a scatter, since two cases need not have the same dates. */
    private void lines(XSSFChart chart, List<Valuation> cases, String format, SheetPlan plan, Language language) {
        XDDFValueAxis dates = chart.createValueAxis(AxisPosition.BOTTOM);
        dates.setNumberFormat("yyyy\\-mm");
        chart.getCTChart().getPlotArea().getValAxArray(0).getNumFmt().setSourceLinked(false);
        DoubleSummaryStatistics span = results.rows().stream()
                .mapToDouble(row -> DateUtil.getExcelDate(row.date()))
                .summaryStatistics();
        dates.setMinimum(span.getMin());
        dates.setMaximum(span.getMax());
        ChartStyle.style(dates);
        XDDFScatterChartData data = (XDDFScatterChartData)
                chart.createData(ChartTypes.SCATTER, dates, ChartStyle.values(chart, AxisPosition.LEFT, format, dates));
        // The format requires a style, which POI leaves out.
        data.setStyle(ScatterStyle.LINE_MARKER);
        data.setVaryColors(false);
        for (Valuation latest : cases) {
            List<Valuation> own = results.of(latest.identity());
            int first = results.rows().indexOf(own.get(0));
            int colour = data.getSeriesCount();
            XDDFScatterChartData.Series series = (XDDFScatterChartData.Series) data.addSeries(
                    XDDFDataSourcesFactory.fromArray(
                            own.stream()
                                    .map(row -> DateUtil.getExcelDate(row.date()))
                                    .toArray(Double[]::new),
                            range(plan, first, own.size(), dateColumn)),
                    values(plan, first, own));
            series.setTitle(
                    Words.printable(name(latest, results.study()).in(language)),
                    new CellReference(plan.name(), first + 1, plan.columns().size() - 1, true, true));
            series.setSmooth(false);
            series.setMarkerStyle(MarkerStyle.NONE);
            series.setLineProperties(ChartStyle.line(colour));
        }
        chart.plot(data);
        if (cases.size() > 1) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
    }

    private void bars(XSSFChart chart, String format, SheetPlan plan, Language language) {
        XDDFCategoryAxis names = chart.createCategoryAxis(AxisPosition.LEFT);
        names.setOrientation(AxisOrientation.MAX_MIN);
        ChartStyle.style(names);
        XDDFValueAxis values = ChartStyle.values(chart, AxisPosition.BOTTOM, format, names);
        if (results.rows().stream().allMatch(row -> value(row) >= 0)) {
            values.setMinimum(0);
        }
        XDDFBarChartData data = (XDDFBarChartData) chart.createData(ChartTypes.BAR, names, values);
        data.setBarDirection(BarDirection.BAR);
        data.setVaryColors(false);
        XDDFChartData.Series series = data.addSeries(
                XDDFDataSourcesFactory.fromArray(
                        results.rows().stream()
                                .map(row -> name(row, results.study()).in(language))
                                .map(Words::printable)
                                .toArray(String[]::new),
                        range(plan, 0, plan.rows().size(), plan.columns().size() - 1)),
                values(plan, 0, results.rows()));
        series.setTitle(
                results.study().headline().label().in(language), new CellReference(plan.name(), 0, column, true, true));
        series.setFillProperties(ChartStyle.fill(0));
        chart.plot(data);
    }

    private XDDFNumericalDataSource<Double> values(SheetPlan plan, int first, List<Valuation> rows) {
        return XDDFDataSourcesFactory.fromArray(
                rows.stream().map(this::value).toArray(Double[]::new), range(plan, first, rows.size(), column));
    }

    private double value(Valuation row) {
        return row.value(results.study().headline()).orElseThrow();
    }

    /** What the chart calls a case. The summary has it in its last column. */
    static Phrase name(Valuation row, Study study) {
        Phrase name = Headlines.name(row.identity(), study);
        return name.isEmpty() ? row.identity().scenarioTitle() : name;
    }

    /** {@code first} counts from the row beneath the heading. */
    private static String range(SheetPlan plan, int first, int size, int column) {
        return new CellRangeAddress(first + 1, first + size, column, column).formatAsString(plan.name(), true);
    }
}
