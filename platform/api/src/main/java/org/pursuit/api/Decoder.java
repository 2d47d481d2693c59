package org.pursuit.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.openide.util.Lookup;

/**
 * The host's decoding of images and video, for a {@link SequenceFormat} that knows only where the frames and labels lie. Its
 * sequences seek, and take {@code --fps} and {@code --range}, as those of the built-in formats do. Pursuit provides it; a plugin does not implement it.
 */
public interface Decoder {
    static Decoder installed() {
        return Objects.requireNonNull(
                Lookup.getDefault().lookup(Decoder.class), "the datasets' module is not on the class path");
    }

    /**
     * A video file, or a TIFF stack.
     *
     * @param truth its annotation, or {@link Truth#NONE}
     * @throws InputException if it cannot be opened
     */
    Sequence video(String name, Path file, Truth truth);

    /**
     * Image files as frames, in just this order. A damaged one is named when its turn comes.
     *
     * @param depth a 16-bit image of millimetres for each frame, or none
     * @param truth their annotation, or {@link Truth#NONE}
     * @throws InputException if there are no images, or the depth images are of another number
     */
    Sequence images(String name, List<Path> colour, List<Path> depth, Truth truth);
}
