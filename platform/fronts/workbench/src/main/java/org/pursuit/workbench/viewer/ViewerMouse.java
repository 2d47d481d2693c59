package org.pursuit.workbench.viewer;

import java.awt.Cursor;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Label;
import org.pursuit.workbench.Workbench;
import org.pursuit.workspace.TargetEditor;

/** The mouse on the screen: it draws, moves and resizes a box, picks a particle, zooms and pans. */
final class ViewerMouse extends MouseAdapter {
    /** In screen pixels. */
    private static final int GRIP = 7;

    /** The cursor for each set of edges. */
    private static final int[] CURSORS = {
        Cursor.CROSSHAIR_CURSOR,
        Cursor.W_RESIZE_CURSOR,
        Cursor.N_RESIZE_CURSOR,
        Cursor.NW_RESIZE_CURSOR,
        Cursor.E_RESIZE_CURSOR,
        0,
        Cursor.NE_RESIZE_CURSOR,
        0,
        Cursor.S_RESIZE_CURSOR,
        Cursor.SW_RESIZE_CURSOR,
        0,
        0,
        Cursor.SE_RESIZE_CURSOR,
        0,
        0,
        Cursor.MOVE_CURSOR
    };

    /** The edges that a drag moves, as bits. */
    private static final int LEFT = 1;

    private static final int TOP = 2;
    private static final int RIGHT = 4;
    private static final int BOTTOM = 8;

    /** Where the button went down, and what it took hold of. */
    private record Grip(
            Player.Picture picture,
            ViewerCanvas.Panel panel,
            Point point,
            Point2D inFrame,
            double scale,
            @Nullable BoxHandle handle,
            int edges) {}

    private final Workbench workbench;
    private final ViewerCanvas screen;
    final ViewerTools tools;
    private @Nullable Grip grip;
    private Box dragged = Box.NONE;
    private @Nullable PickedParticle pick;

    ViewerMouse(Workbench workbench, ViewerCanvas screen) {
        this.workbench = workbench;
        this.screen = screen;
        tools = new ViewerTools(workbench);
        screen.addMouseListener(this);
        screen.addMouseMotionListener(this);
        screen.addMouseWheelListener(this);
        screen.registerKeyboardAction(
                event -> {
                    pick = null;
                    grip = null;
                    dragged = Box.NONE;
                    tools.points().clear();
                    workbench.view.selection(null);
                    workbench.view.tool(ViewOptions.Tool.BOX);
                },
                KeyStroke.getKeyStroke("ESCAPE"),
                JComponent.WHEN_FOCUSED);
    }

    /** The box in the hand. */
    Box dragged() {
        return dragged;
    }

    Optional<PickedParticle> picked(Player.Picture picture, ViewerCanvas.Panel panel) {
        return Optional.ofNullable(pick)
                .filter(each -> workbench.view.shows(ViewOptions.Layer.PARTICLES)
                        && each.frame() == picture.frame().number()
                        && panel.liveRuns().contains(each.liveRun()));
    }

    @Override
    public void mouseMoved(MouseEvent event) {
        gripAt(event).ifPresent(at -> screen.setCursor(Cursor.getPredefinedCursor(CURSORS[at.edges])));
    }

