package org.pursuit.scenes.stress;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.Label;
import org.pursuit.api.Parameter;
import org.pursuit.api.Sequence;
import org.pursuit.api.Sighting;
import org.pursuit.api.Truth;

/** A sequence as seen through a moving crop. Its truth and its detections move with it. */
record Panning(Sequence source, String name, String fingerprint, double share, int every) implements Sequence {

    static final Parameter<Double> SHARE =
            Parameter.number("share", 0.8, 0.1, 1, "The crop's sides.").in("sides of the image");
    static final Parameter<Integer> EVERY = Parameter.integer(
                    "every", 40, 1, 1_000_000_000, "How often it is jolted, by two fifths of its room.")
            .in("frames");

    @Override
    public int length() {
        return source.length();
    }

    @Override
    public double framesPerSecond() {
        return source.framesPerSecond();
    }

    @Override
    public Optional<Truth> truth() {
        return source.truth().map(truth -> {
            Box image;
            try (FrameStream frames = source.open()) {
                image = requireNonNull(frames.next()).bounds();
            }
            return new Truth(
                    IntStream.rangeClosed(1, truth.length())
                            .mapToObj(frame -> seen(truth.at(frame), crop(frame, image)))
                            .toList(),
                    truth.crowd().stream()
                            .map(each -> {
                                Box crop = crop(each.frame(), image);
                                boolean inside = 2 * each.box().sharedArea(crop)
                                        > each.box().area();
                                return new Sighting(
                                        each.frame(),
                                        each.id(),
                                        each.box().shifted(-crop.x(), -crop.y()),
                                        each.marked() && inside,
                                        inside ? each.category() : Sighting.DISTRACTOR,
                                        each.className());
                            })
                            .toList());
        });
    }

    @Override
    public FrameStream open() {
        return openFrom(1);
    }

    @Override
    public FrameStream openFrom(int first) {
        return source.openFrom(first).map(this::cropped);
    }

    private Box crop(int frame, Box image) {
        double width = Math.ceil(share * image.width());
        double height = Math.ceil(share * image.height());
        int jolt = (frame - 1) / every % 2;
        return new Box(
                Math.rint((image.width() - width) * (0.3 + 0.3 * StrictMath.sin(frame / 15.0) + 0.4 * jolt)),
                Math.rint((image.height() - height) * (0.7 + 0.3 * StrictMath.sin(frame / 23.0) - 0.4 * jolt)),
                width,
                height);
    }

    private static Label seen(Label label, Box crop) {
        return !label.box().isProper()
                ? label
                : new Label(label.box().shifted(-crop.x(), -crop.y()), label.state(), label.covered())
                        .coveredBy(
                                1 - label.box().sharedArea(crop) / label.box().area());
    }

    private Frame cropped(Frame frame) {
        Box crop = crop(frame.number(), frame.bounds());
        int width = (int) crop.width();
        int height = (int) crop.height();
        byte[] rgb = new byte[3 * width * height];
        short[] depth = new short[frame.hasDepth() ? width * height : 0];
        for (int row = 0; row < height; row++) {
            int from = ((int) crop.y() + row) * frame.width() + (int) crop.x();
            System.arraycopy(frame.rgb(), 3 * from, rgb, 3 * row * width, 3 * width);
            if (frame.hasDepth()) {
                System.arraycopy(frame.depth(), from, depth, row * width, width);
            }
        }
        Frame plain = new Frame(frame.number(), width, height, rgb)
                .withTime(frame.time())
                .withFocalLength(frame.focalLength());
        Frame part = frame.hasDepth() ? plain.withDepth(depth) : plain;
        return !frame.isSearched()
                ? part
                : part.withDetections(frame.detections().stream()
                        .filter(find ->
                                2 * find.box().sharedArea(crop) > find.box().area())
                        .map(find -> new Detection(
                                find.box().within(crop).shifted(-crop.x(), -crop.y()), find.score(), find.className()))
                        .toList());
    }
}
