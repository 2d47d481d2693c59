package org.pursuit.features.projection;

import java.util.Arrays;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;

/** Equation 10 of the OAPFT paper. The foreground is a band round the target's median depth; holes count neither way. */
final class ProjectionConfidence implements Feature {
    private static final int CELLS_ACROSS = 3;
    private static final int CELLS = CELLS_ACROSS * CELLS_ACROSS;
    private static final int RESOLUTION = 30;

    /** The middle of a box, which is mostly target, as a share of its sides. */
    private static final double CORE = 0.5;

    /** How fast the band moves to a target that has left it, as after an occlusion. */
    private static final double REGAIN_RATE = 0.2;

    private final Backend backend;
    private final BetaDensities densities;
    private final double band;
    private final float learningRate;
    private final Plane depth = new Plane();
    private final Plane isBackground = new Plane();
    private final Plane isRead = new Plane();
    private final CellGrid counts = new CellGrid(isBackground, isRead, 2, CELLS_ACROSS, 1, 0);
    private final float[] template = new float[CELLS];
    private float[] shares = new float[0];
    private double targetDepth;

    ProjectionConfidence(Settings settings, Backend backend) {
        this.backend = backend;
        densities = new BetaDensities(settings.get(ProjectionFeature.BETAS), CELLS);
        band = settings.get(ProjectionFeature.BAND);
        learningRate = settings.get(ProjectionFeature.LEARNING_RATE).floatValue();
    }

    @Override
    public void start(Frame frame, Box target) {
        learn(frame, target, 1);
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        count(frame, particles);
        for (int i = 0; i < particles.count(); i++) {
            distances[i] = 0;
            for (int cell = 0; cell < CELLS; cell++) {
                distances[i] += Math.abs(densities.at(cell, ratio(i, cell)) - template[cell]);
            }
        }
    }

    /** The cells' foreground ratios, to which the Beta distributions are fitted. */
    @Override
    public float[] describe(Frame frame, Box box) {
        count(frame, Particles.of(box));
        float[] ratios = new float[CELLS];
        for (int cell = 0; cell < CELLS; cell++) {
            ratios[cell] = ratio(0, cell);
        }
        return ratios;
    }

    @Override
    public void update(Frame frame, Box estimate) {
        learn(frame, estimate, learningRate);
    }

    private void learn(Frame frame, Box box, float rate) {
        followDepth(frame, box);
        float[] ratios = describe(frame, box);
        for (int cell = 0; cell < CELLS; cell++) {
            template[cell] += rate * (densities.at(cell, ratios[cell]) - template[cell]);
        }
    }

    /** Once the target's depth is known, only readings in its band count, so that an occluder cannot capture it. */
    private void followDepth(Frame frame, Box box) {
        double[] all = depth.sampleDepth(frame, Grid.covering(Particles.of(box.scaled(CORE)), RESOLUTION / 3))
                .sortedReadings();
        double[] inBand = Arrays.stream(all).filter(this::isForeground).toArray();
        if (inBand.length > 0) {
            targetDepth = inBand[inBand.length / 2];
        } else if (all.length > 0) {
            targetDepth += (targetDepth == 0 ? 1 : REGAIN_RATE) * (all[all.length / 2] - targetDepth);
        }
    }

    private void count(Frame frame, Particles particles) {
        Grid grid = Grid.covering(particles, RESOLUTION);
        float[] values = depth.sampleDepth(frame, grid).values();
        float[] background = isBackground.reset(grid);
        float[] read = isRead.reset(grid);
        for (int cell = 0; cell < grid.cells(); cell++) {
            background[cell] = isForeground(values[cell]) ? 0 : 1;
            read[cell] = values[cell] > 0 ? 1 : 0;
        }
        if (shares.length < particles.count() * counts.length()) {
            shares = new float[particles.count() * counts.length()];
        }
        backend.describe(counts, particles, shares);
    }

    private boolean isForeground(double millimetres) {
        return Math.abs(millimetres - targetDepth) <= band * targetDepth;
    }

    /** A cell with next to no readings is taken as empty. */
    private float ratio(int particle, int cell) {
        int at = 2 * (particle * CELLS + cell);
        return shares[at] / Math.max(0.05f, shares[at] + shares[at + 1]);
    }
}
