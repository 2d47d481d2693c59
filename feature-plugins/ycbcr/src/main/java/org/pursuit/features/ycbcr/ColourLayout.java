package org.pursuit.features.ycbcr;

import java.util.List;
import java.util.Map;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

/** Colour histograms of a box's level stripes, which tell a coat from trousers, as in the re-identification of people. */
@ServiceProvider(service = FeaturePlugin.class)
public final class ColourLayout implements FeaturePlugin {
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0.03);
    private static final int STRIPES = 4;

    /** The samples in one stripe. */
    private static final int ROWS = 6;

    private static final int COLUMNS = 12;

    /** Each of brightness and the two colour differences has a histogram of its own. */
    private static final int BINS = 8;

    private static final int LENGTH = STRIPES * 3 * BINS;

    /** The levels of a colour difference in one bin. Most footage is dull. */
    private static final float CHROMA_STEP = 10;

    @Override
    public String id() {
        return "colour-layout";
    }

    @Override
    public String help() {
        return "Colour histograms of four level stripes; tells one person from another, bears a loose box, and is confused by a change of light.";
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
        float rate = settings.get(LEARNING_RATE).floatValue();
        return new Feature() {
            private float[] first = new float[LENGTH];
            private float[] slow = new float[LENGTH];

            @Override
            public void start(Frame frame, Box target) {
                first = describe(frame, target);
                slow = first.clone();
            }

            @Override
            public float[] describe(Frame frame, Box box) {
                return histograms(frame, box);
            }

            @Override
            public void score(Frame frame, Particles particles, float[] distances) {
                for (int i = 0; i < particles.count(); i++) {
                    distances[i] = particles.hidden()[i] ? 0 : distance(describe(frame, particles.box(i)), slow);
                }
            }

            @Override
            public Map<String, Double> evidence(Frame frame, Box box) {
                float[] seen = describe(frame, box);
                return Map.of(
                        "slow",
                        -StrictMath.log(0.05 + distance(seen, slow)),
                        "first",
                        -StrictMath.log(0.05 + distance(seen, first)));
            }

            @Override
            public void update(Frame frame, Box estimate) {
                float[] seen = describe(frame, estimate);
                for (int i = 0; i < LENGTH; i++) {
                    slow[i] += rate * (seen[i] - slow[i]);
                }
            }
        };
    }

    /** The roots of the shares, at length 1, so that the Euclidean distance is Hellinger's. A box's sides count less than its middle. */
    static float[] histograms(Frame frame, Box box) {
        float[] counts = new float[LENGTH];
        float total = 0;
        for (int row = 0; row < STRIPES * ROWS; row++) {
            double y = box.y() + box.height() * (row + 0.5) / (STRIPES * ROWS);
            int stripe = row / ROWS * 3 * BINS;
            for (int column = 0; column < COLUMNS; column++) {
                float across = (column + 0.5f) / COLUMNS;
                float weight = across * (1 - across) * across * (1 - across);
                int colour = frame.colourAt(box.x() + box.width() * across, y);
                int red = colour >> 16;
                int blue = colour & 255;
                float grey = (red + 2 * (colour >> 8 & 255) + blue) / 4f;
                vote(counts, stripe, grey * BINS / 256 - 0.5f, weight);
                vote(counts, stripe + BINS, (blue - grey) / CHROMA_STEP + (BINS - 1) / 2f, weight);
                vote(counts, stripe + 2 * BINS, (red - grey) / CHROMA_STEP + (BINS - 1) / 2f, weight);
                total += 3 * weight;
            }
        }
        for (int i = 0; i < LENGTH; i++) {
            counts[i] = (float) Math.sqrt(counts[i] / total);
        }
        return counts;
    }

    /** Shares a vote between the two nearest bins. */
    private static void vote(float[] counts, int from, float place, float weight) {
        float inside = place < 0 ? 0 : place > BINS - 1.001f ? BINS - 1.001f : place;
        int bin = (int) inside;
        counts[from + bin] += weight * (bin + 1 - inside);
        counts[from + bin + 1] += weight * (inside - bin);
    }

    private static float distance(float[] one, float[] other) {
        float sum = 0;
        for (int i = 0; i < LENGTH; i++) {
            sum += (one[i] - other[i]) * (one[i] - other[i]);
        }
        return (float) Math.sqrt(sum);
    }
}
