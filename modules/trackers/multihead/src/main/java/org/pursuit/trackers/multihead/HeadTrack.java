package org.pursuit.trackers.multihead;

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
import org.pursuit.api.Settings;
import org.pursuit.filter.FilterFactory;
import org.pursuit.filter.ParticleFilter;

/** One head: its filter, and how well it is supported. */
final class HeadTrack implements AutoCloseable {
    /** With no find, a head that is more unlike itself is lost. */
    private static final double MOST_UNLIKE = 0.6;

    /** In head sizes a frame. */
    private static final double MOVING = 0.015;

    /** The frames with no find that one find pays for, and what a lost frame and a hidden one cost. */
    private static final double CREDIT_PER_FIND = 5;

    private static final double LOST_COST = 2;
    private static final double HIDDEN_COST = 0.5;
    private static final int DORMANT_AFTER = 40;

    /** The shares of a head that must show beside another and in the image for it to be visible, and in the image for it to last. */
    private static final double UNCOVERED = 0.3;

    private static final double SHOWING = 0.5;
    private static final double INSIDE = 0.3;

    /** How far a hidden head goes, in a frame, toward the observation that it shares. */
    private static final double SHARED_PULL = 0.025;

    /** In a find that covers this much of a second head, the blocks may be either's. */
    private static final double CROWDED = 0.35;

    /** In head sizes. */
    private static final double FAR_FIND = 0.7;

    private final int id;
    private final boolean given;
    private final Settings settings;
    private final ParticleFilter filter;
    private final HeadLook look;
    private final HeadMotion motion = new HeadMotion();
    private final FalseAlarmGuard guard;
    private final Box birthplace;
    private @Nullable Placement onFind;
    private Placement findOnHead = new Placement(0, 0.1, 0.8, 0.65);
    private Estimate before;
    private Estimate estimate;
    private double credit;
    private double shared;
    private int unfound;
    private int unseen;
    private boolean behind;
    private boolean travelled;

