package org.pursuit.api;

import java.util.Arrays;
import java.util.List;

/** How far the background has moved between two frames: a coarse search, then Lucas and Kanade's steps. Keep one in a field: it reuses its memory. */
public final class CameraMotion {

    private static final int COARSE = 40;
    private static final int REACH = 8;
    private static final int FINE = 64;
    private static final int STEPS = 3;

    /** A larger difference in brightness counts no more, because it belongs to something else that moves. */
    private static final float OUTLIER = 0.08f;

    private final Plane coarseBefore = new Plane();
    private final Plane coarseNow = new Plane();
    private final Plane fineBefore = new Plane();
    private final Plane fineNow = new Plane();
    private final int[] points = new int[COARSE * COARSE];
    private final int[] shifted = new int[COARSE * COARSE];
    private final boolean[] onTarget = new boolean[FINE * FINE];
    private double right;
    private double down;

    /** In pixels, by the latest measurement. */
    public double right() {
        return right;
    }

    public double down() {
        return down;
    }

    /** Measures within a part of the frame, and leaves out a target there. It finds moves of up to a fifth of that part. */
    public void measure(Frame before, Frame now, Box part, Box target) {
        measure(before, now, part, List.of(target));
    }

    /** The same, without several targets. */
    public void measure(Frame before, Frame now, Box part, List<Box> targets) {
        Box region = Box.around(
                Math.max(0, part.x()),
                Math.max(0, part.y()),
                Math.min(now.width(), part.right()),
                Math.min(now.height(), part.bottom()));
        right = 0;
        down = 0;
        if (region.isProper()) {
            search(before, now, region, targets);
            Plane reference = fineBefore.sampleGreySparsely(before, grid(region, FINE, 0));
            mark(targets, reference.grid());
            for (int step = 0; step < STEPS; step++) {
                refine(
                        reference,
                        fineNow.sampleGreySparsely(now, grid(region.shifted(right, down), FINE, 0))
                                .values());
            }
        }
    }

    private void search(Frame before, Frame now, Box region, List<Box> targets) {
        Grid grid = grid(region, COARSE, 0);
        mark(targets, grid);
        float[] old = coarseBefore.sampleGreySparsely(before, grid).values();
        float[] wide =
                coarseNow.sampleGreySparsely(now, grid(region, COARSE, REACH)).values();
        int stride = COARSE + 2 * REACH;
        int count = 0;
        for (int row = 0; row < COARSE; row++) {
            for (int column = row % 3; column < COARSE; column += 3) {
                if (!onTarget[row * COARSE + column]) {
                    points[count] = row * COARSE + column;
                    shifted[count++] = (row + REACH) * stride + column + REACH;
                }
            }
        }
        float least = Float.MAX_VALUE;
        // From the middle outward, so that a good match soon cuts the others short.
        for (int i = 0; i < (2 * REACH + 1) * (2 * REACH + 1); i++) {
            int x = alternating(i % (2 * REACH + 1));
            int y = alternating(i / (2 * REACH + 1));
            float cost = 1e-4f * count * (Math.abs(x) + Math.abs(y));
            for (int p = 0; p < count && cost < least; p++) {
                float difference = Math.abs(old[points[p]] - wide[shifted[p] + y * stride + x]);
                cost += difference + OUTLIER - Math.abs(difference - OUTLIER);
            }
            if (cost < least) {
                least = cost;
                right = x * grid.stepX();
                down = y * grid.stepY();
            }
        }
    }

    private void refine(Plane reference, float[] now) {
        float[] old = reference.values();
        Grid grid = reference.grid();
        double xx = 1e-3;
        double xy = 0;
        double yy = 1e-3;
        double xt = 0;
        double yt = 0;
        for (int row = 1; row < FINE - 1; row++) {
            for (int column = 1, cell = row * FINE + 1; column < FINE - 1; column++, cell++) {
                float dx = (old[cell + 1] - old[cell - 1] + now[cell + 1] - now[cell - 1]) / 4;
                float dy = (old[cell + FINE] - old[cell - FINE] + now[cell + FINE] - now[cell - FINE]) / 4;
                float dt = now[cell] - old[cell];
                float weight = onTarget[cell] ? 0 : 1 / (1 + dt * dt * (4 / OUTLIER / OUTLIER));
                xx += weight * dx * dx;
                xy += weight * dx * dy;
                yy += weight * dy * dy;
                xt += weight * dx * dt;
                yt += weight * dy * dt;
            }
        }
        double determinant = xx * yy - xy * xy;
        right -= Math.max(-1, Math.min(1, (yy * xt - xy * yt) / determinant)) * grid.stepX();
        down -= Math.max(-1, Math.min(1, (xx * yt - xy * xt) / determinant)) * grid.stepY();
    }

    /** 0, -1, 1, -2 and so on. */
    private static int alternating(int index) {
        return index % 2 == 0 ? index / 2 : -(index + 1) / 2;
    }

    private void mark(List<Box> targets, Grid grid) {
        Arrays.fill(onTarget, false);
        for (Box target : targets) {
            for (int row = 0; row < grid.rows(); row++) {
                for (int column = 0;
                        column < grid.columns()
                                && Math.abs(grid.imageY(row) - target.centreY()) < 0.6 * target.height();
                        column++) {
                    onTarget[row * grid.columns() + column] |=
                            Math.abs(grid.imageX(column) - target.centreX()) < 0.6 * target.width();
                }
            }
        }
    }

    private static Grid grid(Box region, int cells, int margin) {
        double stepX = region.width() / cells;
        double stepY = region.height() / cells;
        return new Grid(
                region.x() - margin * stepX,
                region.y() - margin * stepY,
                stepX,
                stepY,
                cells + 2 * margin,
                cells + 2 * margin);
    }
}
