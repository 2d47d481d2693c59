package org.pursuit.detection;

import java.util.List;
import java.util.function.Function;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Pose;

/** The part of a frame that lies in a region. */
public record Crop(int left, int top, int width, int height) {
    public static Crop of(Frame frame, Box region) {
        int left = (int) Math.max(0, region.x());
        int top = (int) Math.max(0, region.y());
        return new Crop(
                left,
                top,
                (int) Math.min(frame.width(), region.right()) - left,
                (int) Math.min(frame.height(), region.bottom()) - top);
    }

    /** What a search of this part, or of its mirror image, finds, in the frame's own coordinates. */
    public List<Detection> search(Frame frame, boolean mirrored, Function<Frame, List<Detection>> search) {
        if (width < 1 || height < 1) {
            return List.of();
        }
        byte[] rgb = new byte[3 * width * height];
        int step = mirrored ? 1 : width;
        for (int row = 0; row < height; row++) {
            for (int x = 0; x < width; x += step) {
                System.arraycopy(
                        frame.rgb(),
                        3 * ((top + row) * frame.width() + left + x),
                        rgb,
                        3 * (row * width + (mirrored ? width - 1 - x : x)),
                        3 * step);
            }
        }
        int side = mirrored ? -1 : 1;
        return search.apply(new Frame(frame.number(), width, height, rgb)).stream()
                .map(find -> {
                    Pose pose = find.pose();
                    Box box = find.box()
                            .shifted(left + (mirrored ? width - 2 * find.box().centreX() : 0), top);
                    return new Detection(
                            new Pose(box, side * pose.yaw(), pose.pitch(), side * pose.roll()), find.score());
                })
                .toList();
    }
}
