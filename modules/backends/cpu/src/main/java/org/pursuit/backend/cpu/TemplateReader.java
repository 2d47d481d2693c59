package org.pursuit.backend.cpu;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.SampledTemplate;

/** Computes a {@link SampledTemplate}. */
final class TemplateReader extends Reader {
    private final Map<Integer, float[]> lattices = new HashMap<>();
    private List<Plane> planes = List.of();
    private float[] lattice = new float[0];
    private boolean normalised;

    TemplateReader(KernelDispatch dispatch, int workers) {
        super(dispatch, workers);
    }

    Reader of(SampledTemplate template) {
        planes = template.planes();
        normalised = template.normalised();
        if (!lattices.containsKey(template.samplesAcross())) {
            lattices.put(template.samplesAcross(), template.positions());
        }
        lattice = requireNonNull(lattices.get(template.samplesAcross()));
        space.on(planes.get(0).grid());
        return this;
    }

    @Override
    void read(int worker, Particles particles, int index, float[] out, int at) {
        int count = lattice.length / 2;
        int[] cells = scratch.ints(worker, count);
        float[] fractions = scratch.floats(worker, 2 * count);
        Grid grid = planes.get(0).grid();
        kernels().locate(lattice, box(worker, particles, index), grid.columns(), grid.rows(), cells, fractions);
        for (int p = 0; p < planes.size(); p++) {
            kernels().interpolate(planes.get(p).values(), grid.columns(), cells, fractions, count, out, at + p * count);
        }
        if (normalised) {
            int length = planes.size() * count;
            kernels().rescale(out, at, length, kernels().sum(out, at, length) / length, 1);
            kernels().rescale(out, at, length, 0, (float) (1
                    / Math.sqrt(kernels().dot(out, at, out, at, length)
                            + length * SampledTemplate.NOISE * SampledTemplate.NOISE)));
        }
    }
}
