package org.pursuit.workspace.targets;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.pursuit.api.Box;
import org.pursuit.api.Mask;
import org.pursuit.api.Outline;
import org.pursuit.api.Tags;
import org.pursuit.files.boxes.Key;

/**
 * One thing to follow. Its id gives its colour. The last three parts are new in format 3.
 *
 * @param keys the user's boxes by frame; from {@link Box#NONE} on, it is hidden
 * @param masks those of some keys
 * @param checked the rows that the user has approved, which then act as keys
 */
public record NamedTarget(
        int id,
        String name,
        boolean shown,
        NavigableMap<Integer, Box> keys,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String className,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) Map<Integer, Outline> masks,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) NavigableMap<Integer, Box> checked) {
    public NamedTarget {
        Objects.requireNonNull(name);
        keys = Collections.unmodifiableNavigableMap(new TreeMap<>(keys));
        keys.forEach((frame, box) -> new Key(frame, id, box, box.isProper(), name + " in frame " + frame));
        className = Objects.requireNonNullElse(className, "");
        masks = new TreeMap<>(Objects.requireNonNullElse(masks, Map.of()));
        masks.keySet().retainAll(keys.keySet());
        checked = Collections.unmodifiableNavigableMap(
                new TreeMap<>(Objects.requireNonNullElse(checked, Collections.emptyNavigableMap())));
    }

    public static NamedTarget of(int id) {
        return new NamedTarget(id, usualName(id), true, new TreeMap<>(), "", Map.of(), new TreeMap<>());
    }

    public NamedTarget named(String newName) {
        return new NamedTarget(id, newName, shown, keys, className, masks, checked);
    }

    public NamedTarget classed(String newClass) {
        return new NamedTarget(id, name, shown, keys, newClass, masks, checked);
    }

    public NamedTarget showing(boolean on) {
        return new NamedTarget(id, name, on, keys, className, masks, checked);
    }

    /** A mask in that frame goes where its box does. */
    public NamedTarget keyed(int frame, Box box) {
        Map<Integer, Outline> moved = new TreeMap<>(masks);
        moved.computeIfPresent(
                frame,
                (same, mask) ->
                        box.isProper() ? Mask.of(mask).carried(mask.box(), box).outline() : null);
        return new NamedTarget(id, name, shown, edited(keys, all -> all.put(frame, box)), className, moved, checked);
    }

    public NamedTarget masked(int frame, Mask mask) {
        return new NamedTarget(
                id,
                name,
                shown,
                edited(keys, all -> all.put(frame, mask.box())),
                className,
                edited(masks, all -> all.put(frame, mask.outline())),
                checked);
    }

    public NamedTarget editing(Consumer<NavigableMap<Integer, Box>> edit) {
        return new NamedTarget(id, name, shown, edited(keys, edit), className, masks, checked);
    }

    public NamedTarget checking(Consumer<NavigableMap<Integer, Box>> edit) {
        return new NamedTarget(id, name, shown, keys, className, masks, edited(checked, edit));
    }

    /** From a frame on, it has another target's keys, masks and checked rows in place of its own. */
    public NamedTarget continuedAs(NamedTarget other, int frame) {
        return new NamedTarget(
                id,
                name,
                shown,
                spliced(keys, other.keys, frame),
                className,
                spliced(masks, other.masks, frame),
                spliced(checked, other.checked, frame));
    }

    /** It also has another target's masks and checked rows, where it has none. */
    NamedTarget joinedBy(NamedTarget other) {
        return new NamedTarget(
                id,
                name,
                shown,
                keys,
                className,
                edited(masks, all -> other.masks.forEach(all::putIfAbsent)),
                edited(
                        checked,
                        all -> other.checked.forEach((frame, box) ->
                                all.merge(frame, box, (own, second) -> own.isProper() ? own : second))));
    }

    /** All that a track must obey: the keys, and the checked rows. */
    public NavigableMap<Integer, Box> fixed() {
        return checked.isEmpty() ? keys : edited(keys, all -> all.putAll(checked));
    }

    /** Whether the user has said that it does not show in a frame. */
    public boolean isKeyedHidden(int frame) {
        Map.Entry<Integer, Box> key = keys.floorEntry(frame);
        Map.Entry<Integer, Box> row = checked.floorEntry(frame);
        Map.Entry<Integer, Box> latest = row != null && (key == null || row.getKey() >= key.getKey()) ? row : key;
        return latest != null && !latest.getValue().isProper();
    }

    /** Its keys and checked rows from one frame to another, both included. */
    public List<Key> keysIn(int from, int to) {
        return fixed().subMap(from, true, to, true).entrySet().stream()
                .map(each -> new Key(
                        each.getKey(),
                        id,
                        each.getValue(),
                        each.getValue().isProper(),
                        name + " in frame " + each.getKey(),
                        masks.get(each.getKey()),
                        Tags.NONE))
                .toList();
    }

    /** Some tags, with the name and the class that the user has given. */
    public Tags over(Tags own) {
        return new Tags(
                name.equals(usualName(id)) ? own.name() : name,
                className.isEmpty() ? own.className() : className,
                own.attributes());
    }

    boolean fitsFormatTwo() {
        return className.isEmpty() && masks.isEmpty() && checked.isEmpty();
    }

    private static String usualName(int id) {
        return "target " + id;
    }

    private static <T> NavigableMap<Integer, T> spliced(Map<Integer, T> own, Map<Integer, T> other, int frame) {
        return edited(own, all -> {
            all.tailMap(frame).clear();
            all.putAll(new TreeMap<>(other).tailMap(frame));
        });
    }

    private static <T> NavigableMap<Integer, T> edited(Map<Integer, T> map, Consumer<NavigableMap<Integer, T>> edit) {
        NavigableMap<Integer, T> copy = new TreeMap<>(map);
        edit.accept(copy);
        return copy;
    }
}
