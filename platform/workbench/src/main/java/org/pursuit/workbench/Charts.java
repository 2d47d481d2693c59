package org.pursuit.workbench;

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

/** A report's plot as a chart in the theme's colours. Dragging zooms it. */
final class Charts {
    private Charts() {}

    static JComponent of(Plot plot) {
        DefaultXYDataset lines = new DefaultXYDataset();
        XYLineAndShapeRenderer pens = new XYLineAndShapeRenderer(true, false);
        for (Plot.Series series : plot.series()) {
            pens.setSeriesPaint(lines.getSeriesCount(), Tones.series(series.style()));
            pens.setSeriesStroke(lines.getSeriesCount(), new BasicStroke(1.8f));
            lines.addSeries(series.name(), new double[][] {series.x(), series.y()});
        }
        XYPlot area = new XYPlot(lines, axis(plot.xLabel()), axis(plot.yLabel()), pens);
        area.setBackgroundPaint(Tones.paper());
        area.setDomainGridlinePaint(Tones.line());
        area.setRangeGridlinePaint(Tones.line());
        area.setOutlinePaint(Tones.line());
        JFreeChart chart = new JFreeChart(plot.title(), font().deriveFont(Font.BOLD), area, true);
        chart.setBackgroundPaint(UIManager.getColor("Panel.background"));
        chart.setPadding(new RectangleInsets(6, 2, 2, 6));
        chart.getTitle().setPaint(Tones.text());
        chart.getLegend().setBackgroundPaint(chart.getBackgroundPaint());
        chart.getLegend().setItemPaint(Tones.text());
        chart.getLegend().setItemFont(font());
        // No scaling and no buffer, which would blur it.
        return new ChartPanel(
                chart, 0, 0, 0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE, false, false, false, false, true, false);
    }

    private static NumberAxis axis(String label) {
        NumberAxis axis = new NumberAxis(label);
        axis.setLabelFont(font());
        axis.setTickLabelFont(font());
        axis.setLabelPaint(Tones.quiet());
        axis.setTickLabelPaint(Tones.quiet());
        axis.setAutoRangeIncludesZero(false);
        return axis;
    }

    private static Font font() {
        return UIManager.getFont("Label.font");
    }
}
