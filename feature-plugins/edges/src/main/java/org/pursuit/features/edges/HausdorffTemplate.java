package org.pursuit.features.edges;

import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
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

    private final Backend backend;
    private final double relativeThreshold;
    private final float learningRate;
    private final EdgeMap edges = new EdgeMap();
    private final SparsePoints template;
    private final Particles estimated = new Particles(1);
    private float threshold;

    HausdorffTemplate(Settings settings, Backend backend) {
        this.backend = backend;
        template = new SparsePoints(
                new float[2 * POINTS],
                new float[POINTS],
                settings.get(EdgesFeature.RANK).floatValue(),
                EdgeMap.FARTHEST);
        relativeThreshold = settings.get(EdgesFeature.THRESHOLD);
        learningRate = settings.get(EdgesFeature.LEARNING_RATE).floatValue();

        for (int p = 0; p < POINTS; p++) {
            int row = p / LATTICE;
            template.positions()[p] = (p % LATTICE + 0.5f) / LATTICE - 0.5f;
            template.positions()[POINTS + p] = (row + 0.5f) / LATTICE - 0.5f;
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
        submit(frame, particles, distances);
        backend.await();
    }

    @Override
    public void submit(Frame frame, Particles particles, float[] distances) {
        backend.queued().pointErrors(transform(frame, particles), template, particles, distances);
    }

    @Override
    public void update(Frame frame, Box estimate) {
        learn(frame, estimate, learningRate);
    }

    private void learn(Frame frame, Box box, float rate) {
        estimated.set(0, box);
        Plane seen = transform(frame, estimated);
        float[] expected = template.expected();
        for (int p = 0; p < POINTS; p++) {
            float value =
                    seen.at((float) seen.grid().columnAt(box.centreX() + template.positions()[p] * box.width()), (float)
                            seen.grid().rowAt(box.centreY() + template.positions()[POINTS + p] * box.height()));
            expected[p] += rate * (value - expected[p]);
        }
    }

    private Plane transform(Frame frame, Particles particles) {
        edges.filter(frame, Grid.covering(particles, CELLS_ACROSS));
        return edges.distances(threshold);
    }
}
