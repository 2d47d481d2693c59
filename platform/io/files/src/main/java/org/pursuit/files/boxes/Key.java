package org.pursuit.files.boxes;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Outline;
import org.pursuit.api.Tags;

/**
 * A target's place in one frame, as a user gave it. A target starts at its first key, and is corrected at each later one.
 *
 * @param box {@link Box#NONE} is allowed where it is hidden
 * @param visible if false, the target is hidden from here to its next key
 * @param source where it was given, for errors, as in "keys.csv, line 3"
 * @param outline the target's mask or polygon, if that was given
 */
public record Key(
        int frame,
        int id,
        Box box,
        boolean visible,
        String source,
        @Nullable Outline outline,
        Tags tags) {

    public Key(int frame, int id, Box box, boolean visible, String source) {
        this(frame, id, box, visible, source, null, Tags.NONE);
    }

    public Key {
        if (frame < 1 || id < 0) {
            throw new InputException(source + ": frames count from 1, and ids from 0 or 1; correct it");
        }
        if (visible && (!box.isProper() || Math.min(box.width(), box.height()) < 0.5)) {
            throw new InputException(
                    source + ": the box " + TrackFormat.numbers(box.x(), box.y(), box.width(), box.height())
                            + " has no area; give x,y,w,h in pixels");
        }
    }

    /** Each target's keys by their frames. */
    public static NavigableMap<Integer, NavigableMap<Integer, Key>> byTarget(List<Key> keys) {
        NavigableMap<Integer, NavigableMap<Integer, Key>> targets = new TreeMap<>();
        for (Key key : keys) {
            Key earlier = targets.computeIfAbsent(key.id, id -> new TreeMap<>()).put(key.frame, key);
            if (earlier != null) {
                throw key.error("target " + key.id + " already has a key in frame " + key.frame + " (" + earlier.source
                        + "); remove one");
            }
        }
        requireFew(keys);
        return targets;
    }

    /** Each target that is in sight has a tracker of its own. */
    private static void requireFew(List<Key> keys) {
        Set<Integer> followed = new HashSet<>();
        for (Key key : keys.stream()
                .sorted(Comparator.comparingInt(Key::frame).thenComparing(Key::visible))
                .toList()) {
            if (!key.visible) {
                followed.remove(key.id);
            } else if (followed.add(key.id) && followed.size() > BoxTable.MOST_TARGETS) {
                throw key.error("frame " + key.frame + " is over the limit of " + BoxTable.MOST_TARGETS
                        + " targets; end some with a key that is not visible, or follow them in parts");
            }
        }
    }

    /** All that a tracker learns of it. */
    public Label label() {
        return Label.visible(box).outlined(outline);
    }

    public InputException error(String problem) {
        return new InputException(source + ": " + problem);
    }
}
