package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Mask;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.experiments.Playback;
import org.pursuit.experiments.Run;
import org.pursuit.experiments.masks.Outliner;

/** Gives a keyed run its masks: as it goes if it has one pass, and otherwise once its boxes are settled. */
final class MaskPasses {

    private final Keys keys;
    private final Supplier<Outliner> outliners;
    private final Map<Integer, Estimate> outlined = new ConcurrentHashMap<>();
    private final List<Outliner> used = new ArrayList<>();

    MaskPasses(Keys keys, Supplier<Outliner> outliners) {
        this.keys = keys;
        this.outliners = outliners;
    }

    /** The boxes come from work that tells a listener of each frame, and can then give the track. */
    void follow(Consumer<KeyedRun.Listener> boxes, boolean onePass, Supplier<Track> track, KeyedRun.Listener listener) {
        // It is made first, so that a missing model is named before the work.
        try (Outliner forwards = open()) {
            if (onePass) {
                boxes.accept(
                        (frame, estimate, runs) -> listener.frame(frame, outline(forwards, frame, estimate), runs));
                return;
            }
            boxes.accept(listener);
            Track settled = track.get();
            pass(
                    forwards,
                    settled,
                    keys.span().from(),
                    settled.length(),
                    (id, frame) -> frame >= firstKey(id),
                    listener);
            int latestStart = Math.min(
                    settled.length(),
                    keys.targets().values().stream()
                            .mapToInt(NavigableMap::firstKey)
                            .max()
                            .orElse(0));
            if (keys.span().backwards() && latestStart > keys.span().from()) {
                try (Outliner backwards = open()) {
                    pass(
                            backwards,
                            settled,
                            latestStart,
                            keys.span().from(),
                            (id, frame) -> frame <= firstKey(id),
                            listener);
                }
            }
        }
    }

    /** A track with the masks so far. */
    Track laidOver(Track boxes) {
        return new Track(
                IntStream.rangeClosed(1, boxes.length())
                        .mapToObj(frame -> frame < keys.span().from()
                                ? boxes.at(frame)
                                : outlined.getOrDefault(frame, boxes.at(frame)))
                        .toList(),
                boxes.times());
    }

    Run.Stats addedTo(Run.Stats stats) {
        Run.Stats all = stats;
        for (Outliner outliner : used) {
            all = outliner.addedTo(all);
        }
        return all;
    }

    private Outliner open() {
        used.add(outliners.get());
        return used.get(used.size() - 1);
    }

    /** Of the other targets, those that have their masks keep them. */
    private void pass(
            Outliner outliner,
            Track track,
            int from,
            int to,
            BiPredicate<Integer, Integer> due,
            KeyedRun.Listener listener) {
        try (FrameStream frames = Playback.between(keys.clip(), from, to)) {
            for (Frame frame = frames.next(); frame != null; frame = frames.next()) {
                int number = frame.number();
                List<Target> all =
                        outlined.getOrDefault(number, track.at(number)).targets();
                List<Target> settled = all.stream()
                        .filter(target -> !due.test(target.id(), number))
                        .toList();
                Mask taken = to < from
                        ? settled.stream()
                                .map(target -> target.estimate().mask())
                                .reduce(Mask.EMPTY, Mask::plus)
                        : Mask.EMPTY;
                Estimate done = outliner.outline(
                        frame,
                        Estimate.of(all.stream()
                                .filter(target -> due.test(target.id(), number))
                                .toList()),
                        keys.outlines(number));
                outlined.put(
                        number,
                        Estimate.of(Stream.concat(
                                        settled.stream(),
                                        done.targets().stream()
                                                .map(each -> taken.isEmpty()
                                                                || !each.estimate()
                                                                        .visible()
                                                        ? each
                                                        : new Target(
                                                                each.id(),
                                                                each.estimate()
                                                                        .masked(each.estimate()
                                                                                .mask()
                                                                                .minus(taken)))))
                                .sorted(Comparator.comparingInt(Target::id))
                                .toList()));
                listener.frame(frame, requireNonNull(outlined.get(number)), Map.of());
            }
        }
    }

    private Estimate outline(Outliner outliner, Frame frame, Estimate estimate) {
        Estimate done = outliner.outline(frame, estimate, keys.outlines(frame.number()));
        outlined.put(frame.number(), done);
        return done;
    }

    private int firstKey(int id) {
        return keys.targets().containsKey(id) ? keys.of(id).firstKey() : 0;
    }
}