    private HeadTrack(int id, FilterFactory parts, Frame frame, Pose ellipse, boolean given) {
        this.id = id;
        this.given = given;
        settings = parts.settings();
        credit = given ? settings.get(Multihead.PATIENCE) : 2 * CREDIT_PER_FIND;
        filter = parts.filter();
        guard = FalseAlarmGuard.of(settings);
        estimate = filter.start(frame.withDetections(List.of()), ellipse);
        before = estimate;
        birthplace = ellipse.box();
        look = new HeadLook(parts.context(), frame, ellipse.box());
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

    /** One that has long been out of sight is neither followed nor reported, and only waits to be known again. */
    boolean isDormant() {
        return !given && unseen > DORMANT_AFTER;
    }

    Box expected() {
        return motion.ahead(estimate.box());
    }

    Box expectedFind() {
        return findOnHead.on(expected());
    }

    double unlikeness(Frame frame, Box box) {
        return look.unlikeness(frame, box);
    }

    double coverBy(HeadTrack other) {
        return estimate.box().sharedArea(other.estimate.box()) / estimate.box().area();
    }

    /** The share of this head that lies in a find. */
    double shareIn(HeadDetection find) {
        return isDormant() ? 0 : expected().sharedArea(find.box()) / expected().area();
    }

    /** Whether an unclaimed find is only another one on this head. */
    boolean explains(HeadDetection find) {
        return estimate.visible()
                && estimate.box().sharedArea(find.detection().box())
                        > 0.6 * find.detection().box().area();
    }

    void calibrate(HeadDetection find) {
        onFind = Placement.of(estimate.box(), find.box());
        findOnHead = Placement.of(find.detection().box(), estimate.box());
    }

    double affinity(Frame frame, HeadDetection find) {
        FindGate gate = new FindGate(estimate, expected(), unfound);
        return isDormant()
                ? 0
                : onFind == null
                        ? gate.firstAffinity(find)
                        : gate.affinity(placed(find), () -> findUnlikeness(frame, find));
    }

    /** How well a find that would start a new head suits this one instead. */
    double recognition(Frame frame, HeadDetection find) {
        return onFind == null || !settings.get(Multihead.BY_LOOK)
                ? 0
                : new FindGate(estimate, expected(), unfound)
                        .recognition(placed(find), () -> findUnlikeness(frame, find));
    }

    /** Goes on from a find by which it was known again. How it moved before says nothing now. */
    void resume(Frame frame, HeadDetection find) {
        motion.damp(0);
        judge(estimate.state().in(placed(find)), false, 0);
        follow(frame, find, 0);
        conclude(frame, false);
    }

    /** @param sharedPart how much the find covers of another head, which has none of its own */
    void follow(Frame frame, HeadDetection find, double sharedPart) {
        boolean steadies = settings.get(Multihead.STEADY);
        Box box = steadies && unfound <= 20
                ? HeadMotion.steadied(expected(), placed(find), unfound > 10 ? 0 : sharedPart)
                : placed(find);
        Pose own = onFind == null ? estimate.state() : find.ellipse().in(box);
        if (!estimate.visible()
                || (steadies
                        && own.box().centreDistance(expected())
                                > FAR_FIND * own.box().size())) {
            filter.restartAt(own);
        }
        locate(
                frame,
                onFind == null
                        ? List.of()
                        : List.of(new Detection(own, find.detection().score())));
        shared = steadies ? sharedPart : 0;
        if (shared > CROWDED) {
            judge(own, true, 1);
            filter.restartAt(own);
        }
        if (onFind == null) {
            calibrate(find);
        }
        findOnHead = Placement.of(find.detection().box(), placed(find));
        // One who has walked in and sat down is no pattern on a wall.
        travelled |= own.box().centreDistance(birthplace) > 2 * own.box().size();
        boolean moving = travelled || motion.speed() > MOVING * own.box().size();
        credit = Math.min(
                settings.get(Multihead.PATIENCE),
                Math.max(0, credit) + (guard.margin(find, moving) >= 0 ? CREDIT_PER_FIND : -0.25));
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

    /** Assumption II: the front head's observation is this one's too. So it coasts on, and its blocks and colours, which are the front head's now, are not trusted. */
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
        judge(estimate.state(), last.visible() && showing > UNCOVERED, showing / 2);
        behind = true;
        filter.restartAt(estimate.state());
    }

    void lieDormant() {
        unfound++;
        credit--;
    }

    /** Learns from the frame. The colour model is frozen unless the head is alone. */
    void conclude(Frame frame, boolean alone) {
        Box box = estimate.box();
        double inside = inside(frame, box);
        if (unfound > 0 && inside < SHOWING) {
            estimate = estimate.hidden();
            credit = inside < INSIDE || unfound > 5 ? Math.min(0, credit) : credit;
        }
        if (estimate.visible() && before.visible() && !behind) {
            motion.observe(before.box(), box, shared);
        } else {
            motion.damp(inside < INSIDE ? 0 : behind ? 0.99 : 0.92);
        }
        if (estimate.visible() && alone) {
            look.learn(frame, box, unfound == 0);
        }
        unseen = estimate.visible() ? 0 : unseen + 1;
        filter.conclude(behind ? estimate.hidden() : estimate, alone);
    }

    private Box placed(HeadDetection find) {
        return onFind == null ? find.box() : onFind.on(find.box());
    }

    private double findUnlikeness(Frame frame, HeadDetection find) {
        return settings.get(Multihead.BY_LOOK) ? look.findUnlikeness(frame, placed(find), unfound > 0) : 0;
    }

    private void locate(Frame frame, List<Detection> own) {
        before = estimate;
        estimate = filter.locate(frame.withDetections(own)); // (6), (8), (9)
        unfound++;
        behind = false;
        shared = 0;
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
        look.close();
    }
}
