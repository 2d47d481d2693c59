package org.pursuit.backend.cpu;

/** The inner loops in plain Java: the fallback, and the tests' reference. */
final class ScalarKernels implements Kernels {
    /** Adding this leaves a float's nearest whole number in its low bits. JDK 17 has no vector conversion to int. */
    static final float ROUNDER = 0x1.8p23f;

    static final int ROUNDER_BITS = Float.floatToRawIntBits(ROUNDER);
    /** Keeps the harmonic term of two empty bins at 0. */
    static final float TINY = 1e-20f;

    enum Term {
        FIRST,
        SQUARED_DIFFERENCE,
        PRODUCT,
        ABSOLUTE_DIFFERENCE,
        HARMONIC,
        ROOT_PRODUCT;

        float of(float a, float b) {
            if (this == SQUARED_DIFFERENCE) {
                return (a - b) * (a - b);
            }
            if (this == PRODUCT || this == FIRST) {
                return this == FIRST ? a : a * b;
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
    public void corners(float[] integral, int rowLength, int depth, int lines, int[] offsets, float[] work) {
        int next = 2 * lines;
        for (int row = lines; row < 2 * lines; row++) {
            for (int column = 0; column < lines; column++) {
                float dx = work[column];
                float dy = work[row];
                for (int i = offsets[row] + offsets[column], end = i + depth; i < end; i++) {
                    float upper = (integral[i + depth] - integral[i]) * dx + integral[i];
                    float lower =
                            (integral[i + rowLength + depth] - integral[i + rowLength]) * dx + integral[i + rowLength];
                    work[next++] = (lower - upper) * dy + upper;
                }
            }
        }
    }

    @Override
    public void cellSums(float[] work, int depth, int lines, int[] places, float scale, float[] out, int at) {
        int below = lines * depth;
        for (int row = 0, cell = 0; row < lines - 1; row++) {
            for (int column = 0; column < lines - 1; column++, cell++) {
                for (int bin = 0, i = 2 * lines + row * below + column * depth; bin < depth; bin++, i++) {
                    out[at + places[cell] + bin] =
                            Math.abs((work[i + below + depth] - work[i + below]) - (work[i + depth] - work[i])) * scale;
                }
            }
        }
    }

    @Override
    public float sum(float[] values, int from, int length) {
        return sum(Term.FIRST, values, from, values, from, length);
    }

    @Override
    public void rescale(float[] values, int from, int length, float less, float factor) {
        for (int i = from; i < from + length; i++) {
            values[i] = (values[i] - less) * factor;
        }
    }

    @Override
    public void scale(int[] counts, int from, float factor, float[] out, int at, int length) {
        for (int i = 0; i < length; i++) {
            out[at + i] = counts[from + i] * factor;
        }
    }

    @Override
    public void locate(float[] points, float[] box, int columns, int rows, int[] cells, float[] fractions) {
        locateFrom(0, points, box, columns, rows, cells, fractions);
    }

    static void locateFrom(
            int first, float[] points, float[] box, int columns, int rows, int[] cells, float[] fractions) {
        int count = points.length / 2;
        for (int p = first; p < count; p++) {
            float x = within(points[p] * box[2] + box[0], columns - 1.01f);
            float y = within(points[count + p] * box[3] + box[1], rows - 1.01f);
            int left = nearest(x - 0.5f);
            int top = nearest(y - 0.5f);
            cells[p] = top * columns + left;
            fractions[p] = x - left;
            fractions[count + p] = y - top;
        }
    }

    @Override
    public void interpolate(
            float[] plane, int columns, int[] cells, float[] fractions, int count, float[] out, int at) {
        interpolateFrom(0, plane, columns, cells, fractions, count, out, at);
    }

    static void interpolateFrom(
            int first, float[] plane, int columns, int[] cells, float[] fractions, int count, float[] out, int at) {
        for (int p = first; p < count; p++) {
            int cell = cells[p];
            float upper = (plane[cell + 1] - plane[cell]) * fractions[p] + plane[cell];
            float lower = (plane[cell + columns + 1] - plane[cell + columns]) * fractions[p] + plane[cell + columns];
            out[at + p] = (lower - upper) * fractions[count + p] + upper;
        }
    }

    @Override
    public void levels(float[] values, float[] expected, float perUnit, int last, int[] levels) {
        levelsFrom(0, values, expected, perUnit, last, levels);
    }

    static void levelsFrom(int first, float[] values, float[] expected, float perUnit, int last, int[] levels) {
        for (int p = first; p < expected.length; p++) {
            levels[p] = Math.min(last, nearest(Math.abs(values[p] - expected[p]) * perUnit - 0.5f));
        }
    }

    @Override
    public void project(float[] points, float[] face, int columns, int rows, int[] cells) {
        projectFrom(0, points, face, columns, rows, cells);
    }

    static void projectFrom(int first, float[] points, float[] face, int columns, int rows, int[] cells) {
        int count = points.length / 3;
        for (int p = first; p < count; p++) {
            int column = nearest(
                    points[p] * face[0] + points[count + p] * face[1] + points[2 * count + p] * face[2] + face[9]);
            int row = nearest(
                    points[p] * face[3] + points[count + p] * face[4] + points[2 * count + p] * face[5] + face[10]);
            cells[p] = Math.max(0, Math.min(rows - 1, row)) * columns + Math.max(0, Math.min(columns - 1, column));
        }
    }

    @Override
    public void weigh(float[] normals, float[] face, float[] expected, float[] work) {
        weighFrom(0, normals, face, expected, work);
    }

    static void weighFrom(int first, float[] normals, float[] face, float[] expected, float[] work) {
        int count = expected.length;
        for (int p = first; p < count; p++) {
            work[2 * count + p] =
                    within(normals[p] * face[6] + normals[count + p] * face[7] + normals[2 * count + p] * face[8], 1);
            work[count + p] = work[2 * count + p] * expected[p];
        }
    }

    @Override
    public void robustErrors(float[] work, float[] expected, float inverseGain, float squaredScale, float unseen) {
        robustErrorsFrom(0, work, expected, inverseGain, squaredScale, unseen);
    }

    static void robustErrorsFrom(
            int first, float[] work, float[] expected, float inverseGain, float squaredScale, float unseen) {
        for (int p = first; p < expected.length; p++) {
            float residual = work[p] * inverseGain - expected[p];
            work[p] = residual * residual / (residual * residual + squaredScale) - unseen;
        }
    }

    static float within(float value, float most) {
        return value <= 0 ? 0 : value > most ? most : value;
    }

    private static int nearest(float value) {
        return Float.floatToRawIntBits(value + ROUNDER) - ROUNDER_BITS;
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
