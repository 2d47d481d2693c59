package org.pursuit.files.boxes;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
import org.pursuit.api.InputException;

/** Brings what was made for one image size to another. */
public final class ImageSizes {

    /** Resizing rounds the sides to even numbers, or to multiples of 16. */
    private static final double SAME_SHAPE = 0.03;

    private ImageSizes() {}

    /** Whether what a file holds must be scaled, which it then tells the user. Another shape means a crop or a turn, and is refused. */
    public static boolean differ(Object file, Box stated, Box image, Consumer<String> notes) {
        if (!stated.isProper() || !image.isProper() || stated.equals(image)) {
            return false;
        }
        String sizes = file + " is made for images of " + text(stated) + " pixels, and the frames have " + text(image);
        if (Math.abs(Math.log(stated.width() * image.height() / (stated.height() * image.width()))) > SAME_SHAPE) {
            throw new InputException(sizes + ", which is another shape; give the footage that it was made on");
        }
        notes.accept(sizes + ", so it is scaled");
        return true;
    }

    public static BoxTable scaled(BoxTable table, Box stated, BoxContext context) {
        Box image = stated.isProper() ? context.image().get().orElse(Box.NONE) : Box.NONE;
        return differ(table.file(), stated, image, context.notes())
                ? table.with(table.rows().stream()
                        .map(row -> row.with(scaled(row.estimate(), stated, image)))
                        .toList())
                : table;
    }

    static String text(Box image) {
        return (int) image.width() + " x " + (int) image.height();
    }

    private static Estimate scaled(Estimate old, Box from, Box to) {
        double across = to.width() / from.width();
        double down = to.height() / from.height();
        UnaryOperator<Box> scale =
                box -> new Box(across * box.x(), down * box.y(), across * box.width(), down * box.height());
        return new Estimate(
                scale.apply(old.box()),
                old.visible(),
                old.confidence(),
                old.pose().isKnown() ? old.pose().in(scale.apply(old.pose().box())) : old.pose(),
                null,
                old.outline() == null ? null : old.mask().carried(from, to).outline(),
                old.tags());
    }
}
