package org.pursuit.experiments.targets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Frame;
import org.pursuit.api.Label;
import org.pursuit.experiments.solving.Tracklet;
import org.pursuit.files.boxes.Key;

/**
 * What one tracker, with one seed, has seen of one clip from its keys. Whoever keeps it between runs has only the way from a
 * new key tracked, and gets the same result as from scratch. Any thread may use it.
 */
public final class Tracklets {
    private record Start(int id, int frame, Label label, int direction) {
        Start(Key key, int direction) {
            this(key.id(), key.frame(), key.label(), direction);
        }
    }

    private final Map<Start, Tracklet> kept = new HashMap<>();
    private final List<Double> times = new ArrayList<>();
    private @Nullable Object madeBy;
    private int length = Integer.MAX_VALUE;

    /** Drops all that it has, unless it was made by the same tracker on the same footage. */
    synchronized Tracklets of(Object maker) {
        if (!maker.equals(madeBy)) {
            madeBy = maker;
            kept.clear();
            times.clear();
            length = Integer.MAX_VALUE;
        }
        return this;
    }

    synchronized Optional<Tracklet> from(Key key, int direction) {
        return Optional.ofNullable(kept.get(new Start(key, direction)));
    }

    synchronized Tracklet begin(Key key, int direction) {
        Tracklet tracklet = new Tracklet(key, direction);
        kept.put(new Start(key, direction), tracklet);
        return tracklet;
    }

    /** Forgets those of the keys that are gone, so that memory does not grow with the edits. */
    public synchronized void retain(List<Key> keys) {
        kept.keySet()
                .retainAll(keys.stream()
                        .flatMap(key -> Stream.of(new Start(key, 1), new Start(key, -1)))
                        .collect(Collectors.toSet()));
    }

    synchronized void saw(Frame frame) {
        while (times.size() < frame.number()) {
            times.add(Double.NaN);
        }
        times.set(frame.number() - 1, frame.time());
    }

    synchronized void endsAt(int frame) {
        length = frame;
    }

    /** The footage's, once its end has been seen. */
    synchronized int length() {
        return length;
    }

    /** The last frame that has been seen. */
    synchronized int reached() {
        return times.size();
    }

    /** NaN for a frame that has not been seen. */
    synchronized double time(int frame) {
        return frame <= times.size() ? times.get(frame - 1) : Double.NaN;
    }
}
