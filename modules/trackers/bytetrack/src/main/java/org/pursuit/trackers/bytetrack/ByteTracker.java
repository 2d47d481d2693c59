package org.pursuit.trackers.bytetrack;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.FaceShape;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Settings;
import org.pursuit.api.Target;
import org.pursuit.api.Tracker;
import org.pursuit.assignment.Assignment;
import org.pursuit.filter.DetectorSchedule;

/** The paper's Algorithm 1. The second and third bounds on the overlap, and the trial frame of a new track, are those of its authors' program. */
final class ByteTracker implements Tracker {
    private static final double BIRTH_MARGIN = 0.1;
    private static final double SECOND_OVERLAP = 0.5;
    private static final double TRIAL_OVERLAP = 0.3;
    private static final double DUPLICATE_OVERLAP = 0.85;

    private final Settings settings;
    private final Context context;
    private final List<Tracklet> tracks = new ArrayList<>();
    private @Nullable DetectorSchedule detectors;
    private List<Detection> found = List.of();
    private @Nullable Tracklet given;
    private int lastId;
    private Box first = Box.NONE;
    private boolean asHeads = true;

    private static final class Tracklet {
        final BoxKalmanFilter filter;
        double score;
        int age;
        int unseen;

        /** It is 0 until a second find confirms the track. */
        int id;

        Tracklet(Detection find) {
            filter = new BoxKalmanFilter(find.box());
            score = find.score();
        }
    }

    ByteTracker(Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
    }

    /** A first box becomes id 1, which is never given up. */
    @Override
    public void start(Frame frame, Box target) {
        first = target;
        given = new Tracklet(new Detection(target, 1));
        given.id = ++lastId;
        tracks.add(given);
        track(frame);
        given.unseen = 0;
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return Estimate.of(estimate().targets().stream()
                .map(each -> each.id() == 1 ? new Target(1, new Estimate(target, true, 1)) : each)
                .toList());
    }

    @Override
    public Estimate track(Frame frame) {
        boolean begins = detectors == null;
        found = detect(frame);
        double tau = settings.get(ByteTrack.HIGH);
        List<Detection> high = new ArrayList<>(
                found.stream().filter(find -> find.score() > tau).toList());
        List<Detection> low = new ArrayList<>(found.stream()
                .filter(find -> find.score() <= tau && find.score() > settings.get(ByteTrack.LOW))
                .toList());
        for (Tracklet track : tracks) {
            if (track.id > 0) {
                track.filter.predict(track.unseen > 0);
            }
            track.unseen++;
            track.age++;
        }
        associate(track -> track.id > 0, high, settings.get(ByteTrack.LEAST_OVERLAP), true);
        associate(track -> track.id > 0 && track.unseen == 1, low, SECOND_OVERLAP, false);
        associate(track -> track.id == 0, high, TRIAL_OVERLAP, true);
        tracks.removeIf(track -> track != given && track.unseen > (track.id == 0 ? 0 : settings.get(ByteTrack.BUFFER)));
        high.stream()
                .filter(find -> find.score() >= tau + BIRTH_MARGIN)
                .map(Tracklet::new)
                .forEach(tracks::add);
        tracks.stream()
                .filter(track -> track.id == 0 && (begins || track.age > 0))
                .forEach(track -> track.id = ++lastId);
        tracks.removeAll(tracks.stream()
                .filter(track -> track != given && tracks.stream().anyMatch(other -> isYoungerCopy(track, other)))
                .toList());
        return estimate();
    }

    @Override
    public Insight insight() {
        return new Insight(List.of(), found, List.of());
    }

    @Override
    public void close() {
        if (detectors != null) {
            detectors.close();
        }
    }

    /** Scores are brought to 0..1. A face stands for its head, as it does in the other tracker of several targets, unless the first box is round a face. */
    private List<Detection> detect(Frame frame) {
        String choice = settings.get(ByteTrack.DETECTOR);
        DetectorSchedule schedule = detectors != null
                ? detectors
                : new DetectorSchedule(
                        !choice.isEmpty() ? choice : frame.detections().isEmpty() ? "isc-cascade" : "det-file",
                        settings,
                        context);
        detectors = schedule;
        List<Detection> finds =
                schedule.run(frame, false, detector -> detector.detect(frame)).detections();
        asHeads &= finds.stream()
                .noneMatch(find -> find.state().isSpatial()
                        && find.box().overlap(first)
                                > FaceShape.head(find.state()).box().overlap(first));
        first = Box.NONE;
        return finds.stream()
                .map(find -> new Detection(
                        asHeads && find.state().isSpatial()
                                ? FaceShape.head(find.state()).box()
                                : find.box(),
                        schedule.isScoredInLogOdds(find)
                                ? 1 / (1 + Math.exp(-find.score()))
                                : Math.max(0, Math.min(1, find.score()))))
                .toList();
    }

    /** Takes the matched finds out of their list. */
    private void associate(Predicate<Tracklet> eligible, List<Detection> finds, double least, boolean byScore) {
        List<Tracklet> open = tracks.stream().filter(eligible).toList();
        List<Detection> offered = List.copyOf(finds);
        int[] matches = Assignment.best(open.stream()
                .map(track -> track.filter.box())
                .map(box -> offered.stream()
                        .mapToDouble(
                                find -> Math.max(0, box.overlap(find.box()) * (byScore ? find.score() : 1) - least))
                        .toArray())
                .toArray(double[][]::new));
        for (int t = 0; t < matches.length; t++) {
            if (matches[t] >= 0) {
                Detection find = offered.get(matches[t]);
                open.get(t).filter.update(find.box());
                open.get(t).score = find.score();
                open.get(t).unseen = 0;
                finds.remove(find);
            }
        }
    }

    /** Of a lost track and a followed one in one place, the older stays. */
    private static boolean isYoungerCopy(Tracklet track, Tracklet other) {
        return (track.unseen > 0) != (other.unseen > 0)
                && track.age - track.unseen < other.age - other.unseen
                && track.filter.box().overlap(other.filter.box()) > DUPLICATE_OVERLAP;
    }

    private Estimate estimate() {
        return Estimate.of(tracks.stream()
                .filter(track -> track.id > 0 && (track.unseen == 0 || track == given))
                .map(track -> new Target(
                        track.id,
                        new Estimate(track.filter.box(), track.unseen == 0, track.unseen == 0 ? track.score : 0)))
                .toList());
    }
}
