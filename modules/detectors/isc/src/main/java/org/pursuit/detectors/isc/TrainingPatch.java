package org.pursuit.detectors.isc;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;

/** One labelled object with its surroundings, in grey, upright in a square, with any plain backdrop marked. */
final class TrainingPatch {
    private static final int OBJECT = 2 * Window.OBJECT;
    private static final int SIDE = 5 * OBJECT / 2;
    private static final float BRIGHTNESS_STEP = 0.02f;
    private static final float TINT = 0.025f;
    private static final float BRIGHTNESS_RANGE = 0.15f;

    final Pose pose;

    private final Plane grey = new Plane();
    private final Plane backdrop = new Plane();

    /** A label's height gives the scale: a face's width changes as it turns. */
    TrainingPatch(Frame image, Pose pose, double aspect) {
        this.pose = pose;
        double down = pose.box().height() / OBJECT;
        double across = down * aspect;
        Grid grid = new Grid(
                pose.box().centreX() - across * SIDE / 2,
                pose.box().centreY() - down * SIDE / 2,
                across,
                down,
                SIDE,
                SIDE);
        grey.sampleGrey(image, grid);
        markBackdrop(
                new Plane().sampleChannel(image, grid, 0).values(),
                new Plane().sampleChannel(image, grid, 2).values());
    }

    /** The brightness at a point, given in object sides from its centre, with a plain backdrop replaced. */
    float at(double x, double y, float scenery) {
        float column = (float) (SIDE / 2.0 + x * OBJECT);
        float row = (float) (SIDE / 2.0 + y * OBJECT);
        float own = grey.at(column, row);
        return own + backdrop.at(column, row) * (scenery - own);
    }

    /** Floods from the upper corners, over cells of their colour with no edge between them. */
    private void markBackdrop(float[] red, float[] blue) {
        float[] marks = backdrop.reset(grey.grid());
        float[] values = grey.values();
        for (int seed : new int[] {0, SIDE - 1, SIDE * (SIDE / 2), SIDE * (SIDE / 2 + 1) - 1}) {
            Deque<Integer> open = new ArrayDeque<>(
                    Math.abs(values[seed] - Math.max(values[0], values[SIDE - 1])) < BRIGHTNESS_RANGE
                            ? List.of(seed)
                            : List.of());
            while (!open.isEmpty()) {
                int cell = open.pop();
                for (int next : new int[] {cell - 1, cell + 1, cell - SIDE, cell + SIDE}) {
                    if (next >= 0
                            && next < SIDE * SIDE
                            && marks[next] == 0
                            && !isCore(next)
                            && Math.abs(values[next] - values[cell]) < BRIGHTNESS_STEP
                            && Math.abs(values[next] - values[seed]) < BRIGHTNESS_RANGE
                            && Math.abs(red[next] - blue[next] - red[seed] + blue[seed]) < TINT) {
                        marks[next] = 1;
                        open.push(next);
                    }
                }
            }
        }
        // The flood stops a cell short of each edge, which would leave a halo to be learned.
        float[] flooded = marks.clone();
        for (int cell = SIDE; cell < SIDE * (SIDE - 1); cell++) {
            marks[cell] = Math.min(
                    1,
                    flooded[cell]
                            + 0.8f
                                    * (flooded[cell - 1]
                                            + flooded[cell + 1]
                                            + flooded[cell - SIDE]
                                            + flooded[cell + SIDE]));
        }
    }

    private static boolean isCore(int cell) {
        int row = cell / SIDE;
        return Math.hypot(cell % SIDE - SIDE / 2.0, row - SIDE / 2.0) < 0.3 * OBJECT;
    }
}
