package org.pursuit.scenes.stress;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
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

    /** A video can only be decoded forward, so it is reversed in runs of this many frames. */
    private static final int RUN = 16;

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
        AtomicInteger end = new AtomicInteger(last);
        return () -> {
            if (run.isEmpty() && end.get() > 0) {
                int from = Math.max(1, end.get() - RUN + 1);
                try (FrameStream frames = source.openFrom(from)) {
                    for (int number = from; number <= end.get(); number++) {
                        Frame frame = frames.next();
                        if (frame == null) {
                            throw new InputException(source.name() + " has no frame " + number
                                    + ", so it cannot be reversed; give it a label for each frame");
                        }
                        run.push(frame);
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
