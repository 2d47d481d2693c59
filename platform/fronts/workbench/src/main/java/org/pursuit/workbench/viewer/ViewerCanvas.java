package org.pursuit.workbench.viewer;

import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.UIManager;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.PackedInsight;
import org.pursuit.workspace.TargetEditor;

/** The viewer's picture: one panel with all runs, or a grid with a panel for each. */
final class ViewerCanvas extends JPanel {
    private static final long serialVersionUID = 1;
    private static final Color GROUND = new Color(0x1b1d1f);
    private static final Color VEIL = new Color(0, 0, 0, 165);
    private static final Color DRAWN = new Color(0xffd400);
    private static final int MOST_CAPTIONS = 8;
    private static final int SNAPSHOT_WIDTH = 1000;

    /** A part of the screen, and the runs drawn in it. */
    record Panel(Rectangle area, List<LiveRun> liveRuns) {}

    private final transient Workbench workbench;
    private final transient ViewerMouse pointer;
    private boolean incomplete;

    ViewerCanvas(Workbench workbench) {
        this.workbench = workbench;
        pointer = new ViewerMouse(workbench, this);
        setName("screen");
        setOpaque(true);
        setFocusable(true);
        setFont(UIManager.getFont("Label.font"));
    }

    /** Redraws only if the last drawing was still waiting for a run. */
    void catchUp() {
        if (incomplete) {
            repaint();
        }
    }

