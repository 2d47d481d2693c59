package org.pursuit.segmenters;

import org.pursuit.api.Parameter;

/** The say of each term in a pixel's log odds, and what else the two weighing segmenters have in common. */
final class Terms {

    static final Parameter<Double> KEYS = weight("key-colours", 1.5, "the colours at the keys");
    static final Parameter<Double> RECENT = weight("recent-colours", 1.5, "the colours in the latest masks");
    static final Parameter<Double> CARRIED = weight("carried", 1.5, "the last mask, carried by optical flow");
    static final Parameter<Double> MOTION =
            weight("motion", 2.4, "moving as the target does, and not as the background does");
    static final Parameter<Double> BOX = weight("box", 0.6, "the place in the tracker's box");
    static final Parameter<Double> NEIGHBOURS = weight("neighbours", 3, "the pixels round it, up to the next edge");
    static final Parameter<Double> FEATURES = weight("features", 1, "the network's features");
    static final Parameter<Double> BIAS =
            Parameter.number("bias", 0.9, -20, 20, "Added to each pixel's log odds; more gives larger masks.");
    static final Parameter<Double> RATE =
            Parameter.number("learning-rate", 0.3, 0, 1, "The share of the latest mask in what is recent.");
    static final Parameter<Integer> CELLS = Parameter.integer(
            "cells", 25_000, 1000, 1_000_000, "The most cells of the grid on which it works; more gives finer edges.");

    private Terms() {}

    private static Parameter<Double> weight(String name, double value, String term) {
        return Parameter.number(name, value, 0, 20, "The say of " + term + ".");
    }
}
