package org.pursuit.workbench.viewer;

import java.awt.event.MouseEvent;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pursuit.api.Box;
import org.pursuit.api.Mask;
import org.pursuit.api.Prompt;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.masks.MaskKeys;
import org.pursuit.experiments.measuring.Point;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.actions.SurveyCommands;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.TrackerDesign;

/** The viewer's tools other than the box: those for masks, and those for measuring. */
final class ViewerTools {
    /** In screen pixels. */
    private static final int REACH = 8;

    private final Workbench workbench;
    private final List<Point> points = new ArrayList<>();
    private ViewOptions.Tool begun = ViewOptions.Tool.BOX;

    ViewerTools(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Those of a shape or a stroke that is not finished. */
    List<Point> points() {
        if (begun != workbench.view.tool()) {
            points.clear();
            begun = workbench.view.tool();
        }
        return points;
    }

    void drag(Point2D at) {
        if (workbench.view.tool() == ViewOptions.Tool.BRUSH) {
            points().add(new Point(at.getX(), at.getY()));
        }
    }

    /** The scale is of screen pixels to the frame's. */
    void release(Player.Picture picture, Point2D at, double scale, MouseEvent event) {
        Point point = new Point(Math.rint(10 * at.getX()) / 10, Math.rint(10 * at.getY()) / 10);
        ViewOptions.Tool tool = workbench.view.tool();
        boolean closes = tool == ViewOptions.Tool.ZONE
                && points().size() > 2
                && points.get(0).distance(point) < REACH / scale;
        if (!closes) {
            points().add(point);
        }
        int needed = switch (tool) {
            case BOX, CLICK, BRUSH -> 1;
            case SCALE, LINE -> 2;
            case GROUND -> 4;
            case ZONE -> closes ? 0 : Integer.MAX_VALUE;
        };
        if (points.size() >= needed) {
            List<Point> all = List.copyOf(points);
            points.clear();
            if (tool == ViewOptions.Tool.CLICK) {
                click(picture, point, event);
            } else if (tool == ViewOptions.Tool.BRUSH) {
                paint(picture, all, REACH / scale, event.isControlDown());
            } else {
                workbench.view.tool(ViewOptions.Tool.BOX);
                SurveyCommands.finish(workbench, tool, all, picture.frame().number());
            }
        }
    }

    private void click(Player.Picture picture, Point point, MouseEvent event) {
        int frame = picture.frame().number();
        Optional<TargetEditor> mended =
                workbench.view.target().filter(any -> event.isShiftDown() || event.isControlDown());
        Mask mask = mended.map(target -> maskOf(target, frame)).orElse(Mask.EMPTY);
        Box box = mended.filter(any -> mask.isEmpty())
                .map(target -> target.boxAt(frame, workbench.view.runOf(target).orElse(null)))
                .orElse(Box.NONE);
        RunEnvironment environment = workbench.workspace.environment();
        TrackerDesign design =
                workbench.workspace.pipeline().ticked().stream().findFirst().orElse(TrackerDesign.of("pursuit"));
        Prompt prompt =
                new Prompt(box, List.of(new Prompt.Click(point.x(), point.y(), !event.isControlDown())), mask, null);
        workbench
                .workspace
                .background()
                .start(
                        () -> MaskKeys.prompted(
                                prompt,
                                environment,
                                design.variant(environment.plugins()),
                                picture.sequence().clip().orElseThrow(),
                                frame),
                        found -> {
                            TargetEditor target =
                                    mended.orElseGet(() -> TargetEditor.ofNew(workbench.workspace, picture.sequence()));
                            target.setMask(frame, found);
                            workbench.view.select(target);
                        });
    }

    private void paint(Player.Picture picture, List<Point> stroke, double radius, boolean erases) {
        Box bounds = picture.frame().bounds();
        Mask painted = Mask.EMPTY;
        for (int i = 0; i < stroke.size(); i++) {
            Point from = stroke.get(Math.max(0, i - 1));
            Point to = stroke.get(i);
            Box round = Box.centred(
                    (from.x() + to.x()) / 2,
                    (from.y() + to.y()) / 2,
                    Math.abs(to.x() - from.x()) + 2 * radius + 2,
                    Math.abs(to.y() - from.y()) + 2 * radius + 2);
            painted = painted.plus(Mask.of(
                    round,
                    (x, y) -> Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), x + 0.5, y + 0.5)
                            <= Math.max(0.75, radius)));
        }
        TargetEditor target =
                workbench.view.target().orElseGet(() -> TargetEditor.ofNew(workbench.workspace, picture.sequence()));
        Mask old = maskOf(target, picture.frame().number());
        target.setMask(
                picture.frame().number(), erases ? old.minus(painted) : old.plus(painted.within(Mask.of(bounds))));
        workbench.view.select(target);
    }

    private Mask maskOf(TargetEditor target, int frame) {
        return target.maskAt(frame, workbench.view.runOf(target).orElse(null));
    }
}
