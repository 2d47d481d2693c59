package org.pursuit.workbench.timeline;

import java.util.stream.DoubleStream;

/** Where frames lie across the Timeline. */
record TimeAxis(int left, int width, int first, int frames) {
    double x(int frame) {
        return left + width * (frame - first + 0.5) / frames;
    }

    int last() {
        return first + frames - 1;
    }

    int frameAt(int x) {
        return Math.max(first, Math.min(last(), first + (int) ((long) frames * (x - left) / width)));
    }

    /** Of a long video, only so many frames can be told apart. */
    int step() {
        return Math.max(1, frames / (2 * width));
    }

    /** A round number no less than a value. */
    static double roundedUp(double value) {
        double unit = Math.pow(10, Math.floor(Math.log10(Math.max(1e-3, value))));
        return unit
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * unit >= value)
                        .findFirst()
                        .orElse(10);
    }
}
