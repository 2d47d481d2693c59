package org.pursuit.features.colour;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.pursuit.api.BinMap;
import org.pursuit.api.Box;
import org.pursuit.api.Frame;

/** Colour bins from k-means, with a table from colours to the nearest bin. */
final class AdaptiveBins {
    private static final int SAMPLES = 1500;
    private static final int ITERATIONS = 8;

    /** The table keeps six bits of each channel, enough to tell 40 greys apart. */
    private static final int KEPT_BITS = 0xfcfcfc;

    private final float[][] centres;
    private final short[] table = new short[1 << 18];

    AdaptiveBins(int count) {
        centres = new float[count][3];
    }

    /** A third of the samples each come from the target, its surroundings and the whole frame, so a small target still gets bins. */
    void fit(Frame frame, Box target, Random random) {
        List<Box> regions = List.of(target, target.scaled(3), frame.bounds());
        int[] samples = new int[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            Box region = regions.get(i % regions.size());
            samples[i] = frame.colourAt(
                    region.x() + random.nextDouble() * region.width(),
                    region.y() + random.nextDouble() * region.height());
        }
        Arrays.setAll(centres, bin -> new float[] {samples[bin] >> 16, samples[bin] >> 8 & 255, samples[bin] & 255});
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            moveToMeans(samples);
        }
        Arrays.fill(table, BinMap.NO_READING);
    }

    /** The table fills as colours turn up, because footage uses a small part of it. */
    int of(int colour) {
        int entry = (colour >> 18) << 12 | (colour >> 10 & 63) << 6 | (colour >> 2 & 63);
        if (table[entry] < 0) {
            table[entry] = (short) nearest((colour & KEPT_BITS) | 0x020202);
        }
        return table[entry];
    }

    private void moveToMeans(int[] samples) {
        float[][] sums = new float[centres.length][4];
        for (int colour : samples) {
            float[] sum = sums[nearest(colour)];
            sum[0] += colour >> 16;
            sum[1] += colour >> 8 & 255;
            sum[2] += colour & 255;
            sum[3]++;
        }
        for (int bin = 0; bin < centres.length; bin++) {
            for (int channel = 0; channel < 3 && sums[bin][3] > 0; channel++) {
                centres[bin][channel] = sums[bin][channel] / sums[bin][3];
            }
        }
    }

    private int nearest(int colour) {
        int nearest = 0;
        float least = Float.MAX_VALUE;
        for (int bin = 0; bin < centres.length; bin++) {
            float red = (colour >> 16) - centres[bin][0];
            float green = (colour >> 8 & 255) - centres[bin][1];
            float blue = (colour & 255) - centres[bin][2];
            float distance = red * red + green * green + blue * blue;
            if (distance < least) {
                least = distance;
                nearest = bin;
            }
        }
        return nearest;
    }
}
