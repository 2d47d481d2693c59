package org.pursuit.trackers.multihead;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.ParticleFilter;

/** One head: its filter, and how well it is supported. */
final class HeadTrack implements AutoCloseable {
    /** A find's gate, in head sizes: at first, and its growth with each frame that has none. */
    private static final double GATE = 0.8;

    private static final double GATE_GROWTH = 0.04;
    private static final double WIDEST_GATE = 2.5;
    /** With no find, a head that is more unlike itself is lost. */
    private static final double MOST_UNLIKE = 0.6;

    private static final int DETECTED_APPEARANCE_EVERY = 4;

    private static final double VELOCITY_RATE = 0.15;
    /** In head sizes a frame. */
    private static final double MOVING = 0.015;
    /** The frames with no find that one find pays for, and what a lost frame and a hidden one cost. */
    private static final double CREDIT_PER_FIND = 5;

    private static final double LOST_COST = 2;
    private static final double HIDDEN_COST = 0.2;
    /** The share of a head that must show for it to be visible, and be in the image for it to last. */
    private static final double SHOWING = 0.5;

    private static final double INSIDE = 0.3;
    /** How far a hidden head goes, in a frame, toward the observation that it shares. */
    private static final double SHARED_PULL = 0.03;

    private final int id;
    private final boolean given;
    private final int patience;
    private final ParticleFilter filter;
    private final HeadAppearance appearance;
    /** Learned only from frames with a find, so that a face which turns back is known again. */
    private final HeadAppearance detectedAppearance;

    private final FalseAlarmGuard guard;
    private final Box birthplace;
    private @Nullable Placement onFind;
    private Placement findOnHead = new Placement(0, 0.1, 0.8, 0.65);
    private Estimate before;
    private Estimate estimate;
    private double velocityX;
    private double velocityY;
    private double credit;
    private int unfound;
    private boolean behind;
    private boolean travelled;

    private HeadTrack(int id, FilterFactory parts, Frame frame, Pose ellipse, boolean given) {
        this.id = id;
        this.given = given;
        patience = parts.settings().get(Multihead.PATIENCE);
        credit = given ? patience : 2 * CREDIT_PER_FIND;
        filter = parts.filter();
        guard = FalseAlarmGuard.of(parts.settings());
        estimate = filter.start(frame.withDetections(List.of()), ellipse);
        before = estimate;
        birthplace = ellipse.box();
        appearance = new HeadAppearance(parts.context(), frame, ellipse.box());
        detectedAppearance = new HeadAppearance(parts.context(), frame, ellipse.box());
    }

    /** The user's target. It keeps the proportions of its box, and never ends. */
    static HeadTrack given(int id, FilterFactory parts, Frame frame, Box target) {
        return new HeadTrack(id, parts, frame, Pose.ellipse(target, 0), true);
    }

    static HeadTrack found(int id, FilterFactory parts, Frame frame, HeadDetection find) {
        HeadTrack head = new HeadTrack(id, parts, frame, find.ellipse(), false);
        head.calibrate(find);
        return head;
    }

    int id() {
        return id;
    }

    Estimate estimate() {
        return estimate;
    }

    List<Insight.Particle> particles() {
        return filter.insight().particles();
    }

    Optional<Plane> likeness(String feature) {
        return filter.likeness(feature);
    }

    boolean hasEnded() {
        return !given && credit <= 0;
    }

    Box expected() {
        return estimate.box().shifted(velocityX, velocityY);
    }

    Box expectedFind() {
        return findOnHead.on(expected());
    }

    double unlikeness(Frame frame, Box box) {
        return appearance.unlikeness(frame, box);
    }

    double coverBy(HeadTrack other) {
        return estimate.box().sharedArea(other.estimate.box()) / estimate.box().area();
    }

    /** Whether an unclaimed find is only another one on this head. */
    boolean explains(HeadDetection find) {
        return estimate.visible()
                && estimate.box().sharedArea(find.detection().box())
                        > 0.7 * find.detection().box().area();
    }

    void calibrate(HeadDetection find) {
        onFind = Placement.of(estimate.box(), find.box());
        findOnHead = Placement.of(find.detection().box(), estimate.box());
    }

    /** How well a find suits this head, or 0 outside its gate. */
    double affinity(Frame frame, HeadDetection find) {
        Box expected = expected();
        Box box = onFind == null ? find.box() : onFind.on(find.box());
        double gate = onFind == null
                ? GATE
                : Math.min(WIDEST_GATE, GATE + GATE_GROWTH * unfound + (estimate.visible() ? 0 : GATE / 2));
        double apart =
                Math.min(box.centreDistance(expected), box.centreDistance(estimate.box()) + 0.2 * expected.size())
                        / expected.size();
        double growth = Math.abs(Math.log(box.size() / expected.size())) / (onFind == null ? 0.9 : 0.5 + 0.1 * gate);
        // Until its first find, a given head takes only one that lies on it, not a neighbour's.
        Box face = find.detection().box();
        boolean beside = onFind == null && face.sharedArea(expected) < Math.min(face.area(), expected.area()) / 2;
        if (apart > gate || growth > 1 || beside) {
            return 0;
        }
        double unlike = onFind == null ? 0 : unlikeness(frame, box);
        if (onFind != null && unfound > 0) {
            unlike = Math.min(unlike, detectedAppearance.unlikeness(frame, box));
        }
        // Far from where it is expected, a head must also look like itself.
        return Math.max(0, 2 - apart / gate - 0.7 * growth - (1 + Math.min(1, 2 * apart)) * unlike);
    }

