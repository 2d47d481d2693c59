package org.pursuit.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tracker's answer for one frame.
 *
 * @param box the target, or the best guess while it is hidden
 * @param confidence from 0 to 1; only an outside program's, or a file's, may be on a scale of its own
 * @param pose a face's pose or a head's ellipse, or {@link Pose#NONE} from a tracker of plain boxes
 * @param crowd all targets, from a tracker of several; see {@link #of}
 * @param outline the polygon or mask in the box, from a tracker that gives one
 * @param tags the target's name and class
 */
public record Estimate(
        Box box,
        boolean visible,
        double confidence,
        Pose pose,
        @Nullable List<Target> crowd,
        @Nullable Outline outline,
        Tags tags) {
    /** Stands for a frame of which nothing is known. */
    public static final Estimate MISSING = new Estimate(Box.NONE, false, 0);

    /** Stands for a frame that has no target, and so no row. */
    public static final Estimate NOBODY = of(List.of());

    public Estimate(Box box, boolean visible, double confidence, Pose pose, @Nullable List<Target> crowd) {
        this(box, visible, confidence, pose, crowd, null);
    }

    public Estimate(
            Box box,
            boolean visible,
            double confidence,
            Pose pose,
            @Nullable List<Target> crowd,
            @Nullable Outline outline) {
        this(box, visible, confidence, pose, crowd, outline, Tags.NONE);
    }

    public Estimate(Box box, boolean visible, double confidence) {
        this(box, visible, confidence, Pose.NONE);
    }

    public Estimate(Box box, boolean visible, double confidence, Pose pose) {
        this(box, visible, confidence, pose, null);
    }

    /** The answer of a tracker of several targets. It also stands for the one with id 1, which a first box gives. */
    public static Estimate of(List<Target> targets) {
        Estimate first = targets.stream()
                .filter(target -> target.id() == 1)
                .map(Target::estimate)
                .findFirst()
                .orElse(MISSING);
        return new Estimate(
                first.box,
                first.visible,
                first.confidence,
                first.pose,
                List.copyOf(targets),
                first.outline,
                first.tags);
    }

    /** The crowd, or else this one target with id 1. */
    public List<Target> targets() {
        return crowd == null ? List.of(new Target(1, this)) : crowd;
    }

    /** What a particle on this estimate holds. */
    public Pose state() {
        return pose.orElse(box);
    }

    public Estimate outlined(@Nullable Outline newOutline) {
        return new Estimate(box, visible, confidence, pose, crowd, newOutline, tags);
    }

    /** The outline's pixels, or none. */
    public Mask mask() {
        return outline == null ? Mask.EMPTY : Mask.of(outline);
    }

    public Estimate masked(Mask mask) {
        return outlined(mask.outline());
    }

    public Estimate tagged(Tags newTags) {
        return new Estimate(box, visible, confidence, pose, crowd, outline, newTags);
    }

    public Estimate withConfidence(double newConfidence) {
        return new Estimate(box, visible, newConfidence, pose, crowd, outline, tags);
    }

    /** This estimate as a mere guess. */
    public Estimate hidden() {
        return new Estimate(box, false, confidence, pose, null, outline, tags);
    }
}
