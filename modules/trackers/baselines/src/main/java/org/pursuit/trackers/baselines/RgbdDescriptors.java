package org.pursuit.trackers.baselines;

import java.util.Arrays;
import java.util.List;
import org.pursuit.api.Backend;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.CellGrid;
import org.pursuit.api.Context;
import org.pursuit.api.Descriptor;
import org.pursuit.api.Frame;
import org.pursuit.api.Gradients;
import org.pursuit.api.Grid;
import org.pursuit.api.Particles;
import org.pursuit.api.Plane;
import org.pursuit.api.RegionHistogram;
import org.pursuit.api.SampledTemplate;
import org.pursuit.api.Settings;

/** HOG and a histogram of both colour and depth, and the point cloud's shape, end to end. Without depth, its parts are 0. */
final class RgbdDescriptors {
    private static final int ORIENTATIONS = 16;
    private static final int CELLS_ACROSS = 6;
    private static final int HOG = ORIENTATIONS * CELLS_ACROSS * CELLS_ACROSS;
    private static final int LEVELS = 6;
    private static final int COLOUR_BINS = LEVELS * LEVELS * LEVELS;
    private static final int DEPTH_BINS = 40;
    private static final int RESOLUTION = 36;
    private static final int SAMPLES_ACROSS = 16;

    /** Each depth bin is 15% farther than the last, from 250 mm. */
    private static final double NEAREST_MILLIMETRES = 250;

    private static final double DEPTH_BIN_RATIO = 0.14;

    private static final int SHAPES = PointCloudShapes.PARAMETERS * CELLS_ACROSS * CELLS_ACROSS;
    static final int LENGTH = 2 * HOG + COLOUR_BINS + DEPTH_BINS + SHAPES;

    private final Backend backend;
    private final float histogramWeight;
    private final float shapeWeight;
    private final PointCloudShapes shapes;
    private final Plane plane = new Plane();
    private final Gradients gradients = new Gradients(ORIENTATIONS, true);
    private final CellGrid hog =
            new CellGrid(gradients.orientation(), gradients.magnitude(), ORIENTATIONS, CELLS_ACROSS, 3, 0.01f);
    private final BinMap colours = new BinMap(COLOUR_BINS);
    private final BinMap depths = new BinMap(DEPTH_BINS);
    private float[] part = new float[0];
    private float[] vectors = new float[0];

    RgbdDescriptors(Settings settings, Context context) {
        backend = context.backend();
        histogramWeight = settings.get(OiSvmPlugin.HISTOGRAM_WEIGHT).floatValue();
        shapeWeight = settings.get(OiSvmPlugin.SHAPE_WEIGHT).floatValue();
        shapes = new PointCloudShapes(context);
    }

    /** The result is valid until the next call. */
    float[] describe(Frame frame, List<Box> boxes) {
        Particles batch = Particles.of(boxes.toArray(Box[]::new));
        if (vectors.length < boxes.size() * LENGTH) {
            vectors = new float[boxes.size() * LENGTH];
            part = new float[boxes.size() * HOG];
        }
        Grid grid = Grid.covering(batch, RESOLUTION);
        gradients.of(plane.sampleGrey(frame, grid));
        append(hog, batch, 0);
        colours.sample(frame, grid, pixel -> ColourCube.bin(frame.colour(pixel), LEVELS));
        append(new RegionHistogram(List.of(colours), SAMPLES_ACROSS, true), batch, HOG);
        if (frame.hasDepth()) {
            sampleDepth(frame, grid);
            append(hog, batch, HOG + COLOUR_BINS);
            append(new RegionHistogram(List.of(depths), SAMPLES_ACROSS, true), batch, 2 * HOG + COLOUR_BINS);
            shapes.measure(frame, grid.bounds(), boxes.get(0));
            append(new SampledTemplate(shapes.planes(), CELLS_ACROSS, false), batch, LENGTH - SHAPES);
        }
        return vectors;
    }

    /** A copy of one vector of the latest call. */
    float[] latest(int index) {
        return Arrays.copyOfRange(vectors, index * LENGTH, (index + 1) * LENGTH);
    }

    /** Gradients of log depth. A hole takes the reading to its left, so that its rim is no edge. */
    private void sampleDepth(Frame frame, Grid grid) {
        float[] values = plane.sampleDepth(frame, grid).values();
        short[] bins = depths.reset(grid);
        float last = 0;
        for (int cell = 0; cell < grid.cells(); cell++) {
            boolean read = values[cell] > 0;
            last = read ? (float) Math.log(values[cell] / NEAREST_MILLIMETRES) : last;
            values[cell] = last;
            bins[cell] =
                    read ? (short) Math.max(0, Math.min(DEPTH_BINS - 1, last / DEPTH_BIN_RATIO)) : BinMap.NO_READING;
        }
        gradients.of(plane);
    }

    /** Each part gets about unit length: HOG has 9 unit blocks, and the roots of a histogram have unit length. */
    private void append(Descriptor descriptor, Particles batch, int offset) {
        int length = descriptor.length();
        backend.describe(descriptor, batch, part);
        for (int i = 0; i < batch.count(); i++) {
            if (descriptor instanceof CellGrid cells) {
                backend.vectors()
                        .blend(vectors, i * LENGTH + offset, 0, part, i * length, 1f / cells.blocksAcross(), length);
            } else if (descriptor instanceof SampledTemplate) {
                backend.vectors()
                        .blend(vectors, i * LENGTH + offset, 0, part, i * length, shapeWeight / CELLS_ACROSS, length);
            } else {
                for (int bin = 0; bin < length; bin++) {
                    vectors[i * LENGTH + offset + bin] = histogramWeight * (float) Math.sqrt(part[i * length + bin]);
                }
            }
        }
    }
}
