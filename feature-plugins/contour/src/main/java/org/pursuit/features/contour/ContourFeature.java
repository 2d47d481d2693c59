package org.pursuit.features.contour;

import java.util.Objects;
import java.util.function.BiFunction;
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
    private final BiFunction<Plane, Box, Contour> outlineOf;
    private final int resolution;
    private final float[] costs;
    private final Plane grey = new Plane();
    private @Nullable Contour contour;
    private float[] offsets = new float[0];

    ContourFeature(Settings settings, Backend backend, BiFunction<Plane, Box, Contour> outlineOf) {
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
        contour = outlineOf.apply(grey, target);
    }

    @Override
    public void score(Frame frame, Particles particles, float[] distances) {
        Contour outline = Objects.requireNonNull(contour, "start comes before score");
        int normals = outline.count();
        if (offsets.length < particles.count() * normals) {
            offsets = new float[particles.count() * normals];
        }
        sample(frame, particles);
        backend.edgeOffsets(grey, outline, particles, offsets);
        for (int i = 0; i < particles.count(); i++) {
            float sum = 0;
            for (int n = i * normals; n < (i + 1) * normals; n++) {
                sum += costs[(int) offsets[n]];
            }
            distances[i] = sum / normals;
        }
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
