package org.pursuit.scripting;

import groovy.lang.Closure;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Feature;
import org.pursuit.api.FeaturePlugin;
import org.pursuit.api.Frame;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.TemplateFeature;

/** A closure of a frame and a box. A number is the box's distance; a list describes it, to be compared with the target's. */
final class ClosureFeature extends ClosurePart implements FeaturePlugin {
    private static final Parameter<Double> LEARNING_RATE = TemplateFeature.learningRate(0);

    ClosureFeature(String id, Closure<?> body) {
        super(id, body);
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
            private float[] template = new float[0];
            private boolean givesDistance;

            @Override
            public void start(Frame frame, Box target) {
                givesDistance = call(result -> result instanceof Number, frame, target);
                template = describe(frame, target);
            }

            @Override
            public float[] describe(Frame frame, Box box) {
                return call(result -> numbers(result, template.length), frame, box);
            }

            /** On one thread, because a closure may keep state. */
            @Override
            public void score(Frame frame, Particles particles, float[] distances) {
                for (int i = 0; i < particles.count(); i++) {
                    if (!particles.hidden()[i]) {
                        float[] seen = describe(frame, particles.box(i));
                        distances[i] = givesDistance
                                ? seen[0]
                                : (float) Math.sqrt(
                                        context.backend().vectors().squaredDistance(seen, 0, template, 0, seen.length));
                    }
                }
            }

            @Override
            public void update(Frame frame, Box estimate) {
                if (rate > 0) {
                    context.backend()
                            .vectors()
                            .blend(template, 0, 1 - rate, describe(frame, estimate), 0, rate, template.length);
                }
            }
        };
    }

    private float[] numbers(@Nullable Object result, int length) {
        List<?> items = result == null
                ? List.of()
                : result.getClass().isArray()
                        ? IntStream.range(0, java.lang.reflect.Array.getLength(result))
                                .mapToObj(i -> java.lang.reflect.Array.get(result, i))
                                .toList()
                        : Arguments.flat(result);
        if (items.isEmpty()
                || (length > 0 && items.size() != length)
                || !items.stream().allMatch(Number.class::isInstance)) {
            throw wrongResult(result, "a distance, or a list of numbers of the same length every time");
        }
        float[] numbers = new float[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = ((Number) items.get(i)).floatValue();
        }
        return numbers;
    }
}
