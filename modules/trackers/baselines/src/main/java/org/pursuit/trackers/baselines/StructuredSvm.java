package org.pursuit.trackers.baselines;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Context;
import org.pursuit.api.Settings;
import org.pursuit.api.VectorMath;

/** Struck's online learner: LaRank's three kinds of SMO step, and a budget of support vectors. */
final class StructuredSvm {
    private static final int REVISITS = 10;
    private static final int OPTIMISATIONS = 10;
    private static final double NO_WEIGHT = 1e-8;

    private final List<Support> supports = new ArrayList<>();
    private final VectorMath vectors;
    private final Random random;
    private final int budget;
    private final double slackCost;
    private final double kernelFactor;

    /** One frame's candidate answers. The first is the right one. */
    private record Example(float[][] features, double[] losses) {}

    private static final class Support {
        final Example example;
        final int answer;
        double beta;
        double gradient;

        Support(Example example, int answer, double gradient) {
            this.example = example;
            this.answer = answer;
            this.gradient = gradient;
        }

        float[] features() {
            return example.features[answer];
        }
    }

    StructuredSvm(Settings settings, Context context) {
        vectors = context.backend().vectors();
        random = context.random();
        budget = settings.get(StruckPlugin.BUDGET);
        slackCost = settings.get(StruckPlugin.SLACK_COST);
        kernelFactor = settings.get(StruckPlugin.KERNEL);
    }

    double evaluate(float[] features) {
        double sum = 0;
        for (int s = 0; s < supports.size(); s++) {
            sum += supports.get(s).beta * kernel(features, supports.get(s).features());
        }
        return sum;
    }

    void learn(float[][] features, double[] losses) {
        Example latest = new Example(features, losses);
        Support right = new Support(latest, 0, -evaluate(features[0]));
        supports.add(right);
        step(right, worstAnswer(latest));
        for (int revisit = 0; revisit < REVISITS; revisit++) {
            keepBudget();
            improve(this::worstAnswer);
            for (int i = 0; i < OPTIMISATIONS; i++) {
                improve(example -> supportsOf(example)
                        .min(Comparator.comparingDouble(support -> support.gradient))
                        .orElseThrow());
            }
        }
        keepBudget();
    }

    int size() {
        return supports.size();
    }

    /** One SMO step in a random stored example, between its best support that may still grow and another answer. */
    private void improve(Function<Example, Support> negative) {
        List<Support> positives =
                supports.stream().filter(support -> support.answer == 0).toList();
        if (!positives.isEmpty()) {
            Example example = positives.get(random.nextInt(positives.size())).example;
            supportsOf(example)
                    .filter(support -> support.beta < bound(support))
                    .max(Comparator.comparingDouble(support -> support.gradient))
                    .ifPresent(positive -> step(positive, negative.apply(example)));
        }
    }

    /** The answer with the least gradient, which becomes a support if it is none yet. */
    private Support worstAnswer(Example example) {
        double[] gradients = IntStream.range(0, example.losses.length)
                .mapToDouble(answer -> -example.losses[answer] - evaluate(example.features[answer]))
                .toArray();
        int worst = IntStream.range(0, gradients.length)
                .reduce((a, b) -> gradients[b] < gradients[a] ? b : a)
                .orElseThrow();
        return supportsOf(example)
                .filter(support -> support.answer == worst)
                .findFirst()
                .orElseGet(() -> {
                    supports.add(new Support(example, worst, gradients[worst]));
                    return supports.get(supports.size() - 1);
                });
    }

    private void step(Support positive, Support negative) {
        double curvature = 2 - 2 * kernel(positive.features(), negative.features());
        // Answers that look the same, as in a blank frame, teach nothing.
        if (curvature > 1e-6) {
            transfer(
                    positive,
                    negative,
                    Math.max(
                            0,
                            Math.min(
                                    (positive.gradient - negative.gradient) / curvature,
                                    bound(positive) - positive.beta)));
        }
        supports.removeIf(support -> Math.abs(support.beta) < NO_WEIGHT);
    }

    private void transfer(Support to, Support from, double amount) {
        if (amount > 0) {
            to.beta += amount;
            from.beta -= amount;
            for (Support support : supports) {
                support.gradient -= amount
                        * (kernel(support.features(), to.features()) - kernel(support.features(), from.features()));
            }
        }
    }

    /** Drops the negative supports whose loss changes the weight vector least. */
    private void keepBudget() {
        while (supports.size() > budget) {
            IdentityHashMap<Example, Support> positives = new IdentityHashMap<>();
            supports.stream()
                    .filter(support -> support.answer == 0)
                    .forEach(support -> positives.put(support.example, support));
            UnaryOperator<Support> partner = support -> positives.getOrDefault(support.example, support);
            Support least = supports.stream()
                    .filter(support -> support.answer != 0)
                    .min(Comparator.comparingDouble(support -> support.beta
                            * support.beta
                            * (1
                                    - kernel(
                                            support.features(),
                                            partner.apply(support).features()))))
                    .orElse(supports.get(0));
            transfer(least, partner.apply(least), -least.beta);
            supports.remove(least);
            supports.removeIf(support -> Math.abs(support.beta) < NO_WEIGHT);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private Stream<Support> supportsOf(Example example) {
        return supports.stream().filter(support -> support.example == example);
    }

    private double bound(Support support) {
        return support.answer == 0 ? slackCost : 0;
    }

    private double kernel(float[] a, float[] b) {
        return Math.exp(-kernelFactor * vectors.squaredDistance(a, 0, b, 0, a.length));
    }
}
