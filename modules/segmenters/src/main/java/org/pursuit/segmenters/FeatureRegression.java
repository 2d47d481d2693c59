package org.pursuit.segmenters;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Box;
import org.pursuit.api.Context;
import org.pursuit.api.Frame;
import org.pursuit.api.Network;
import org.pursuit.api.Pose;
import org.pursuit.api.Tensor;

/** A ridge regression from a tracking network's features to the mask. Each of the network's cells answers for several parts of itself, which is finer than its stride. */
final class FeatureRegression implements AutoCloseable {

    private static final int STRIDE = 16;
    private static final int CHANNELS = 96;
    private static final int TEMPLATE_CELLS = 8;
    private static final int PARTS = 2;
    private static final double RIDGE = 0.02;
    private static final int GREY = 0x727272;
    private static final float[] MEANS = {123.675f, 116.28f, 103.53f};
    private static final float[] DEVIATIONS = {58.395f, 57.12f, 57.375f};

    private final Network backbone;
    private final boolean imageNet;
    private final int inputCells;
    private @Nullable Sums keys;
    private @Nullable Sums recent;
    private DMatrixRMaj weights = new DMatrixRMaj(0, 0);

    /** The features of a region, with a row for each cell and a 1 at its end. */
    record View(Box region, int columns, int rows, DMatrixRMaj features) {}

    /** Of the features' products with each other, and with the signs. */
    private record Sums(DMatrixRMaj squares, DMatrixRMaj products) {

        Sums mixed(float own, Sums other, float others) {
            return new Sums(
                    CommonOps_DDRM.add(own, squares, others, other.squares, null),
                    CommonOps_DDRM.add(own, products, others, other.products, null));
        }
    }

    FeatureRegression(String network, int inputCells, Context context) {
        imageNet = network.equals("lightfc");
        backbone =
                context.network(imageNet ? "model:lightfc/backbone.onnx" : "model:nanotrack/nanotrack_backbone.onnx");
        this.inputCells = inputCells;
    }

    /** The input has one size, because the network plans anew for each. LightFC's takes only its template's, so it sees the region in tiles. */
    View view(Frame frame, Box region) {
        int tile = imageNet ? TEMPLATE_CELLS : (int) Math.sqrt(inputCells);
        int tiles = (int) Math.ceil(Math.floor(Math.sqrt(inputCells)) / tile);
        int side = tile * tiles;
        DMatrixRMaj features = new DMatrixRMaj(side * side, CHANNELS + 1);
        for (int at = 0; at < tiles * tiles; at++) {
            int left = at % tiles;
            int top = at / tiles;
            Box part = new Box(
                    region.x() + left * region.width() / tiles,
                    region.y() + top * region.height() / tiles,
                    region.width() / tiles,
                    region.height() / tiles);
            Tensor crop = Tensor.crop(frame, Pose.frontal(part), STRIDE * tile, STRIDE * tile, GREY);
            float[] values = backbone.run(imageNet ? crop.normalised(MEANS, DEVIATIONS) : crop.bgr())
                    .values();
            for (int cell = 0; cell < tile * tile; cell++) {
                int row = (top * tile + cell / tile) * side + left * tile + cell % tile;
                for (int channel = 0; channel < CHANNELS; channel++) {
                    features.data[row * (CHANNELS + 1) + channel] = values[channel * tile * tile + cell];
                }
                features.data[row * (CHANNELS + 1) + CHANNELS] = 10;
            }
        }
        return new View(region, side, side, features);
    }

    /** From a key: its region a little moved and scaled shows the network's cells other parts of the edge. */
    void learnKey(Frame frame, Box region, Patch patch, float[] signs, int views, int kept) {
        Sums sums = sums(view(frame, region), patch, signs);
        for (int i = 1; i < views; i++) {
            double angle = 2.4 * i;
            Box moved = region.scaled(1 + 0.15 * (i % 3 - 1))
                    .shifted(
                            0.04 * region.width() * StrictMath.cos(angle),
                            0.04 * region.height() * StrictMath.sin(angle));
            sums = sums.mixed(i / (i + 1f), sums(view(frame, moved), patch, signs), 1 / (i + 1f));
        }
        keys = keys == null || kept == 0 ? sums : keys.mixed(0.5f, sums, 0.5f);
        recent = sums;
        weights = solved(keys);
    }

