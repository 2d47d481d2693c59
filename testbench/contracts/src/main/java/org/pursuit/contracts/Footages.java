package org.pursuit.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Sequence;
import org.pursuit.scenes.Scenes;

/** The suites' rendered footage. */
final class Footages {
    static final Box TARGET = Box.centred(150, 120, 48, 56);

    /** Thin, tiny, fractional, partly outside, and as large as the image. */
    static final List<Box> AWKWARD = List.of(
            new Box(150, 80, 2, 90),
            new Box(100, 120, 120, 1),
            new Box(150, 120, 3, 3),
            new Box(150, 120, 1, 1),
            new Box(126.37, 92.61, 47.25, 55.5),
            new Box(-25, -30, 48, 56),
            new Box(300, 220, 48, 56),
            new Box(0, 0, 320, 240));

    private Footages() {}

    static List<Frame> following(IntFunction<Box> path, int length, boolean withDepth) {
        return all(Scenes.following(path, length, withDepth, 1));
    }

    static List<Frame> all(Sequence sequence) {
        List<Frame> frames = new ArrayList<>();
        try (FrameStream stream = sequence.open()) {
            for (Frame frame = stream.next(); frame != null; frame = stream.next()) {
                frames.add(frame);
            }
        }
        return frames;
    }

    static Frame grey(Frame frame) {
        byte[] rgb = new byte[frame.rgb().length];
        for (int i = 0; i < rgb.length; i++) {
            int row = i / 3 / frame.width();
            rgb[i] = (byte) (255 * frame.greyAt(i / 3 % frame.width(), row));
        }
        return frame.withRgb(rgb);
    }

    /** Black, with no depth readings. */
    static Frame black(Frame frame) {
        Frame dark = frame.withRgb(new byte[frame.rgb().length]);
        return frame.hasDepth() ? dark.withDepth(new short[frame.depth().length]) : dark;
    }
}
