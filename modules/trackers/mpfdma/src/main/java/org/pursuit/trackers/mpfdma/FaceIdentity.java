package org.pursuit.trackers.mpfdma;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.filter.Appearance;
import org.pursuit.filter.SingleTarget;

/**
 * Keeps the filter with its own face, because a sparse template fits any face fairly well. A face that is found while the
 * own one shows elsewhere is another person's, and its look is remembered.
 */
final class FaceIdentity implements SingleTarget.Identity {
    private static final int MOST_OTHERS = 6;

    /** The overlap with the last estimate from which a face counts as followed, not regained. */
    private static final double FOLLOWED = 0.3;

    /** In face sizes. Once others are about, a face this far from where the own one was lost must fit nearly as well as that did. */
    private static final double FAR = 1.5;

    private static final double FAR_SHORTFALL = 0.12;
    private static final double USUAL_RATE = 0.05;

    /** The confidence that a regained face must keep once its colours' unlikeness is paid for. */
    private static final double REGAIN_ABOVE = 0.35;

    private static final double COLOUR_COST = 0.5;
    private static final double LEARN_ABOVE = 0.5;

    /** The unlikeness below which a find is a known person, and that above which a face is nobody known. */
    private static final double SAME = 0.4;

    private static final double UNKNOWN = 0.7;

    private final Context context;
    private final List<Appearance> others = new ArrayList<>();
    private @Nullable Appearance own;
    private double usualConfidence = 0.8;

    FaceIdentity(Context context) {
        this.context = context;
    }

    @Override
    public void start(Frame frame, Box face) {
        own = new Appearance(context, frame, face, 1);
    }

    @Override
    public Frame withoutOthers(Frame frame) {
        return frame.withDetections(frame.detections().stream()
                .filter(find -> !isKnownOther(frame, FirstFace.poseOf(find).box()))
                .toList());
    }

    @Override
    public boolean isAnother(Frame frame, Estimate previous, Estimate located) {
        Box face = located.box();
        boolean followed = previous.visible() && face.overlap(previous.box()) > FOLLOWED;
        if (isKnownOther(frame, face) || (!followed && !mayRegain(frame, previous.box(), located))) {
            return true;
        }
        if (located.confidence() > LEARN_ABOVE) {
            usualConfidence += USUAL_RATE * (located.confidence() - usualConfidence);
            learn(frame, face);
        }
        return false;
    }

    private boolean mayRegain(Frame frame, Box lostAt, Estimate located) {
        boolean amongOthers = !others.isEmpty() && located.box().centreDistance(lostAt) > FAR * lostAt.size();
        return located.confidence() - COLOUR_COST * own().colourUnlikeness(frame, located.box()) >= REGAIN_ABOVE
                && (!amongOthers || located.confidence() >= usualConfidence - FAR_SHORTFALL);
    }

    private boolean isKnownOther(Frame frame, Box face) {
        double limit = others.isEmpty() ? 0 : Math.min(UNKNOWN, own().unlikeness(frame, face));
        return others.stream().anyMatch(other -> other.unlikeness(frame, face) < limit);
    }

    private void learn(Frame frame, Box face) {
        own().learn(frame, face);
        for (Detection find : frame.detections()) {
            Box box = FirstFace.poseOf(find).box();
            if (find.score() > 0 && box.sharedArea(face) == 0) {
                others.stream()
                        .filter(other -> other.unlikeness(frame, box) < SAME)
                        .findFirst()
                        .ifPresentOrElse(
                                other -> other.learn(frame, box),
                                () -> others.add(new Appearance(context, frame, box, 1)));
            }
        }
        while (others.size() > MOST_OTHERS) {
            others.remove(0).close();
        }
    }

    private Appearance own() {
        return requireNonNull(own, "start comes before track");
    }

    @Override
    public void close() {
        Stream.concat(Stream.ofNullable(own), others.stream()).forEach(Appearance::close);
    }
}
