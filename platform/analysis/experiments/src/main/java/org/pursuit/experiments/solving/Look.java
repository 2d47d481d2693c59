package org.pursuit.experiments.solving;

/** A feature's vector for a box, in a byte for each number, so that a long clip's candidates can be kept. */
public final class Look {
    /** For a box whose pixels were not seen. */
    public static final Look UNKNOWN = new Look(new float[0]);

    private static final int SCALE = 400;

    private final byte[] values;

    /** The vector has the length 1, and no number over 0.6. */
    public Look(float[] vector) {
        values = new byte[vector.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (byte) Math.min(255, Math.round(SCALE * vector[i]));
        }
    }

    /** Infinite if either is unknown. */
    public double distance(Look other) {
        if (values.length == 0 || other.values.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        int sum = 0;
        for (int i = 0; i < values.length; i++) {
            int difference = (values[i] & 255) - (other.values[i] & 255);
            sum += difference * difference;
        }
        return Math.sqrt(sum) / SCALE;
    }
}
