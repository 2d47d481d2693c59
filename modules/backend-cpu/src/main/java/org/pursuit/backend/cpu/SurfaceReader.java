package org.pursuit.backend.cpu;

import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.SurfacePoints;

/** Computes the error of {@link SurfacePoints}. */
final class SurfaceReader {
    private final Lanes lanes;
    private final Scratch matrices;
    private final Scratch samples;

    SurfaceReader(Lanes lanes, int workers) {
        this.lanes = lanes;
        matrices = new Scratch(workers);
        samples = new Scratch(workers);
    }

    BoxReader prepare(Plane plane, SurfacePoints points) {
        Grid grid = plane.grid();
        int count = points.count();
        float[] cells = plane.values();
        float[] expected = points.expected();
        return (worker, particles, index, out, at) -> {
            float[] turn = matrices.floats(worker, 9);
            Pose.rotation(
                    particles.yaw()[index], particles.pitch()[index], particles.roll()[index], turn);
            float width = particles.width()[index];
            float height = particles.height()[index];
            float perX = (float) (1 / grid.stepX());
            float perY = (float) (1 / grid.stepY());
            // Columns, which become the values; then rows, which become the weighted expectations; then weights.
            float[] work = samples.floats(worker, 3 * count);
            lanes.combine(
                    points.positions(),
                    count,
                    turn[0] * width * perX,
                    turn[1] * height * perX,
                    turn[2] * width * perX,
                    (float) grid.columnAt(particles.centreX()[index]),
                    grid.columns() - 1,
                    work,
                    0);
            lanes.combine(
                    points.positions(),
                    count,
                    turn[3] * width * perY,
                    turn[4] * height * perY,
                    turn[5] * width * perY,
                    (float) grid.rowAt(particles.centreY()[index]),
                    grid.rows() - 1,
                    work,
                    count);
            float facing = 1 / SurfacePoints.FULL_FACING;
            lanes.combine(
                    points.normals(),
                    count,
                    turn[6] * facing,
                    turn[7] * facing,
                    turn[8] * facing,
                    0,
                    1,
                    work,
                    2 * count);
            int columns = grid.columns();
            for (int p = 0; p < count; p++) {
                work[p] = cells[((int) work[count + p]) * columns + (int) work[p]];
                work[count + p] = work[2 * count + p] * expected[p];
            }
            float gain = lanes.dot(work, count, work, 0, count)
                    / (lanes.dot(work, count, expected, 0, count) + PlainLanes.TINY);
            gain = Math.max(1 / points.mostGain(), Math.min(points.mostGain(), gain));
            out[at] = points.unseen()
                    + lanes.robustSum(
                                    work,
                                    2 * count,
                                    expected,
                                    1 / gain,
                                    points.scale() * points.scale(),
                                    points.unseen())
                            / count;
        };
    }
}
