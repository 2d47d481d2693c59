package org.pursuit.rbpf;

import java.util.Arrays;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Gradients;
import org.pursuit.api.Grid;
import org.pursuit.api.InputException;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;

/**
 * The body of the paper's Algorithm 1. The 128 dimensions are 4 x 4 cells of 8 orientations, in sub-regions that are
 * normalised separately. docs/papers/rbpf.md lists where the text was silent or misprinted.
 */
final class HogMixtures implements Feature {
    private static final int CELLS_ACROSS = 4;
    private static final int ORIENTATIONS = 8;
    private static final int LENGTH = CELLS_ACROSS * CELLS_ACROSS * ORIENTATIONS;

    private final Backend backend;
    private final int subregions;
    private final int dimensions;
    private final boolean shared;
    private final int resolution;
    private final float window;
    private final float noise;
    private final Plane grey = new Plane();
    private final Gradients gradients;
    private final MixtureFilter[] filters;
    private Mixtures inherited;
    private Mixtures updated;
    private int[] ancestors = {0};
    private float[] observations = new float[0];
    private Particles windows = new Particles(0);
    private int best;

    HogMixtures(Settings settings, Backend backend) {
        this.backend = backend;
        subregions = settings.get(HogMixturePlugin.SUBREGIONS);
        if (subregions != 1 && subregions != 4 && subregions != 16) {
            throw new InputException("parameter 'subregions' cannot be " + subregions + "; give 1, 4 or 16");
        }
        dimensions = LENGTH / subregions;
        shared = settings.get(HogMixturePlugin.SHARED);
        resolution = settings.get(HogMixturePlugin.RESOLUTION);
        window = settings.get(HogMixturePlugin.WINDOW).floatValue();
        noise = settings.get(HogMixturePlugin.NOISE).floatValue();
        gradients = new Gradients(ORIENTATIONS, settings.get(HogMixturePlugin.SIGNED));
        filters = new MixtureFilter[backend.workers()];
        Arrays.setAll(filters, worker -> new MixtureFilter(settings, dimensions, backend.vectors()));
        inherited = new Mixtures(subregions, settings.get(HogMixturePlugin.COMPONENTS), dimensions);
        updated = new Mixtures(subregions, settings.get(HogMixturePlugin.COMPONENTS), dimensions);
    }

    @Override
    public void start(Frame frame, Box target) {
        observe(frame, Particles.of(target));
        for (int k = 0; k < subregions; k++) {
            filters[0].start(inherited, k, observations, k * dimensions);
        }
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        observe(frame, particles);
        if (updated.count < particles.count() * subregions) {
            updated = new Mixtures(particles.count() * subregions, updated.components, dimensions);
        }
        backend.forEach(particles.count(), (worker, from, to) -> {
            for (int i = from; i < to; i++) {
                int ancestor = ancestors[i % ancestors.length];
                updated.copy(i * subregions, inherited, ancestor * subregions, subregions); // (7)
                if (!particles.hidden()[i]) {
                    distances[i] = (float) -logWeight(filters[worker], i, ancestor);
                }
            }
        });
        best = 0;
        for (int i = 1; i < particles.count(); i++) {
            if (!particles.hidden()[i] && (particles.hidden()[best] || distances[i] < distances[best])) {
                best = i;
            }
        }
    }

    private double logWeight(MixtureFilter filter, int particle, int ancestor) {
        double logWeight = 0;
        for (int k = 0; k < subregions; k++) {
            int mixture = particle * subregions + k;
            int z = mixture * dimensions;
            filter.update(updated, mixture, observations, z); // (10), (11)
            float[] appearance = filter.mode(updated, mixture); // (12), (13)
            logWeight += filter.logWeight(inherited, ancestor * subregions + k, appearance, observations, z); // (15)
        }
        return logWeight;
    }

    @Override
    public void resampled(int[] newAncestors) {
        Mixtures spare = inherited;
        inherited = updated;
        updated = spare;
        if (ancestors.length != newAncestors.length) {
            ancestors = new int[newAncestors.length];
        }
        Arrays.setAll(ancestors, i -> shared ? best : newAncestors[i]);
    }

    /** HOG for all particles, from integral images over just the region that they cover. */
    private void observe(Frame frame, Particles particles) {
        if (windows.count() != particles.count()) {
            windows = new Particles(particles.count());
        }
        for (int i = 0; i < particles.count(); i++) {
            windows.copy(i, particles, i);
            windows.move(i, 0, 0, window, window);
        }
        if (observations.length < particles.count() * LENGTH) {
            observations = new float[particles.count() * LENGTH];
        }
        gradients.of(grey.sampleGrey(frame, Grid.covering(windows, resolution)));
        CellGrid hog = new CellGrid(
                gradients.orientation(),
                gradients.magnitude(),
                ORIENTATIONS,
                CELLS_ACROSS,
                (int) Math.sqrt(subregions),
                noise);
        backend.describe(hog, windows, observations);
    }
}
