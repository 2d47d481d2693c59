package org.pursuit.reports;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.evaluation.Means;
import org.pursuit.files.AtomicFiles;

/**
 * A line plot in SVG. It is written directly, because chart libraries measure text, and so need fonts that servers lack.
 */
public final class Plot {
    private static final int LEFT = 52;
    private static final int TOP = 28;
    private static final int BOTTOM = 40;
    private static final int LEGEND_ROW = 17;
    private static final double LETTER_WIDTH = 6.8;

    /** More points than this are averaged in runs; a page has no room for them. */
    private static final int MOST_POINTS = 1200;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private final List<Shade> shades = new ArrayList<>();
    private int width = 340;
    private int height = 250;
    private double[] yIncludes = {};
    private double[] xIncludes = {};
    private boolean logarithmic;

    /** One line, with the number of its colour. */
    public record Series(String name, int style, double[] x, double[] y) {}

    private record Shade(double from, double to, double strength) {}

    public Plot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    /** Adds a line in the colour with this number. It breaks at NaN. */
    public Plot line(String name, int style, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new InputException("the line '" + name + "' has " + y.length + " values for " + x.length
                    + " positions; give one for each");
        }
        series.add(new Series(name, style, x.clone(), y.clone()));
        return this;
    }

    /** A series of one point, which is drawn as a dot. */
    Plot point(String name, int style, double x, double y) {
        return line(name, style, new double[] {x}, new double[] {y});
    }

    Plot across(double... xValues) {
        xIncludes = xValues;
        return this;
    }

    Plot logarithmic() {
        logarithmic = true;
        return this;
    }

    /** Whether the x axis is. */
    public boolean isLogarithmic() {
        return logarithmic;
    }

    public String title() {
        return title;
    }

    public String xLabel() {
        return xLabel;
    }

    public String yLabel() {
        return yLabel;
    }

    public List<Series> series() {
        return List.copyOf(series);
    }

    Plot shade(double from, double to, double strength) {
        shades.add(new Shade(from, to, strength));
        return this;
    }

    Plot sized(int areaWidth, int areaHeight) {
        width = areaWidth;
        height = areaHeight;
        return this;
    }

    Plot including(double... yValues) {
        yIncludes = yValues;
        return this;
    }

    /** As SVG, or its curves as CSV. */
    public void save(String file) {
        if (file.matches("(?is).*\\.csv")) {
            new Table(
                            "",
                            List.of("series", "x", "y"),
                            series.stream()
                                    .flatMap(each -> IntStream.range(0, each.x.length)
                                            .mapToObj(i -> List.<Object>of(each.name, each.x[i], each.y[i])))
                                    .toList())
                    .save(file);
        } else if (file.matches("(?is).*\\.svg")) {
            AtomicFiles.writeText(Path.of(file), svg());
        } else {
            throw new InputException(file + ": a plot cannot be written in that form; end the name with .svg or .csv");
        }
    }

    public String svg() {
        DoubleStream xs = DoubleStream.concat(
                Arrays.stream(xIncludes), series.stream().flatMapToDouble(each -> Arrays.stream(each.x)));
        Axis x = logarithmic ? Axis.decades(xs, LEFT, LEFT + width) : Axis.over(xs, LEFT, LEFT + width, false);
        Axis y = Axis.over(
                DoubleStream.concat(
                        Arrays.stream(yIncludes), series.stream().flatMapToDouble(each -> Arrays.stream(each.y))),
                TOP + height,
                TOP,
                true);
        int fullWidth = LEFT
                + width
                + 50
                + (int) (LETTER_WIDTH
                        * series.stream()
                                .mapToInt(each -> each.name.length())
                                .max()
                                .orElse(0));
        int fullHeight = TOP + Math.max(height + BOTTOM, LEGEND_ROW * (series.size() + 1));
        StringBuilder svg = new StringBuilder(opening(title, fullWidth, fullHeight));
        for (Shade shade : shades) {
            svg.append(format(
                    "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"#000\" opacity=\"%.2f\"/>\n",
                    x.at(shade.from), TOP, x.at(shade.to) - x.at(shade.from), height, shade.strength));
        }
        drawAxes(svg, x, y);
        for (int s = 0; s < series.size(); s++) {
            Series each = series.get(s);
            int row = TOP + 8 + LEGEND_ROW * s;
            if (each.x.length == 1 && Double.isFinite(each.x[0] + each.y[0])) {
                svg.append(format(
                        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"5\" fill=\"%s\" stroke=\"#fff\"><title>%s</title></circle>\n",
                        x.at(each.x[0]), y.at(each.y[0]), Palette.css(each.style), Escapes.html(each.name)));
            }
            svg.append(format(
                    "<path d=\"%sM%d %dh20\" fill=\"none\" stroke-width=\"1.7\" stroke-linejoin=\"round\" %s/>\n<text x=\"%d\" y=\"%d\">%s</text>\n",
                    path(new Series(each.name, each.style, thinned(each.x), thinned(each.y)), x, y),
                    LEFT + width + 14,
                    row,
                    Palette.stroke(each.style),
                    LEFT + width + 40,
                    row + 4,
                    Escapes.html(each.name)));
        }
        return svg + "</svg>\n";
    }

    static String opening(String title, int fullWidth, int fullHeight) {
        return format("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%1$d" height="%2$d" \
                font-family="sans-serif" font-size="12" role="img">
                <title>%s</title>
                <rect width="100%%" height="100%%" fill="#fff"/>
                <text x="%d" y="16" font-weight="bold">%3$s</text>
                """, fullWidth, fullHeight, Escapes.html(title), LEFT);
    }

    private void drawAxes(StringBuilder svg, Axis x, Axis y) {
        for (BigDecimal tick : x.ticks()) {
            svg.append(format(
                    "<path d=\"M%.1f %dv%d\" stroke=\"#ddd\"/><text x=\"%1$.1f\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
                    x.at(tick.doubleValue()), TOP, height, TOP + height + 15, tick.toPlainString()));
        }
        for (BigDecimal tick : y.ticks()) {
            svg.append(format(
                    "<path d=\"M%d %.1fh%d\" stroke=\"#ddd\"/><text x=\"%d\" y=\"%2$.1f\" dy=\"4\" text-anchor=\"end\">%s</text>\n",
                    LEFT, y.at(tick.doubleValue()), width, LEFT - 5, tick.toPlainString()));
        }
        svg.append(format(
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#777\"/>\n",
                LEFT, TOP, width, height));
        svg.append(format(
                "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>\n",
                LEFT + width / 2, TOP + height + 33, Escapes.html(xLabel)));
        svg.append(format(
                "<text transform=\"translate(13 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>\n",
                TOP + height / 2, Escapes.html(yLabel)));
    }

    private static String path(Series series, Axis x, Axis y) {
        StringBuilder path = new StringBuilder();
        boolean drawing = false;
        for (int i = 0; i < series.x.length; i++) {
            boolean known = Double.isFinite(series.x[i] + series.y[i]);
            if (known) {
                path.append(drawing ? 'L' : 'M')
                        .append(Math.round(10 * x.at(series.x[i])) / 10.0)
                        .append(' ')
                        .append(Math.round(10 * y.at(series.y[i])) / 10.0);
            }
            drawing = known;
        }
        return path.toString();
    }

    private static double[] thinned(double[] values) {
        int run = values.length / MOST_POINTS + 1;
        return IntStream.range(0, (values.length + run - 1) / run)
                .mapToDouble(i -> Means.of(Arrays.stream(values, i * run, Math.min(values.length, (i + 1) * run))))
                .toArray();
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
