package org.pursuit.priors;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.pursuit.api.Context;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Settings;
import org.pursuit.api.StateKind;

/** Gaussian noise on a state, in proportion to its size. */
public final class Jitter {
    static final Parameter<Double> SPREAD = Parameter.number(
                    "spread", 0, 0, 10, "The standard deviation of the centre.")
            .in("target sizes");
    private static final Parameter<Double> SCALE_SPREAD =
            Parameter.number("scale-spread", 0.01, 0, 1, "The standard deviation of the log size.");
    private static final Parameter<Double> ASPECT_SPREAD =
            Parameter.number("aspect-spread", 0, 0, 1, "The standard deviation of the log ratio of the sides.");

    private static final Parameter<Double> ANGLE_SPREAD = Parameter.number(
                    "angle-spread", 3, 0, 90, "The standard deviation of each angle, for ellipses and faces.")
            .in("degrees");
    private static final Parameter<Double> TAIL =
            Parameter.number("tail", 0, 0, 1, "The share of the steps that are three times as wide.");
    private static final double TAIL_WIDTH = 3;

    private final double spread;
    private final double angleSpread;
    private final double tail;
    private final double scaleSpread;
    private final double aspectSpread;
    private final Random random;

    public Jitter(Settings settings, Context context) {
        spread = settings.get(SPREAD);
        scaleSpread = settings.get(SCALE_SPREAD);
        aspectSpread = settings.get(ASPECT_SPREAD);
        angleSpread = settings.get(ANGLE_SPREAD);
        tail = settings.get(TAIL);
        random = context.random();
    }

    /** A prior's own parameters, and these with its default spread. */
    public static List<Parameter<?>> parameters(double spread, Parameter<?>... own) {
        return Stream.concat(
                        Stream.of(own),
                        Stream.<Parameter<?>>of(
                                SPREAD.withDefault(spread), SCALE_SPREAD, ASPECT_SPREAD, ANGLE_SPREAD, TAIL))
                .toList();
    }

    public void shake(Particles particles, int index) {
        shake(particles, index, 0);
    }

    /** The centre's standard deviation is larger by some target sizes. */
    public void shake(Particles particles, int index, double further) {
        double width = tail > 0 && random.nextDouble() < tail ? TAIL_WIDTH : 1;
        double pixels = (width * spread + further) * particles.size(index);
        double scale = width * scaleSpread * random.nextGaussian();
        double aspect = aspectSpread == 0 ? 0 : aspectSpread * random.nextGaussian() / 2;
        particles.move(
                index,
                pixels * random.nextGaussian(),
                pixels * random.nextGaussian(),
                Math.exp(scale + aspect),
                Math.exp(scale - aspect));
        if (particles.kind() != StateKind.BOX) {
            double degrees = width * angleSpread;
            particles.turn(
                    index,
                    degrees * random.nextGaussian(),
                    degrees * random.nextGaussian(),
                    degrees * random.nextGaussian());
        }
    }
}
