package org.pursuit.files.boxes;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;

/**
 * A target's place in one frame, as a user gave it. A target starts at its first key, and is corrected at each later one.
 *
 * @param box {@link Box#NONE} is allowed where it is hidden
 * @param visible if false, the target is hidden from here to its next key
 * @param source where it was given, for errors, as in "keys.csv, line 3"
 */
public record Key(int frame, int id, Box box, boolean visible, String source) {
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
        return targets;
    }

    public InputException error(String problem) {
        return new InputException(source + ": " + problem);
    }
}
