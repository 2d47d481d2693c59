package org.pursuit.trackers.rbpf;

/** Remembers recent logarithms. Particles descend from a few ancestors, so the same variances recur all through a frame. */
final class LogCache {
    private static final int SLOT_BITS = 8;

    private final float[] arguments = new float[1 << SLOT_BITS];
    private final float[] logarithms = new float[1 << SLOT_BITS];

    /** The logarithm of a positive number. */
    float of(float argument) {
        int slot = (Float.floatToRawIntBits(argument) * 0x9E3779B1) >>> (Integer.SIZE - SLOT_BITS);
        if (arguments[slot] != argument) {
            arguments[slot] = argument;
            logarithms[slot] = (float) Math.log(argument);
        }
        return logarithms[slot];
    }
}
