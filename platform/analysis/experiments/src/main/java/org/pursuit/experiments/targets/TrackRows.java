package org.pursuit.experiments.targets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.Frame;
import org.pursuit.api.Tags;
import org.pursuit.api.Target;
import org.pursuit.api.Track;
import org.pursuit.files.boxes.Key;

/** A track that is filled in out of order. One thread writes, and any may read. */
final class TrackRows {
    private final Keys keys;
    private final List<Estimate> frames = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();

    TrackRows(Keys keys) {
        this.keys = keys;
    }

    synchronized void reach(int frame, double time) {
        while (frames.size() < frame) {
            frames.add(Estimate.NOBODY);
            times.add(Double.NaN);
        }
        times.set(frame - 1, time);
    }

    synchronized void put(Frame frame, Estimate whole) {
        reach(frame.number(), frame.time());
        frames.set(frame.number() - 1, whole);
    }

    /** A key with no box takes its target's last. */
    synchronized void put(int frame, Key key) {
        Stream<Box> before = frame == 1
                ? Stream.empty()
                : at(frame - 1).targets().stream()
                        .filter(target -> target.id() == key.id())
                        .map(target -> target.estimate().box());
        Stream.concat(Stream.of(key.box()), before)
                .filter(Box::isProper)
                .findFirst()
                .ifPresent(box -> put(frame, key.id(), new Estimate(box, key.visible(), key.visible() ? 1 : 0)));
    }

    synchronized void put(int frame, int id, Estimate estimate) {
        frames.set(
                frame - 1,
                Estimate.of(Stream.concat(
                                at(frame).targets().stream().filter(target -> target.id() != id),
                                Stream.of(new Target(
                                        id,
                                        estimate.tags().equals(Tags.NONE)
                                                ? estimate.tagged(keys.tags(id, frame))
                                                : estimate)))
                        .sorted(Comparator.comparingInt(Target::id))
                        .toList()));
    }

    synchronized Estimate at(int frame) {
        return frames.get(frame - 1);
    }

    synchronized Track track() {
        Span span = keys.span();
        int length = Math.min(frames.size(), span.to());
        return new Track(
                IntStream.rangeClosed(1, length)
                        .mapToObj(frame -> frame < span.from() ? Estimate.NOBODY : at(frame))
                        .toList(),
                times.subList(0, length));
    }
}
