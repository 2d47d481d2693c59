package org.pursuit.trackers.external;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Estimate;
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
            return mask(new Estimate(box, true, 1).outlined(outline), image);
        }
        double right = box.right() - 1;
        double bottom = box.bottom() - 1;
        return !kinds.contains(own) && kinds.contains("polygon")
                ? TrackFormat.numbers(box.x(), box.y(), right, box.y(), right, bottom, box.x(), bottom)
                : TrackFormat.numbers(box.x(), box.y(), box.width(), box.height());
    }

    private static String mask(Estimate region, Box image) {
        Box box = region.box();
        int left = (int) Math.max(0, Math.rint(box.x()));
        int top = (int) Math.max(0, Math.rint(box.y()));
        int width = (int) Math.max(1, Math.min(image.width(), Math.rint(box.x()) + Math.rint(box.width())) - left);
        int height = (int) Math.max(1, Math.min(image.height(), Math.rint(box.y()) + Math.rint(box.height())) - top);
        double[] corners =
                region.outline() == null ? new double[0] : region.outline().values();
        StringBuilder text = new StringBuilder("mask:" + left + "," + top + "," + width + "," + height);
        boolean inside = false;
        int run = 0;
        for (int pixel = 0; pixel < width * height; pixel++, run++) {
            int row = pixel / width;
            if (inside != (corners.length == 0 || contains(corners, left + pixel % width + 0.5, top + row + 0.5))) {
                text.append(',').append(run);
                inside = !inside;
                run = 0;
            }
        }
        return text + "," + run;
    }

    private static boolean contains(double[] corners, double x, double y) {
        boolean inside = false;
        for (int i = 0; i < corners.length; i += 2) {
            int j = (i + 2) % corners.length;
            inside ^= (corners[i + 1] > y) != (corners[j + 1] > y)
                    && x
                            < corners[i]
                                    + (y - corners[i + 1])
                                            / (corners[j + 1] - corners[i + 1])
                                            * (corners[j] - corners[i]);
        }
        return inside;
    }
}
