package org.pursuit.workbench.experiments;

import java.awt.BasicStroke;
import java.awt.Font;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;
import org.pursuit.reports.Plot;
import org.pursuit.workbench.widgets.ThemeColours;

/** A report's plot as a chart in the theme's colours. Dragging zooms it. */
public final class Charts {
    private Charts() {}

    public static JComponent of(Plot plot) {
        DefaultXYDataset lines = new DefaultXYDataset();
        XYLineAndShapeRenderer pens = new XYLineAndShapeRenderer(true, false);
        for (Plot.Series series : plot.series()) {
            pens.setSeriesPaint(lines.getSeriesCount(), ThemeColours.series(series.style()));
            pens.setSeriesShapesVisible(lines.getSeriesCount(), series.x().length == 1);
            pens.setSeriesStroke(lines.getSeriesCount(), new BasicStroke(1.8f));
            lines.addSeries(series.name(), new double[][] {series.x(), series.y()});
        }
        XYPlot area = new XYPlot(lines, axis(plot.xLabel()), axis(plot.yLabel()), pens);
        area.setBackgroundPaint(ThemeColours.paper());
        area.setDomainGridlinePaint(ThemeColours.line());
        area.setRangeGridlinePaint(ThemeColours.line());
        area.setOutlinePaint(ThemeColours.line());
        JFreeChart chart = new JFreeChart(plot.title(), font().deriveFont(Font.BOLD), area, true);
        chart.setBackgroundPaint(UIManager.getColor("Panel.background"));
        chart.setPadding(new RectangleInsets(6, 2, 2, 6));
        chart.getTitle().setPaint(ThemeColours.text());
        chart.getLegend().setBackgroundPaint(chart.getBackgroundPaint());
        chart.getLegend().setItemPaint(ThemeColours.text());
        chart.getLegend().setItemFont(font());
        // No scaling and no buffer, which would blur it.
        return new ChartPanel(
                chart, 0, 0, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, false, false, false, false, true, false);
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(font());
        axis.setTickLabelFont(font());
        axis.setLabelPaint(ThemeColours.quiet());
        axis.setTickLabelPaint(ThemeColours.quiet());
        axis.setAutoRangeIncludesZero(false);
        return axis;
    }

    private static Font font() {
        return UIManager.getFont("Label.font");
    }
}
