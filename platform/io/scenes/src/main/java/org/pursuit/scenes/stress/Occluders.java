package org.pursuit.scenes.stress;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Grid;
import org.pursuit.api.InputException;
import org.pursuit.api.Label;
import org.pursuit.api.Parameter;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.Sequence;
import org.pursuit.api.Settings;
import org.pursuit.scenes.SceneBuilder;
import org.pursuit.scenes.Sprite;

/** Boards in front of the target. The truth places them, so they need an annotated sequence. */
final class Occluders {
    static final Parameter<String> DIRECTION =
            Parameter.choice("direction", "right", List.of("right", "left", "down", "up"), "Where the board moves.");
    static final Parameter<Double> SPEED = Parameter.number("speed", 0.25, 0.01, 100, "How far it slides in a frame.")
            .in("target sizes");
    static final Parameter<Double> WIDTH =
            Parameter.number("width", 1.3, 0.01, 100, "The post's width.").in("target widths");
    static final Parameter<Integer> SEED = Parameter.integer("seed", 1, 0, Integer.MAX_VALUE, "Picks the texture.");

    /** The board's distance as a share of the target's. */
    private static final double NEARNESS = 0.6;

    private static final double TALLER_THAN_ANY_IMAGE = 100_000;

    private Occluders() {}

    /**
     * The board is as large as the target's path through the span. It slides in until it just covers the target, moves
     * on no faster than keeps it covered, and slides away, so that the target is hidden for the span and no longer.
     */
    static Alteration passing(Sequence source, Span span, Settings settings) {
        List<Box> boxes = boxes(source, span);
        Box path = Box.around(boxes.stream()
                .flatMapToDouble(box -> DoubleStream.of(box.x() - 1, box.y() - 1, box.right() + 1, box.bottom() + 1))
                .toArray());
        String direction = settings.get(DIRECTION);
        boolean sideways = direction.equals("right") || direction.equals("left");
        boolean forward = direction.equals("right") || direction.equals("down");
        double step = settings.get(SPEED) * boxes.get(0).size() * (forward ? 1 : -1);
        return board(source, span, settings, frame -> {
            int nearest = Math.max(span.from(), Math.min(span.last(), frame));
            Box target = boxes.get(Math.min(boxes.size() - 1, nearest - span.from()));
            double least = 1 + (sideways ? target.right() - path.right() : target.bottom() - path.bottom());
            double most = -1 + (sideways ? target.x() - path.x() : target.y() - path.y());
            double done = (nearest - span.from()) / Math.max(1.0, span.frames() - 1);
            double offset = least + (most - least) * (forward ? done : 1 - done) + step * (frame - nearest);
            return sideways ? path.shifted(offset, 0) : path.shifted(0, offset);
        });
    }

    static Alteration row(Sequence source, Span span, Settings settings) {
        List<Box> boxes = boxes(source, span);
        Box middle = boxes.get(boxes.size() / 2);
        Box post = Box.centred(middle.centreX(), 0, settings.get(WIDTH) * middle.width(), TALLER_THAN_ANY_IMAGE);
        return board(source, span, settings, frame -> post);
    }

    private static Alteration board(Sequence source, Span span, Settings settings, IntFunction<Box> place) {
        Sprite board = Sprite.board(
                SceneBuilder.occluderTexture(settings.get(SEED)), NEARNESS * targetMillimetres(source, span), place);
        return new Alteration() {
            @Override
            public Frame apply(Frame frame) {
                byte[] rgb = frame.rgb().clone();
                short[] painted = new short[frame.width() * frame.height()];
                board.paint(frame.number(), frame.width(), frame.height(), rgb, painted);
                if (!frame.hasDepth()) {
                    return frame.withRgb(rgb);
                }
                for (int i = 0; i < painted.length; i++) {
                    painted[i] = painted[i] == 0 ? frame.depth()[i] : painted[i];
                }
                return frame.withRgb(rgb).withDepth(painted);
            }

            @Override
            public double covered(int frame, Box target) {
                return target.isProper() ? place.apply(frame).sharedArea(target) / target.area() : 0;
            }
        };
    }

    /** The median depth of the middle of the target when the span starts, or any depth if there is none. */
    private static double targetMillimetres(Sequence source, Span span) {
        try (FrameStream frames = source.open()) {
            Frame frame = frames.next();
            while (frame != null && frame.hasDepth() && frame.number() < span.from()) {
                frame = frames.next();
            }
            if (frame == null || !frame.hasDepth()) {
                return SceneBuilder.TARGET_MILLIMETRES;
            }
            Plane depth = new Plane()
                    .sampleDepth(
                            frame,
                            Grid.covering(
                                    Particles.of(boxes(source, span).get(0).scaled(0.5)), 16));
            double[] readings = depth.sortedReadings();
            return readings.length == 0 ? SceneBuilder.TARGET_MILLIMETRES : readings[readings.length / 2];
        }
    }

    private static List<Box> boxes(Sequence source, Span span) {
        List<Box> boxes = source.truth().stream()
                .flatMap(truth -> truth.labels().stream().skip(span.from() - 1L).limit(span.frames()))
                .map(Label::box)
                .filter(Box::isProper)
                .toList();
        if (boxes.isEmpty()) {
            throw new InputException(source.name() + " has no labelled box in frames " + span.from() + " to "
                    + span.last() + ", so an occluder cannot be placed; choose other frames");
        }
        return boxes;
    }
}
