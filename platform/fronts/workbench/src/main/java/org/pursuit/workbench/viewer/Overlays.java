package org.pursuit.workbench.viewer;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Truth;
import org.pursuit.experiments.measuring.Point;
import org.pursuit.experiments.measuring.Region;
import org.pursuit.experiments.measuring.Survey;
import org.pursuit.files.boxes.TrackFormat;
import org.pursuit.reports.Polyline;
import org.pursuit.workbench.widgets.FrameImages;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.PackedInsight;
import org.pursuit.workspace.targets.NamedTarget;
import org.pursuit.workspace.targets.Targets;

/** Draws the layers over one panel. Lines and dots keep their width at any zoom. */
record Overlays(Graphics2D g, AffineTransform onto, ViewOptions view, int frame) {
    private static final Color DETECTION = new Color(0x00e5ff);
    private static final Color TRAIL = new Color(0xffee00);
    private static final Color FLAGGED = new Color(0xff4d4d);
    private static final Color UNFLAGGED = new Color(0x4dd2ff);

    /** While playing, a heat map may trail the picture by this many frames without blinking. */
    private static final int HEAT_LAG = 1;

    private static final int FAINT = 0x80000000;
    private static final Color MEASURED = new Color(0x7cfc00);
    private static final int PATH_FRAMES = 150;

    void heat(LiveRun liveRun) {
        LiveRun.Heat heat = liveRun.heat();
        if (heat.feature().equals(view.heated()) && Math.abs(heat.frame() - frame) <= HEAT_LAG) {
            for (Plane map : heat.maps()) {
                AffineTransform place = new AffineTransform(onto);
                place.translate(map.grid().left(), map.grid().top());
                place.scale(map.grid().stepX(), map.grid().stepY());
                g.drawImage(FrameImages.heat(map), place, null);
            }
        }
    }

    void packedInsight(PackedInsight packedInsight) {
        if (view.shows(ViewOptions.Layer.MEMORY)) {
            packedInsight
                    .memory()
                    .forEach(stored -> dot(
                            stored.state().box().centreX(), stored.state().box().centreY(), 3, TRAIL));
        }
        if (view.shows(ViewOptions.Layer.PARTICLES)) {
            particles(packedInsight);
        }
        if (view.shows(ViewOptions.Layer.DETECTIONS)) {
            for (Detection find : packedInsight.detections()) {
                box(find.box(), DETECTION, 1);
                text(
                        String.format(Locale.ROOT, "%.1f", find.score()),
                        find.box().x(),
                        find.box().bottom(),
                        DETECTION);
            }
        }
    }

    void truth(Truth truth) {
        Polyline.of(truth, frame).forEach(this::mark);
        if (view.isLabelling()) {
            truth.crowdAt(frame)
                    .forEach(each -> text(
                            String.valueOf(each.id()),
                            each.box().x(),
                            each.box().bottom(),
                            Color.WHITE));
        }
    }

    /** Among several runs, each has its own colour, and only the tags have the targets'. */
    void estimate(LiveRun liveRun, Targets targets, boolean amongRuns) {
        Estimate all = liveRun.at(frame).estimate();
        List<Target> shown = all.targets().stream()
                .filter(each -> each.estimate().box().isProper()
                        && targets.get(each.id()).shown())
                .toList();
        for (Target each : shown) {
            int series = all.crowd() == null || amongRuns ? liveRun.colour() : each.id() - 1;
            Box before = liveRun.before(each.id(), frame);
            if (before.isProper() && view.shows(ViewOptions.Layer.BOXES)) {
                box(before, new Color((ThemeColours.series(series).getRGB() & 0xffffff) | FAINT, true), 1);
            }
            if (view.shows(ViewOptions.Layer.PATHS) && !view.needsInsight()) {
                path(liveRun, each.id(), ThemeColours.series(series));
            }
            Polyline.of(
                            each.estimate(),
                            series,
                            shape -> view.shows(
                                    switch (shape) {
                                        case BOX -> ViewOptions.Layer.BOXES;
                                        case ELLIPSE -> ViewOptions.Layer.ELLIPSES;
                                        case MESH -> ViewOptions.Layer.MESH;
                                        case OUTLINE -> ViewOptions.Layer.MASKS;
                                    }))
                    .forEach(this::mark);
        }
        if (all.crowd() != null && view.shows(ViewOptions.Layer.BOXES)) {
            shown.forEach(each -> tag(
                    targets.get(each.id()),
                    each.estimate().tags(),
                    each.estimate().box()));
        }
    }

    void key(NamedTarget target, Box box) {
        Polyline.of(new Estimate(box, true, 1).outlined(target.masks().get(frame)), target.id() - 1)
                .forEach(this::mark);
        tag(target, Tags.NONE, box);
    }

    /** The calibration's points, the lines and the zones, and the points of one that is being drawn. */
    void survey(Survey survey, List<Point> unfinished) {
        survey.marks().forEach(mark -> {
            dot(mark.pixel().x(), mark.pixel().y(), 5, MEASURED);
            text(
                    TrackFormat.numbers(mark.ground().x(), mark.ground().y()) + " m",
                    mark.pixel().x(),
                    mark.pixel().y(),
                    MEASURED);
        });
        for (Region region : survey.regions()) {
            Path2D path = through(region.corners());
            path.closePath();
            line(path, MEASURED, 1.5f);
            text(
                    region.name(),
                    region.corners().get(0).x(),
                    region.corners().get(0).y(),
                    MEASURED);
        }
        unfinished.forEach(point -> dot(point.x(), point.y(), 5, TRAIL));
        if (unfinished.size() > 1) {
            line(through(unfinished), TRAIL, 1);
        }
    }

