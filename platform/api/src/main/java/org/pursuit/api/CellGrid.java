package org.pursuit.api;

/**
 * A histogram for each of a box's cells, from integral images. The vector lists the blocks row by row, and within each
 * its cells row by row.
 *
 * @param positions each vote's place among the bins, which form a circle; it is split between the nearest two
 * @param weights each vote's weight, on the same grid
 * @param cellsAcross the cells along a side of the box
 * @param blocksAcross the blocks along a side of the box; it divides {@code cellsAcross}
 * @param noise if positive, each block is divided by the root of its squared length plus this squared, so that flat
 *     blocks stay short; if 0, cells hold the plain mean of their votes
 */
public record CellGrid(Plane positions, Plane weights, int bins, int cellsAcross, int blocksAcross, float noise)
        implements Descriptor {
    public CellGrid {
        if (cellsAcross % blocksAcross != 0) {
            throw new InputException(
                    cellsAcross + " cells do not divide into " + blocksAcross + " blocks; give a multiple");
        }
    }

    @Override
    public int length() {
        return cellsAcross * cellsAcross * bins;
    }
}
