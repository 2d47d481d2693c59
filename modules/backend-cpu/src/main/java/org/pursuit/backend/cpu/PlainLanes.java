package org.pursuit.backend.cpu;

/** The inner loops in plain Java: the fallback, and the tests' reference. */
final class PlainLanes implements Lanes {
    /** Keeps the harmonic term of two empty bins at 0. */
    static final float TINY = 1e-20f;

    enum Term {
        SQUARED_DIFFERENCE,
        PRODUCT,
        ABSOLUTE_DIFFERENCE,
        HARMONIC,
        ROOT_PRODUCT;

        float of(float a, float b) {
            if (this == SQUARED_DIFFERENCE) {
                return (a - b) * (a - b);
            }
            if (this == PRODUCT) {
                return a * b;
            }
            if (this == ABSOLUTE_DIFFERENCE) {
                return Math.abs(a - b);
            }
            return this == HARMONIC ? a * b / (a + b + TINY) : (float) Math.sqrt(a * b);
        }

        /** Adds the terms that do not fill a vector. */
        float addTail(float sum, float[] a, int aFrom, float[] b, int bFrom, int length) {
            float total = sum;
            for (int i = length - length % WIDTH; i < length; i++) {
                total += of(a[aFrom + i], b[bFrom + i]);
            }
            return total;
        }
    }

    @Override
    public String name() {
        return "plain Java";
    }

    @Override
    public float squaredDistance(float[] a, int aFrom, float[] b, int bFrom, int length) {
        return sum(Term.SQUARED_DIFFERENCE, a, aFrom, b, bFrom, length);
    }

    @Override
    public float dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
        return sum(Term.PRODUCT, a, aFrom, b, bFrom, length);
    }

    @Override
    public float absoluteDifference(float[] a, float[] b, int length) {
        return sum(Term.ABSOLUTE_DIFFERENCE, a, 0, b, 0, length);
    }

    @Override
    public float harmonic(float[] a, float[] b, int length) {
        return sum(Term.HARMONIC, a, 0, b, 0, length);
    }

    @Override
    public float rootProduct(float[] a, float[] b, int length) {
        return sum(Term.ROOT_PRODUCT, a, 0, b, 0, length);
    }

    @Override
    public void blend(
            float[] target, int targetFrom, float keep, float[] source, int sourceFrom, float add, int length) {
        for (int i = 0; i < length; i++) {
            target[targetFrom + i] = target[targetFrom + i] * keep + source[sourceFrom + i] * add;
        }
    }

    @Override
    public void integrateRow(float[] integral, int rowStart, int rowLength, int depth) {
        for (int channel = 0; channel < depth; channel++) {
            float running = 0;
            for (int i = rowStart + channel; i < rowStart + rowLength; i += depth) {
                running += integral[i];
                integral[i] = running + integral[i - rowLength];
            }
        }
    }

    @Override
    public void interpolate(
            float[] integral, int at, int rowLength, int depth, float dx, float dy, float[] out, int outAt) {
        for (int i = at; i < at + depth; i++) {
            float upper = (integral[i + depth] - integral[i]) * dx + integral[i];
            float lower = (integral[i + rowLength + depth] - integral[i + rowLength]) * dx + integral[i + rowLength];
            out[outAt + i - at] = (lower - upper) * dy + upper;
        }
    }

    @Override
    public void cellSums(float[] corners, int at, int rowLength, int depth, float scale, float[] out, int outAt) {
        for (int i = at; i < at + depth; i++) {
            float sum = (corners[i + rowLength + depth] - corners[i + rowLength]) - (corners[i + depth] - corners[i]);
            out[outAt + i - at] = Math.abs(sum) * scale;
        }
    }

    @Override
    public void combine(
            float[] points, int count, float a, float b, float c, float offset, float most, float[] out, int at) {
        combineFrom(0, points, count, a, b, c, offset, most, out, at);
    }

    static void combineFrom(
            int first,
            float[] points,
            int count,
            float a,
            float b,
            float c,
            float offset,
            float most,
            float[] out,
            int at) {
        for (int p = first; p < count; p++) {
            float value = points[p] * a + points[count + p] * b + points[2 * count + p] * c + offset;
            out[at + p] = value <= 0 ? 0 : value > most ? most : value;
        }
    }

    @Override
    public float robustSum(
            float[] work, int weightsFrom, float[] expected, float inverseGain, float squaredScale, float unseen) {
        robustErrorsFrom(0, work, expected, inverseGain, squaredScale, unseen);
        return dot(work, 0, work, weightsFrom, expected.length);
    }

    /** Turns values into their errors, in place. */
    static void robustErrorsFrom(
            int first, float[] work, float[] expected, float inverseGain, float squaredScale, float unseen) {
        for (int p = first; p < expected.length; p++) {
            float residual = work[p] * inverseGain - expected[p];
            work[p] = residual * residual / (residual * residual + squaredScale) - unseen;
        }
    }

    private static float sum(Term term, float[] a, int aFrom, float[] b, int bFrom, int length) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        float s4 = 0;
        float s5 = 0;
        float s6 = 0;
        float s7 = 0;
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            s0 += term.of(a[aFrom + i], b[bFrom + i]);
            s1 += term.of(a[aFrom + i + 1], b[bFrom + i + 1]);
            s2 += term.of(a[aFrom + i + 2], b[bFrom + i + 2]);
            s3 += term.of(a[aFrom + i + 3], b[bFrom + i + 3]);
            s4 += term.of(a[aFrom + i + 4], b[bFrom + i + 4]);
            s5 += term.of(a[aFrom + i + 5], b[bFrom + i + 5]);
            s6 += term.of(a[aFrom + i + 6], b[bFrom + i + 6]);
            s7 += term.of(a[aFrom + i + 7], b[bFrom + i + 7]);
        }
        return term.addTail(((s0 + s4) + (s2 + s6)) + ((s1 + s5) + (s3 + s7)), a, aFrom, b, bFrom, length);
    }
}
