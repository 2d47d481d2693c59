package org.pursuit.priors.redetection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pursuit.api.Box;
import org.pursuit.api.Detection;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.VectorMath;

/** A region of a frame in cells, as brightness and two colour differences, in which small pictures are looked for. */
final class Thumbnails {
    /** A picture's side, in cells. */
    static final int SIDE = 8;

    static final int LENGTH = 3 * SIDE * SIDE;

    /** Colour differences are smaller than those of brightness, and say more. */
    private static final float COLOUR_GAIN = 1.5f;

    /** The energy of a picture of mere noise, which keeps flat places from matching. */
    private static final float NOISE = SIDE * SIDE * 1e-4f;

    private final VectorMath vectors;
    private final Plane[] planes = {new Plane(), new Plane(), new Plane()};
    private final Plane squares = new Plane();
    private final Plane matches = new Plane();
    private float[] sums = new float[0];

    Thumbnails(VectorMath vectors) {
        this.vectors = vectors;
    }

    /** The picture in a box, with no mean brightness, at length 1. */
    float[] of(Frame frame, Box box) {
        sample(frame, new Grid(box.x(), box.y(), box.width() / SIDE, box.height() / SIDE, SIDE, SIDE));
        float[] picture = new float[LENGTH];
        float mean = 0;
        for (int cell = 0; cell < SIDE * SIDE; cell++) {
            mean += planes[0].values()[cell] / (SIDE * SIDE);
        }
        for (int i = 0; i < LENGTH; i++) {
            picture[i] = planes[i / (SIDE * SIDE)].values()[i % (SIDE * SIDE)] - (i < SIDE * SIDE ? mean : 0);
        }
        vectors.blend(picture, 0, 1 / (float) Math.sqrt(likeness(picture, picture) + NOISE), picture, 0, 0, LENGTH);
        return picture;
    }

    float likeness(float[] one, float[] other) {
        return vectors.dot(one, 0, other, 0, LENGTH);
    }

    /** The places on a grid that correlate better with a picture than all places next to them do. */
    List<Detection> search(Frame frame, Grid grid, float[] picture) {
        sample(frame, grid);
        int columns = grid.columns();
        // Places that wrap round a row's end are worked out too, and ignored, which keeps the loops long.
        int places = grid.cells() - (SIDE - 1) * (columns + 1);
        float[] scores = matches.reset(grid);
        Arrays.fill(scores, 0);
        for (int i = 0; i < LENGTH; i++) {
            vectors.blend(
                    scores,
                    0,
                    1,
                    planes[i / (SIDE * SIDE)].values(),
                    i / SIDE % SIDE * columns + i % SIDE,
                    picture[i],
                    places);
        }
        float[] energy = boxSums(squares.values(), columns, places);
        float[] brightness = boxSums(planes[0].values(), columns, places);
        for (int cell = 0; cell < places; cell++) {
            scores[cell] /= (float)
                    Math.sqrt(Math.abs(energy[cell] - brightness[cell] * brightness[cell] / (SIDE * SIDE)) + NOISE);
        }
        List<Detection> found = new ArrayList<>();
        for (int row = 1; row < grid.rows() - SIDE; row++) {
            for (int column = 1, cell = row * columns + 1; column < columns - SIDE; column++, cell++) {
                if (isPeak(scores, cell, columns)) {
                    found.add(new Detection(
                            new Box(
                                    grid.left() + column * grid.stepX(),
                                    grid.top() + row * grid.stepY(),
                                    SIDE * grid.stepX(),
                                    SIDE * grid.stepY()),
                            scores[cell]));
                }
            }
        }
        return found;
    }

    private static boolean isPeak(float[] scores, int cell, int columns) {
        boolean highest = scores[cell] > 0.2f;
        for (int near = 0; near < 9 && highest; near++) {
            highest = scores[cell] >= scores[cell + (near / 3 - 1) * columns + near % 3 - 1];
        }
        return highest;
    }

    /** In place. */
    private float[] boxSums(float[] values, int columns, int places) {
        int tall = places + SIDE - 1;
        sums = sums.length < tall ? new float[2 * tall] : sums;
        for (int row = 0; row < SIDE; row++) {
            vectors.blend(sums, 0, row == 0 ? 0 : 1, values, row * columns, 1, tall);
        }
        for (int column = 0; column < SIDE; column++) {
            vectors.blend(values, 0, column == 0 ? 0 : 1, sums, column, 1, places);
        }
        return values;
    }

    private void sample(Frame frame, Grid grid) {
        float[] red = planes[0].sampleChannel(frame, grid, 0).values();
        float[] green = planes[1].sampleChannel(frame, grid, 1).values();
        float[] blue = planes[2].sampleChannel(frame, grid, 2).values();
        float[] energy = squares.reset(grid);
        for (int cell = 0; cell < grid.cells(); cell++) {
            float warm = COLOUR_GAIN * (red[cell] - green[cell]);
            float sunny = COLOUR_GAIN * ((red[cell] + green[cell]) / 2 - blue[cell]);
            red[cell] = (red[cell] + green[cell] + blue[cell]) / 3;
            green[cell] = warm;
            blue[cell] = sunny;
            energy[cell] = red[cell] * red[cell] + warm * warm + sunny * sunny;
        }
    }
}
