package org.pursuit.experiments.fitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;
import org.pursuit.assignment.Assignment;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.filter.crowds.CrowdTracker;
import org.pursuit.filter.weighing.Weighing;

/** Fits the weighing of a tracker of crowds to what it has weighed in some runs. */
public final class CrowdFitting {

    private static final double RIGHT = 0.5;

    /** A find that overlaps a true box by this much is of that target, if it is the one that overlaps it most. */
    private static final double OF_TARGET = 0.35;

    /** In frames. */
    private static final int LONG = 30;

    private final List<Example> pairs = new ArrayList<>();
    private final Map<String, Integer> held = new HashMap<>();

    private final List<Example> boxes = new ArrayList<>();

    /** Adds a run. The truth goes into the examples, and never to the tracker. */
    public CrowdFitting add(RunEnvironment environment, TrackerVariant variant, Clip clip) {
        Truth truth = clip.truth().orElse(Truth.NONE);
        try (Run run = new Run(environment, variant, new Run.Options(1, "cpu", 1))) {
            CrowdTracker tracker = run.as(CrowdTracker.class)
                    .filter(unused -> !truth.crowd().isEmpty())
                    .orElseThrow(
                            () -> new InputException(
                                    "fitting a crowd needs pursuit-multi, or a variant of it, and footage with the labels of several targets"));
            Map<Integer, Integer> targets = new HashMap<>();

            held.clear();
            run.follow(clip, (frame, estimate) -> {
                List<Sighting> present = truth.crowdAt(frame.number()).stream()
                        .filter(Sighting::marked)
                        .toList();
                addPairs(tracker.pairs(), present, targets, clip.name());
                addBoxes(tracker.judged(), present, targets, clip.name());
            });
        }
        return this;
    }

    public Weighing weighing() {
        Map<String, Weighing.Row> rows = new LinkedHashMap<>(
                Regression.targets(pairs, new Weighing(Map.of()), term -> true).rows());

        rows.putAll(
                Regression.rights(boxes, new Weighing(Map.of()), term -> true).rows());
        return new Weighing(rows);
    }

    /** Each track that is on a target chooses among its finds. The targets are those that the tracks were last on, by their serial numbers. */
    private void addPairs(
            List<CrowdTracker.Pair> all, List<Sighting> present, Map<Integer, Integer> targets, String footage) {
        List<Box> finds = all.stream().map(CrowdTracker.Pair::find).distinct().toList();
        int[] ids = ids(finds, present, OF_TARGET);
        all.stream()
                .collect(Collectors.groupingBy(CrowdTracker.Pair::serial, TreeMap::new, Collectors.toList()))
                .forEach((serial, own) -> {
                    Integer target = targets.get(serial);
                    if (target != null) {
                        int right = IntStream.range(0, own.size())
                                .filter(i -> ids[finds.indexOf(own.get(i).find())] == target)
                                .findFirst()
                                .orElse(-1);
                        pairs.add(new Example(
                                footage,
                                own.stream().map(CrowdTracker.Pair::terms).toList(),
                                right,
                                1));
                    }
                });
    }

    /** A target is right in one box only. */
    private void addBoxes(
            List<CrowdTracker.Judged> all, List<Sighting> present, Map<Integer, Integer> targets, String footage) {
        int[] ids = ids(all.stream().map(CrowdTracker.Judged::box).toList(), present, RIGHT);
        for (int i = 0; i < ids.length; i++) {
            CrowdTracker.Judged each = all.get(i);
            boolean seen = each.terms().containsKey("seen");
            if (seen && ids[i] >= 0) {
                int id = ids[i];
                // A track that has lost its target is taught to win it back, until another has had it for long.
                if (held.merge(each.serial() + " " + id, 1, Integer::sum) > LONG) {
                    targets.values().removeIf(target -> target == id);
                }
                targets.put(each.serial(), id);
            }
            boxes.add(new Example(
                    footage,
                    List.of(each.terms()),
                    ids[i] >= 0 && Objects.equals(targets.get(each.serial()), ids[i]) ? 0 : -1,
                    1));
        }
    }

    /** The true target of each box, or -1. */
    private static int[] ids(List<Box> boxes, List<Sighting> present, double least) {
        return IntStream.of(Assignment.best(boxes.stream()
                        .map(box -> present.stream()
                                .mapToDouble(each -> Math.max(0, each.box().overlap(box) - least))
                                .toArray())
                        .toArray(double[][]::new)))
                .map(match -> match < 0 ? -1 : present.get(match).id())
                .toArray();
    }
}
