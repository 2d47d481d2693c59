package org.pursuit.trackers.baselines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.pursuit.api.Context;
import org.pursuit.api.VectorMath;

/** A linear SVM that is trained further after each frame, by dual coordinate descent over its support vectors. */
final class LinearSvm {
    private static final int PASSES = 6;
    private static final int BUDGET = 200;

    private final List<Example> examples = new ArrayList<>();
    private final VectorMath vectors;
    private final Random random;
    private final float[] weights;
    private final double slackCost;
    private double bias;

    private static final class Example {
        final float[] features;
        final int label;
        final double squaredLength;
        double alpha;

        Example(float[] features, int label, double squaredLength) {
            this.features = features;
            this.label = label;
            this.squaredLength = squaredLength;
        }
    }

    LinearSvm(int length, double slackCost, Context context) {
        vectors = context.backend().vectors();
        random = context.random();
        weights = new float[length];
        this.slackCost = slackCost;
    }

    double score(float[] features, int from) {
        return vectors.dot(weights, 0, features, from, weights.length) + bias;
    }

    /** The label is 1 or -1. The bias is learned as the weight of a constant feature. */
    void add(float[] features, int label) {
        examples.add(new Example(features, label, vectors.dot(features, 0, features, 0, features.length) + 1));
    }

    /** The first example stays for good, so that the model never forgets the given target. */
    void train() {
        for (int pass = 0; pass < PASSES; pass++) {
            Collections.shuffle(examples.subList(1, examples.size()), random);
            for (Example example : examples) {
                double wanted =
                        example.alpha + (1 - example.label * score(example.features, 0)) / example.squaredLength;
                setAlpha(example, Math.max(0, Math.min(example.label > 0 ? 4 * slackCost : slackCost, wanted)));
            }
        }
        List<Example> later = examples.subList(1, examples.size());
        later.sort(Comparator.comparingDouble(example -> -example.alpha));
        while (!later.isEmpty() && (later.size() >= BUDGET || later.get(later.size() - 1).alpha == 0)) {
            setAlpha(later.remove(later.size() - 1), 0);
        }
    }

    private void setAlpha(Example example, double alpha) {
        double change = (alpha - example.alpha) * example.label;
        vectors.blend(weights, 0, 1, example.features, 0, (float) change, weights.length);
        bias += change;
        example.alpha = alpha;
    }
}
