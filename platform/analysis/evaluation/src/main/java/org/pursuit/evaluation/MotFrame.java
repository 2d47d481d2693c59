package org.pursuit.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Sighting;
import org.pursuit.assignment.Assignment;

/** One frame's true and tracked targets, by ids that count from 0, with the true boxes and the overlap of each pair. */
record MotFrame(int number, Box[] boxes, int[] truths, int[] tracks, double[][] overlaps) {
    /** TrackEval allows for rounding at each threshold. */
    static final double EPSILON = Math.ulp(1.0);

    /** People on vehicles, still people, distractors and reflections: finding them is neither right nor wrong. */
    private static final Set<Integer> DISTRACTORS = Set.of(2, 7, 8, 12);

    /** A score for a true and a tracked target, given by their places in the frame. */
    @FunctionalInterface
    interface PairScore {
        double of(int truth, int track);
    }

    /** The frames in order, after MOTChallenge's preprocessing. */
    static List<MotFrame> all(List<Sighting> result, List<Sighting> truth) {
        Map<Integer, List<Sighting>> truths = truth.stream().collect(Collectors.groupingBy(Sighting::frame));
        Map<Integer, List<Sighting>> tracks = result.stream().collect(Collectors.groupingBy(Sighting::frame));
        Map<Integer, Integer> truthIds = new HashMap<>();
        Map<Integer, Integer> trackIds = new HashMap<>();
        return Stream.concat(truths.keySet().stream(), tracks.keySet().stream())
                .distinct()
                .sorted()
                .map(frame -> {
                    List<Sighting> present = truths.getOrDefault(frame, List.of());
                    List<Sighting> found = withoutDistractors(tracks.getOrDefault(frame, List.of()), present);
                    List<Sighting> scored = present.stream()
                            .filter(each ->
                                    each.marked() && (each.category() == Sighting.PEDESTRIAN || each.category() < 0))
                            .toList();
                    return new MotFrame(
                            frame,
                            scored.stream().map(Sighting::box).toArray(Box[]::new),
                            dense(scored, truthIds),
                            dense(found, trackIds),
                            overlaps(scored, found));
                })
                .toList();
    }

    int[] match(PairScore score) {
        double[][] scores = new double[truths.length][tracks.length];
        for (int g = 0; g < truths.length; g++) {
            for (int t = 0; t < tracks.length; t++) {
                scores[g][t] = score.of(g, t);
            }
        }
        return Assignment.best(scores);
    }

    boolean reaches(int truth, int track, double threshold) {
        return overlaps[truth][track] >= threshold - EPSILON;
    }

    private static List<Sighting> withoutDistractors(List<Sighting> found, List<Sighting> labelled) {
        List<Sighting> regions = labelled.stream()
                .filter(each -> each.category() == Sighting.IGNORED_REGION)
                .toList();
        List<Sighting> present = labelled.stream()
                .filter(each -> each.category() != Sighting.IGNORED_REGION)
                .toList();
        MotFrame raw =
                new MotFrame(0, new Box[0], new int[present.size()], new int[found.size()], overlaps(present, found));
        int[] matches = raw.match((g, t) -> raw.reaches(g, t, 0.5) ? raw.overlaps[g][t] : 0);
        List<Sighting> kept = new ArrayList<>(found);
        for (int g = 0; g < matches.length; g++) {
            if (matches[g] >= 0 && DISTRACTORS.contains(present.get(g).category())) {
                kept.remove(found.get(matches[g]));
            }
        }
        // As TrackEval does for KITTI: a box that matches no target goes if most of it lies in a region to ignore.
        IntStream.range(0, found.size())
                .filter(t -> regions.stream()
                        .anyMatch(region -> region.box().sharedArea(found.get(t).box())
                                > found.get(t).box().area() / 2))
                .filter(t -> IntStream.of(matches).noneMatch(match -> match == t))
                .forEach(t -> kept.remove(found.get(t)));
        return kept;
    }

    private static int[] dense(List<Sighting> sightings, Map<Integer, Integer> ids) {
        return sightings.stream()
                .mapToInt(sighting -> ids.computeIfAbsent(sighting.id(), id -> ids.size()))
                .toArray();
    }

    private static double[][] overlaps(List<Sighting> truths, List<Sighting> tracks) {
        return truths.stream()
                .map(truth -> tracks.stream()
                        .mapToDouble(track -> truth.box().overlap(track.box()))
                        .toArray())
                .toArray(double[][]::new);
    }
}
