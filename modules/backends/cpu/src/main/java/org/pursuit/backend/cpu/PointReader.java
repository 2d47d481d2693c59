package org.pursuit.backend.cpu;

import java.util.Arrays;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.SparsePoints;

/** Computes the error of {@link SparsePoints}. */
final class PointReader extends Reader {
    private final Scratch samples;
    private Plane plane = new Plane();
    private SparsePoints points = new SparsePoints(new float[0], new float[0], 1, 1);

    PointReader(KernelDispatch dispatch, int workers) {
        super(dispatch, workers);
        samples = new Scratch(workers);
    }

    Reader of(Plane newPlane, SparsePoints newPoints) {
        plane = newPlane;
        points = newPoints;
        space.on(plane.grid());
        return this;
    }

    @Override
    void read(int worker, Particles particles, int index, float[] out, int at) {
        int count = points.count();
        int[] cells = scratch.ints(worker, count);
        float[] fractions = scratch.floats(worker, 2 * count);
        float[] values = samples.floats(worker, count);
        kernels()
                .locate(
                        points.positions(),
                        box(worker, particles, index),
                        plane.grid().columns(),
                        plane.grid().rows(),
                        cells,
                        fractions);
        kernels().interpolate(plane.values(), plane.grid().columns(), cells, fractions, count, values, 0);
        kernels()
                .levels(values, points.expected(), SparsePoints.LEVELS / points.most(), SparsePoints.LEVELS - 1, cells);
        int[] counts = samples.ints(worker, SparsePoints.LEVELS);
        Arrays.fill(counts, 0);
        for (int p = 0; p < count; p++) {
            counts[cells[p] & (SparsePoints.LEVELS - 1)]++;
        }
        float wanted = points.rank() * count;
        int level = 0;
        while (wanted > counts[level]) {
            wanted -= counts[level++];
        }
        out[at] = (level + wanted / counts[level]) * points.most() / SparsePoints.LEVELS;
    }
}
