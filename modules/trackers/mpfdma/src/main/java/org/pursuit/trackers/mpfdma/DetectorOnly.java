package org.pursuit.trackers.mpfdma;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.lookup.ServiceProvider;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Parameter;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Tracker;
import org.pursuit.api.TrackerPlugin;

/** Stands in for the paper's FaceAPI, which is closed. */
@ServiceProvider(service = TrackerPlugin.class)
public final class DetectorOnly implements TrackerPlugin {
    private static final Parameter<String> DETECTOR = Parameter.text("detector", "isc-cascade", "The detector's id.");
    /** In the choice among finds, a distance of one target size from the last costs this much score. */
    private static final double DISTANCE_COST = 3;

    @Override
    public String id() {
        return "detector-only";
    }

    @Override
    public String help() {
        return "Detects afresh in every frame, and takes a sure find near the last; a stand-in for a commercial face tracker.";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(DETECTOR);
    }

    @Override
    public boolean usesSeed() {
        return false;
    }

    @Override
    public boolean findsTarget() {
        return true;
    }

    @Override
    public Tracker create(Settings settings, Context context) {
        Detector detector = context.detector(settings.get(DETECTOR));
        return new Tracker() {
            private List<Detection> found = List.of();
            private BoxOnFace anchor = BoxOnFace.SAME;
            private @Nullable Pose last;

            @Override
            public void start(Frame frame, Box target) {
                detector.start(frame, target);
                last = FirstFace.in(frame, target, detector.detect(frame));
                anchor = BoxOnFace.of(target, last);
            }

            @Override
            public Estimate firstEstimate(Box target) {
                return new Estimate(target, true, 1, Objects.requireNonNull(last));
            }

            @Override
            public Estimate track(Frame frame) {
                found = detector.detect(frame);
                Pose before = last;
                Optional<Detection> best = found.stream()
                        .max(Comparator.comparingDouble(find -> find.score()
                                - (before == null
                                        ? 0
                                        : DISTANCE_COST
                                                * find.box().centreDistance(before.box())
                                                / before.box().size())));
                last = best.map(FirstFace::poseOf).orElse(before);
                return last == null
                        ? FirstFace.notYetFound(frame)
                        : new Estimate(anchor.box(last), best.isPresent(), best.isPresent() ? 1 : 0, last);
            }

            @Override
            public Insight insight() {
                return new Insight(List.of(), found, List.of());
            }

            @Override
            public void close() {
                detector.close();
            }
        };
    }
}
