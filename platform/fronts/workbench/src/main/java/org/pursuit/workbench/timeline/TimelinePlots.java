package org.pursuit.workbench.timeline;

import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.measure.MeasuredRuns;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.FrameRange;

/** The Timeline's picture, which shares the viewer's cursor. While runs grow, it is drawn anew only a few times a second. */
final class TimelinePlots extends JPanel {
    static final int SCALE_WIDTH = 30;

    private static final long serialVersionUID = 1;
    private static final int REDRAW_MILLISECONDS = 400;
    private static final int FEWEST_FRAMES = 20;
    private static final int LOWEST_LANE = 15;
    private static final int HIGHEST_LANE = 34;

    /** What it shows. The first has a lane for each target, and the others a strip for each measure. */
    enum Page {
        TARGETS,
        TRACKERS,
        MOTION;

        List<Measure> measures() {
            return Stream.of(Measure.values())
                    .filter(measure -> this != TARGETS && measure.isOfMotion() == (this == MOTION))
                    .toList();
        }

        @Override
        public String toString() {
            return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
        }
    }

    private final transient Workbench workbench;
    private final Timer redraw = new Timer(REDRAW_MILLISECONDS, event -> outdate());
    private transient @Nullable BufferedImage drawn;
    private Page page = Page.TRACKERS;
    private int firstLane;
    private int firstFrame = 1;
    private double zoom = 1;
    private int pressedAt;
    private transient FrameRange worked = FrameRange.ALL;

    TimelinePlots(Workbench workbench) {
        this.workbench = workbench;
        setName("strips");
        setToolTipText("");
        redraw.setRepeats(false);
        workbench.follow(
                () -> {
                    int selected = workbench
                            .view
                            .target()
                            .map(workbench.view.targets()::indexOf)
                            .orElse(0);
                    firstLane = Math.max(selected - rows() + 1, Math.min(firstLane, selected));
                    followRange();
                    outdate();
                },
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.LABELS,
                ChangeEvents.Topic.SEQUENCES,
                ChangeEvents.Topic.VIEW);
        workbench.follow(redraw::start, ChangeEvents.Topic.TRACKS);
        workbench.follow(this::followCursor, ChangeEvents.Topic.CURSOR);
        MouseAdapter scrubbing = new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                workbench.player.play(false);
                laneAt(event.getY()).ifPresent(workbench.view::select);
                pressedAt = axis().frameAt(event.getX());
                mouseDragged(event);
            }

