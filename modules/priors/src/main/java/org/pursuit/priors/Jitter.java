package org.pursuit.priors;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;

/** Gaussian noise on a box, in proportion to its size. */
final class Jitter {
    private static final Parameter<Double> SPREAD = Parameter.number(
                    "spread", 0, 0, 10, "The standard deviation of the centre.")
            .in("target sizes");
    private static final Parameter<Double> SCALE_SPREAD =
            Parameter.number("scale-spread", 0.01, 0, 1, "The standard deviation of the log size.");
    private static final Parameter<Double> ASPECT_SPREAD =
            Parameter.number("aspect-spread", 0, 0, 1, "The standard deviation of the log ratio of the sides.");

    private final double spread;
    private final double scaleSpread;
    private final double aspectSpread;
    private final Random random;

    Jitter(Settings settings, Context context) {
        spread = settings.get(SPREAD);
        scaleSpread = settings.get(SCALE_SPREAD);
        aspectSpread = settings.get(ASPECT_SPREAD);
        random = context.random();
    }

    /** A prior's own parameters, and these with its default spread. */
    static List<Parameter<?>> parameters(double spread, Parameter<?>... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.<Parameter<?>>of(SPREAD.withDefault(spread), SCALE_SPREAD, ASPECT_SPREAD))
                .toList();
    }

    void shake(Particles particles, int index) {
        double pixels = spread * particles.size(index);
        double scale = scaleSpread * random.nextGaussian();
        double aspect = aspectSpread == 0 ? 0 : aspectSpread * random.nextGaussian() / 2;
        particles.move(
                index,
                pixels * random.nextGaussian(),
                pixels * random.nextGaussian(),
                Math.exp(scale + aspect),
                Math.exp(scale - aspect));
    }
}
