package org.pursuit.datasets;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.FrameStream;
import org.pursuit.api.InputException;
import org.pursuit.media.Images;

/**
 * A file for each frame.
 *
 * @param depth a depth image for each colour image, or none
 * @param calibration what turns a frame with stored depth values into one with millimetres
 */
record ImageFootage(List<Path> colour, List<Path> depth, UnaryOperator<Frame> calibration) implements Footage {
    static ImageFootage of(List<Path> colour, List<Path> depth) {
        if (!depth.isEmpty() && depth.size() != colour.size()) {
            throw new InputException(depth.get(0).getParent() + " has " + depth.size() + " depth images for "
                    + colour.size() + " colour images; give one for each");
        }
        return new ImageFootage(colour, depth, UnaryOperator.identity());
    }

    ImageFootage from(int skipped) {
        return new ImageFootage(
                colour.subList(skipped, colour.size()),
                depth.isEmpty() ? depth : depth.subList(skipped, depth.size()),
                calibration);
    }

    @Override
    public int length() {
        return colour.size();
    }

    @Override
    public List<Path> files() {
        return Stream.concat(colour.stream(), depth.stream()).toList();
    }

    @Override
    public FrameStream openFrom(int first) {
        return new FrameStream() {
            private int read = first - 1;
            private @Nullable Box bounds;

            @Override
            public @Nullable Frame next() {
                if (read >= colour.size()) {
                    return null;
                }
                int index = read++;
                Frame frame = Images.read(colour.get(index), read);
                if (bounds != null && !bounds.equals(frame.bounds())) {
                    throw new InputException(colour.get(index) + " is " + frame.width() + " x " + frame.height()
                            + ", unlike the images before it; resize or remove it");
                }
                bounds = frame.bounds();
                return depth.isEmpty()
                        ? frame
                        : calibration.apply(frame.withDepth(Images.readDepth(depth.get(index), frame)));
            }
        };
    }
}
