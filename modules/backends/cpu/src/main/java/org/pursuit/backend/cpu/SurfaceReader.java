package org.pursuit.backend.cpu;

import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.SurfacePoints;

/** Computes the error of {@link SurfacePoints}. */
final class SurfaceReader extends Reader {
    private Plane plane = new Plane();
    private SurfacePoints points = new SurfacePoints(new float[0], new float[0], new float[0], 1, 1, 0);

    SurfaceReader(KernelDispatch dispatch, int workers) {
        super(dispatch, workers);
    }

    Reader of(Plane newPlane, SurfacePoints newPoints) {
        plane = newPlane;
        points = newPoints;
        space.on(plane.grid());
        return this;
    }

    @Override
    void read(int worker, Particles particles, int index, float[] out, int at) {
        float[] to = place(worker);
        space.face(particles, index, to);
        int count = points.count();
        float[] expected = points.expected();
        int[] cells = scratch.ints(worker, count);
        // The values, then the weighted expectations, then the weights.
        float[] work = scratch.floats(worker, 3 * count);
        kernels()
                .project(
                        points.positions(),
                        to,
                        plane.grid().columns(),
                        plane.grid().rows(),
                        cells);
        kernels().weigh(points.normals(), to, expected, work);
        float[] values = plane.values();
        for (int p = 0; p < count; p++) {
            work[p] = values[cells[p]];
        }
        float gain = kernels().dot(work, count, work, 0, count)
                / (kernels().dot(work, count, expected, 0, count) + ScalarKernels.TINY);
        gain = gain > points.mostGain()
                ? points.mostGain()
                : gain * points.mostGain() < 1 ? 1 / points.mostGain() : gain;
        kernels().robustErrors(work, expected, 1 / gain, points.scale() * points.scale(), points.unseen());
        out[at] = points.unseen() + kernels().dot(work, 0, work, 2 * count, count) / count;
    }
}
