package org.pursuit.reports;

import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.files.boxes.TrackFormat;

/** A table of scores from 0 to 1 as SVG: a spoke for each row, and a ring for each column from the third on. */
final class RadarPlot {
    static final int LEAST_SPOKES = 3;

    private static final int RADIUS = 130;
    private static final int CENTRE_X = 310;
    private static final int CENTRE_Y = 190;
    private static final int LEGEND_X = 630;

    private RadarPlot() {}

    static String svg(String title, Table table) {
        int spokes = table.rows().size();
        List<String> names = table.columns().subList(2, table.columns().size());
        StringBuilder svg = new StringBuilder(Plot.opening(
                title,
                LEGEND_X
                        + 40
                        + 7 * names.stream().mapToInt(String::length).max().orElse(0),
                Math.max(2 * CENTRE_Y - 20, 50 + 17 * names.size())));
        for (int ring = 1; ring <= 4; ring++) {
            double level = ring / 4.0;
            svg.append("<polygon points=\"" + ring(spokes, spoke -> level) + "\" fill=\"none\" stroke=\"#ddd\"/>"
                    + text(CENTRE_X + 3, CENTRE_Y - RADIUS * level + 12, "start", TrackFormat.numbers(level)));
        }
        for (int spoke = 0; spoke < spokes; spoke++) {
            double[] end = at(spoke, spokes, 1);
            double[] label = at(spoke, spokes, 1.09);
            svg.append("<path d=\"M" + CENTRE_X + " " + CENTRE_Y + "L" + TrackFormat.numbers(end)
                            + "\" stroke=\"#ddd\"/>")
                    .append(text(
                            label[0],
                            label[1] + 4,
                            Math.abs(label[0] - CENTRE_X) < 1 ? "middle" : label[0] > CENTRE_X ? "start" : "end",
                            table.rows().get(spoke).get(0).toString()));
        }
        for (int series = 0; series < names.size(); series++) {
            int column = series + 2;
            String points =
                    ring(spokes, spoke -> ((Number) table.rows().get(spoke).get(column)).doubleValue());
            svg.append("<path d=\"" + (points.isEmpty() ? "" : "M" + points + "Z") + "M" + LEGEND_X + " "
                            + (36 + 17 * series) + "h20\" fill=\"none\" stroke-width=\"1.7\" " + Palette.stroke(series)
                            + "/>")
                    .append(text(LEGEND_X + 26, 40 + 17 * series, "start", names.get(series)));
        }
        return svg + "</svg>\n";
    }

    private static String ring(int spokes, IntToDoubleFunction level) {
        return IntStream.range(0, spokes)
                .filter(spoke -> Double.isFinite(level.applyAsDouble(spoke)))
                .mapToObj(spoke -> TrackFormat.numbers(at(spoke, spokes, Math.max(0, level.applyAsDouble(spoke)))))
                .collect(Collectors.joining(" "));
    }

    private static double[] at(int spoke, int spokes, double level) {
        double angle = 2 * Math.PI * spoke / spokes;
        return new double[] {CENTRE_X + RADIUS * level * Math.sin(angle), CENTRE_Y - RADIUS * level * Math.cos(angle)};
    }

    private static String text(double x, double y, String anchor, String words) {
        return String.format(
                Locale.ROOT,
                "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n",
                x,
                y,
                anchor,
                Escapes.html(words));
    }
}
