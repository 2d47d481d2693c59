package org.pursuit.trackers.baselines;

import java.util.List;
import java.util.stream.IntStream;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Distance;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

/** The observation model of {@link Acpf}. Its distance is the squared Bhattacharyya distance. */
@ServiceProvider(service = FeaturePlugin.class)
public final class KernelColour implements FeaturePlugin {
    private static final Parameter<Integer> LEVELS =
            Parameter.integer("levels", 10, 2, 16, "The bins along each of red, green and blue.");
    private static final Parameter<Integer> GREY_LEVELS =
            Parameter.integer("grey-levels", 28, 2, 256, "The bins for grey footage.");
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.02);
    private static final Parameter<Double> GATE = Parameter.number(
            "gate", 0.6, 0, 1, "The Bhattacharyya distance beyond which an estimate does not change the template.");

    private static final int SAMPLES_ACROSS = 24;

    /** Compression tints grey footage by about this much. */
    private static final int GREY_TOLERANCE = 6;

    @Override
    public String id() {
        return "kernel-colour";
    }

    @Override
    public String help() {
        return "A centre-weighted colour histogram with fixed bins and a gated update; blind to layout and scale.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEVELS, GREY_LEVELS, LEARNING_RATE, GATE);
    }

    @Override
    public double sigma() {
        return 0.014;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        int levels = settings.get(LEVELS);
        int greyLevels = settings.get(GREY_LEVELS);
        double gate = settings.get(GATE);
        return new TemplateFeature(context, Distance.BHATTACHARYYA, settings.get(LEARNING_RATE)) {
            private boolean grey;
            private BinMap map = new BinMap(1);

            @Override
            public void start(Frame frame, Box target) {
                grey = isGrey(frame);
                map = new BinMap(grey ? greyLevels : levels * levels * levels);
                super.start(frame, target);
            }

            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                map.sample(frame, Grid.covering(particles, 2 * SAMPLES_ACROSS), pixel -> bin(frame.colour(pixel)));
                return new RegionHistogram(List.of(map), SAMPLES_ACROSS, true);
            }

            private int bin(int colour) {
                int green = colour >> 8 & 255;
                return grey ? green * greyLevels / 256 : ColourCube.bin(colour, levels);
            }

            @Override
            public void score(Frame frame, Particles particles, float[] distances) {
                super.score(frame, particles, distances);
                for (int i = 0; i < particles.count(); i++) {
                    distances[i] *= distances[i];
                }
            }

            @Override
            protected boolean learnsAt(float estimateDistance) {
                return estimateDistance <= gate;
            }
        };
    }

    private static boolean isGrey(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .map(frame::colour)
                .allMatch(colour -> Math.abs((colour >> 16) - (colour >> 8 & 255)) <= GREY_TOLERANCE
                        && Math.abs((colour & 255) - (colour >> 8 & 255)) <= GREY_TOLERANCE);
    }
}
