package org.pursuit.backend.cpu;

import org.pursuit.api.CellSpace;
import org.pursuit.api.Particles;

/** One primitive, set up for a call. Workers read particles with it at the same time, and it allocates nothing. */
abstract class Reader {
    private final KernelDispatch dispatch;
    final CellSpace space = new CellSpace();
    final Scratch scratch;
    private final Scratch places;

    Reader(KernelDispatch dispatch, int workers) {
        this.dispatch = dispatch;
        scratch = new Scratch(workers);
        places = new Scratch(workers);
    }

    /** Writes one particle's numbers. */
    abstract void read(int worker, Particles particles, int index, float[] out, int at);

    final Kernels kernels() {
        return dispatch.kernels();
    }

    /** Room for a particle's place in the cells. */
    final float[] place(int worker) {
        return places.floats(worker, CellSpace.FACE);
    }

    final float[] box(int worker, Particles particles, int index) {
        float[] box = place(worker);
        space.box(particles, index, box);
        return box;
    }
}
