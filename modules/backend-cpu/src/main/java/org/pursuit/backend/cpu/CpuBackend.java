package org.pursuit.backend.cpu;

import org.pursuit.api.Backend;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Contour;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.SparsePoints;
import org.pursuit.api.SurfacePoints;
import org.pursuit.api.VectorMath;

/** Shares particles out among threads. Each result depends on its particle alone, so the sharing never shows. */
final class CpuBackend implements Backend {
    private static final float EMPTY_BIN = 0.001f;

    private final Lanes lanes;
    private final Workers workers;
    private final Scratch vectors;
    private final HistogramReader histograms;
    private final CellGridReader cellGrids;
    private final SurfaceReader surfaces;

    CpuBackend(Lanes lanes, int threads) {
        this.lanes = lanes;
        workers = new Workers(threads);
        vectors = new Scratch(threads);
        histograms = new HistogramReader(lanes, threads);
        cellGrids = new CellGridReader(lanes, threads);
        surfaces = new SurfaceReader(lanes, threads);
    }

    @Override
    public void describe(Descriptor descriptor, Particles particles, float[] out) {
        readAll(reader(descriptor), particles, descriptor.length(), out);
    }

    @Override
    public void compare(
            Descriptor descriptor, Particles particles, float[] reference, Distance distance, float[] distances) {
        BoxReader reader = reader(descriptor);
        int length = descriptor.length();
        readAll(
                (worker, batch, index, out, at) -> {
                    float[] vector = vectors.floats(worker, length);
                    reader.read(worker, batch, index, vector, 0);
                    out[at] = between(reference, vector, length, distance);
                },
                particles,
                1,
                distances);
    }

    @Override
    public void residuals(Plane plane, SparsePoints points, Particles particles, float[] residuals) {
        readAll(PlaneSampling.residuals(plane, points), particles, points.count(), residuals);
    }

    @Override
    public void surfaceErrors(Plane plane, SurfacePoints points, Particles particles, float[] errors) {
        readAll(surfaces.prepare(plane, points), particles, 1, errors);
    }

    @Override
    public void edgeOffsets(Plane plane, Contour contour, Particles particles, float[] offsets) {
        readAll(PlaneSampling.edgeOffsets(plane, contour), particles, contour.count(), offsets);
    }

    @Override
    public void forEach(int count, Slice slice) {
        workers.forEach(count, slice);
    }

    @Override
    public int workers() {
        return workers.count();
    }

    @Override
    public VectorMath vectors() {
        return lanes;
    }

    @Override
    public String device() {
        return System.getProperty("os.arch") + ", " + lanes.name() + ", " + workers.count()
                + (workers.count() == 1 ? " thread" : " threads");
    }

    @Override
    public void close() {
        workers.close();
    }

    private void readAll(BoxReader reader, Particles particles, int length, float[] out) {
        workers.forEach(particles.count(), (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                if (!particles.hidden()[i]) {
                    reader.read(worker, particles, i, out, i * length);
                }
            }
        });
    }

    private BoxReader reader(Descriptor descriptor) {
        if (descriptor instanceof RegionHistogram histogram) {
            return histograms.prepare(histogram);
        }
        if (descriptor instanceof CellGrid cells) {
            return cellGrids.prepare(cells);
        }
        return PlaneSampling.template((SampledTemplate) descriptor, lanes);
    }

    private float between(float[] p, float[] q, int length, Distance distance) {
        return switch (distance) {
            case L1 -> lanes.absoluteDifference(p, q, length);
            case L2 -> (float) Math.sqrt(lanes.squaredDistance(p, 0, q, 0, length));
            case CHI_SQUARE -> Math.max(0, 1 - 2 * lanes.harmonic(p, q, length));
            case BHATTACHARYYA -> (float) Math.sqrt(Math.max(0, 1 - lanes.rootProduct(p, q, length)));
            case KULLBACK_LEIBLER -> divergence(p, q, length);
        };
    }

    /** Scalar, because the Vector API's logarithm changes in the last bit when the method is compiled. */
    private static float divergence(float[] p, float[] q, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            if (p[i] > 0) {
                sum += p[i] * Math.log((p[i] + EMPTY_BIN) / (q[i] + EMPTY_BIN));
            }
        }
        return (float) Math.max(0, sum);
    }
}
