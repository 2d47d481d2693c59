package org.pursuit.trackers.multihead;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Detector;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Insight;
import org.pursuit.api.Plane;
import org.pursuit.api.Target;
import org.pursuit.api.Tracker;
import org.pursuit.assignment.Assignment;
import org.pursuit.filter.DetectorSchedule;
import org.pursuit.filter.FilterFactory;

/** The system of the paper's Figure 1: detect, associate, run each head's filter, and start and end heads. */
final class MultiheadTracker implements Tracker {
    /** A head with more of its area in common with a nearer one needs a find of its own to be followed. */
    private static final double IN_CONTACT = 0.3;

    /** A head with more in common with any other does not learn. */
    private static final double ALONE = 0.125;

    /** Finds below this size are three quarters of a sweep's work, so only some sweeps look for them. */
    private static final double SMALL = 36;

    private static final int SMALL_EVERY = 4;

    private final FilterFactory parts;
    private final DetectorSchedule detectors;
    private final TrackInitiation births;
    private final List<HeadTrack> heads = new ArrayList<>();
    private List<Detection> found = List.of();
    private int lastId;
    /** The frames in which a detector ran. */
    private int searches;

    MultiheadTracker(FilterFactory parts) {
        this.parts = parts;
        detectors = parts.detectors();
        births = new TrackInitiation(parts.settings());
        parts.context()
                .note(
                        () -> lastId > 0 || searches == 0
                                ? ""
                                : detectors.whyNoTrack(
                                        "was confirmed in the frames after it; 'pursuit list multihead' shows the settings that start a head"));
    }

    @Override
    public void start(Frame frame, Box target) {
        detectors.start(frame, target);
        List<HeadDetection> finds = detect(frame);
        HeadTrack given = HeadTrack.given(++lastId, parts, frame, target);
        heads.add(given);
        int own = associate(frame, finds)[0];
        if (own >= 0) {
            given.calibrate(finds.remove(own));
        }
        admit(frame, finds);
    }

    @Override
    public Estimate firstEstimate(Box target) {
        return estimate();
    }

    @Override
    public Estimate track(Frame frame) {
        List<HeadDetection> finds = detect(frame);
        int[] claims = associate(frame, finds);
        List<HeadDetection> unclaimed = new ArrayList<>(finds);
        // Heads with a find are in front. Of the others, those that still look like themselves are.
        Map<HeadTrack, Double> undetected = new LinkedHashMap<>();
        List<HeadTrack> nearer = new ArrayList<>();
        double[] shared = IntStream.of(claims)
                .mapToDouble(claim -> claim < 0 ? 0 : sharedPart(finds.get(claim), claims))
                .toArray();
        for (int h = 0; h < claims.length; h++) {
            HeadTrack head = heads.get(h);
            if (claims[h] >= 0) {
                unclaimed.remove(finds.get(claims[h]));
                head.follow(frame, finds.get(claims[h]), shared[h]);
                nearer.add(head);
            } else if (head.isDormant()) {
                head.lieDormant();
            } else {
                undetected.put(head, head.unlikeness(frame, head.expected()));
            }
        }
        for (HeadTrack head : undetected.keySet().stream()
                .sorted(Comparator.comparing(undetected::get))
                .toList()) {
            nearer.stream()
                    .filter(other -> other.estimate().visible() && head.coverBy(other) > IN_CONTACT)
                    .max(Comparator.comparingDouble(head::coverBy))
                    .ifPresentOrElse(
                            front -> head.hideBehind(frame, front),
                            () -> head.followUnfound(frame, detectors.isDue(frame, false)));
            nearer.add(head);
        }
        for (HeadTrack head : nearer) {
            head.conclude(
                    frame,
                    heads.stream()
                            .noneMatch(other ->
                                    other != head && other.estimate().visible() && head.coverBy(other) > ALONE));
        }
        heads.stream().filter(HeadTrack::hasEnded).forEach(HeadTrack::close);
        heads.removeIf(HeadTrack::hasEnded);
        admit(frame, unclaimed);
        return estimate();
    }

