package org.pursuit.features.segmentation;

import java.util.List;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.Distance;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.SampledTemplate;

/** Scores particles by how much more their boxes have of the target's colours than their surroundings do. */
final class BoxContrasts {
    private static final int CELLS_ACROSS = 24;
    private static final int SAMPLES_ACROSS = 10;

    /** In box sides. */
    private static final double INNER = 0.8;

    private static final double OUTER = 1.8;
    private static final double INNER_SHARE = INNER * INNER / (OUTER * OUTER);
    private static final double LEAST_CONTRAST = 0.15;

    private final Backend backend;
    private final ColourModel colours;
    private final Plane map = new Plane();
    private final SampledTemplate samples = new SampledTemplate(List.of(map), SAMPLES_ACROSS, false);
    private final float[] nothing = new float[samples.length()];
    private Particles scaled = new Particles(0);
    private float[] around = new float[0];
    private double firstContrast = 1;

    BoxContrasts(Backend backend, ColourModel colours) {
        this.backend = backend;
        this.colours = colours;
    }

    void start(Frame frame, Box target) {
        float[] distance = new float[1];
        score(frame, Particles.of(target), distance);
        firstContrast = Math.max(LEAST_CONTRAST, 1 - distance[0]);
    }

    /** 0 for a box that stands out as the first did, and 1 for one that does not at all. */
    void score(Frame frame, Particles particles, float[] distances) {
        if (scaled.count() != particles.count()) {
            scaled = new Particles(particles.count());
            around = new float[particles.count()];
        }
        scale(particles, OUTER);
        colours.map(frame, Grid.covering(scaled, CELLS_ACROSS), map);
        backend.compare(samples, scaled, nothing, Distance.L1, around);
        scale(particles, INNER);
        backend.compare(samples, scaled, nothing, Distance.L1, distances);
        for (int i = 0; i < particles.count(); i++) {
            distances[i] =
                    (float) (1 - (distances[i] - around[i]) / (1 - INNER_SHARE) / nothing.length / firstContrast);
        }
    }

    private void scale(Particles particles, double factor) {
        for (int i = 0; i < particles.count(); i++) {
            scaled.copy(i, particles, i);
            scaled.move(i, 0, 0, factor, factor);
        }
    }
}
