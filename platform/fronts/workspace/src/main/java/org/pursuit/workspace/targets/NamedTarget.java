package org.pursuit.workspace.targets;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pursuit.api.Box;
import org.pursuit.files.boxes.Key;

/**
 * One thing to follow. Its id gives its colour.
 *
 * @param keys the user's boxes by frame; from {@link Box#NONE} on, it is hidden
 */
public record NamedTarget(int id, String name, boolean shown, NavigableMap<Integer, Box> keys) {
    public NamedTarget {
        Objects.requireNonNull(name);
        keys = Collections.unmodifiableNavigableMap(new TreeMap<>(keys));
        keys.forEach((frame, box) -> key(id, name, frame, box));
    }

    public static NamedTarget of(int id) {
        return new NamedTarget(id, "target " + id, true, new TreeMap<>());
    }

    public NamedTarget named(String newName) {
        return new NamedTarget(id, newName, shown, keys);
    }

    public NamedTarget showing(boolean on) {
        return new NamedTarget(id, name, on, keys);
    }

    public NamedTarget keyed(int frame, Box box) {
        return editing(all -> all.put(frame, box));
    }

    public NamedTarget editing(Consumer<NavigableMap<Integer, Box>> edit) {
        NavigableMap<Integer, Box> edited = new TreeMap<>(keys);
        edit.accept(edited);
        return new NamedTarget(id, name, shown, edited);
    }

    /** Whether the user has said that it does not show in a frame. */
    public boolean isKeyedHidden(int frame) {
        Map.Entry<Integer, Box> latest = keys.floorEntry(frame);
        return latest != null && !latest.getValue().isProper();
    }

    /** Its keys from one frame to another, both included. */
    public List<Key> keysIn(int from, int to) {
        return keys.subMap(from, true, to, true).entrySet().stream()
                .map(each -> key(id, name, each.getKey(), each.getValue()))
                .toList();
    }

    private static Key key(int id, String name, int frame, Box box) {
        return new Key(frame, id, box, box.isProper(), name + " in frame " + frame);
    }
}