    void follow(Frame frame, HeadDetection find) {
        boolean regained = !estimate.visible();
        Pose own = onFind == null ? estimate.state() : find.ellipse().in(onFind.on(find.box()));
        if (regained || own.box().centreDistance(expected()) > 0.4 * own.box().size()) {
            filter.restartAt(own);
        }
        locate(
                frame,
                onFind == null
                        ? List.of()
                        : List.of(new Detection(own, find.detection().score())));
        if (onFind == null) {
            calibrate(find);
        }
        findOnHead = Placement.of(
                find.detection().box(),
                onFind == null ? own.box() : requireNonNull(onFind).on(find.box()));
        // One who has walked in and sat down is no pattern on a wall.
        travelled |= own.box().centreDistance(birthplace) > 2 * own.box().size();
        boolean moving = travelled
                || Math.hypot(velocityX, velocityY) > MOVING * own.box().size();
        credit = Math.min(patience, Math.max(0, credit) + (guard.margin(find, moving) >= 0 ? CREDIT_PER_FIND : -0.25));
        unfound = 0;
        judge(estimate.state(), true, 1);
    }

    /** A frame in which no detector searched does not count against a head that looks like itself. */
    void followUnfound(Frame frame, boolean searched) {
        Estimate last = estimate;
        Box coasted = expected();
        boolean emerging = behind;
        if (!last.visible()) {
            filter.restartAt(last.state().in(coasted));
        }
        locate(frame, List.of());
        // At the border, the blocks and edges that remain would hold a head back.
        if (inside(frame, coasted) < Math.min(0.85, inside(frame, last.box()))) {
            judge(last.state().in(coasted), true, 0);
            filter.restartAt(estimate.state());
        }
        double unlike = unlikeness(frame, estimate.box());
        boolean seen = unlike < (last.visible() ? MOST_UNLIKE : MOST_UNLIKE * 2 / 3) && (credit > 0 || given);
        credit -= !seen ? LOST_COST : searched ? 1 : 0;
        judge(seen ? estimate.state() : last.state().in(coasted), seen, Math.max(0, 0.9 - unlike));
        behind = emerging && !seen;
    }

    /**
     * Assumption II: the front head's observation is this one's too.  So it coasts on, and its blocks and colours, which are the front head's now, are not trusted.
     */
    void hideBehind(Frame frame, HeadTrack front) {
        Estimate last = estimate;
        Box coasted = expected();
        Box cover = front.estimate.box();
        coasted = coasted.shifted(
                SHARED_PULL * (cover.centreX() - coasted.centreX()),
                SHARED_PULL * (cover.centreY() - coasted.centreY()));
        locate(frame, List.of());
        credit -= HIDDEN_COST;
        judge(last.state().in(coasted), false, 0);
        double showing = 1 - 0.85 * coverBy(front);
        judge(estimate.state(), last.visible() && showing > SHOWING, showing / 2);
        behind = true;
        filter.restartAt(estimate.state());
    }

    /** Learns from the frame. The colour model is frozen unless the head is alone. */
    void conclude(Frame frame, boolean alone) {
        Box box = estimate.box();
        double inside = inside(frame, box);
        if (unfound > 0 && inside < SHOWING) {
            estimate = estimate.hidden();
            credit = inside < INSIDE ? Math.min(0, credit) : credit;
        }
        if (estimate.visible() && before.visible() && !behind) {
            velocityX += VELOCITY_RATE * (box.centreX() - before.box().centreX() - velocityX);
            velocityY += VELOCITY_RATE * (box.centreY() - before.box().centreY() - velocityY);
        } else {
            double damping = inside < INSIDE ? 0 : behind ? 0.975 : 0.85;
            velocityX *= damping;
            velocityY *= damping;
        }
        if (estimate.visible() && alone) {
            appearance.learn(frame, box);
            if (unfound == 0 && frame.number() % DETECTED_APPEARANCE_EVERY == 0) {
                detectedAppearance.learn(frame, box);
            }
        }
        filter.conclude(behind ? estimate.hidden() : estimate, alone);
    }

    private void locate(Frame frame, List<Detection> own) {
        before = estimate;
        estimate = filter.locate(frame.withDetections(own)); // (6), (8), (9)
        unfound++;
        behind = false;
    }

    private static double inside(Frame frame, Box box) {
        return box.sharedArea(frame.bounds()) / box.area();
    }

    private void judge(Pose state, boolean visible, double confidence) {
        estimate = new Estimate(state.box(), visible, confidence, state);
    }

    @Override
    public void close() {
        filter.close();
        appearance.close();
        detectedAppearance.close();
    }
}
