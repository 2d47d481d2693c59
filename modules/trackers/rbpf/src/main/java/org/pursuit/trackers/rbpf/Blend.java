package org.pursuit.trackers.rbpf;

/** A point that is a weighted mean of a mixture's means. It is known by its shares and its squared distances alone. */
final class Blend {
    final float[] shares;
    final float[] fromMeans;

    /** The means' own variance round it. */
    private float spread;

    Blend(int components) {
        shares = new float[components];
        fromMeans = new float[components];
    }

    /** Puts it on one mean, given the matrix of the means' distances. */
    void placeAt(int mean, float[] apart) {
        for (int g = 0; g < shares.length; g++) {
            shares[g] = g == mean ? 1 : 0;
            fromMeans[g] = apart[mean * shares.length + g];
        }
        spread = 0;
    }

    /** Works out the distances for new shares. */
    void measure(float[] apart) {
        spread = 0;
        for (int g = 0; g < shares.length; g++) {
            fromMeans[g] = mean(apart, g * shares.length);
            spread += 0.5f * shares[g] * fromMeans[g];
        }
        for (int g = 0; g < shares.length; g++) {
            fromMeans[g] -= spread;
        }
    }

    /** Its distance from a point, given the means' distances from that point. */
    float distanceFrom(float[] distances) {
        return mean(distances, 0) - spread;
    }

    private float mean(float[] values, int from) {
        float sum = 0;
        for (int g = 0; g < shares.length; g++) {
            sum += shares[g] * values[from + g];
        }
        return sum;
    }
}
