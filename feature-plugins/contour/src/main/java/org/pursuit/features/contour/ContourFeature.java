package org.pursuit.features.contour;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Backend;
import org.pursuit.api.Box;
import org.pursuit.api.Contour;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Settings;

/** The mean, over the normals, of the negative log of Condensation's observation density with its clutter term. */
final class ContourFeature implements Feature {

    private final Backend backend;
    private final Outline outlineOf;
    private final int resolution;
    private final float[] costs;
    private final Plane grey = new Plane();
    private @Nullable Contour contour;

    /** Makes the contour in the first frame. */
    interface Outline {
        Contour of(Plane grey, Box target, float[] costs);
    }

    ContourFeature(Settings settings, Backend backend, Outline outlineOf) {
        this.outlineOf = outlineOf;
        this.backend = backend;
        resolution = settings.get(ContourPlugin.RESOLUTION);
        int reach = settings.get(ContourPlugin.REACH);
        double clutter = settings.get(ContourPlugin.CLUTTER);
        costs = new float[reach + 2];
        for (int steps = 0; steps < costs.length; steps++) {
            double deviations = steps / settings.get(ContourPlugin.TOLERANCE);
            double edge = steps > reach ? 0 : Math.exp(-deviations * deviations / 2);
            costs[steps] = (float) -Math.log((clutter + edge) / (clutter + 1));
        }
    }

    @Override
    public void start(Frame frame, Box target) {
        sample(frame, Particles.of(target));
        contour = outlineOf.of(grey, target, costs);
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        submit(frame, particles, distances);
        backend.await();
    }

    @Override
    public void submit(Frame frame, Particles particles, float[] distances) {
        sample(frame, particles);
        backend.queued()
                .contourErrors(grey, Objects.requireNonNull(contour, "start comes before score"), particles, distances);
    }

    /** The normals reach beyond the boxes, so the plane does too. */
    private void sample(Frame frame, Particles particles) {
        Grid tight = Grid.covering(particles, resolution);
        int more = costs.length;
        grey.sampleGrey(
                frame,
                new Grid(
                        tight.left() - more * tight.stepX(),
                        tight.top() - more * tight.stepY(),
                        tight.stepX(),
                        tight.stepY(),
                        tight.columns() + 2 * more,
                        tight.rows() + 2 * more));
    }
}
