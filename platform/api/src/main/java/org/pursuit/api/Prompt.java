package org.pursuit.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user has shown of a target in one frame.
 *
 * @param box round the target, or {@link Box#NONE}
 * @param mask the one that the clicks are to mend, or an empty one
 * @param neighbour the frame before or after, if it is at hand. What moves shows in it.
 */
public record Prompt(
        Box box, List<Click> clicks, Mask mask, @Nullable Frame neighbour) {

    /** A pixel that is the target's, or is not. */
    public record Click(double x, double y, boolean inside) {}

    public Prompt {
        clicks = List.copyOf(clicks);
    }

    public static Prompt of(Box box) {
        return new Prompt(box, List.of(), Mask.EMPTY, null);
    }
}