    @Override
    public void mousePressed(MouseEvent event) {
        screen.requestFocusInWindow();
        grip = gripAt(event).orElse(null);
        if (SwingUtilities.isLeftMouseButton(event)) {
            workbench.player.play(false);
            Optional.ofNullable(grip).ifPresent(held -> tools.drag(held.inFrame));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Grip held = grip;
        if (held != null && !SwingUtilities.isLeftMouseButton(event)) {
            workbench.view.viewport.pin(
                    held.inFrame,
                    event.getPoint(),
                    held.panel.area(),
                    held.picture.frame().bounds());
        } else if (workbench.view.tool() != ViewOptions.Tool.BOX) {
            gripAt(event).ifPresent(at -> tools.drag(at.inFrame));
        } else if (held != null && (dragged.isProper() || event.getPoint().distance(held.point) > 2)) {
            dragged =
                    moved(held, (event.getX() - held.point.x) / held.scale, (event.getY() - held.point.y) / held.scale);
        }
        screen.repaint();
    }

    @Override
    public void mouseReleased(MouseEvent event) {
        Grip held = grip;
        Box box = dragged;
        grip = null;
        dragged = Box.NONE;
        if (held != null && SwingUtilities.isLeftMouseButton(event) && workbench.view.tool() != ViewOptions.Tool.BOX) {
            workbench.status.clearFailure();
            workbench
                    .workspace
                    .background()
                    .guarded(() -> tools.release(held.picture, gripAt(event).orElse(held).inFrame, held.scale, event));
            workbench.view.changed();
        } else if (held != null && SwingUtilities.isLeftMouseButton(event)) {
            int frame = held.picture.frame().number();
            pick = box.isProper()
                    ? null
                    : PickedParticle.near(held.panel.liveRuns(), frame, held.inFrame, 2 * GRIP / held.scale)
                            .orElse(null);
            screen.getAccessibleContext().setAccessibleDescription(pick == null ? "" : String.join("; ", pick.lines()));
            workbench.status.clearFailure();
            workbench.workspace.background().guarded(() -> drop(held, box, event.isShiftDown()));
            workbench.view.changed();
        }
    }

    /** A click selects, and a drag sets a label or a key. A new box is a new target, or with Shift the selected one's. */
    private void drop(Grip held, Box box, boolean ofSelected) {
        ViewOptions view = workbench.view;
        int frame = held.picture.frame().number();
        BoxHandle handle = held.handle;
        if (view.isLabelling()) {
            int id = handle == null ? view.labelId() : handle.id();
            view.labelId(id);
            if (box.isProper()) {
                workbench.workspace.label("Label frame " + frame, labels -> labels.set(id, frame, Label.visible(box)));
            }
        } else if (handle != null || box.isProper()) {
            TargetEditor target = Optional.ofNullable(handle)
                    .map(BoxHandle::target)
                    .or(() -> view.target().filter(any -> ofSelected))
                    .orElseGet(() -> TargetEditor.ofNew(workbench.workspace, held.picture.sequence()));
            if (box.isProper() && box.sharedArea(held.picture.frame().bounds()) > 0) {
                target.setKey(frame, box);
            }
            view.select(target);
        }
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
        gripAt(event).ifPresent(at -> {
            workbench.view.zoom(Math.pow(Viewport.STEP, -event.getPreciseWheelRotation()));
            workbench.view.viewport.pin(
                    at.inFrame, at.point, at.panel.area(), at.picture.frame().bounds());
        });
    }

    private Optional<Grip> gripAt(MouseEvent event) {
        return workbench
                .player
                .picture()
                .flatMap(picture -> screen.panels(picture).stream()
                        .filter(panel -> panel.area().contains(event.getPoint()))
                        .findFirst()
                        .map(panel -> {
                            Viewport viewport = workbench.view.viewport;
                            Point2D at = viewport.under(
                                    event.getPoint(),
                                    panel.area(),
                                    picture.frame().bounds());
                            double scale = viewport.onto(
                                            panel.area(), picture.frame().bounds())
                                    .getScaleX();
                            Optional<BoxHandle> handle = BoxHandle.in(workbench.view, picture, panel).stream()
                                    .filter(each -> workbench.view.tool() == ViewOptions.Tool.BOX
                                            && !event.isShiftDown()
                                            && !event.isControlDown()
                                            && edges(each.box(), at, GRIP / scale) > 0)
                                    .findFirst();
                            return new Grip(
                                    picture,
                                    panel,
                                    event.getPoint(),
                                    at,
                                    scale,
                                    handle.orElse(null),
                                    handle.map(each -> edges(each.box(), at, GRIP / scale))
                                            .orElse(0));
                        }));
    }

    /** None outside the box, and all four in its middle. */
    private static int edges(Box box, Point2D at, double reach) {
        if (Box.centred(at.getX(), at.getY(), 2 * reach, 2 * reach).sharedArea(box) == 0) {
            return 0;
        }
        // A small box keeps a middle to be moved by.
        double across = Math.min(reach, box.width() / 4);
        double down = Math.min(reach, box.height() / 4);
        int edges = (at.getX() < box.x() + across ? LEFT : at.getX() > box.right() - across ? RIGHT : 0)
                | (at.getY() < box.y() + down ? TOP : at.getY() > box.bottom() - down ? BOTTOM : 0);
        return edges == 0 ? LEFT | TOP | RIGHT | BOTTOM : edges;
    }

    /** In whole pixels. A new box is the lower right corner of an empty one. */
    private static Box moved(Grip held, double dx, double dy) {
        Box box = held.handle == null ? new Box(held.inFrame.getX(), held.inFrame.getY(), 0, 0) : held.handle.box();
        int edges = held.edges == 0 ? RIGHT | BOTTOM : held.edges;
        return Box.around(
                Math.rint(box.x() + ((edges & LEFT) == 0 ? 0 : dx)),
                Math.rint(box.y() + ((edges & TOP) == 0 ? 0 : dy)),
                Math.rint(box.right() + ((edges & RIGHT) == 0 ? 0 : dx)),
                Math.rint(box.bottom() + ((edges & BOTTOM) == 0 ? 0 : dy)));
    }
}
