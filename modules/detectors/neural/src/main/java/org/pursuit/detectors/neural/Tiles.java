package org.pursuit.detectors.neural;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pursuit.api.Box;

/** Parts of a large frame, in which small objects stay large enough for a network. */
final class Tiles {

    /** A frame is cut up once it is so many tiles wide or high. */
    private static final double WORTH_IT = 1.25;

    /** In pixels: networks are trained on whole frames up to about this size. */
    private static final double LARGE = 1280;

    private static final double SHARED = 0.15;

    private Tiles() {}

    /** The whole image first. The tiles overlap, so that a small object lies whole in one of them. */
    static List<Box> of(Box image, double width, double height) {
        if (width <= 0
                || Math.max(image.width(), image.height()) <= LARGE
                || (image.width() < WORTH_IT * width && image.height() < WORTH_IT * height)) {
            return List.of(image);
        }
        return Stream.concat(
                        Stream.of(image),
                        starts(image.height(), height)
                                .boxed()
                                .flatMap(y -> starts(image.width(), width)
                                        .mapToObj(x -> new Box(
                                                x,
                                                y,
                                                Math.min(width, image.width()),
                                                Math.min(height, image.height())))))
                .toList();
    }

    /** Whether a box touches an edge of a tile that is none of the image, so that it may be a part of something larger. */
    static boolean cuts(Box tile, Box box, Box image) {
        double margin = tile.size() / 100;
        return (tile.x() > 0 && box.x() < tile.x() + margin)
                || (tile.y() > 0 && box.y() < tile.y() + margin)
                || (tile.right() < image.right() - 1 && box.right() > tile.right() - margin)
                || (tile.bottom() < image.bottom() - 1 && box.bottom() > tile.bottom() - margin);
    }

    private static DoubleStream starts(double whole, double side) {
        int steps = (int) Math.ceil(Math.max(0, whole - side) / ((1 - SHARED) * side));
        return IntStream.rangeClosed(0, steps).mapToDouble(step -> step == 0 ? 0 : step * (whole - side) / steps);
    }
}
