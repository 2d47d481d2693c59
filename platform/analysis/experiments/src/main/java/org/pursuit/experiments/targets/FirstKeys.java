package org.pursuit.experiments.targets;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Sighting;
import org.pursuit.api.Tags;
import org.pursuit.api.Truth;
import org.pursuit.experiments.Clip;
import org.pursuit.files.boxes.Key;

/** Takes targets' first boxes from an annotation. They are all that a tracker learns of it. */
public final class FirstKeys {
    private FirstKeys() {}

    /** Boxes in one frame, with the ids after those of some keys. */
    public static List<Key> drawn(List<Box> boxes, int frame, List<Key> keys) {
        int taken = keys.stream().mapToInt(Key::id).max().orElse(0);
        return Stream.concat(
                        keys.stream(),
                        IntStream.range(0, boxes.size())
                                .mapToObj(i -> new Key(frame, taken + i + 1, boxes.get(i), true, "box " + (i + 1))))
                .toList();
    }

    /** Each target's first box within a span. A tracker that finds its own targets gets only a lone one that is there at the start. */
    public static List<Key> of(Clip clip, Span span, boolean findsTargets) {
        Truth truth = clip.truth().orElse(Truth.NONE);
        String source = clip.name() + "'s annotation";
        Box given = clip.address().box();
        if (given != null) {
            return drawn(List.of(given), span.from(), List.of());
        }
        Map<Integer, Key> keys = new TreeMap<>();
        IntStream.rangeClosed(span.from(), Math.min(findsTargets ? span.from() : span.to(), truth.length()))
                .filter(frame -> truth.at(frame).isVisible())
                .findFirst()
                .ifPresent(frame -> keys.put(
                        1,
                        new Key(
                                frame,
                                1,
                                truth.at(frame).box(),
                                true,
                                source,
                                truth.at(frame).outline(),
                                Tags.NONE)));
        truth.crowd().stream()
                .filter(each -> !findsTargets
                        && each.marked()
                        && each.category() <= Sighting.PEDESTRIAN
                        && each.frame() >= span.from()
                        && each.frame() <= span.to()
                        && Math.min(each.box().width(), each.box().height()) >= 1)
                .forEach(each ->
                        keys.computeIfAbsent(each.id(), id -> new Key(each.frame(), id, each.box(), true, source)));
        if (keys.isEmpty() && !findsTargets) {
            throw new InputException(clip.name() + " has no annotation with a first box"
                    + (span.from() > 1 ? " from frame " + span.from() : "") + "; give --box x,y,w,h");
        }
        return List.copyOf(keys.values());
    }

    /** The keys of some ids, or all if none is named. */
    public static List<Key> picked(List<Key> keys, List<String> wanted) {
        List<String> ids =
                keys.stream().map(key -> String.valueOf(key.id())).distinct().toList();
        wanted.stream().filter(id -> !ids.contains(id)).findFirst().ifPresent(id -> {
            throw new InputException("there is no target " + id + "; choose from " + String.join(", ", ids));
        });
        return keys.stream()
                .filter(key -> wanted.isEmpty() || wanted.contains(String.valueOf(key.id())))
                .toList();
    }
}
