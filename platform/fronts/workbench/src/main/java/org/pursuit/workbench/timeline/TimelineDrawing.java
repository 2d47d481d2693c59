package org.pursuit.workbench.timeline;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.experiments.Clip;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.workbench.measure.MeasuredRuns;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.FrameRange;
import org.pursuit.workspace.targets.NamedTarget;

/** Draws the Timeline: the seconds, the labelled frames, and then a lane for each target or a strip for each measure. */
record TimelineDrawing(Graphics2D g, ViewOptions view, MeasuredRuns measured, OpenSequence sequence, TimeAxis axis) {
    private static final int LABEL_SPACING = 80;
    private static final int BAND = 5;
    private static final int GAP = 5;
    private static final Color LABELLED = new Color(0x6fbf8e);

    /** Labelled frames are green and hidden ones grey, and key frames have a tick. */
    void ruler(int height) {
        double rate = sequence.clip().map(Clip::framesPerSecond).orElse(30.0);
        double step = TimeAxis.roundedUp(axis.frames() / rate * LABEL_SPACING / axis.width());
        g.setColor(ThemeColours.quiet());
        for (int tick = (int) Math.ceil((axis.first() - 1) / rate / step); tick * step * rate < axis.last(); tick++) {
            int x = (int) axis.x(1 + (int) Math.round(tick * step * rate));
            g.fillRect(x, 2, 1, height - BAND - 4);
            g.drawString(TrackFormat.numbers(tick * step) + " s", x + 3, height - BAND - 4);
        }
        for (int x = axis.left(); x < axis.left() + axis.width(); x++) {
            Label label = sequence.labels().truth().at(axis.frameAt(x));
            g.setColor(
                    label.isVisible()
                                    || !sequence.labels()
                                            .truth()
                                            .crowdAt(axis.frameAt(x))
                                            .isEmpty()
                            ? LABELLED
                            : label.isHidden() ? ThemeColours.quiet() : ThemeColours.paper());
            g.fillRect(x, height - BAND - 1, 1, BAND - 1);
        }
        g.setColor(ThemeColours.link());
        sequence.labels().keyFrames(view.labelId()).stream()
                .filter(frame -> frame >= axis.first())
                .forEach(frame -> g.fillRect((int) axis.x(frame) - 1, height - BAND - 4, 3, BAND + 4));
    }

    /** The bar's height is the confidence, from 0 to 1; a hidden frame has only a thin line. Checked frames are green, and those that the latest correction has changed are underlined. Keys are diamonds, hollow where they hide. */
    void lane(TargetEditor editor, int top, int height, boolean selected) {
        NamedTarget target = editor.target();
        Color colour = ThemeColours.target(target.id());
        int inner = height - 3;
        paper(top, inner, selected ? ThemeColours.link() : ThemeColours.line());
        title(target.name(), top, inner, selected ? ThemeColours.text() : ThemeColours.quiet());
        scale(top, inner, 1);
        g.setColor(colour);
        view.runOf(editor).ifPresent(liveRun -> {
            for (int x = axis.left(); x < axis.left() + axis.width(); x++) {
                Estimate estimate = liveRun.at(target.id(), axis.frameAt(x));
                int bar = !estimate.box().isProper()
                        ? 0
                        : Math.max(1, estimate.visible() ? (int) Math.round(inner * estimate.confidence()) : 0);
                g.setColor(target.checked().containsKey(axis.frameAt(x)) ? LABELLED : colour);
                g.fillRect(x, top + inner - bar, 1, bar);
                if (liveRun.before(target.id(), axis.frameAt(x)).isProper()) {
                    g.setColor(ThemeColours.text());
                    g.fillRect(x, top + inner - 3, 1, 3);
                }
            }
        });
        target.keys().subMap(axis.first(), true, axis.last(), true).forEach((frame, box) -> {
            double x = axis.x(frame);
            double y = top + inner / 2.0;
            Shape diamond = ThemeColours.path(x - 5, y, x, y - 5, x + 5, y, x, y + 5, x - 5, y);
            g.setColor(box.isProper() ? ThemeColours.text() : ThemeColours.paper());
            g.fill(diamond);
            g.setColor(box.isProper() ? ThemeColours.paper() : ThemeColours.text());
            g.draw(diamond);
        });
    }