    /** The most that a find covers of a head that has none. */
    private double sharedPart(HeadDetection find, int[] claims) {
        return IntStream.range(0, claims.length)
                .filter(h -> claims[h] < 0)
                .mapToDouble(h -> heads.get(h).shareIn(find))
                .max()
                .orElse(0);
    }

    private List<HeadDetection> detect(Frame frame) {
        int every = parts.settings().get(Multihead.SWEEP_EVERY);
        double least = every == 1 || searches % (SMALL_EVERY * every) == 0 ? 0 : SMALL;
        boolean sweep = searches % every == 0;
        searches += detectors.isDue(frame, false) ? 1 : 0;
        List<Box> places = Stream.concat(awake().map(HeadTrack::expectedFind), births.places())
                .toList();
        found = detectors
                .run(
                        frame,
                        false,
                        detector -> sweep ? sweep(detector, frame, least, places) : detector.detectNear(frame, places))
                .detections();
        return found.stream()
                .map(find -> HeadDetection.of(find, detectors.isScoredInLogOdds(find)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** The known places that are too small for this sweep are searched too.  */
    private static List<Detection> sweep(Detector detector, Frame frame, double least, List<Box> places) {
        List<Box> small = places.stream().filter(place -> place.size() < least).toList();
        List<Detection> large = detector.detect(frame, least, Double.POSITIVE_INFINITY);
        return small.isEmpty()
                ? large
                : Stream.concat(
                                large.stream(),
                                detector.detectNear(frame, small).stream()
                                        .filter(find -> large.stream()
                                                .noneMatch(same -> same.box().overlap(find.box()) > 0.3)))
                        .toList();
    }

    /** Assumptions I and III: a head has at most one find, and only near where it is expected. */
    private int[] associate(Frame frame, List<HeadDetection> finds) {
        return Assignment.best(heads.stream()
                .map(head -> finds.stream()
                        .mapToDouble(find -> head.affinity(frame, find))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** (11), unless a lost head is known again. */
    private void admit(Frame frame, List<HeadDetection> unclaimed) {
        if (!detectors.isDue(frame, false)) {
            return;
        }
        List<HeadDetection> confirmed = births.confirmed(
                unclaimed.stream()
                        .filter(find -> heads.stream().noneMatch(head -> head.explains(find)))
                        .toList(),
                find -> heads.stream()
                        .anyMatch(head -> head.estimate().visible()
                                && find.liesOnBodyOf(head.estimate().box())),
                searches == 1);
        int[] known = Assignment.best(confirmed.stream()
                .map(find -> heads.stream()
                        .mapToDouble(head -> head.recognition(frame, find))
                        .toArray())
                .toArray(double[][]::new));
        for (int f = 0; f < known.length; f++) {
            if (known[f] >= 0) {
                heads.get(known[f]).resume(frame, confirmed.get(f));

            } else if (heads.size() < parts.settings().get(Multihead.MOST_HEADS)) {
                heads.add(HeadTrack.found(++lastId, parts, frame, confirmed.get(f)));
            }
        }
    }

    private Stream<HeadTrack> awake() {
        return heads.stream().filter(head -> !head.isDormant());
    }

    private Estimate estimate() {
        return Estimate.of(
                awake().map(head -> new Target(head.id(), head.estimate())).toList());
    }

    /** Each head has an equal share of the mixture (4), where (7) would weigh them by their likelihoods. */
    @Override
    public Insight insight() {
        long count = awake().count();
        return new Insight(
                awake().flatMap(head -> head.particles().stream())
                        .map(each -> new Insight.Particle(
                                each.state(), each.weight() / count, each.origin(), each.hidden(), each.distances()))
                        .toList(),
                found,
                List.of());
    }

    @Override
    public List<Plane> likeness(String feature) {
        return awake().flatMap(head -> head.likeness(feature).stream()).toList();
    }

    @Override
    public void close() {
        heads.forEach(HeadTrack::close);
        detectors.close();
    }
}
