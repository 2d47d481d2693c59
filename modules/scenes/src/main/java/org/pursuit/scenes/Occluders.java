package org.pursuit.scenes;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

    /** The board rests over all the places that the target has in the span, so the target moves on behind it. */
    static Alteration passing(Sequence source, Span span, Settings settings) {
        List<Box> boxes = boxes(source, span);
        double left = boxes.stream().mapToDouble(Box::x).min().orElseThrow() - 1;
        double top = boxes.stream().mapToDouble(Box::y).min().orElseThrow() - 1;
        Box rest = new Box(
                left,
                top,
                boxes.stream().mapToDouble(Box::right).max().orElseThrow() + 1 - left,
                boxes.stream().mapToDouble(Box::bottom).max().orElseThrow() + 1 - top);
        String direction = settings.get(DIRECTION);
        double step = settings.get(SPEED)
                * boxes.get(0).size()
                * (direction.equals("right") || direction.equals("down") ? 1 : -1);
        boolean sideways = direction.equals("right") || direction.equals("left");
        return board(source, span, settings, frame -> {
            double offset = step * (frame - Math.max(span.from(), Math.min(span.last(), frame)));
            return sideways ? rest.shifted(offset, 0) : rest.shifted(0, offset);
        });
    }

    static Alteration standing(Sequence source, Span span, Settings settings) {
        List<Box> boxes = boxes(source, span);
        Box middle = boxes.get(boxes.size() / 2);
        Box post = Box.centred(middle.centreX(), 0, settings.get(WIDTH) * middle.width(), TALLER_THAN_ANY_IMAGE);
        return board(source, span, settings, frame -> post);
    }

    private static Alteration board(Sequence source, Span span, Settings settings, IntFunction<Box> place) {
        Sprite board = Sprite.board(
                Stage.occluderTexture(settings.get(SEED)), NEARNESS * targetMillimetres(source, span), place);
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
                return Stage.TARGET_MILLIMETRES;
            }
            Plane depth = new Plane()
                    .sampleDepth(
                            frame,
                            Grid.covering(
                                    Particles.of(boxes(source, span).get(0).scaled(0.5)), 16));
            double[] readings = IntStream.range(0, depth.grid().cells())
                    .mapToDouble(cell -> depth.values()[cell])
                    .filter(value -> value > 0)
                    .sorted()
                    .toArray();
            return readings.length == 0 ? Stage.TARGET_MILLIMETRES : readings[readings.length / 2];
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