    /** A line for each run; or of motion, for each target. */
    void strip(Measure measure, int top, int height) {
        record Line(Color colour, double[] values) {}
        BiFunction<LiveRun, Integer, double[]> values = (liveRun, id) -> IntStream.iterate(
                        axis.first(),
                        frame -> frame <= Math.min(axis.last(), liveRun.reached()),
                        frame -> frame + axis.step())
                .mapToDouble(measure.of(sequence, measured, liveRun, id))
                .toArray();
        List<Line> lines = measure.isOfMotion()
                ? view.targets().stream()
                        .filter(target -> target.target().shown())
                        .flatMap(target -> view.runOf(target).stream()
                                .map(run -> new Line(ThemeColours.target(target.id()), values.apply(run, target.id()))))
                        .toList()
                : sequence.shownRuns().stream()
                        .map(run -> new Line(ThemeColours.series(run.colour()), values.apply(run, 1)))
                        .toList();
        double most = measure.isOfMotion()
                ? TimeAxis.roundedUp(lines.stream()
                        .flatMapToDouble(line -> Arrays.stream(line.values))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(1))
                : 1;
        int inner = height - GAP;
        paper(top, inner, ThemeColours.line());
        title(measure.titleIn(sequence), top, inner, ThemeColours.quiet());
        scale(top, inner, most);
        g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
        for (Line line : lines) {
            Path2D path = new Path2D.Float();
            for (int i = 0; i < line.values.length; i++) {
                double y = top + inner * (1 - Math.max(0, line.values[i]) / most);
                if (!Double.isNaN(y) && i > 0 && !Double.isNaN(line.values[i - 1])) {
                    path.lineTo(axis.x(axis.first() + i * axis.step()), y);
                } else if (!Double.isNaN(y)) {
                    path.moveTo(axis.x(axis.first() + i * axis.step()), y);
                }
            }
            g.setColor(line.colour);
            g.draw(path);
        }
        g.setColor(new Color(128, 128, 128, 70));
        IntStream.range(axis.left(), axis.left() + axis.width())
                .filter(x -> sequence.labels().truth().at(axis.frameAt(x)).isHidden())
                .forEach(x -> g.fillRect(x, top, 1, inner));
    }

    /** Greys out the frames that are not worked on, and tints the selected ones. */
    void ranges(int height) {
        FrameRange worked = sequence.targets().frames();
        for (int x = axis.left(); x < axis.left() + axis.width(); x++) {
            int frame = axis.frameAt(x);
            boolean selected =
                    view.selection().filter(range -> range.holds(frame)).isPresent();
            if (selected || !worked.holds(frame)) {
                g.setColor(selected ? new Color(60, 130, 255, 70) : new Color(128, 128, 128, 110));
                g.fillRect(x, 0, 1, height);
            }
        }
    }

    private void paper(int top, int height, Color edge) {
        g.setColor(ThemeColours.paper());
        g.fillRect(axis.left(), top, axis.width(), height);
        g.setColor(edge);
        g.setStroke(new BasicStroke(1));
        g.draw(new Rectangle2D.Double(axis.left() - 0.5, top - 0.5, axis.width() + 1, height + 1));
    }

    private void title(String text, int top, int height, Color colour) {
        Graphics2D clipped = ThemeColours.smooth(g);
        clipped.clipRect(0, top - 2, axis.left() - TimelinePlots.SCALE_WIDTH, height + 4);
        clipped.setColor(colour);
        clipped.drawString(text, 6, top + (height + g.getFontMetrics().getAscent()) / 2 - 1);
        clipped.dispose();
    }

    private void scale(int top, int height, double most) {
        Graphics2D small = ThemeColours.smooth(g);
        small.setFont(g.getFont().deriveFont(Math.min(0.75f * g.getFont().getSize(), 0.62f * height)));
        small.setColor(ThemeColours.quiet());
        FontMetrics font = small.getFontMetrics();
        small.drawString(
                TrackFormat.numbers(most),
                axis.left() - 4 - font.stringWidth(TrackFormat.numbers(most)),
                top + font.getAscent() - 2);
        small.drawString("0", axis.left() - 4 - font.stringWidth("0"), top + height + 1);
        small.dispose();
    }
}
