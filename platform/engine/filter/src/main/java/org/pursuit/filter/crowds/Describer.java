package org.pursuit.filter.crowds;

import java.util.function.BiFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Parameter;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Tensor;
import org.pursuit.filter.FeatureLikelihood;

/** Describes boxes, by the feature colour-layout or by a user's embedding network. Each description has the length 1. */
public final class Describer implements AutoCloseable {

    public static final Parameter<String> EMBEDDING = Parameter.text(
            "embedding",
            "",
            "An ONNX network that tells targets apart. It takes one RGB crop with ImageNet's normalisation, and gives a vector. Empty uses colours.");

    private static final float[] MEANS = {123.675f, 116.28f, 103.53f};
    private static final float[] DEVIATIONS = {58.395f, 57.12f, 57.375f};

    private final BiFunction<Frame, Box, float[]> describer;
    private final Runnable closer;

    public Describer(Settings settings, Context context) {
        String file = settings.get(EMBEDDING);
        if (file.isEmpty()) {
            Feature feature = FeatureLikelihood.installed("colour-layout", context).model;
            describer = feature::describe;
            closer = feature::close;
            return;
        }
        Network network = context.network(file);
        closer = network::close;
        int[] shape = network.inputs().values().stream().findFirst().orElse(new int[0]);
        if (network.inputs().size() != 1 || shape.length != 4 || shape[0] > 1 || (shape[1] > 0 && shape[1] != 3)) {
            network.close();
            throw new InputException(
                    file
                            + " does not take one image of the shape [1, 3, height, width]; export the embedding with a batch of 1");
        }
        describer = (frame, box) -> unit(network.run(Tensor.crop(
                                frame,
                                Pose.frontal(box),
                                shape[3] > 0 ? shape[3] : 128,
                                shape[2] > 0 ? shape[2] : 256,
                                0x727272)
                        .normalised(MEANS, DEVIATIONS))
                .values());
    }

    public float[] of(Frame frame, Box box) {
        return describer.apply(frame, box);
    }

    public static double distance(float[] one, float[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += (one[i] - other[i]) * (one[i] - other[i]);
        }
        return Math.sqrt(sum);
    }

    /** A description that has gone a share of the way to another. */
    public static float[] blended(float[] old, float[] seen, double rate) {
        float[] blend = new float[old.length];
        for (int i = 0; i < blend.length; i++) {
            blend[i] = (float) (old[i] + rate * (seen[i] - old[i]));
        }
        return unit(blend);
    }

    @Override
    public void close() {
        closer.run();
    }

    private static float[] unit(float[] values) {
        double length = 1e-9 + distance(values, new float[values.length]);
        for (int i = 0; i < values.length; i++) {
            values[i] /= (float) length;
        }
        return values;
    }
}
