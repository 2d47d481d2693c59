package org.pursuit.workbench.timeline;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Estimate;
import org.pursuit.api.Label;
import org.pursuit.api.Target;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.FrameSummary;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;

/** A strip for each measure, from 0 to 1, with a line for each run. The lines are drawn anew only a few times a second. */
final class TimelinePlots extends JPanel {
    private static final long serialVersionUID = 1;
    private static final List<String> TITLES =
            List.of("Overlap", "Confidence", "Occlusion vote", "Effective particles");
    private static final int REDRAW_MILLISECONDS = 400;

    /** The band above the strips that shows which frames are labelled. */
    private static final int BAND = 8;

    private static final int GAP = 8;

    private final transient Workbench workbench;
    private final Timer redraw = new Timer(REDRAW_MILLISECONDS, event -> outdate());
    private transient @Nullable BufferedImage drawn;

    TimelinePlots(Workbench workbench) {
        this.workbench = workbench;
        setName("strips");
        setToolTipText("");
        redraw.setRepeats(false);
        workbench.follow(
                this::outdate, ChangeEvents.Topic.RUNS, ChangeEvents.Topic.LABELS, ChangeEvents.Topic.SEQUENCES);
        workbench.follow(redraw::start, ChangeEvents.Topic.TRACKS);
        workbench.follow(this::repaint, ChangeEvents.Topic.CURSOR);
        MouseAdapter scrubbing = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                workbench.player.play(false);
                workbench.workspace.seek(frameAt(event.getX()));
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                mousePressed(event);
            }
        };
        addMouseListener(scrubbing);
        addMouseMotionListener(scrubbing);
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        int frame = frameAt(event.getX());
        int strip = Math.max(0, Math.min(TITLES.size() - 1, (event.getY() - BAND) / stripHeight()));
        return workbench
                .workspace
                .current()
                .map(sequence -> TITLES.get(strip) + " in frame " + frame
                        + sequence.shownRuns().stream()
                                .filter(liveRun -> !Double.isNaN(value(strip, sequence, liveRun, frame)))
                                .map(liveRun -> String.format(
                                        Locale.ROOT,
                                        "; %s %.2f",
                                        liveRun.name(),
                                        value(strip, sequence, liveRun, frame)))
                                .collect(Collectors.joining()))
                .orElse(null);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        workbench.workspace.current().ifPresent(sequence -> {
            double scale = ((Graphics2D) graphics).getTransform().getScaleX();
            int width = (int) Math.ceil(scale * getWidth());
            int height = (int) Math.ceil(scale * getHeight());
            if (drawn == null || drawn.getWidth() != width || drawn.getHeight() != height) {
                drawn = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
                Graphics2D g = ThemeColours.smooth(drawn.getGraphics());
                g.scale(scale, scale);
                draw(g, sequence);
                g.dispose();
            }
            graphics.drawImage(drawn, 0, 0, getWidth(), getHeight(), null);
            graphics.setColor(ThemeColours.text());
            graphics.fillRect((int) x(sequence.cursor(), sequence), 0, 1, getHeight());
        });
    }

    private void outdate() {
        drawn = null;
        repaint();
    }

    private void draw(Graphics2D g, OpenSequence sequence) {
        g.setColor(getBackground());
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setFont(getFont());
        int height = stripHeight() - GAP;
        int step = Math.max(1, sequence.length() / (2 * getWidth()));
        for (int strip = 0; strip < TITLES.size(); strip++) {
            int top = BAND + GAP + strip * stripHeight();
            g.setColor(ThemeColours.paper());
            g.fillRect(left(), top - 1, span(), height + 2);
            g.setColor(ThemeColours.line());
            g.setStroke(new BasicStroke(1));
            g.draw(new Rectangle2D.Double(left() - 0.5, top - 1.5, span() + 1, height + 3));
            g.setColor(ThemeColours.quiet());
            g.drawString(
                    TITLES.get(strip), 8, top + (height + g.getFontMetrics().getAscent()) / 2 - 1);
            g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
            for (LiveRun liveRun : sequence.shownRuns()) {
                Path2D line = new Path2D.Float();
                boolean joined = false;
                for (int frame = liveRun.firstFrame(); frame <= liveRun.reached(); frame += step) {
                    double y = top + height * (1 - value(strip, sequence, liveRun, frame));
                    if (!Double.isNaN(y) && joined) {
                        line.lineTo(x(frame, sequence), y);
                    } else if (!Double.isNaN(y)) {
                        line.moveTo(x(frame, sequence), y);
                    }
                    joined = !Double.isNaN(y);
                }
                g.setColor(ThemeColours.series(liveRun.colour()));
                g.draw(line);
            }
        }
        drawLabels(g, sequence);
    }

    /** Labelled frames are green, hidden ones dark and shaded through all strips, and key frames have a tick. */
    private void drawLabels(Graphics2D g, OpenSequence sequence) {
        for (int x = left(); x < left() + span(); x++) {
            Label label = sequence.labels().truth().at(frameAt(x));
            g.setColor(
                    label.isVisible()
                            ? new Color(0x6fbf8e)
                            : label.isHidden() ? ThemeColours.quiet() : ThemeColours.paper());
            g.fillRect(x, 4, 1, BAND - 2);
            g.setColor(new Color(128, 128, 128, label.isHidden() ? 70 : 0));
            g.fillRect(x, BAND + GAP, 1, TITLES.size() * stripHeight() - GAP);
        }
        g.setColor(ThemeColours.link());
        sequence.labels().keyFrames().forEach(frame -> g.fillRect((int) x(frame, sequence) - 1, 1, 3, BAND + 2));
    }

    private static double value(int strip, OpenSequence sequence, LiveRun liveRun, int frame) {
        FrameSummary summary = liveRun.at(frame);
        return switch (strip) {
            case 0 -> summary.overlap(sequence.labels().truth(), frame);
            case 1 ->
                summary.estimate().targets().stream()
                        .map(Target::estimate)
                        .filter(each -> each.box().isProper())
                        .mapToDouble(Estimate::confidence)
                        .average()
                        .orElse(Double.NaN);
            case 2 -> summary.vote();
            default -> summary.effective();
        };
    }

    private int left() {
        return getFontMetrics(getFont()).stringWidth(TITLES.get(TITLES.size() - 1)) + 16;
    }

    private int span() {
        return Math.max(1, getWidth() - left() - 4);
    }

    private int stripHeight() {
        return Math.max(GAP + 1, (getHeight() - BAND - GAP) / TITLES.size());
    }

    private double x(int frame, OpenSequence sequence) {
        return left() + span() * (frame - 0.5) / sequence.length();
    }

    private int frameAt(int x) {
        int length = workbench.workspace.current().map(OpenSequence::length).orElse(1);
        return Math.max(1, Math.min(length, 1 + (int) ((long) length * (x - left()) / span())));
    }
}
