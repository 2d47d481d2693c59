package org.pursuit.features.segmentation;

import java.util.Arrays;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;

/** A coarse picture of the first box. While the filter's box still shows that, its shape is right, and needs no outline. */
final class FirstPicture {
    private static final int SIDE = 16;
    private static final double RATE = 0.3;

    /** Over this range of correlation, the trust in an outline falls from all to the least. */
    private static final double CHANGED = 0.5;

    private static final double SAME = 0.78;
    private static final double LEAST_TRUST = 0.27;

    private final Plane grey = new Plane();
    private float[] first = new float[0];
    private double correlation = 1;

    void start(Frame frame, Box target) {
        first = Arrays.copyOf(normalised(frame, target), SIDE * SIDE);
    }

    private double correlation(Frame frame, Box box) {
        float[] now = normalised(frame, box);
        double sum = 0;
        for (int cell = 0; cell < first.length; cell++) {
            sum += first[cell] * now[cell];
        }
        return sum;
    }

    /** How far the target has changed, as the trust that an outline then deserves. */
    double change(Frame frame, Box box) {
        correlation += RATE * (correlation(frame, box) - correlation);
        return 1 - (1 - LEAST_TRUST) * BoxSides.ramp(correlation, CHANGED, SAME);
    }

    private float[] normalised(Frame frame, Box box) {
        float[] values = grey.sampleGreySparsely(
                        frame, new Grid(box.x(), box.y(), box.width() / SIDE, box.height() / SIDE, SIDE, SIDE))
                .values();
        double sum = 0;
        double squares = 0;
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            sum += values[cell];
            squares += values[cell] * values[cell];
        }
        double mean = sum / (SIDE * SIDE);
        double length = Math.sqrt(Math.abs(squares - sum * mean) + 2.5e-4);
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            values[cell] = (float) ((values[cell] - mean) / length);
        }
        return values;
    }
}
