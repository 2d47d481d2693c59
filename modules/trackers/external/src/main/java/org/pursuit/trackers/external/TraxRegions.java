package org.pursuit.trackers.external;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Mask;
import org.pursuit.api.Outline;
import org.pursuit.files.boxes.TrackFormat;

/** Writes the first region in a kind that a tracker takes. */
final class TraxRegions {
    private TraxRegions() {}

    /** The kind at hand if it is listed, or else the first listed of mask, polygon and rectangle. */
    static String text(Box box, @Nullable Outline outline, List<String> kinds, Box image) {
        String own = outline == null ? "rectangle" : outline.isMask() ? "mask" : "polygon";
        if (kinds.contains(own) && outline != null) {
            return outline.text().replace("m", "mask:");
        }
        if (!kinds.contains(own) && kinds.contains("mask")) {
            return (outline == null ? Mask.of(box) : Mask.of(outline))
                    .within(Mask.of(image))
                    .outline()
                    .text()
                    .replace("m", "mask:");
        }
        double right = box.right() - 1;
        double bottom = box.bottom() - 1;
        return !kinds.contains(own) && kinds.contains("polygon")
                ? TrackFormat.numbers(box.x(), box.y(), right, box.y(), right, bottom, box.x(), bottom)
                : TrackFormat.numbers(box.x(), box.y(), box.width(), box.height());
    }
}