    private static Path2D through(List<Point> points) {
        return ThemeColours.path(points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray());
    }

    /** A target's name in white on its colour, above its box. */
    private void tag(NamedTarget target, Tags found, Box box) {
        Point2D at = onto.transform(new Point2D.Double(box.x(), box.y()), null);
        FontMetrics font = g.getFontMetrics();
        Tags tags = target.over(found);
        String name = tags.name().isEmpty() ? (tags.className() + " " + target.id()).strip() : tags.name();
        g.setColor(ThemeColours.target(target.id()));
        g.fillRect(
                (int) at.getX() - 1, (int) at.getY() - font.getHeight(), font.stringWidth(name) + 8, font.getHeight());
        g.setColor(Color.WHITE);
        g.drawString(name, (int) at.getX() + 3, (int) at.getY() - font.getDescent());
    }

    private void path(LiveRun liveRun, int id, Color colour) {
        Path2D path = new Path2D.Float();
        boolean joined = false;
        for (int earlier = frame; earlier >= Math.max(1, frame - PATH_FRAMES); earlier--) {
            Estimate estimate = liveRun.at(id, earlier);
            // A leap to a target that was found again is no way that it went.
            if (estimate.visible()
                    && joined
                    && estimate.box()
                                    .sharedArea(
                                            liveRun.at(id, earlier + 1).box().scaled(2))
                            > 0) {
                path.lineTo(estimate.box().centreX(), estimate.box().centreY());
            } else if (estimate.visible()) {
                path.moveTo(estimate.box().centreX(), estimate.box().centreY());
            }
            joined = estimate.visible();
        }
        line(path, colour, 1.5f);
    }

    /** A box that can be dragged, with handles. */
    void editable(Box box, Color colour) {
        box(box, colour, 2);
        for (int corner = 0; corner < 4; corner++) {
            dot(corner % 2 == 0 ? box.x() : box.right(), corner < 2 ? box.y() : box.bottom(), 7, colour);
        }
    }

    void box(Box box, Color colour, float width) {
        line(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()), colour, width);
    }

    /** What the particles' colours mean. */
    Map<String, Color> legend(List<PackedInsight> all) {
        Map<String, Color> legend = new LinkedHashMap<>();
        switch (view.colouring()) {
            case WEIGHT -> {
                legend.put("heavy particle", new Color(ThemeColours.ramp(1)));
                legend.put("light particle", new Color(ThemeColours.ramp(0.25)));
            }
            case FLAG -> {
                legend.put("says hidden", FLAGGED);
                legend.put("says visible", UNFLAGGED);
            }
            case PRIOR ->
                all.forEach(packedInsight -> IntStream.range(
                                0, packedInsight.particles().count())
                        .mapToObj(packedInsight::origin)
                        .distinct()
                        .sorted()
                        .forEach(origin -> legend.put(origin, colourOf(origin))));
        }
        return legend;
    }

    private void particles(PackedInsight packedInsight) {
        Particles particles = packedInsight.particles();
        double heaviest = IntStream.range(0, particles.count())
                .mapToDouble(packedInsight::weight)
                .max()
                .orElse(1);
        // The heavy ones go on top.
        for (int size = 2; size <= 4; size++) {
            for (int i = 0; i < particles.count(); i++) {
                double share = Math.sqrt(Math.sqrt(packedInsight.weight(i) / heaviest));
                if (size == 2 + (int) Math.round(2 * share)) {
                    dot(
                            particles.centreX()[i],
                            particles.centreY()[i],
                            size,
                            switch (view.colouring()) {
                                case WEIGHT -> new Color(ThemeColours.ramp(0.25 + 0.75 * share));
                                case FLAG -> particles.hidden()[i] ? FLAGGED : UNFLAGGED;
                                case PRIOR -> colourOf(packedInsight.origin(i));
                            });
                }
            }
        }
    }

    private Color colourOf(String origin) {
        return origin.equals("occlusion")
                ? FLAGGED
                : Color.getHSBColor(0.14f + 0.382f * view.numberOf(origin), 0.7f, 1);
    }

    private void mark(Polyline mark) {
        Color colour = new Color(mark.colour());
        line(ThemeColours.path(mark.points()), colour, mark.bold() ? 2.5f : 1);
    }

    private void line(Shape shape, Color colour, float width) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(colour);
        g.setStroke(new BasicStroke(width));
        g.draw(onto.createTransformedShape(shape));
    }

    private void text(String text, double x, double y, Color colour) {
        Point2D at = onto.transform(new Point2D.Double(x, y), null);
        g.setColor(Color.BLACK);
        g.drawString(text, (int) at.getX() + 5, (int) at.getY() - 2);
        g.setColor(colour);
        g.drawString(text, (int) at.getX() + 4, (int) at.getY() - 3);
    }

    private void dot(double x, double y, int size, Color colour) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
        g.setColor(colour);
        g.fillRect(
                (int) (x * onto.getScaleX() + onto.getTranslateX()) - size / 2,
                (int) (y * onto.getScaleY() + onto.getTranslateY()) - size / 2,
                size,
                size);
    }
}
