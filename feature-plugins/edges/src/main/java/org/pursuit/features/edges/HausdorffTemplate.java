package org.pursuit.features.edges;

import java.util.Arrays;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.SparsePoints;

/**
 * The Hausdorff distance of two sets is the largest difference between their distance transforms. So the template is
 * the transform on a lattice, which a leaky memory can blend, and both directions are measured at once. A high quantile
 * stands for the largest, as in Huttenlocher's partial distance.
 */
final class HausdorffTemplate implements Feature {
    private static final int CELLS_ACROSS = 32;
    private static final int LATTICE = 16;
    private static final int POINTS = LATTICE * LATTICE;
    private static final int LEVELS = 32;

    private final Backend backend;
    private final double rank;
    private final double relativeThreshold;
    private final float learningRate;
    private final EdgeMap edges = new EdgeMap();
    private final SparsePoints template = new SparsePoints(new float[2 * POINTS], new float[POINTS]);
    private final Particles estimated = new Particles(1);
    private final int[][] counts;
    private float threshold;
    private float[] residuals = new float[POINTS];

    HausdorffTemplate(Settings settings, Backend backend) {
        this.backend = backend;
        rank = settings.get(EdgesFeature.RANK);
        relativeThreshold = settings.get(EdgesFeature.THRESHOLD);
        learningRate = settings.get(EdgesFeature.LEARNING_RATE).floatValue();
        counts = new int[backend.workers()][2 * LEVELS];
        for (int p = 0; p < POINTS; p++) {
            int row = p / LATTICE;
            template.positions()[2 * p] = (p % LATTICE + 0.5f) / LATTICE - 0.5f;
            template.positions()[2 * p + 1] = (row + 0.5f) / LATTICE - 0.5f;
        }
    }

    @Override
    public void start(Frame frame, Box target) {
        edges.filter(frame, Grid.covering(Particles.of(target), CELLS_ACROSS));
        threshold = (float) (relativeThreshold * edges.meanResponse());
        learn(frame, target, 1);
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        measure(frame, particles);
        backend.forEach(particles.count(), (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                if (!particles.hidden()[i]) {
                    distances[i] = quantile(i * POINTS, counts[worker]);
                }
            }
        });
    }

    @Override
    public void update(Frame frame, Box estimate) {
        learn(frame, estimate, learningRate);
    }

    private void learn(Frame frame, Box box, float rate) {
        estimated.set(0, box);
        measure(frame, estimated);
        backend.vectors().blend(template.expected(), 0, 1, residuals, 0, rate, POINTS);
    }

    private void measure(Frame frame, Particles particles) {
        if (residuals.length < particles.count() * POINTS) {
            residuals = new float[particles.count() * POINTS];
        }
        edges.filter(frame, Grid.covering(particles, CELLS_ACROSS));
        backend.residuals(edges.distances(threshold), template, particles, residuals);
    }

    /** By counting into levels and interpolating, which is far quicker than sorting. */
    private float quantile(int from, int[] count) {
        float perLevel = EdgeMap.FARTHEST / LEVELS;
        Arrays.fill(count, 0);
        for (int p = from; p < from + POINTS; p++) {
            count[(int) (Math.abs(residuals[p]) / perLevel)]++;
        }
        double wanted = rank * POINTS;
        int level = 0;
        while (wanted > count[level]) {
            wanted -= count[level++];
        }
        return (float) (level + wanted / count[level]) * perLevel;
    }
}
