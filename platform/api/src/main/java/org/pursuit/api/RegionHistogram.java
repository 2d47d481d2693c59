package org.pursuit.api;

import java.util.List;

/**
 * The histogram of a box, from an even lattice of samples. Several maps give their histograms end to end. The vector
 * adds up to 1, or is all 0 if under 5% of the weight has a reading.
 *
 * @param maps maps on one grid
 * @param samplesAcross the lattice's side
 * @param centreWeighted whether Epanechnikov's kernel weighs the samples
 */
public record RegionHistogram(List<BinMap> maps, int samplesAcross, boolean centreWeighted) implements Descriptor {
    @Override
    public int length() {
        int length = 0;
        for (BinMap map : maps) {
            length += map.bins();
        }
        return length;
    }
}
