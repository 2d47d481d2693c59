package org.pursuit.scenes;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.pursuit.api.Box;

/**
 * A textured thing in a scene: a rounded, bulging body, or a flat board.
 *
 * @param place its box in each frame
 * @param millimetres its distance in each frame
 * @param turn how far it has turned about its upright axis in each frame, in half turns
 */
public record Sprite(
        Texture texture,
        boolean rounded,
        IntFunction<Box> place,
        IntToDoubleFunction millimetres,
        IntToDoubleFunction turn) {
    private static final double BODY_TEXELS = 64;
    private static final double BULGE_MILLIMETRES = 150;

    static Sprite body(Texture texture, double millimetres, IntFunction<Box> place) {
        return new Sprite(texture, true, place, frame -> millimetres, frame -> 0);
    }

    public static Sprite board(Texture texture, double millimetres, IntFunction<Box> place) {
        return new Sprite(texture, false, place, frame -> millimetres, frame -> 0);
    }

    /** Paints over whatever lies farther away, and over cells with no reading. */
    public void paint(int frame, int width, int height, byte[] rgb, short[] depth) {
        Box box = place.apply(frame);
        double distance = millimetres.applyAsDouble(frame);
        double shift = turn.applyAsDouble(frame);
        for (int y = (int) Math.max(0, Math.round(box.y())); y < Math.min(height, Math.round(box.bottom())); y++) {
            for (int x = (int) Math.max(0, Math.round(box.x())); x < Math.min(width, Math.round(box.right())); x++) {
                double u = (x + 0.5 - box.x()) / box.width();
                double v = (y + 0.5 - box.y()) / box.height();
                double rim = rounded ? rim(u, v) : 1;
                int here = (int) (distance - BULGE_MILLIMETRES * Math.sqrt(Math.max(0, 1 - rim)));
                int behind = depth[y * width + x] & 0xffff;
                if (rim <= 1 && (behind == 0 || here < behind)) {
                    depth[y * width + x] = (short) here;
                    Colours.put(
                            rgb,
                            y * width + x,
                            rounded
                                    ? texture.at((u + shift) * BODY_TEXELS, v * BODY_TEXELS)
                                    : texture.at(x - box.x(), y - box.y()));
                }
            }
        }
    }

    /** The share of this sprite's points that lie behind others or outside the image. */
    double covered(int frame, List<Sprite> others, Box image) {
        Box box = place.apply(frame);
        List<Sprite> nearer = others.stream()
                .filter(other -> other.millimetres.applyAsDouble(frame) < millimetres.applyAsDouble(frame))
                .toList();
        int side = 24;
        int inside = 0;
        int covered = 0;
        for (int i = 0; i < side * side; i++) {
            int row = i / side;
            double x = box.x() + (i % side + 0.5) / side * box.width();
            double y = box.y() + (row + 0.5) / side * box.height();
            if (holds(frame, x, y)) {
                inside++;
                boolean outside = x < 0 || y < 0 || x > image.width() || y > image.height();
                covered += outside || nearer.stream().anyMatch(other -> other.holds(frame, x, y)) ? 1 : 0;
            }
        }
        return (double) covered / inside;
    }

    private boolean holds(int frame, double x, double y) {
        Box box = place.apply(frame);
        double u = (x - box.x()) / box.width();
        double v = (y - box.y()) / box.height();
        return u >= 0 && u <= 1 && v >= 0 && v <= 1 && (!rounded || rim(u, v) <= 1);
    }

    /** 0 at the centre and 1 on the outline, which is between an ellipse and a rectangle. */
    private static double rim(double u, double v) {
        double x = Math.abs(2 * u - 1);
        double y = Math.abs(2 * v - 1);
        return x * x * x + y * y * y;
    }
}
