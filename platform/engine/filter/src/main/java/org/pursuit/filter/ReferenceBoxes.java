package org.pursuit.filter;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Particles;
import org.pursuit.api.Pose;
import org.pursuit.api.StateKind;

/** Boxes round the target, on which a {@link FeatureLikelihood} measures its levels. */
final class ReferenceBoxes {
    static final int COUNT = 8;

    /** About the error of a good estimate, as a share of the box. */
    private static final double NEAR_MISS = 0.04;

    private ReferenceBoxes() {}

    static Particles nearMisses(Pose target) {
        return ring(target, NEAR_MISS);
    }

    /** The eight neighbours of the target. One that would lie outside the image moves to the other side. */
    static Particles background(Pose state, Frame frame) {
        Box target = state.box();
        Particles boxes = ring(state, 1);
        for (int i = 0; i < COUNT; i++) {
            if (boxes.centreX()[i] < 0 || boxes.centreX()[i] > frame.width()) {
                boxes.centreX()[i] = (float) (2 * target.centreX() - boxes.centreX()[i]);
            }
            if (boxes.centreY()[i] < 0 || boxes.centreY()[i] > frame.height()) {
                boxes.centreY()[i] = (float) (2 * target.centreY() - boxes.centreY()[i]);
            }
        }
        return boxes;
    }

    private static Particles ring(Pose state, double reach) {
        Box target = state.box();
        Particles boxes = new Particles(COUNT, StateKind.POSE);
        for (int i = 0; i < COUNT; i++) {
            double angle = 2 * Math.PI * i / COUNT;
            boxes.set(
                    i,
                    state.in(target.shifted(
                            reach * target.width() * Math.cos(angle), reach * target.height() * Math.sin(angle))));
        }
        return boxes;
    }
}
