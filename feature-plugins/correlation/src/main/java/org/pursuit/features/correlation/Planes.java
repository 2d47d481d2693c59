package org.pursuit.features.correlation;

import java.util.Arrays;

/** Square planes of complex numbers. Two real channels travel as one, the first as its real part. */
record Planes(int side, float[][] real, float[][] imaginary) {
    Planes(int side, int count) {
        this(side, new float[count][side * side], new float[count][side * side]);
    }

    int count() {
        return real.length;
    }

    /** One of the real channels. */
    float[] channel(int index) {
        return (index % 2 == 0 ? real : imaginary)[index / 2];
    }

    /** Sets this to {@code keep * this + add * other}. */
    Planes blend(float keep, Planes other, float add) {
        for (int c = 0; c < 2 * count(); c++) {
            Loops.blend(channel(c), keep, other.channel(c), add);
        }
        return this;
    }

    Planes copy(Planes other) {
        return blend(0, other, 1);
    }

    /** Multiplies every channel by one real plane. */
    void multiply(float[] factors) {
        for (int c = 0; c < 2 * count(); c++) {
            Loops.multiply(channel(c), factors);
        }
    }

    /** Adds other planes, each times the first of some factors. */
    void addProduct(Planes other, Planes factors) {
        for (int p = 0; p < count(); p++) {
            Loops.addProduct(
                    real[p], imaginary[p], other.real[p], other.imaginary[p], factors.real[0], factors.imaginary[0], 1);
        }
    }

    /** Sets one plane to the spectrum of a filter's response: the sum over the real channels of its conjugate times the sample. */
    void correlate(int plane, Planes filter, Planes sample) {
        float[] re = real[plane];
        float[] im = imaginary[plane];
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
        for (int p = 0; p < filter.count(); p++) {
            Loops.addProduct(re, im, sample.real[p], sample.imaginary[p], filter.real[p], filter.imaginary[p], -1);
        }
        // The paired channels' cross terms are the part that belongs to no real image.
        for (int row = 0; row <= side / 2; row++) {
            for (int column = 0; column < side; column++) {
                int here = row * side + column;
                int opposite = (row == 0 ? 0 : side - row) * side + (column == 0 ? 0 : side - column);
                re[here] = (re[here] + re[opposite]) / 2;
                im[here] = (im[here] - im[opposite]) / 2;
                re[opposite] = re[here];
                im[opposite] = -im[here];
            }
        }
    }
}
