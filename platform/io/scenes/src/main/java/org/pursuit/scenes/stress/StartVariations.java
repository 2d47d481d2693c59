package org.pursuit.scenes.stress;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Parameter;
import org.pursuit.api.Sequence;
import org.pursuit.api.Settings;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;

/** The same pictures from another start: later, at the end, or from a careless first box. */
record StartVariations(Sequence source, String name, String fingerprint) {
    static final Parameter<Double> RIGHT = Parameter.number("right", 0.1, -1, 1, "How far the box moves to the right.")
            .in("box widths");
    static final Parameter<Double> DOWN =
            Parameter.number("down", 0.1, -1, 1, "How far the box moves down.").in("box heights");
    static final Parameter<Double> SCALE = Parameter.number("scale", 1, 0.1, 10, "The factor on its sides.");

    static final Parameter<Integer> ID = Parameter.integer("id", 1, 0, Integer.MAX_VALUE, "Its id in the annotation.");

    /** A video can only be decoded forward, so it is reversed in runs of frames that fill so many bytes. */
    private static final long RUN_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 16);

    private record Recut(
            String name,
            String fingerprint,
            int length,
            double framesPerSecond,
            Optional<Truth> truth,
            IntFunction<FrameStream> opener)
            implements Sequence {
        @Override
        public FrameStream open() {
            return openFrom(1);
        }

        @Override
        public FrameStream openFrom(int first) {
            AtomicInteger number = new AtomicInteger(first);
            return opener.apply(first).map(frame -> frame.withNumber(number.getAndIncrement()));
        }
    }

    Sequence late(int from) {
        return recut(
                Math.max(0, source.length() - from + 1),
                truth -> renumbered(
                        truth, truth.length() - from + 1, frame -> frame + from - 1, frame -> frame - from + 1),
                first -> source.openFrom(first + from - 1));
    }

    Sequence target(int id) {
        Truth crowd = source.truth().orElse(Truth.NONE);
        NavigableMap<Integer, Label> boxes = new TreeMap<>();
        crowd.crowd().stream()
                .filter(each -> each.id() == id && each.marked())
                .forEach(each ->
                        boxes.put(each.frame(), new Label(each.box(), Label.State.VISIBLE, covered(each, crowd))));
        if (boxes.isEmpty()) {
            throw new InputException(
                    source.name() + " has no target " + id + " in a crowd's annotation; give the id of one");
        }
        Truth own = new Truth(IntStream.rangeClosed(boxes.firstKey(), boxes.lastKey())
                .mapToObj(frame -> boxes.getOrDefault(frame, Label.hidden(Box.NONE)))
                .toList());
        return recut(
                own.length(),
                unused -> own,
                first -> source.openFrom(first + boxes.firstKey() - 1)
                        .map(frame -> frame.number() > boxes.lastKey() ? null : frame));
    }

    /** Crowds' annotations keep hidden people too. Of two who overlap, the one whose feet are lower is in front. */
    private static double covered(Sighting target, Truth crowd) {
        return crowd.crowdAt(target.frame()).stream()
                .filter(other -> other.box().bottom() > target.box().bottom())
                .mapToDouble(other ->
                        other.box().sharedArea(target.box()) / target.box().area())
                .max()
                .orElse(0);
    }

    Sequence reversed() {
        int length =
                source.truth().map(Truth::length).filter(labels -> labels > 1).orElse(source.length());
        if (length == 0) {
            throw new InputException(
                    source.name() + " has no known length, so it cannot be reversed; give a video or a folder");
        }
        IntUnaryOperator mirror = frame -> length + 1 - frame;
        return recut(
                length,
                truth -> renumbered(truth, length, mirror, mirror),
                first -> backward(mirror.applyAsInt(first)));
    }

    Sequence shifted(Settings settings) {
        return recut(
                source.length(),
                truth -> {
                    Box box = truth.at(1).box();
                    List<Label> labels = new ArrayList<>(truth.labels());
                    if (truth.at(1).isVisible()) {
                        labels.set(
                                0,
                                Label.visible(box.shifted(
                                                settings.get(RIGHT) * box.width(), settings.get(DOWN) * box.height())
                                        .scaled(settings.get(SCALE))));
                    }
                    return new Truth(labels, truth.crowd());
                },
                source::openFrom);
    }

    private Sequence recut(int length, UnaryOperator<Truth> truth, IntFunction<FrameStream> opener) {
        return new Recut(
                name,
                fingerprint,
                length,
                source.framesPerSecond(),
                source.truth().map(truth),
                opener);
    }

    private FrameStream backward(int last) {
        Deque<Frame> run = new ArrayDeque<>();
        AtomicInteger length = new AtomicInteger(1);
        AtomicInteger end = new AtomicInteger(last);
        return () -> {
            if (run.isEmpty() && end.get() > 0) {
                int from = Math.max(1, end.get() - length.get() + 1);
                try (FrameStream frames = source.openFrom(from)) {
                    for (int number = from; number <= end.get(); number++) {
                        Frame frame = frames.next();
                        if (frame == null) {
                            throw new InputException(source.name() + " has no frame " + number
                                    + ", so it cannot be reversed; give it a label for each frame");
                        }
                        run.push(frame);
                        length.set((int) Math.max(1, RUN_BYTES / frame.rgb().length));
                    }
                }
                end.set(from - 1);
            }
            return run.poll();
        };
    }

    private static Truth renumbered(Truth truth, int length, IntUnaryOperator oldOfNew, IntUnaryOperator newOfOld) {
        return new Truth(
                IntStream.rangeClosed(1, length)
                        .map(oldOfNew)
                        .mapToObj(truth::at)
                        .toList(),
                truth.crowd().stream()
                        .map(each -> new Sighting(
                                newOfOld.applyAsInt(each.frame()),
                                each.id(),
                                each.box(),
                                each.marked(),
                                each.category()))
                        .filter(each -> each.frame() > 0)
                        .toList());
    }
}
