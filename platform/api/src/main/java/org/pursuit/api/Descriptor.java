package org.pursuit.api;

/** A way to turn each particle's box into a vector, which every backend computes in batches. */
public sealed interface Descriptor permits RegionHistogram, CellGrid, SampledTemplate {
    /** The vector's length. */
    int length();
}
