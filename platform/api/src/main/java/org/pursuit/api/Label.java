package org.pursuit.api;

import org.jspecify.annotations.Nullable;

/**
 * The truth about one frame.
 *
 * @param box the target, or {@link Box#NONE}. A hidden target has one if its place is known.
 * @param covered the share of the target that something hides, as far as the annotation tells
 * @param pose the target's angles, or {@link Pose#NONE}
 * @param outline the polygon or mask in the box, if the annotation has one
 */
public record Label(
        Box box,
        State state,
        double covered,
        Pose pose,
        @Nullable Outline outline) {
    public enum State {
        VISIBLE,
        HIDDEN,
        UNLABELLED
    }

    /** The row 0,0,0,0 of a sparse annotation. */
    public static final Label UNLABELLED = new Label(new Box(0, 0, 0, 0), State.UNLABELLED, 0);

    /** Only a sliver shows beyond this, so the target counts as hidden. */
    private static final double FULLY_COVERED = 0.98;

    public Label(Box box, State state, double covered, Pose pose) {
        this(box, state, covered, pose, null);
    }

    public Label(Box box, State state, double covered) {
        this(box, state, covered, Pose.NONE);
    }

    public static Label visible(Box box) {
        return new Label(box, State.VISIBLE, 0);
    }

    public static Label hidden(Box box) {
        return new Label(box, State.HIDDEN, 1);
    }

    /** This label once a share of the target is covered. */
    public Label coveredBy(double share) {
        if (state != State.VISIBLE) {
            return this;
        }
        return share >= FULLY_COVERED
                ? hidden(box).posed(pose)
                : new Label(box, state, Math.max(covered, share), pose, outline);
    }

    public Label posed(Pose newPose) {
        return new Label(box, state, covered, newPose, outline);
    }

    public Label outlined(@Nullable Outline newOutline) {
        return new Label(box, state, covered, pose, newOutline);
    }

    public boolean isVisible() {
        return state == State.VISIBLE;
    }

    public boolean isHidden() {
        return state == State.HIDDEN;
    }
}
