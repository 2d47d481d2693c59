package org.pursuit.experiments.crowds;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.CameraMotion;
import org.pursuit.api.Candidate;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Plugins;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.experiments.targets.Looks;
import org.pursuit.files.boxes.Key;
import org.pursuit.filter.crowds.ClassVote;
import org.pursuit.filter.weighing.Weighing;

/** Gathers what a tracker of several targets has seen, and makes the best tracks of it. */
public final class WholeCrowd implements AutoCloseable {

    /** A track that is worth fewer right boxes than this is dropped. */
    private static final double LEAST_WORTH = 4;

    /** In frames: how far the smoothing reaches. */
    private static final double SMOOTHING = 4;

    /** A box that is less likely to be right says nothing, and one at a track's end needs more. */
    private static final double LEAST_CONFIDENCE = 0.1;

    private static final double END_CONFIDENCE = 0.5;

    /** A smoothed box that overlaps its own find by less has cut a corner. */
    private static final double FAITHFUL = 0.6;

    private final Looks looks;
    private final CameraMotion camera = new CameraMotion();
    private final Map<Integer, Fragment> seen = new TreeMap<>();
    private final Map<Integer, double[]> shifts = new HashMap<>();
    private final Map<Key, Fragment.Sight> keySights = new LinkedHashMap<>();
    private final List<Key> keys;
    private @Nullable Frame previous;

    public WholeCrowd(Plugins plugins, List<Key> keys) {
        looks = new Looks(plugins);
        this.keys = keys;
    }

    /** Takes a frame's rows. A tracker's candidates say which track they are of, and then stand for its boxes, also for those that it has not reported. */
    public void see(Frame frame, Estimate all, List<Candidate> candidates) {
        int number = frame.number();
        camera.measure(
                previous == null ? frame : previous,
                frame,
                frame.bounds(),
                all.targets().stream().map(target -> target.estimate().box()).toList());
        previous = frame;
        double[] before = shifts.getOrDefault(number - 1, new double[2]);
        shifts.put(number, new double[] {before[0] + camera.right(), before[1] + camera.down()});
        Map<Integer, Estimate> rows = all.targets().stream()
                .filter(target -> target.estimate().visible())
                .collect(Collectors.toMap(Target::id, Target::estimate));
        for (Candidate candidate : candidates) {
            int id = candidate.evidence().getOrDefault("id", 0.0).intValue();
            rows.remove(id);
            Fragment own = seen.computeIfAbsent(
                    -candidate.evidence().getOrDefault("track", 0.0).intValue(), unused -> new Fragment());
            own.ownId = id;
            Tags tags = all.targets().stream()
                    .filter(target -> target.id() == id)
                    .map(target -> target.estimate().tags())
                    .findFirst()
                    .orElse(Tags.NONE);
            own.sights.put(
                    number,
                    sight(
                            frame,
                            new Estimate(candidate.box(), true, Weighing.probability(candidate.logOdds())).tagged(tags),
                            false));
        }
        if (seen.keySet().stream().limit(1).allMatch(key -> key >= 0)) {
            // Its own rows are what it believes in, whatever their scores.
            rows.forEach((id, row) -> {
                seen.computeIfAbsent(id, unused -> new Fragment()).ownId = id;
                requireNonNull(seen.get(id))
                        .sights
                        .put(
                                number,
                                sight(frame, row.withConfidence(Math.max(0.75, Math.min(1, row.confidence()))), false));
            });
        }
        keys.stream()
                .filter(key -> key.frame() == number && key.visible())
                .forEach(key ->
                        keySights.put(key, sight(frame, new Estimate(key.box(), true, 1).tagged(key.tags()), true)));
    }

    /** Each target's rows by their frames, by id, and the ids of the keyed targets that the tracker has never found. */
    public record Solution(Map<Integer, NavigableMap<Integer, Estimate>> tracks, Set<Integer> unfound) {}

