package org.pursuit.features.correlation;

/** Arithmetic on whole arrays. The JVM vectorises a short loop only if all its arrays have the same index. */
final class Loops {
    private Loops() {}

    static void blend(float[] target, float keep, float[] source, float add) {
        for (int i = 0; i < target.length; i++) {
            target[i] = keep * target[i] + add * source[i];
        }
    }

    static void multiply(float[] target, float[] factors) {
        for (int i = 0; i < target.length; i++) {
            target[i] *= factors[i];
        }
    }

    /** Adds {@code a b} to a complex sum, or with a sign of -1, {@code a} times the conjugate of {@code b}. */
    static void addProduct(float[] re, float[] im, float[] aRe, float[] aIm, float[] bRe, float[] bIm, float sign) {
        addPair(re, aRe, bRe, aIm, bIm, -sign);
        addPair(im, aIm, bRe, aRe, bIm, sign);
    }

    /** Adds {@code a b + sign c d}. */
    static void addPair(float[] sum, float[] a, float[] b, float[] c, float[] d, float sign) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += a[i] * b[i] + sign * c[i] * d[i];
        }
    }

    /** Multiplies complex numbers by one other. */
    static void turn(float[] re, float[] im, float cos, float sin) {
        for (int i = 0; i < re.length; i++) {
            float x = re[i];
            re[i] = x * cos - im[i] * sin;
            im[i] = x * sin + im[i] * cos;
        }
    }

    /** Turns a and b into {@code a + k b} and {@code a - k b}. */
    static void butterfly(float[] a, float[] b, float k) {
        for (int i = 0; i < a.length; i++) {
            float scaled = k * b[i];
            b[i] = a[i] - scaled;
            a[i] += scaled;
        }
    }
}
