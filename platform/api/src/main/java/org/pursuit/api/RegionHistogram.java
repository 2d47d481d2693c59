package org.pursuit.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The histogram of a box, from an even lattice of samples. Several maps give their histograms end to end. The vector
 * adds up to 1, or is all 0 if under 5% of the weight has a reading.
 *
 * @param maps maps on one grid
 * @param samplesAcross the lattice's side
 * @param centreWeighted whether Epanechnikov's kernel weighs the samples
 */
public record RegionHistogram(List<BinMap> maps, int samplesAcross, boolean centreWeighted) implements Descriptor {
    public static final float LEAST_READ = 0.05f;

    @Override
    public int length() {
        int length = 0;
        for (int m = 0; m < maps.size(); m++) {
            length += maps.get(m).bins();
        }
        return length;
    }

    /** The samples' weights, row by row, as whole numbers that add up to at most 2^24. */
    public int[] weights() {
        int count = samplesAcross * samplesAcross;
        return IntStream.range(0, count)
                .map(i -> {
                    double x = 2 * (i % samplesAcross + 0.5) / samplesAcross - 1;
                    double y = 2 * (Math.floorDiv(i, samplesAcross) + 0.5) / samplesAcross - 1;
                    return (int) (0x1p24 / count * (centreWeighted ? Math.max(0, 1 - x * x - y * y) : 1));
                })
                .toArray();
    }
}
