package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Outline;
import org.pursuit.api.Tags;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.solving.Stretch;
import org.pursuit.files.boxes.Key;

/** All targets' keys on a clip, and the frames that get rows. */
record Keys(
        Clip clip,
        NavigableMap<Integer, NavigableMap<Integer, Key>> targets,
        Map<Integer, NavigableMap<Integer, Tags>> tags,
        Span span) {
    Keys(Clip clip, List<Key> keys, Span span) {
        this(clip, Key.byTarget(keys), tagsOf(keys), span);
        keys.stream()
                .max(Comparator.comparingInt(Key::frame))
                .filter(key -> key.frame() > 1 && !clip.address().isLive() && !Span.has(clip, key.frame()))
                .ifPresent(key -> {
                    throw beyondTheEnd(key);
                });
        if (!keys.isEmpty() && !span.backwards() && keys.stream().allMatch(key -> key.frame() > span.to())) {
            throw keys.get(0).error("no target has begun by frame " + span.to() + "; end later, or track backwards");
        }
    }

    Stream<Key> all() {
        return targets.values().stream().flatMap(keys -> keys.values().stream());
    }

    NavigableMap<Integer, Key> of(int id) {
        return requireNonNull(targets.get(id));
    }

    /** The masks and polygons that the keys give in a frame, by id. */
    Map<Integer, Outline> outlines(int frame) {
        Map<Integer, Outline> outlines = new HashMap<>();
        targets.forEach((id, own) ->
                Optional.ofNullable(own.get(frame)).map(Key::outline).ifPresent(outline -> outlines.put(id, outline)));
        return outlines;
    }

    /** What the keys up to a frame say of a target. A key that says nothing changes nothing. */
    Tags tags(int id, int frame) {
        NavigableMap<Integer, Tags> own = tags.get(id);
        return own == null
                ? Tags.NONE
                : Objects.requireNonNullElse(own.floorEntry(frame), own.firstEntry())
                        .getValue();
    }

    private static Map<Integer, NavigableMap<Integer, Tags>> tagsOf(List<Key> keys) {
        Map<Integer, NavigableMap<Integer, Tags>> tags = new HashMap<>();
        keys.stream()
                .filter(key -> !key.tags().equals(Tags.NONE))
                .forEach(key ->
                        tags.computeIfAbsent(key.id(), id -> new TreeMap<>()).put(key.frame(), key.tags()));
        return tags;
    }

    /** Those that reach into the span, in footage of some length. */
    List<Stretch> stretches(int length) {
        return targets.values().stream()
                .flatMap(keys -> Stretch.of(keys, span.from(), Math.min(length, span.to()), span.backwards()).stream())
                .toList();
    }

    /** Writes the rows that keys give in a frame: their own, and those of the targets that they hide. */
    void write(TrackRows rows, int frame) {
        targets.values()
                .forEach(keys -> Optional.ofNullable(keys.floorEntry(frame))
                        .map(Map.Entry::getValue)
                        .filter(key -> key.frame() == frame || !key.visible())
                        .ifPresent(key -> rows.put(frame, key)));
    }

    void requireInside(Box image) {
        all().filter(key -> key.visible() && key.box().sharedArea(image) == 0)
                .findFirst()
                .ifPresent(key -> {
                    throw key.error("the box lies outside the image of " + (int) image.width() + " x "
                            + (int) image.height() + " pixels; give x,y,w,h within it");
                });
    }

    /** Fails if the footage has ended before a key that was to be reached. */
    void requireReached(int reached, int wanted) {
        all().filter(key -> key.frame() > reached && key.frame() <= wanted)
                .findFirst()
                .ifPresent(key -> {
                    throw beyondTheEnd(key);
                });
    }

    private InputException beyondTheEnd(Key key) {
        return key.error(
                "frame " + key.frame() + " lies beyond the end of " + clip.name() + "; correct or remove that key");
    }
}