            @Override
            public void mouseDragged(MouseEvent event) {
                int frame = axis().frameAt(event.getX());
                workbench.workspace.seek(frame);
                if (event.isShiftDown()) {
                    workbench.view.selection(frame == pressedAt ? null : FrameRange.between(pressedAt, frame));
                }
            }
        };
        addMouseListener(scrubbing);
        addMouseMotionListener(scrubbing);
        addMouseWheelListener(this::wheel);
    }

    /** Alone it scrolls the lanes. With Ctrl it zooms about the mouse, and with Shift it scrolls the frames. */
    private void wheel(MouseWheelEvent event) {
        if (event.isControlDown()) {
            int under = axis().frameAt(event.getX());
            zoom = Math.max(
                    1,
                    Math.min(
                            (double) length() / FEWEST_FRAMES, zoom * Math.pow(1.5, -event.getPreciseWheelRotation())));
            firstFrame = 1;
            firstFrame += under - axis().frameAt(event.getX());
        } else if (event.isShiftDown()) {
            firstFrame = axis().first() + event.getWheelRotation() * Math.max(1, axis().frames() / 8);
        } else {
            firstLane += event.getWheelRotation();
        }
        outdate();
    }

    /** A new range to work on fills the width. */
    private void followRange() {
        FrameRange range = workbench
                .workspace
                .current()
                .map(sequence -> sequence.targets().frames())
                .orElse(FrameRange.ALL);
        if (!range.equals(worked)) {
            worked = range;
            firstFrame = range.from();
            zoom = Math.max(1, length() / (Math.min(length(), range.to()) - range.from() + 1.0));
        }
    }

    private void followCursor() {
        int cursor = workbench.workspace.current().map(OpenSequence::cursor).orElse(1);
        if (cursor < axis().first() || cursor > axis().last()) {
            firstFrame = cursor - axis().frames() / 4;
            outdate();
        }
        repaint();
    }

    private int length() {
        return workbench.workspace.current().map(OpenSequence::length).orElse(1);
    }

    void show(Page chosen) {
        page = chosen;
        outdate();
    }

    @Override
    public @Nullable String getToolTipText(MouseEvent event) {
        OpenSequence sequence = workbench.workspace.current().orElse(null);
        if (sequence == null) {
            return null;
        }
        int frame = axis().frameAt(event.getX());
        if (page == Page.TARGETS) {
            return laneAt(event.getY())
                    .flatMap(target -> workbench
                            .view
                            .runOf(target)
                            .map(run -> String.format(
                                    Locale.ROOT,
                                    "Confidence in frame %d; %s %.2f",
                                    frame,
                                    target.target().name(),
                                    run.at(target.id(), frame).confidence())))
                    .orElse(null);
        }
        Measure measure = page.measures().get(Math.max(0, Math.min(rows() - 1, (event.getY() - top()) / rowHeight())));
        Stream<Map.Entry<String, Double>> values = measure.isOfMotion()
                ? workbench.view.targets().stream()
                        .flatMap(target -> workbench.view.runOf(target).stream()
                                .map(run -> Map.entry(
                                        target.target().name(),
                                        measure.of(sequence, MeasuredRuns.of(workbench), run, target.id())
                                                .applyAsDouble(frame))))
                : sequence.shownRuns().stream()
                        .map(run -> Map.entry(
                                run.name(),
                                measure.of(sequence, MeasuredRuns.of(workbench), run, 1)
                                        .applyAsDouble(frame)));
        return measure.titleIn(sequence) + " in frame " + frame
                + values.filter(each -> !each.getValue().isNaN())
                        .map(each -> String.format(Locale.ROOT, "; %s %.2f", each.getKey(), each.getValue()))
                        .collect(Collectors.joining());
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
            graphics.fillRect((int) axis().x(sequence.cursor()), 0, 1, getHeight());
        });
    }

    private void outdate() {
        drawn = null;
        repaint();
    }

    private void draw(Graphics2D g, OpenSequence sequence) {
        g.setColor(getBackground());
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setFont(getFont().deriveFont(0.9f * getFont().getSize()));
        TimelineDrawing drawing = new TimelineDrawing(g, workbench.view, MeasuredRuns.of(workbench), sequence, axis());
        drawing.ruler(top());
        List<TargetEditor> targets = page == Page.TARGETS ? workbench.view.targets() : List.of();
        firstLane = Math.max(0, Math.min(firstLane, targets.size() - rows()));
        for (int row = 0; row < Math.min(rows(), targets.size()); row++) {
            TargetEditor target = targets.get(firstLane + row);
            drawing.lane(
                    target,
                    top() + 2 + row * rowHeight(),
                    rowHeight(),
                    workbench.view.target().equals(Optional.of(target)));
        }
        if (targets.size() > rows()) {
            g.setColor(ThemeColours.quiet());
            g.drawString((firstLane + 1) + " to " + (firstLane + rows()) + " of " + targets.size(), 6, top() - 8);
        }
        for (int row = 0; row < page.measures().size(); row++) {
            drawing.strip(page.measures().get(row), top() + 2 + row * rowHeight(), rowHeight());
        }
        drawing.ranges(getHeight());
    }

    private Optional<TargetEditor> laneAt(int y) {
        return workbench.view.targets().stream()
                .filter(any -> page == Page.TARGETS && y >= top())
                .skip(Math.max(0, firstLane + (y - top()) / rowHeight()))
                .findFirst();
    }

    private int top() {
        return getFontMetrics(getFont()).getHeight() + 5;
    }

    private int rows() {
        return page == Page.TARGETS
                ? Math.max(
                        1,
                        Math.min(workbench.view.targets().size(), (getHeight() - top()) / Widgets.scaled(LOWEST_LANE)))
                : page.measures().size();
    }

    private int rowHeight() {
        return Math.max(
                8,
                Math.min(
                        page == Page.TARGETS ? Widgets.scaled(HIGHEST_LANE) : getHeight(),
                        (getHeight() - top()) / rows()));
    }

    private TimeAxis axis() {
        int left = getFontMetrics(getFont()).stringWidth(Measure.EFFECTIVE.title) + SCALE_WIDTH;
        int frames = Math.max(Math.min(FEWEST_FRAMES, length()), (int) (length() / zoom));
        return new TimeAxis(
                left,
                Math.max(1, getWidth() - left - 6),
                Math.max(1, Math.min(firstFrame, length() - frames + 1)),
                frames);
    }
}
