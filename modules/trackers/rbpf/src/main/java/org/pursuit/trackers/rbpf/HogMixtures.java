package org.pursuit.trackers.rbpf;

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

    private final Plane grey = new Plane();
    private final Gradients gradients;
    private final MixtureFilter[] filters;
    private Mixtures inherited;
    private Mixtures updated;
    private int[] ancestors = {0};
    private float[] observations = new float[0];
    private Particles windows = new Particles(0);
    private Particles otherWindows = windows;
    private float[] scores = new float[0];
    private int[] survivors = {0};
    private final Backend.Slice weighing = this::weigh;
    private final CellGrid hog;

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

        gradients = new Gradients(ORIENTATIONS, settings.get(HogMixturePlugin.SIGNED));
        hog = new CellGrid(
                gradients.orientation(),
                gradients.magnitude(),
                ORIENTATIONS,
                CELLS_ACROSS,
                (int) Math.sqrt(subregions),
                settings.get(HogMixturePlugin.NOISE).floatValue());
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
        scores = distances;
        backend.forEach(particles.count(), weighing);
    }

    private void weigh(int worker, int from, int to) {
        MixtureFilter filter = filters[worker];
        for (int i = from; i < to; i++) {
            double logWeight = 0;
            for (int k = 0; k < subregions && !windows.hidden()[i]; k++) {
                int mixture = ancestors[i % ancestors.length] * subregions + k; // (7)
                filter.update(inherited, mixture, observations, (i * subregions + k) * dimensions); // (10), (11)
                logWeight += filter.logWeight(inherited, mixture, filter.mode()); // (12), (13), (15)
            }
            scores[i] = (float) -logWeight;
        }
    }

    /** Each survivor's updated mixtures are written once, and its offspring share them. */
    @Override
    public void resampled(int[] parents) {
        survivors = survivors.length == parents.length ? survivors : new int[parents.length];
        int best = best(parents.length);
        int distinct = 0;
        for (int i = 0; i < parents.length; i++) {
            distinct += i == 0 || (!shared && parents[i] != parents[i - 1]) ? 1 : 0;
            survivors[i] = distinct - 1;
        }
        if (updated.count < distinct * subregions) {
            updated = new Mixtures(Math.min(parents.length, 2 * distinct) * subregions, updated.components, dimensions);
        }
        for (int i = 0; i < parents.length; i++) {
            if (i == 0 || survivors[i] != survivors[i - 1]) {
                keep(shared ? best : parents[i], survivors[i]);
            }
        }
        Mixtures spare = inherited;
        inherited = updated;
        updated = spare;
        int[] unused = ancestors;
        ancestors = survivors;
        survivors = unused;
    }

    private void keep(int particle, int survivor) {
        int ancestor = ancestors[particle % ancestors.length];
        updated.copy(survivor * subregions, inherited, ancestor * subregions, subregions);
        for (int k = 0; k < subregions && !windows.hidden()[particle]; k++) {
            int z = (particle * subregions + k) * dimensions;
            filters[0].update(inherited, ancestor * subregions + k, observations, z);
            filters[0].write(updated, survivor * subregions + k, observations, z);
        }
    }

    Mixtures mixtures() {
        return inherited;
    }

    private int best(int count) {
        int best = 0;
        for (int i = 1; i < count; i++) {
            if (!windows.hidden()[i] && (windows.hidden()[best] || scores[i] < scores[best])) {
                best = i;
            }
        }
        return best;
    }

    /** HOG for all particles, from integral images over just the region that they cover. */
    private void observe(Frame frame, Particles particles) {
        if (windows.count() != particles.count()) {
            // The filter takes turns between its particles and a few probes.
            Particles before = windows;
            windows = otherWindows.count() == particles.count() ? otherWindows : new Particles(particles.count());
            otherWindows = before;
        }
        for (int i = 0; i < particles.count(); i++) {
            windows.copy(i, particles, i);
            windows.move(i, 0, 0, window, window);
        }
        if (observations.length < particles.count() * LENGTH) {
            observations = new float[particles.count() * LENGTH];
        }
        gradients.of(grey.sampleGrey(frame, Grid.covering(windows, resolution)));
        backend.describe(hog, windows, observations);
    }
}
