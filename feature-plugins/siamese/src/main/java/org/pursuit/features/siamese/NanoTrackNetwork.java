package org.pursuit.features.siamese;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Frame;
import org.pursuit.api.InputException;
import org.pursuit.api.Network;
import org.pursuit.api.Pose;
import org.pursuit.api.Settings;
import org.pursuit.api.Tensor;

/** Chu's NanoTrack v3: a backbone for the template and the search region, and a head that compares the two. */
final class NanoTrackNetwork implements SiameseNetwork {
    /** The cells along a side of the head's answer. */
    private static final int SIDE = 15;

    private static final int TEMPLATE = 127;
    private static final int SEARCH = 255;
    private static final int STRIDE = 16;
    private static final double LEAST_SIDE = 10;

    private final Settings settings;
    private final Network backbone;
    private final Network head;
    private @Nullable Tensor template;
    private int meanColour;

    NanoTrackNetwork(Settings settings, Context context) {
        this.settings = settings;
        backbone = context.network("model:nanotrack/nanotrack_backbone.onnx");
        try {
            head = context.network("model:nanotrack/nanotrack_head.onnx");
        } catch (InputException e) {
            backbone.close();
            throw e;
        }
    }

    @Override
    public void start(Frame frame, Box target) {
        long[] sums = new long[3];
        for (int i = 0; i < frame.rgb().length; i++) {
            sums[i % 3] += frame.rgb()[i] & 255;
        }
        long pixels = frame.rgb().length / 3;
        meanColour = (int) ((sums[0] / pixels) << 16 | (sums[1] / pixels) << 8 | (sums[2] / pixels));
        template = features(frame, target, TEMPLATE);
    }

    @Override
    public List<Cell> search(Frame frame, Box around) {
        Map<String, Tensor> outputs =
                head.run(Map.of("input1", requireNonNull(template), "input2", features(frame, around, SEARCH)));
        float[] logits = requireNonNull(outputs.get("output1")).values();
        float[] sides = requireNonNull(outputs.get("output2")).values();
        double pixel = contextSide(around) / TEMPLATE;
        int cells = SIDE * SIDE;
        return IntStream.range(0, cells)
                .mapToObj(cell -> {
                    int x = (cell % SIDE - SIDE / 2) * STRIDE;
                    int y = (cell / SIDE - SIDE / 2) * STRIDE;
                    Box box = new Box(
                            around.centreX() + pixel * (x - sides[cell]),
                            around.centreY() + pixel * (y - sides[cells + cell]),
                            pixel * (sides[cell] + sides[2 * cells + cell]),
                            pixel * (sides[cells + cell] + sides[3 * cells + cell]));
                    return judged(frame, around, cell, box, 1 / (1 + Math.exp(logits[cell] - logits[cells + cell])));
                })
                .toList();
    }

    @Override
    public void close() {
        backbone.close();
        head.close();
    }

    /** A change of size or shape costs, nearness counts, and the size goes only a part of the way. */
    private Cell judged(Frame frame, Box around, int cell, Box box, double score) {
        double growth = contextSide(box) / contextSide(around);
        double stretch = (box.width() / box.height()) / (around.width() / around.height());
        double change = Math.max(growth, 1 / growth) * Math.max(stretch, 1 / stretch);
        double fit = box.isProper() ? score * Math.exp(-settings.get(SiamesePlugin.PENALTY) * (change - 1)) : 0;
        double window = settings.get(SiamesePlugin.WINDOW);
        double rate = settings.get(SiamesePlugin.SIZE_RATE) * fit;
        return new Cell(
                Box.centred(
                        Math.max(0, Math.min(frame.width(), box.centreX())),
                        Math.max(0, Math.min(frame.height(), box.centreY())),
                        side(around.width(), box.width(), rate, frame.width()),
                        side(around.height(), box.height(), rate, frame.height())),
                box,
                score,
                (1 - window) * fit + window * (hann(cell % SIDE) * hann(cell / SIDE)));
    }

    private static double side(double last, double regressed, double rate, int most) {
        return Math.max(LEAST_SIDE, Math.min(most, last + rate * (regressed - last)));
    }

    private static double hann(int index) {
        return 0.5 - 0.5 * Math.cos(2 * Math.PI * index / (SIDE - 1));
    }

    /** The side of a square round a box and its context. */
    private static double contextSide(Box box) {
        double padding = (box.width() + box.height()) / 2;
        return Math.sqrt((box.width() + padding) * (box.height() + padding));
    }

    private Tensor features(Frame frame, Box box, int size) {
        double side = contextSide(box) * size / TEMPLATE;
        Box region = settings.get(SiamesePlugin.WHOLE_PIXELS)
                ? rounded(box, Math.rint(side))
                : Box.centred(box.centreX(), box.centreY(), side, side);
        return backbone.run(
                Tensor.crop(frame, Pose.frontal(region), size, size, meanColour).bgr());
    }

    /** The published rounding, which lies a pixel up and to the left on average. The boxes are not moved back by it. */
    private static Box rounded(Box box, double side) {
        return new Box(
                Math.floor(box.centreX() - (side + 1) / 2), Math.floor(box.centreY() - (side + 1) / 2), side, side);
    }
}
