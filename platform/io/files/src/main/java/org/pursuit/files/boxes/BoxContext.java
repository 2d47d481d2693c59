package org.pursuit.files.boxes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;

/**
 * What is known of a box file from outside it.
 *
 * @param origin what its pixels count from, unless its own form says
 * @param image the frame's bounds, for boxes that are given as shares of them; asked only then
 * @param frames the footage's length, or 0
 * @param columns its columns' names in place of any header, or none
 * @param notes takes what a user should know about how it is read
 * @param stated the image size that a file beside it states for its boxes, or {@link Box#NONE}
 */
public record BoxContext(
        int origin,
        Supplier<Optional<Box>> image,
        int frames,
        List<String> columns,
        Consumer<String> notes,
        Box stated) {

    public BoxContext(
            int origin, Supplier<Optional<Box>> image, int frames, List<String> columns, Consumer<String> notes) {
        this(origin, image, frames, columns, notes, Box.NONE);
    }

    public BoxContext madeFor(Box size) {
        return new BoxContext(origin, image, frames, columns, notes, size);
    }
    /** For a file with no footage beside it, and nobody to tell. */
    public static BoxContext countingFrom(int origin) {
        return new BoxContext(origin, Optional::empty, 0, List.of(), note -> {});
    }

    public BoxContext withColumns(List<String> names) {
        return new BoxContext(origin, image, frames, names, notes, stated);
    }

    Box bounds(Path file, String form) {
        return image.get()
                .orElseThrow(() -> new InputException(file + " holds " + form
                        + ", which are shares of the image, and no frames lie beside it; give --size WxH"));
    }
}
