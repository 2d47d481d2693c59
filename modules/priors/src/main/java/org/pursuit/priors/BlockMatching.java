package org.pursuit.priors;

import org.pursuit.api.Box;
import org.pursuit.api.Frame;
import org.pursuit.api.Grid;
import org.pursuit.api.Plane;
import org.pursuit.api.VectorMath;

/**
 * Adaptive block matching, after Hariharakrishnan and Schonfeld. The target is resampled to a fixed size, so a block is a share of it,
 * and a coarse search for the whole target comes first, so that the blocks need not search far.
 */
final class BlockMatching {
    private static final int BLOCK = 16;
    private static final int CELLS_ACROSS = 3 * BLOCK;
    /** The blocks cover the target and half a block round it. */
    private static final int COVER = CELLS_ACROSS + BLOCK;

    private static final int FIRST_STEP = 2;
    private static final int MARGIN = 4 * FIRST_STEP;
    private static final int SIDE = COVER + 2 * MARGIN;
    private static final int COARSE_ACROSS = 12;
    /** A squared difference for each cell, which keeps flat blocks from wandering. */
    private static final float STRAY_COST = 2e-5f;

    private final VectorMath vectors;
    private final Plane before = new Plane();
    private final Plane after = new Plane();
    private double moveX;
    private double moveY;
    private int foundX;
    private int foundY;
    private double maskCells;
    private double maskX;
    private double maskY;

    BlockMatching(VectorMath vectors) {
        this.vectors = vectors;
    }

    double moveX() {
        return moveX;
    }

    double moveY() {
        return moveY;
    }

    /** Finds how the ellipse in a box has moved, by up to {@code reach} of its sides from where it is expected. */
    void match(Frame previous, Frame current, Box box, Box expected, double reach) {
        searchCoarsely(previous, current, box, expected, (int) Math.ceil(reach * COARSE_ACROSS));
        before.sampleGrey(previous, lattice(box, CELLS_ACROSS, SIDE));
        after.sampleGrey(current, lattice(box.shifted(moveX, moveY), CELLS_ACROSS, SIDE));
        maskCells = 0;
        maskX = 0;
        maskY = 0;
        // The inner blocks come first, and tell the boundary's where to start.
        int sumX = 0;
        int sumY = 0;
        for (int block = 0; block < 4; block++) {
            int left = SIDE / 2 - block % 2 * BLOCK;
            int top = SIDE / 2 - block / 2 * BLOCK;
            search(left, top, BLOCK, 0, 0, FIRST_STEP);
            addToMask(left, top, BLOCK);
            sumX += foundX;
            sumY += foundY;
        }
        for (int top = MARGIN; top < MARGIN + COVER; top += BLOCK / 2) {
            for (int left = MARGIN; left < MARGIN + COVER; left += BLOCK / 2) {
                if (Math.max(Math.abs(left + BLOCK / 4 - SIDE / 2), Math.abs(top + BLOCK / 4 - SIDE / 2)) > BLOCK) {
                    search(left, top, BLOCK / 2, Math.round(sumX / 4f), Math.round(sumY / 4f), 1);
                    addToMask(left, top, BLOCK / 2);
                }
            }
        }
        // The ellipse that is fitted to a mask has the mask's centre of mass.
        moveX += maskX / maskCells * box.width() / CELLS_ACROSS;
        moveY += maskY / maskCells * box.height() / CELLS_ACROSS;
    }

    /** By the variance of the difference, which a change of light leaves alone. */
    private void searchCoarsely(Frame previous, Frame current, Box box, Box expected, int reach) {
        int side = COARSE_ACROSS + 2 * reach;
        float[] target = before.sampleGrey(previous, lattice(box, COARSE_ACROSS, COARSE_ACROSS))
                .values();
        float[] region = after.sampleGrey(current, lattice(expected, COARSE_ACROSS, side))
                .values();
        double least = Double.MAX_VALUE;
        for (int down = -reach; down <= reach; down++) {
            for (int across = -reach; across <= reach; across++) {
                double cost = (coarseCost(target, region, (reach + down) * side + reach + across, side, least) + 1e-3)
                        * (1 + Math.sqrt(across * across + down * down) / COARSE_ACROSS);
                if (cost < least) {
                    least = cost;
                    moveX = expected.x() - box.x() + across * box.width() / COARSE_ACROSS;
                    moveY = expected.y() - box.y() + down * box.height() / COARSE_ACROSS;
                }
            }
        }
    }

    /** Over the cells inside the ellipse. It stops once it passes a bound. */
    private static float coarseCost(float[] target, float[] region, int corner, int side, double bound) {
        float sum = 0;
        float squares = 0;
        int count = 0;
        float cost = 0;
        for (int row = 0; row < COARSE_ACROSS && cost < bound; row++) {
            int inset = Math.max(0, 3 - Math.min(row, COARSE_ACROSS - 1 - row));
            for (int column = inset; column < COARSE_ACROSS - inset; column++) {
                float difference = target[row * COARSE_ACROSS + column] - region[corner + row * side + column];
                sum += difference;
                squares += difference * difference;
                count++;
            }
            cost = squares - 0.8f * sum * sum / count;
        }
        return cost;
    }

    /** Where a block of the current frame lay in the previous one, by steps that halve. */
    private void search(int left, int top, int side, int startX, int startY, int firstStep) {
        foundX = startX;
        foundY = startY;
        float least = Float.MAX_VALUE;
        for (int step = firstStep; step > 0; step /= 2) {
            int centreX = foundX;
            int centreY = foundY;
            for (int near = 0; near < 9; near++) {
                int x = centreX + (near % 3 - 1) * step;
                int y = centreY + (near / 3 - 1) * step;
                float cost = STRAY_COST * side * side * (Math.abs(x - startX) + Math.abs(y - startY));
                for (int row = top; row < top + side && cost < least; row++) {
                    cost += vectors.squaredDistance(
                            after.values(), row * SIDE + left, before.values(), (row + y) * SIDE + left + x, side);
                }
                if (cost < least) {
                    least = cost;
                    foundX = x;
                    foundY = y;
                }
            }
        }
    }

    /** A cell belongs to the target if its match lay inside the previous ellipse. */
    private void addToMask(int left, int top, int side) {
        for (double y = top + 0.5 - SIDE / 2.0; y < top + side - SIDE / 2.0; y++) {
            for (double x = left + 0.5 - SIDE / 2.0; x < left + side - SIDE / 2.0; x++) {
                if ((x + foundX) * (x + foundX) + (y + foundY) * (y + foundY) < CELLS_ACROSS * CELLS_ACROSS / 4.0) {
                    maskCells++;
                    maskX += x;
                    maskY += y;
                }
            }
        }
    }

    private static Grid lattice(Box box, int cellsAcross, int side) {
        Box region = box.scaled((double) side / cellsAcross);
        return new Grid(region.x(), region.y(), box.width() / cellsAcross, box.height() / cellsAcross, side, side);
    }
}
