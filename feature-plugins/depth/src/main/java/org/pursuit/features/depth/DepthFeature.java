package org.pursuit.features.depth;

import java.util.List;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.BinMap;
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

@ServiceProvider(service = FeaturePlugin.class)
public final class DepthFeature implements FeaturePlugin {
    private static final Parameter<Integer> BINS =
            Parameter.integer("bins", 256, 2, 4096, "The bins, even in log depth from 0.1 to 65 m.");
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.15);
    private static final Parameter<Integer> SMOOTHING = Parameter.integer(
                    "smoothing",
                    6,
                    0,
                    100,
                    "How far a reading is spread to either side, so that a target that has come a little nearer still matches.")
            .in("bins");
    private static final int SAMPLES_ACROSS = 20;
    private static final double NEAREST_MILLIMETRES = 100;
    private static final int VALUES = 1 << 16;

    @Override
    public String id() {
        return "depth";
    }

    @Override
    public String help() {
        return "D: a depth histogram, by chi-square; parts the target from what is before and behind, not from its neighbours.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BINS, SMOOTHING, LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.04;
    }

    @Override
    public boolean needsDepth() {
        return true;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        BinMap map = new BinMap(settings.get(BINS));
        short[] bins = table(map.bins());
        int smoothing = settings.get(SMOOTHING);
        return new TemplateFeature(context, Distance.CHI_SQUARE, settings.get(LEARNING_RATE)) {
            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                short[] depth = frame.depth();
                map.sample(
                        frame,
                        Grid.covering(particles, 2 * SAMPLES_ACROSS),
                        pixel -> depth[pixel] == 0
                                ? BinMap.NO_READING
                                : Math.max(
                                        0,
                                        Math.min(
                                                map.bins() - 1,
                                                bins[depth[pixel] & 0xffff] + dither(pixel, smoothing))));
                return new RegionHistogram(List.of(map), SAMPLES_ACROSS, true);
            }
        };
    }

    /** A fixed, triangular scatter over the pixels. It smooths every box's histogram at no cost for each box. */
    private static int dither(int pixel, int reach) {
        int hash = pixel * 0x9E3779B1;
        hash = (hash ^ hash >>> 15) * 0x85EBCA6B;
        return (hash >>> 24) * (reach + 1) / 256 - (hash >>> 16 & 255) * (reach + 1) / 256;
    }

    /** Bins widen with distance, as a depth camera's noise does. */
    private static short[] table(int bins) {
        short[] table = new short[VALUES];
        double binsPerLog = bins / Math.log(VALUES / NEAREST_MILLIMETRES);
        for (int millimetres = 1; millimetres < VALUES; millimetres++) {
            table[millimetres] = (short) Math.max(0, binsPerLog * Math.log(millimetres / NEAREST_MILLIMETRES));
        }

        return table;
    }
}
