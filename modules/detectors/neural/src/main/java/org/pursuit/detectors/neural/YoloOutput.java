package org.pursuit.detectors.neural;

import java.util.Arrays;
import java.util.Map;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Settings;
import org.pursuit.api.Tensor;

/**
 * The candidates in a YOLO network's output, in pixels of its input.
 *
 * <ul>
 *   <li>v5 is 1 x N x (5 + classes): centre, size, objectness, and each class's share of that.
 *   <li>v8 and 11 are 1 x (4 + classes) x N: centre, size, and each class's confidence.
 *   <li>End to end is 1 x N x 6: two corners, the confidence and the class, with nothing left to suppress.
 * </ul>
 */
record YoloOutput(float[] values, String layout, int count, int fields, int classes) {
    private static final String END_TO_END = "end-to-end";

    /** An end-to-end export keeps 300 rows unless it is told otherwise, and v5 has far more at any usual size. */
    private static final int MOST_KEPT = 1000;

    /** The named classes are 0 if the file has no names. */
    static YoloOutput of(Tensor output, Settings settings, Map<String, String> metadata, int named) {
        int[] shape = output.shape();
        String task = metadata.getOrDefault("task", "detect");
        String problem = settings.get(OnnxDetectorPlugin.MODEL) + " gives the shape " + Arrays.toString(shape);
        if (shape.length != 3 || shape[0] != 1 || !task.matches("detect|segment|pose")) {
            throw new InputException(problem + " for the task '" + task
                    + "', which is no YOLO detector's; export one with a batch of 1");
        }
        String layout = settings.get(OnnxDetectorPlugin.LAYOUT).equals("auto")
                ? layoutOf(shape, metadata, named)
                : settings.get(OnnxDetectorPlugin.LAYOUT);
        int fields = layout.equals("v8") ? shape[1] : shape[2];
        int room = layout.equals(END_TO_END) ? fields - 5 : fields - (layout.equals("v8") ? 4 : 5);
        if (room < 1 || (!layout.equals(END_TO_END) && named > room)) {
            throw new InputException(
                    problem + ", which is not the layout " + layout + "; set layout to v5, v8 or end-to-end");
        }
        // Masks' coefficients and key points follow the classes.
        return new YoloOutput(
                output.values(), layout, layout.equals("v8") ? shape[2] : shape[1], fields, named > 0 ? named : room);
    }

    private static String layoutOf(int[] shape, Map<String, String> metadata, int named) {
        boolean noted = "true".equalsIgnoreCase(metadata.get("end2end"))
                || metadata.getOrDefault("args", "").contains("'nms': True");
        if (noted || (shape[2] == 6 && (named > 1 || shape[1] <= MOST_KEPT) && shape[1] != 4 + named)) {
            return END_TO_END;
        }
        return shape[1] == 4 + named || (shape[2] != 5 + named && shape[1] < shape[2]) ? "v8" : "v5";
    }

    boolean isEndToEnd() {
        return layout.equals(END_TO_END);
    }

    Box box(int row) {
        return isEndToEnd()
                ? new Box(at(row, 0), at(row, 1), at(row, 2) - at(row, 0), at(row, 3) - at(row, 1))
                : Box.centred(at(row, 0), at(row, 1), at(row, 2), at(row, 3));
    }

    int bestClass(int row) {
        if (isEndToEnd()) {
            return (int) at(row, 5);
        }
        int best = 0;
        for (int kind = 1; kind < classes; kind++) {
            best = confidence(row, kind) > confidence(row, best) ? kind : best;
        }
        return best;
    }

    double confidence(int row, int kind) {
        return isEndToEnd() ? at(row, 4) : layout.equals("v8") ? at(row, 4 + kind) : at(row, 4) * at(row, 5 + kind);
    }

    private float at(int row, int field) {
        return layout.equals("v8") ? values[field * count + row] : values[row * fields + field];
    }
}
