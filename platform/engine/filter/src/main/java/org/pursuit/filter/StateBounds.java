package org.pursuit.filter;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Particles;

/** Keeps particles where there is something to see: centred in the image, and of a usable size. */
public record StateBounds(Box centres, float leastWidth, float leastHeight, float mostWidth, float mostHeight) {
    private static final double LEAST_SIDE = 6;
    /** Beyond these, little of a face shows, and what does would match anything. */
    private static final float MOST_YAW = 70;

    private static final float MOST_PITCH = 45;

    /** The first box is always allowed, however small or far outside it is. */
    public static StateBounds of(Frame frame, Box first) {
        double left = Math.min(0, first.centreX());
        double top = Math.min(0, first.centreY());
        Box centres = new Box(
                left,
                top,
                Math.max(frame.width(), first.centreX()) - left,
                Math.max(frame.height(), first.centreY()) - top);
        return new StateBounds(
                centres,
                (float) Math.min(LEAST_SIDE, first.width()),
                (float) Math.min(LEAST_SIDE, first.height()),
                (float) Math.max(1.5 * frame.width(), first.width()),
                (float) Math.max(1.5 * frame.height(), first.height()));
    }

    public void confine(Particles particles, int index) {
        if (!Float.isFinite(particles.centreX()[index]
                + particles.centreY()[index]
                + particles.width()[index]
                + particles.height()[index])) {
            throw new InputException(
                    "a prior moved a particle to " + particles.box(index) + "; it must give finite numbers");
        }
        particles.centreX()[index] = clamp(particles.centreX()[index], (float) centres.x(), (float) centres.right());
        particles.centreY()[index] = clamp(particles.centreY()[index], (float) centres.y(), (float) centres.bottom());
        particles.width()[index] = clamp(particles.width()[index], leastWidth, mostWidth);
        particles.height()[index] = clamp(particles.height()[index], leastHeight, mostHeight);
        particles.yaw()[index] = clamp(particles.yaw()[index], -MOST_YAW, MOST_YAW);
        particles.pitch()[index] = clamp(particles.pitch()[index], -MOST_PITCH, MOST_PITCH);
    }

    public Box confined(Box box) {
        Particles particle = Particles.of(box);
        confine(particle, 0);
        return particle.box(0);
    }

    private static float clamp(float value, float least, float most) {
        return value < least ? least : value > most ? most : value;
    }
}
