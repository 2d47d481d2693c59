package org.pursuit.scenes.stress;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;

/** A changed sequence, numbered afresh. The first frame stays as it is, because trackers learn the target from it. */
record AlteredSequence(Sequence source, String name, String fingerprint, Alteration alteration) implements Sequence {
    @Override
    public int length() {
        return (int) kept(source.length()).count();
    }

    @Override
    public double framesPerSecond() {
        return source.framesPerSecond();
    }

    @Override
    public Optional<Truth> truth() {
        return source.truth()
                .map(truth -> new Truth(
                        kept(truth.length())
                                .mapToObj(frame -> truth.at(frame)
                                        .coveredBy(
                                                covered(frame, truth.at(frame).box())))
                                .toList(),
                        crowd(truth)));
    }

    private List<Sighting> crowd(Truth truth) {
        int[] kept = kept(truth.length()).toArray();
        return truth.crowd().stream()
                .filter(each -> alteration.keeps(each.frame()))
                .map(each -> new Sighting(
                        Arrays.binarySearch(kept, each.frame()) + 1,
                        each.id(),
                        each.box(),
                        each.marked(),
                        covered(each.frame(), each.box()) > 0.5 ? Sighting.DISTRACTOR : each.category(),
                        each.className()))
                .toList();
    }

    private double covered(int frame, Box target) {
        return frame == 1 ? 0 : alteration.covered(frame, target);
    }

    @Override
    public FrameStream open() {
        FrameStream frames = source.open();
        return new FrameStream() {
            private int given;

            @Override
            public @Nullable Frame next() {
                Frame frame = frames.next();
                while (frame != null && !alteration.keeps(frame.number())) {
                    frame = frames.next();
                }
                given++;
                return frame == null || given == 1
                        ? frame
                        : alteration.apply(frame).withNumber(given);
            }

            @Override
            public List<String> warnings() {
                return frames.warnings();
            }

            @Override
            public void close() {
                frames.close();
            }
        };
    }

    private IntStream kept(int length) {
        return IntStream.rangeClosed(1, length).filter(alteration::keeps);
    }
}
