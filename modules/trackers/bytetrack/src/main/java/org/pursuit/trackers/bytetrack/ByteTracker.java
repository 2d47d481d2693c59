package org.pursuit.trackers.bytetrack;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Detection;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Settings;
import org.pursuit.api.Target;
import org.pursuit.api.Tracker;
import org.pursuit.assignment.Assignment;
import org.pursuit.filter.crowds.CrowdDetections;

/** The paper's Algorithm 1. The second and third bounds on the overlap, and the trial frame of a new track, are those of its authors' program. */
final class ByteTracker implements Tracker {
    private static final double BIRTH_MARGIN = 0.1;
    private static final double SECOND_OVERLAP = 0.5;
    private static final double TRIAL_OVERLAP = 0.3;
    private static final double DUPLICATE_OVERLAP = 0.85;

    private final Settings settings;
    private final Association association;
    private final CrowdDetections detections;
    private final List<LinkedTrack> tracks = new ArrayList<>();
    private boolean begun;
    private @Nullable LinkedTrack given;
    private int lastId;

    ByteTracker(Settings settings, Context context, Association association) {
        this.settings = settings;
        this.association = association;
        detections = new CrowdDetections(settings, context);
        context.note(() -> lastId > 0
                ? ""
                : detections.whyNoTrack("started a track, which needs high-score plus " + BIRTH_MARGIN
                        + " in two searches in a row; lower high-score, as in --set high-score=0.2"));
    }

    /** A first box becomes id 1, which is never given up. */
    @Override
    public void start(Frame frame, Box target) {
        detections.start(target);
        given = new LinkedTrack(new Detection(target, 1));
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
        association.prepare(frame, tracks);
        tracks.forEach(track -> track.coasted++);
        tracks.stream().filter(track -> track.id > 0).forEach(track -> track.filter.predict(track.unseen > 0));
        detections.in(frame).ifPresent(this::match);
        return estimate();
    }

    private void match(List<Detection> found) {
        boolean begins = !begun;
        begun = true;
        double tau = settings.get(ByteTrack.HIGH);
        List<Detection> high = new ArrayList<>(
                found.stream().filter(find -> find.score() > tau).toList());
        List<Detection> low = new ArrayList<>(found.stream()
                .filter(find -> find.score() <= tau && find.score() > settings.get(ByteTrack.LOW))
                .toList());
        for (LinkedTrack track : tracks) {

            track.unseen++;
            track.age++;
        }
        associate(
                track -> track.id > 0,
                high,
                (track, find) -> association.affinity(track, find, settings.get(ByteTrack.LEAST_OVERLAP)));
        associate(
                track -> track.id > 0 && track.unseen == 1,
                low,
                (track, find) -> track.filter.box().overlap(find.box()) - SECOND_OVERLAP);
        associate(track -> track.id == 0, high, (track, find) -> association.affinity(track, find, TRIAL_OVERLAP));
        associate(track -> track.unseen > 0, high, association::secondChance);
        tracks.removeIf(track -> track != given && track.unseen > (track.id == 0 ? 0 : settings.get(ByteTrack.BUFFER)));
        high.stream().filter(find -> find.score() >= tau + BIRTH_MARGIN).forEach(find -> {
            tracks.add(new LinkedTrack(find));
            association.begin(tracks.get(tracks.size() - 1), find);
        });
        tracks.stream()
                .filter(track -> track.id == 0 && (begins || track.age > 0))
                .forEach(track -> track.id = ++lastId);
        tracks.removeAll(tracks.stream()
                .filter(track -> track != given && tracks.stream().anyMatch(other -> isYoungerCopy(track, other)))
                .toList());
    }

    @Override
    public Insight insight() {
        return detections.insight();
    }

    @Override
    public void close() {
        try (association) {
            detections.close();
        }
    }

    /** Takes the matched finds out of their list. */
    private void associate(
            Predicate<LinkedTrack> eligible,
            List<Detection> finds,
            ToDoubleBiFunction<LinkedTrack, Detection> affinity) {
        List<LinkedTrack> open = tracks.stream().filter(eligible).toList();
        List<Detection> offered = List.copyOf(finds);
        int[] matches = Assignment.best(open.stream()
                .map(track -> offered.stream()
                        .mapToDouble(find -> affinity.applyAsDouble(track, find))
                        .toArray())
                .toArray(double[][]::new));
        for (int t = 0; t < matches.length; t++) {
            if (matches[t] >= 0) {
                Detection find = offered.get(matches[t]);
                association.update(open.get(t), find);
                open.get(t).note(find);
                finds.remove(find);
            }
        }
    }

    /** Of a lost track and a followed one in one place, the older stays. */
    private static boolean isYoungerCopy(LinkedTrack track, LinkedTrack other) {
        return (track.unseen > 0) != (other.unseen > 0)
                && track.age - track.unseen < other.age - other.unseen
                && track.filter.box().overlap(other.filter.box()) > DUPLICATE_OVERLAP;
    }

    private Estimate estimate() {
        return Estimate.of(tracks.stream()
                .filter(track -> track.id > 0 && (track.unseen == 0 || track == given))
                .map(track -> new Target(
                        track.id,
                        new Estimate(
                                        association.reported(track),
                                        track.unseen == 0,
                                        track.unseen == 0 ? track.score : 0)
                                .tagged(track.vote.winner())))
                .toList());
    }
}