    /** From its own mask. The keys keep a share of the say, so that a mistake cannot take over. */
    void learn(View view, Patch patch, float[] signs, float rate, float keyShare) {
        recent = requireNonNull(recent).mixed(1 - rate, sums(view, patch, signs), rate);
        weights = solved(requireNonNull(keys).mixed(keyShare, recent, 1 - keyShare));
    }

    /** Adds each cell's evidence, about from -1 to 1, times a weight. */
    void score(View view, Patch patch, double weight, float[] odds) {
        add(view, weights, patch, weight, odds);
    }

    /** The same by what one view alone teaches, which it then forgets. */
    void scoreOnce(View view, Patch patch, float[] signs, double weight, float[] odds) {
        add(view, solved(sums(view, patch, signs)), patch, weight, odds);
    }

    @Override
    public void close() {
        backbone.close();
    }

    private static void add(View view, DMatrixRMaj weights, Patch patch, double weight, float[] odds) {
        int columns = PARTS * view.columns;
        int rows = PARTS * view.rows;
        float[] fine = new float[columns * rows];
        int count = weights.numRows;
        for (int at = 0; at < fine.length; at++) {
            int cell = at / columns / PARTS * view.columns + at % columns / PARTS;
            int part = at / columns % PARTS * PARTS + at % PARTS;
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += view.features.data[cell * count + i] * weights.data[i * PARTS * PARTS + part];
            }
            fine[at] = (float) (weight * Math.max(-1.2, Math.min(1.2, sum)));
        }
        for (int row = 0, cell = 0; row < patch.rows; row++) {
            float down = (float) place(patch.grid.imageY(row), view.region.y(), view.region.height(), rows);
            for (int column = 0; column < patch.columns; column++, cell++) {
                odds[cell] += Patch.between(
                        fine,
                        0,
                        columns,
                        rows,
                        (float) place(patch.grid.imageX(column), view.region.x(), view.region.width(), columns),
                        down);
            }
        }
    }

    /** A padded network's first cell looks at its input's first pixel, and not at the middle of its stride. */
    private static double place(double at, double start, double length, int parts) {
        return (at - start) / length * parts + PARTS / 2.0 - 0.5;
    }

    private static Sums sums(View view, Patch patch, float[] signs) {
        int cells = view.columns * view.rows;
        DMatrixRMaj wanted = new DMatrixRMaj(cells, PARTS * PARTS);
        for (int at = 0; at < wanted.data.length; at++) {
            int cell = at / (PARTS * PARTS);
            double column = cell % view.columns + (at % PARTS + 0.5) / PARTS - 0.5;
            double row = Math.floorDiv(cell, view.columns) + (Math.floorDiv(at, PARTS) % PARTS + 0.5) / PARTS - 0.5;
            wanted.data[at] = patch.at(
                    signs,
                    view.region.x() + column / view.columns * view.region.width(),
                    view.region.y() + row / view.rows * view.region.height(),
                    -1);
        }
        return new Sums(
                CommonOps_DDRM.multInner(view.features, null), CommonOps_DDRM.multTransA(view.features, wanted, null));
    }

    private static DMatrixRMaj solved(Sums sums) {
        DMatrixRMaj squares = sums.squares.copy();
        DMatrixRMaj products = sums.products.copy();
        double ridge = RIDGE * CommonOps_DDRM.trace(squares) / squares.numRows;
        IntStream.range(0, squares.numRows).forEach(i -> squares.add(i, i, ridge));
        DMatrixRMaj weights = new DMatrixRMaj(products.numRows, products.numCols);
        CommonOps_DDRM.solveSPD(squares, products, weights);
        return weights;
    }
}