    /** The whole frame with its layers, at no less than its own size. */
    BufferedImage snapshot() {
        Player.Picture picture = workbench.player.picture().orElseThrow();
        int zoom = Math.max(1, SNAPSHOT_WIDTH / picture.frame().width());
        BufferedImage image = new BufferedImage(
                zoom * picture.frame().width(), zoom * picture.frame().height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = ThemeColours.smooth(image.getGraphics());
        g.setFont(getFont());
        paint(
                g,
                picture,
                new Panel(
                        new Rectangle(image.getWidth(), image.getHeight()),
                        picture.sequence().shownRuns()),
                new Viewport());
        g.dispose();
        return image;
    }

    /** The grid with the largest panels. */
    List<Panel> panels(Player.Picture picture) {
        List<LiveRun> liveRuns = picture.sequence().shownRuns();
        int count = liveRuns.size();
        if (!workbench.view.isGrid() || count < 2) {
            return List.of(new Panel(new Rectangle(getSize()), liveRuns));
        }
        int columns = IntStream.rangeClosed(1, count)
                .boxed()
                .max(Comparator.comparingDouble(across -> Math.min(
                        (double) getWidth() / across / picture.frame().width(),
                        getHeight()
                                / Math.ceil((double) count / across)
                                / picture.frame().height())))
                .orElse(1);
        int width = getWidth() / columns;
        int height = getHeight() / ((count + columns - 1) / columns);
        return IntStream.range(0, count)
                .mapToObj(i -> new Panel(
                        new Rectangle(i % columns * width + 1, i / columns * height + 1, width - 2, height - 2),
                        List.of(liveRuns.get(i))))
                .toList();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(GROUND);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        incomplete = !workbench.player.isExplained();
        workbench
                .player
                .picture()
                .ifPresent(picture -> panels(picture).forEach(panel -> {
                    Graphics2D g = ThemeColours.smooth(graphics);
                    g.clip(panel.area);
                    paint(g, picture, panel, workbench.view.viewport);
                    g.dispose();
                }));
    }

    private void paint(Graphics2D g, Player.Picture picture, Panel panel, Viewport viewport) {
        ViewOptions view = workbench.view;
        int frame = picture.frame().number();
        AffineTransform onto = viewport.onto(panel.area, picture.frame().bounds());
        // Smoothing would hide the pixels of a close view, and costs playback its rate.
        g.setRenderingHint(
                RenderingHints.KEY_INTERPOLATION,
                onto.getScaleX() > 5 || workbench.player.isPlaying()
                        ? RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR
                        : RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(picture.image(), onto, null);
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        Overlays overlays = new Overlays(g, onto, view, frame);
        view.liveRun()
                .filter(panel.liveRuns::contains)
                .or(() -> panel.liveRuns.stream().findFirst())
                .ifPresent(overlays::heat);
        List<PackedInsight> packedInsight = panel.liveRuns.stream()
                .flatMap(liveRun -> liveRun.packedInsight(frame).stream())
                .toList();
        packedInsight.forEach(overlays::packedInsight);
        if (view.shows(ViewOptions.Layer.TRUTH)) {
            overlays.truth(picture.sequence().labels().truth());
        }
        panel.liveRuns.forEach(liveRun ->
                overlays.estimate(liveRun, picture.sequence().targetsOf(liveRun), panel.liveRuns.size() > 1));
        overlays.survey(picture.sequence().survey(), pointer.tools.points());
        handles(overlays, picture, panel);
        incomplete |= panel.liveRuns.stream()
                .anyMatch(liveRun -> liveRun.isRunning() && (liveRun.isLinked() || liveRun.reached() < frame));
        captions(g, panel.area, captions(panel, frame), false);
        Map<String, Color> legend = view.shows(ViewOptions.Layer.PARTICLES)
                        && packedInsight.stream()
                                .anyMatch(each -> each.particles().count() > 0)
                ? overlays.legend(packedInsight)
                : Map.of();
        List<Map.Entry<String, Color>> below = pointer.picked(picture, panel)
                .map(pick -> {
                    overlays.box(pick.box(), Color.MAGENTA, 1.5f);
                    return pick.lines().stream()
                            .map(line -> Map.entry(
                                    line,
                                    line.startsWith(pick.liveRun().name() + ",") ? Color.MAGENTA : new Color(0, true)))
                            .toList();
                })
                .orElse(List.copyOf(legend.entrySet()));
        captions(g, panel.area, below, true);
    }

    private void handles(Overlays overlays, Player.Picture picture, Panel panel) {
        ViewOptions view = workbench.view;
        for (BoxHandle handle : BoxHandle.in(view, picture, panel)) {
            TargetEditor target = handle.target();
            Color colour = target == null ? Color.GREEN : ThemeColours.target(handle.id());
            if (handle.selected()
                    && !workbench.player.isPlaying()
                    && (target == null
                            || target.owner() == null
                            || target.targets().all().size() > 1)) {
                overlays.editable(handle.box(), colour);
            }
            if (target != null && handle.isKey()) {
                overlays.key(target.target(), handle.box());
            }
        }
        Optional.of(pointer.dragged())
                .filter(Box::isProper)
                .ifPresent(box -> overlays.editable(box, view.isLabelling() ? Color.GREEN : DRAWN));
    }

    private static List<Map.Entry<String, Color>> captions(Panel panel, int frame) {
        return panel.liveRuns.stream()
                .skip(Math.max(0, panel.liveRuns.size() - MOST_CAPTIONS))
                .map(liveRun -> {
                    Estimate estimate = liveRun.at(frame).estimate();
                    String state = estimate.crowd() != null
                            ? estimate.targets().size() + " targets"
                            : estimate.visible()
                                    ? String.format(Locale.ROOT, "confidence %.2f", estimate.confidence())
                                    : estimate.box().isProper() ? "hidden" : "";
                    return Map.entry(
                            liveRun.title() + (state.isEmpty() ? "" : ": " + state),
                            ThemeColours.series(liveRun.colour()));
                })
                .toList();
    }

    private static void captions(Graphics2D g, Rectangle area, List<Map.Entry<String, Color>> lines, boolean atBottom) {
        FontMetrics font = g.getFontMetrics();
        int height = font.getHeight() + 2;
        int top = atBottom ? area.y + area.height - height * lines.size() : area.y;
        int width = lines.stream()
                .mapToInt(line -> font.stringWidth(line.getKey()) + 28)
                .max()
                .orElse(0);
        g.setColor(VEIL);
        g.fillRect(area.x, top, width, height * lines.size());
        for (Map.Entry<String, Color> line : lines) {
            g.setColor(line.getValue());
            g.fillRect(area.x + 6, top + height / 2 - 4, 9, 9);
            g.setColor(Color.WHITE);
            g.drawString(line.getKey(), area.x + 21, top + font.getAscent() + 1);
            top += height;
        }
    }
}
