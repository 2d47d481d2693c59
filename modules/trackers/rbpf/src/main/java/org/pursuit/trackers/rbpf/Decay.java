package org.pursuit.trackers.rbpf;

/** The function {@code exp(-x)} within a millionth, from a table. The filter needs 30,000 of them a frame. */
final class Decay {
    private static final int STEPS_PER_UNIT = 16;

    /** Beyond this either way, it stays as it is there. */
    private static final int MOST = 60;

    private static final float[] TABLE = new float[2 * MOST * STEPS_PER_UNIT + 1];

    static {
        for (int step = 0; step < TABLE.length; step++) {
            TABLE[step] = (float) StrictMath.exp(MOST - (double) step / STEPS_PER_UNIT);
        }
    }

    private Decay() {}

    static float of(float x) {
        float within = x > MOST ? MOST : x < -MOST ? -MOST : x;
        int step = (int) ((within + MOST) * STEPS_PER_UNIT);
        float rest = within - (step * (1f / STEPS_PER_UNIT) - MOST);
        return TABLE[step] * (1 - rest * (1 - rest * (0.5f - rest * (1 / 6f))));
    }
}
