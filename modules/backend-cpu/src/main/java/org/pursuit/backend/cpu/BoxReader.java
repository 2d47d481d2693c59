package org.pursuit.backend.cpu;

import org.pursuit.api.Grid;
import org.pursuit.api.Particles;

/** Turns one particle's box into a descriptor's vector. Workers call it at the same time. */
interface BoxReader {
    void read(int worker, Particles particles, int index, float[] out, int at);

    /** The left edge of a particle's box, in cells. */
    static float left(Grid grid, Particles particles, int index) {
        return (float) grid.columnAt(particles.centreX()[index] - particles.width()[index] / 2);
    }

    /** The top edge of a particle's box, in cells. */
    static float top(Grid grid, Particles particles, int index) {
        return (float) grid.rowAt(particles.centreY()[index] - particles.height()[index] / 2);
    }

    static float columns(Grid grid, Particles particles, int index) {
        return (float) (particles.width()[index] / grid.stepX());
    }

    static float rows(Grid grid, Particles particles, int index) {
        return (float) (particles.height()[index] / grid.stepY());
    }
}
