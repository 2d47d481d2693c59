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
    private static final int SPARE_CORES = Runtime.getRuntime().availableProcessors() - 1;
    private final KernelDispatch dispatch;
    private final Workers workers;
    private final HistogramReader histograms;
    private final CellGridReader cellGrids;
    private final TemplateReader templates;
    private final PointReader sparsePoints;
    private final SurfaceReader surfaces;
    private final ContourReader contours;
    private final DistanceReader comparison;
    private final Batch batch;

    CpuBackend(KernelDispatch dispatch, int threads) {
        this.dispatch = dispatch;
        workers = new Workers(threads);
        histograms = new HistogramReader(dispatch, threads);
        cellGrids = new CellGridReader(dispatch, threads);
        templates = new TemplateReader(dispatch, threads);
        sparsePoints = new PointReader(dispatch, threads);
        surfaces = new SurfaceReader(dispatch, threads);
        contours = new ContourReader(dispatch, threads);
        comparison = new DistanceReader(dispatch, threads, templates);
        batch = new Batch(templates);
    }

    @Override
    public void describe(Descriptor descriptor, Particles particles, float[] vectors) {
        readAll(reader(descriptor), particles, descriptor.length(), vectors);
    }

    @Override
    public void compare(
            Descriptor descriptor, Particles particles, float[] reference, Distance distance, float[] distances) {
        readAll(comparison.of(reader(descriptor), reference, descriptor.length(), distance), particles, 1, distances);
    }

    @Override
    public void pointErrors(Plane plane, SparsePoints points, Particles particles, float[] errors) {
        readAll(sparsePoints.of(plane, points), particles, 1, errors);
    }

    @Override
    public void surfaceErrors(Plane plane, SurfacePoints points, Particles particles, float[] errors) {
        readAll(surfaces.of(plane, points), particles, 1, errors);
    }

    @Override
    public void contourErrors(Plane plane, Contour contour, Particles particles, float[] errors) {
        readAll(contours.of(plane, contour), particles, 1, errors);
    }

    @Override
    public void forEach(int count, Slice slice) {
        long from = dispatch.isUndecided() ? System.nanoTime() : 0;
        workers.forEach(count, dispatch.isSettled() ? workers.count() : SPARE_CORES, slice);
        if (from != 0) {
            dispatch.charge(count, from, System.nanoTime());
        }
    }

    @Override
    public int workers() {
        return workers.count();
    }

    @Override
    public VectorMath vectors() {
        return dispatch;
    }

    @Override
    public String device() {
        return System.getProperty("os.arch") + ", " + dispatch.name() + ", " + workers.count()
                + (workers.count() == 1 ? " thread" : " threads");
    }

    @Override
    public void close() {
        workers.close();
    }

    private void readAll(Reader reader, Particles particles, int length, float[] out) {
        batch.reader = reader;
        batch.particles = particles;
        batch.length = length;
        batch.out = out;
        forEach(particles.count(), batch);
    }

    private Reader reader(Descriptor descriptor) {
        return descriptor instanceof RegionHistogram histogram
                ? histograms.of(histogram)
                : descriptor instanceof CellGrid cells
                        ? cellGrids.of(cells)
                        : templates.of((SampledTemplate) descriptor);
    }

    /** The loop over the particles. It is used again, where a lambda would be allocated for each call. */
    private static final class Batch implements Slice {
        Reader reader;
        Particles particles = new Particles(0);
        int length;
        float[] out = new float[0];

        Batch(Reader reader) {
            this.reader = reader;
        }

        @Override
        public void run(int worker, int from, int to) {
            for (int i = from; i < to; i++) {
                if (!particles.hidden()[i]) {
                    reader.read(worker, particles, i, out, i * length);
                }
            }
        }
    }
}