    public Solution solve() {
        List<Fragment> joined = Joining.of(seen.values().stream()
                        .map(WholeCrowd::trimmed)
                        .filter(each -> !each.sights.isEmpty() && each.worth() > -LEAST_WORTH)
                        .toList())
                .stream()
                .filter(each -> each.worth() >= Math.min(LEAST_WORTH, shifts.size() / 10.0))
                .sorted(Comparator.comparingInt(Fragment::first).thenComparingInt(each -> each.ownId))
                .toList();
        IntStream.range(0, joined.size()).forEach(i -> joined.get(i).ownId = i + 1);
        KeyedFragments keyed = new KeyedFragments(joined);
        Set<Integer> unfound = keySights.keySet().stream().map(Key::id).collect(Collectors.toCollection(TreeSet::new));
        keySights.forEach((key, sight) ->
                unfound.removeIf(id -> id == key.id() && (keyed.holds(key.frame(), sight) || id <= joined.size())));
        Map<Key, Fragment.Sight> found = new LinkedHashMap<>(keySights);
        found.keySet().removeIf(key -> unfound.contains(key.id()));
        Map<Integer, NavigableMap<Integer, Estimate>> tracks = new TreeMap<>();
        List<Fragment> all = found.isEmpty() ? joined : keyed.obeying(found);
        Set<Integer> taken = Stream.concat(unfound.stream(), all.stream().map(each -> each.keyedId))
                .collect(Collectors.toSet());
        int next = Math.max(joined.size(), keys.stream().mapToInt(Key::id).max().orElse(0));
        for (Fragment each : all) {
            tracks.put(
                    each.keyedId >= 0 ? each.keyedId : each.ownId > 0 && taken.add(each.ownId) ? each.ownId : ++next,
                    rows(each));
        }
        Key.byTarget(keys)
                .forEach((id, own) -> own.values().stream()
                        .filter(key -> !key.visible() && tracks.containsKey(id))
                        .forEach(key -> requireNonNull(tracks.get(id))
                                .subMap(
                                        key.frame(),
                                        Objects.requireNonNullElse(own.higherKey(key.frame()), Integer.MAX_VALUE))
                                .clear()));
        return new Solution(tracks, unfound);
    }

    @Override
    public void close() {
        looks.close();
    }

    /** A copy without its doubtful boxes. */
    private static Fragment trimmed(Fragment track) {
        Fragment copy = new Fragment();
        copy.ownId = track.ownId;
        copy.sights.putAll(track.sights);
        copy.sights.values().removeIf(sight -> sight.estimate().confidence() < LEAST_CONFIDENCE);
        for (NavigableMap<Integer, Fragment.Sight> inward : List.of(copy.sights, copy.sights.descendingMap())) {
            while (!inward.isEmpty()
                    && inward.firstEntry().getValue().estimate().confidence() < END_CONFIDENCE) {
                inward.pollFirstEntry();
            }
        }
        return copy;
    }

    /** Smoothed, with straight lines over its gaps, and with the class of its vote. */
    private NavigableMap<Integer, Estimate> rows(Fragment track) {
        ClassVote vote = new ClassVote();
        track.sights
                .values()
                .forEach(sight ->
                        vote.add(sight.estimate().tags().className(), sight.isKey() ? track.sights.size() : 1));
        Tags tags = track.sights.values().stream()
                .filter(Fragment.Sight::isKey)
                .map(sight -> sight.estimate().tags())
                .filter(own -> !own.equals(Tags.NONE))
                .findFirst()
                .map(own -> new Tags(own.name(), vote.winner().className(), own.attributes()))
                .orElse(vote.winner());
        NavigableMap<Integer, Box> smooth = new TreeMap<>();
        int reach = (int) Math.ceil(3 * SMOOTHING);
        track.sights.forEach((frame, sight) -> smooth.put(
                frame,
                sight.isKey()
                        ? sight.box()
                        : Fragment.fitted(
                                track.sights
                                        .subMap(frame - reach, true, frame + reach, true)
                                        .entrySet(),
                                frame,
                                other -> StrictMath.exp(-Math.pow((other - frame) / SMOOTHING, 2) / 2))));
        smooth.replaceAll((frame, box) -> Optional.of(
                        requireNonNull(track.sights.get(frame)).box())
                .filter(own -> own.overlap(box) < FAITHFUL)
                .orElse(box));
        NavigableMap<Integer, Estimate> rows = new TreeMap<>();
        for (int frame = track.first(); frame <= track.last(); frame++) {
            Map.Entry<Integer, Box> before = requireNonNull(smooth.floorEntry(frame));
            Map.Entry<Integer, Box> after = requireNonNull(smooth.ceilingEntry(frame));
            Fragment.Sight sight = track.sights.get(frame);
            double[] shift = requireNonNull(shifts.get(frame));
            Box box = (sight != null
                            ? before.getValue()
                            : before.getValue()
                                    .toward(
                                            after.getValue(),
                                            (double) (frame - before.getKey()) / (after.getKey() - before.getKey())))
                    .shifted(shift[0], shift[1]);
            double confidence = sight != null
                    ? sight.estimate().confidence()
                    : Weighing.probability(
                            2.5 - StrictMath.log(Math.min(frame - before.getKey(), after.getKey() - frame)));
            rows.put(
                    frame,
                    sight != null && sight.isKey()
                            ? sight.estimate().tagged(tags)
                            : new Estimate(box, true, confidence).tagged(tags));
        }
        return rows;
    }

    private Fragment.Sight sight(Frame frame, Estimate estimate, boolean isKey) {
        double[] shift = requireNonNull(shifts.get(frame.number()));
        return new Fragment.Sight(
                estimate, estimate.box().shifted(-shift[0], -shift[1]), looks.of(frame, estimate.box()), isKey);
    }
}
