package org.pursuit.features.correlation;

import java.util.ArrayList;
import java.util.List;

/**
 * The two-dimensional Fourier transform of many small planes at once, for sides that are 4 times powers of 2 and 3. Row k of all
 * planes lies in one array, so each butterfly is a long, vectorised loop; libraries take one plane at a time, several times
 * slower. A spectrum comes out transposed, and the inverse turns it back.
 */
final class Fourier {
    private static final float SINE_OF_THIRD = (float) Math.sqrt(0.75);

    private final int side;
    private final int count;
    private final int[] radices;

    /** Where each row goes before the first stage. */
    private final int[] order;

    private final float[] cosines;
    private final float[] sines;
    private final float[][][] rows;

    Fourier(int side, int count) {
        this.side = side;
        this.count = count;
        List<Integer> factors = new ArrayList<>();
        for (int rest = side; rest > 1; rest /= factors.get(factors.size() - 1)) {
            factors.add(rest % 3 == 0 ? 3 : 2);
        }
        radices = factors.stream().mapToInt(Integer::intValue).toArray();
        order = new int[side];
        cosines = new float[side];
        sines = new float[side];
        for (int k = 0; k < side; k++) {
            for (int stage = radices.length - 1, rest = k; stage >= 0; rest /= radices[stage--]) {
                order[k] = order[k] * radices[stage] + rest % radices[stage];
            }
            cosines[k] = (float) StrictMath.cos(2 * Math.PI * k / side);
            sines[k] = (float) -StrictMath.sin(2 * Math.PI * k / side);
        }
        rows = new float[4][side][count * side];
    }

    void forward(Planes planes) {
        transform(planes.real(), planes.imaginary());
    }

    /** It leaves out the division by the number of cells. */
    void inverse(Planes planes) {
        transform(planes.imaginary(), planes.real());
    }

    private void transform(float[][] real, float[][] imaginary) {
        gather(real, rows[0]);
        gather(imaginary, rows[1]);
        alongColumns(rows[0], rows[1]);
        transpose(rows[0], rows[2]);
        transpose(rows[1], rows[3]);
        alongColumns(rows[2], rows[3]);
        scatter(rows[2], real);
        scatter(rows[3], imaginary);
    }

    private void alongColumns(float[][] re, float[][] im) {
        int span = 1;
        for (int radix : radices) {
            int stride = side / (span * radix);
            for (int first = 0; first < side; first += span * radix) {
                for (int k = 0; k < span; k++) {
                    int a = first + k;
                    for (int leg = 1; leg < radix && k > 0; leg++) {
                        Loops.turn(
                                re[a + leg * span],
                                im[a + leg * span],
                                cosines[leg * k * stride],
                                sines[leg * k * stride]);
                    }
                    if (radix == 2) {
                        Loops.butterfly(re[a], re[a + span], 1);
                        Loops.butterfly(im[a], im[a + span], 1);
                    } else {
                        threeWays(re, im, a, a + span, a + 2 * span);
                    }
                }
            }
            span *= radix;
        }
    }

    private static void threeWays(float[][] re, float[][] im, int a, int b, int c) {
        for (float[][] part : List.of(re, im)) {
            Loops.butterfly(part[b], part[c], 1);
            Loops.blend(part[a], 1, part[b], 1);
            Loops.blend(part[b], -1.5f, part[a], 1);
        }
        // The difference turns by a right angle, which swaps its parts.
        float[] difference = re[c];
        re[c] = im[c];
        im[c] = difference;
        Loops.butterfly(re[b], re[c], SINE_OF_THIRD);
        Loops.butterfly(im[b], im[c], -SINE_OF_THIRD);
    }

    private void gather(float[][] planes, float[][] into) {
        for (int row = 0; row < side; row++) {
            for (int p = 0; p < count; p++) {
                System.arraycopy(planes[p], row * side, into[order[row]], p * side, side);
            }
        }
    }

    private void transpose(float[][] from, float[][] into) {
        for (int column = 0; column < side; column++) {
            for (int row = 0; row < side; row += 4) {
                moveFour(from[row], from[row + 1], from[row + 2], from[row + 3], column, into[order[column]], row);
            }
        }
    }

    private void moveFour(float[] a, float[] b, float[] c, float[] d, int column, float[] into, int row) {
        for (int start = 0; start < into.length; start += side) {
            into[start + row] = a[start + column];
            into[start + row + 1] = b[start + column];
            into[start + row + 2] = c[start + column];
            into[start + row + 3] = d[start + column];
        }
    }

    private void scatter(float[][] from, float[][] planes) {
        for (int row = 0; row < side; row++) {
            for (int p = 0; p < count; p++) {
                System.arraycopy(from[row], p * side, planes[p], row * side, side);
            }
        }
    }
}
