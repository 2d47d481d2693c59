package org.pursuit.detectors.neural;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Tensor;

/** The candidates in a detector's output, in pixels of its input. */
final class NetworkRows {

    /** No log size comes near this, and some decoded centre always lies beyond it. */
    private static final double DECODED = 20;

    /** Of a score that has been through a sigmoid. */
    private static final double ROUNDING = 1e-3;

    final int count;
    final int classes;
    private final float[] values;
    private final Layout layout;
    private final int fields;
    private final int width;
    private final int height;
    private final boolean listsClass;
    private final boolean raw;

    /** The named classes are 0 if the file has no names. */
    NetworkRows(Tensor output, Layout layout, int named, int width, int height, String file) {
        int[] shape = output.shape();
        values = output.values();
        this.layout = layout;
        this.width = width;
        this.height = height;
        fields = layout == Layout.V8 ? shape[1] : shape[2];
        count = layout == Layout.V8 ? shape[2] : shape[1];
        listsClass = listsClass(output, layout);
        int room = fields - (listsClass || hasObjectness() ? 5 : 4);
        // Masks' coefficients and key points follow the classes.
        classes = listsClass || named > 0 ? named : room;
        raw = layout == Layout.YOLOX && Layout.column(output, 0).allMatch(value -> value < DECODED);
        if (room < 1
                || (!listsClass && named > room)
                || (raw && count != Layout.cells(width, height))
                || !isPlausible()) {
            throw new InputException(
                    file + " gives the shape " + Arrays.toString(shape) + ", which is not the layout " + layout.id()
                            + ", or its values are not that layout's boxes and scores; set layout to v5, v8, end-to-end, yolox or rt-detr, or wrap the network in a Python detector");
        }
    }

    Box box(int row) {
        if (layout == Layout.END_TO_END) {
            return new Box(at(row, 0), at(row, 1), at(row, 2) - at(row, 0), at(row, 3) - at(row, 1));
        }
        if (layout == Layout.RT_DETR) {
            return Box.centred(width * at(row, 0), height * at(row, 1), width * at(row, 2), height * at(row, 3));
        }
        int cell = row;
        for (int stride : raw ? Layout.STRIDES : new int[0]) {
            int columns = width / stride;
            if (cell < columns * (height / stride)) {
                return Box.centred(
                        stride * (at(row, 0) + cell % columns),
                        stride * (at(row, 1) + Math.floorDiv(cell, columns)),
                        stride * Math.exp(at(row, 2)),
                        stride * Math.exp(at(row, 3)));
            }
            cell -= columns * (height / stride);
        }
        return Box.centred(at(row, 0), at(row, 1), at(row, 2), at(row, 3));
    }

    /** No class of the row is surer than this. */
    double bound(int row) {
        return listsClass || hasObjectness() ? at(row, 4) : 1;
    }

    int bestClass(int row) {
        int best = 0;
        for (int kind = 1; kind < classes && !listsClass; kind++) {
            best = confidence(row, kind) > confidence(row, best) ? kind : best;
        }
        return listsClass ? (int) at(row, 5) : best;
    }

    double confidence(int row, int kind) {
        return listsClass ? at(row, 4) : hasObjectness() ? at(row, 4) * at(row, 5 + kind) : at(row, 4 + kind);
    }

    private static boolean listsClass(Tensor output, Layout layout) {
        return layout == Layout.END_TO_END
                || (layout == Layout.RT_DETR
                        && output.shape()[2] == 6
                        && Layout.column(output, 5).allMatch(value -> value == Math.rint(value)));
    }

    private boolean hasObjectness() {
        return layout == Layout.V5 || layout == Layout.YOLOX;
    }

    /** Scores lie in 0..1, and some box is larger than a pixel. */
    private boolean isPlausible() {
        return IntStream.range(0, count)
                        .allMatch(row -> Math.abs(at(row, 4) - 0.5) <= 0.5 + ROUNDING
                                && Math.abs(confidence(row, 0) - 0.5) <= 0.5 + ROUNDING)
                && (IntStream.range(0, count).anyMatch(row -> box(row).width() > 1.5)
                        || IntStream.range(0, count).allMatch(row -> at(row, 2) == 0));
    }

    private float at(int row, int field) {
        return layout == Layout.V8 ? values[field * count + row] : values[row * fields + field];
    }
}
