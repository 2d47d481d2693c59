package org.pursuit.filter;

import org.pursuit.api.Box;
import org.pursuit.api.Particles;
import org.pursuit.api.Pose;

/** Arithmetic on the particles' weights. */
public final class Weights {
    private Weights() {}

    /** Turns log weights into shares that add up to 1, in place. */
    public static void normalise(double[] weights) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (double weight : weights) {
            greatest = Math.max(greatest, weight);
        }
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = Math.exp(weights[i] - greatest);
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
    }

    /** Systematic resampling: a particle's offspring differ from its expected number by less than one. */
    public static void resample(double[] weights, double offset, int[] ancestors) {
        int ancestor = 0;
        double reached = weights[0];
        for (int i = 0; i < ancestors.length; i++) {
            double pointer = (i + offset) / ancestors.length;
            while (reached <= pointer && ancestor < weights.length - 1) {
                ancestor++;
                reached += weights[ancestor];
            }
            ancestors[i] = ancestor;
        }
    }

    static double flagged(Particles particles, double[] weights) {
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            total += particles.hidden()[i] ? weights[i] : 0;
        }
        return total;
    }

    /** The heaviest particle that is not hidden, or -1 if none has any weight. */
    static int best(Particles particles, double[] weights) {
        int best = -1;
        for (int i = 0; i < weights.length; i++) {
            if (!particles.hidden()[i] && weights[i] > (best < 0 ? 0 : weights[best])) {
                best = i;
            }
        }
        return best;
    }

    /** The mean of the particles that are not hidden and lie within a distance of the best, by their own weights. */
    static Pose mean(Particles particles, double[] weights, int best, double within) {
        double total = 0;
        double x = 0;
        double y = 0;
        double width = 0;
        double height = 0;
        double yaw = 0;
        double pitch = 0;
        double roll = 0;
        for (int i = 0; i < weights.length; i++) {
            double dx = particles.centreX()[i] - particles.centreX()[best];
            double dy = particles.centreY()[i] - particles.centreY()[best];
            if (!particles.hidden()[i] && dx * dx + dy * dy <= within * within) {
                double weight = weights[i] / weights[best];
                total += weight;
                x += weight * particles.centreX()[i];
                y += weight * particles.centreY()[i];
                width += weight * particles.width()[i];
                height += weight * particles.height()[i];
                yaw += weight * particles.yaw()[i];
                pitch += weight * particles.pitch()[i];
                roll += weight * particles.roll()[i];
            }
        }
        Box box = Box.centred(x / total, y / total, width / total, height / total);
        return switch (particles.kind()) {
            case BOX -> Pose.NONE.in(box);
            case ELLIPSE -> Pose.ellipse(box, roll / total);
            case POSE -> new Pose(box, yaw / total, pitch / total, roll / total);
        };
    }
}
