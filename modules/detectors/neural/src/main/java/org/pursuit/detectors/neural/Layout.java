package org.pursuit.detectors.neural;

import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pursuit.api.Box;
import org.pursuit.api.Tensor;

/** What a family of detectors takes and gives. All boxes but the end-to-end ones are a centre and a size. */
enum Layout {
    /** 1 x N x (5 + classes), in pixels, with objectness and each class's share of that. */
    V5,
    /** 1 x (4 + classes) x N, in pixels. It is also YOLO11's. */
    V8,
    /** 1 x N x 6: two corners, the confidence and the class. */
    END_TO_END,
    /** As v5, with a row for each cell of three strides. The box is a step from the cell and a log size, unless the export decodes it. */
    YOLOX,
    /** 1 x N x (4 + classes) or 1 x N x 6, in shares of the image. */
    RT_DETR;

    static final int[] STRIDES = {8, 16, 32};

    /** An end-to-end export keeps 300 rows unless it is told otherwise, and v5 has far more at any usual size. */
    private static final int MOST_KEPT = 1000;

    static Layout named(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** From one output, for an input of some size. The named classes are 0 if the file has no names. */
    static Layout of(Tensor output, Map<String, String> metadata, int named, int width, int height) {
        int[] shape = output.shape();
        if (shape[1] != 4 + named && isInShares(output)) {
            return RT_DETR;
        }
        boolean noted = "true".equalsIgnoreCase(metadata.get("end2end"))
                || metadata.getOrDefault("args", "").contains("'nms': True");
        // YOLOv6 has the same cells, and an objectness that is always 1.
        if (!noted
                && shape[1] == cells(width, height)
                && shape[2] > 5
                && column(output, 4).anyMatch(value -> value < 1)) {
            return YOLOX;
        }
        if (noted || (shape[2] == 6 && (named > 1 || shape[1] <= MOST_KEPT) && shape[1] != 4 + named)) {
            return END_TO_END;
        }
        return shape[1] == 4 + named || (shape[2] != 5 + named && shape[1] < shape[2]) ? V8 : V5;
    }

    private static boolean isInShares(Tensor output) {
        return output.shape()[1] <= MOST_KEPT
                && output.shape()[2] > 4
                && IntStream.range(0, 4)
                        .allMatch(field -> column(output, field).allMatch(value -> value > 0 && value <= 1));
    }

    static int cells(int width, int height) {
        return IntStream.of(STRIDES)
                .map(stride -> (width / stride) * (height / stride))
                .sum();
    }

    static DoubleStream column(Tensor output, int field) {
        return IntStream.range(0, output.shape()[1])
                .mapToDouble(row -> output.values()[row * output.shape()[2] + field]);
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The part of the image's plane that the input shows, so that it takes in a tile. */
    Box view(Box tile, int width, int height) {
        double pixel = Math.max(tile.width() / width, tile.height() / height);
        return switch (this) {
            case RT_DETR -> tile;
            case YOLOX -> new Box(tile.x(), tile.y(), width * pixel, height * pixel);
            default -> Box.centred(tile.centreX(), tile.centreY(), width * pixel, height * pixel);
        };
    }
}
