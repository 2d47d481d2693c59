package org.pursuit.features.ycbcr;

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

/** Equations 16 to 18 of the multi-head paper. The distance is the square of (16), so that sigma is twice the variance of (17). */
@ServiceProvider(service = FeaturePlugin.class)
public final class YcbcrFeature implements FeaturePlugin {
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.05);
    private static final int LUMA_BINS = 4;
    private static final int CHROMA_BINS = 8;
    private static final int SAMPLES_ACROSS = 16;

    @Override
    public String id() {
        return "ycbcr";
    }

    @Override
    public String help() {
        return "An ellipse's histogram, fine in colour and coarse in brightness; bears turning and changing light, and is weak in grey.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(LEARNING_RATE);
    }

    @Override
    public double sigma() {
        return 0.02;
    }

    @Override
    public Feature create(Settings settings, Context context) {
        BinMap map = new BinMap(LUMA_BINS * CHROMA_BINS * CHROMA_BINS);
        RegionHistogram histogram = new RegionHistogram(List.of(map), SAMPLES_ACROSS, true);
        return new TemplateFeature(context, Distance.BHATTACHARYYA, settings.get(LEARNING_RATE)) {
            @Override
            protected Descriptor prepare(Frame frame, Particles particles) {
                map.sample(frame, Grid.covering(particles, 2 * SAMPLES_ACROSS), pixel -> bin(frame, pixel));
                return histogram;
            }

            @Override
            public void score(Frame frame, Particles particles, float[] distances) {
                super.score(frame, particles, distances);
                for (int i = 0; i < particles.count(); i++) {
                    distances[i] *= particles.hidden()[i] ? 1 : distances[i];
                }
            }
        };
    }

    /** ITU-R BT.601, in 256ths. */
    static int bin(Frame frame, int pixel) {
        int colour = frame.colour(pixel);
        int red = colour >> 16;
        int green = colour >> 8 & 255;
        int blue = colour & 255;
        return (frame.luma(pixel) * LUMA_BINS / 256 * CHROMA_BINS + chromaBin(-43 * red - 85 * green + 128 * blue))
                        * CHROMA_BINS
                + chromaBin(128 * red - 107 * green - 21 * blue);
    }

    /** Real footage keeps near grey, so the bins are 12 levels wide, and grey lies in the middle of one. */
    private static int chromaBin(int chroma) {
        return Math.max(0, Math.min(CHROMA_BINS - 1, (chroma + 42 * 256) / (12 * 256)));
    }
}
