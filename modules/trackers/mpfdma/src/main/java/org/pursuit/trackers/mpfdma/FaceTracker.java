package org.pursuit.trackers.mpfdma;

import java.util.Comparator;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Plane;
import org.pursuit.api.Pose;
import org.pursuit.api.Tracker;
import org.pursuit.filter.SingleTarget;

/** The paper's initialisation round the filter: it finds the face, and the filter then follows that. */
final class FaceTracker implements Tracker {

    /** A turned face makes a poor template, so it is taken only after this many frames with only turned ones. */
    private static final int PATIENCE = 15;

    private static final double FRONTAL = 22;

    private final SingleTarget filter;
    private final Detector finder;
    private BoxOnFace anchor = BoxOnFace.SAME;
    private boolean started;
    private int waited;

    FaceTracker(SingleTarget filter, Detector finder) {
        this.filter = filter;
        this.finder = finder;
    }

    @Override
    public void start(Frame frame, Box target) {
        Pose face = FirstFace.in(frame, target, finder.detect(frame, target.size() / 2.5, 1.5 * target.size()));
        anchor = BoxOnFace.of(target, face);
        begin(frame, face);
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return new Estimate(target, true, 1, filter.firstEstimate(target).pose());
    }

    @Override
    public Estimate track(Frame frame) {
        if (started) {
            Estimate face = filter.track(frame);
            return new Estimate(anchor.box(face.state()), face.visible(), face.confidence(), face.pose());
        }
        List<Detection> found = finder.detect(frame);
        waited += found.isEmpty() ? 0 : 1;
        return found.stream()
                .max(Comparator.comparingDouble(
                        find -> Math.max(1, find.score()) * find.box().size()))
                .filter(find ->
                        waited > PATIENCE || Math.abs(FirstFace.poseOf(find).yaw()) < FRONTAL)
                .map(find -> begin(frame, FirstFace.refined(frame, FirstFace.poseOf(find))))
                .orElse(FirstFace.notYetFound(frame));
    }

    private Estimate begin(Frame frame, Pose face) {
        filter.start(frame, face);
        started = true;
        return filter.firstEstimate(face.box());
    }

    @Override
    public Insight insight() {
        return started ? filter.insight() : Insight.NONE;
    }

    @Override
    public List<Plane> likeness(String feature) {
        return filter.likeness(feature);
    }

    @Override
    public void close() {
        filter.close();
        finder.close();
    }
}
