package org.pursuit.experiments.targets;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.solving.Stretch;
import org.pursuit.files.boxes.Key;

/** All targets' keys on a clip, and the frames that get rows. */
record Keys(Clip clip, NavigableMap<Integer, NavigableMap<Integer, Key>> targets, Span span) {
    Keys(Clip clip, List<Key> keys, Span span) {
        this(clip, Key.byTarget(keys), span);
        keys.stream()
                .max(Comparator.comparingInt(Key::frame))
                .filter(key -> key.frame() > 1 && !Span.has(clip, key.frame()))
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
