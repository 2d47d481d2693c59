package org.pursuit.backend.cpu;

import static org.pursuit.backend.cpu.VectorSteps.FLOATS;
import static org.pursuit.backend.cpu.VectorSteps.INTS;
import static org.pursuit.backend.cpu.VectorSteps.NARROW;
import static org.pursuit.backend.cpu.VectorSteps.STEP;
import static org.pursuit.backend.cpu.VectorSteps.load;
import static org.pursuit.backend.cpu.VectorSteps.total;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import org.pursuit.backend.cpu.ScalarKernels.Term;

/**
 * The inner loops on the Vector API. Each is written out, because a vector that crosses a call gets boxed. So does one in a
 * method that grows too large, which is why the launcher keeps the JVM from inlining these. All have one width, because
 * JDK 17 also boxes when two widths are in use.
 */
final class VectorKernels implements Kernels {

    /** Narrower hardware would emulate vectors, far slower than plain Java. */
    static boolean suitsHardware() {
        return FloatVector.SPECIES_PREFERRED.length() >= STEP;
    }

    @Override
    public String name() {
        return FLOATS.vectorBitSize() + "-bit Vector API";
    }

    @Override
    public float squaredDistance(float[] a, int aFrom, float[] b, int bFrom, int length) {
        FloatVector sums = FloatVector.zero(FLOATS);
        FloatVector upper = sums;
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            FloatVector difference = load(a, aFrom + i).sub(load(b, bFrom + i));
            sums = sums.add(difference.mul(difference));
            if (NARROW) {
                FloatVector next = load(a, aFrom + i + STEP).sub(load(b, bFrom + i + STEP));
                upper = upper.add(next.mul(next));
            }
        }
        return Term.SQUARED_DIFFERENCE.addTail(total(sums, upper), a, aFrom, b, bFrom, length);
    }

    @Override
    public float dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
        FloatVector sums = FloatVector.zero(FLOATS);
        FloatVector upper = sums;
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            sums = sums.add(load(a, aFrom + i).mul(load(b, bFrom + i)));
            if (NARROW) {
                upper = upper.add(load(a, aFrom + i + STEP).mul(load(b, bFrom + i + STEP)));
            }
        }
        return Term.PRODUCT.addTail(total(sums, upper), a, aFrom, b, bFrom, length);
    }

    @Override
    public float absoluteDifference(float[] a, float[] b, int length) {
        FloatVector sums = FloatVector.zero(FLOATS);
        FloatVector upper = sums;
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            sums = sums.add(load(a, i).sub(load(b, i)).abs());
            if (NARROW) {
                upper = upper.add(load(a, i + STEP).sub(load(b, i + STEP)).abs());
            }
        }
        return Term.ABSOLUTE_DIFFERENCE.addTail(total(sums, upper), a, 0, b, 0, length);
    }

    @Override
    public float harmonic(float[] a, float[] b, int length) {
        FloatVector sums = FloatVector.zero(FLOATS);
        FloatVector upper = sums;
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            FloatVector p = load(a, i);
            FloatVector q = load(b, i);
            sums = sums.add(p.mul(q).div(p.add(q).add(ScalarKernels.TINY)));
            if (NARROW) {
                FloatVector r = load(a, i + STEP);
                FloatVector s = load(b, i + STEP);
                upper = upper.add(r.mul(s).div(r.add(s).add(ScalarKernels.TINY)));
            }
        }
        return Term.HARMONIC.addTail(total(sums, upper), a, 0, b, 0, length);
    }

    @Override
    public float rootProduct(float[] a, float[] b, int length) {
        FloatVector sums = FloatVector.zero(FLOATS);
        FloatVector upper = sums;
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            sums = sums.add(load(a, i).mul(load(b, i)).sqrt());
            if (NARROW) {
                upper = upper.add(load(a, i + STEP).mul(load(b, i + STEP)).sqrt());
            }
        }
        return Term.ROOT_PRODUCT.addTail(total(sums, upper), a, 0, b, 0, length);
    }

    @Override
    public void blend(
            float[] target, int targetFrom, float keep, float[] source, int sourceFrom, float add, int length) {
        int i = 0;
        for (; i + STEP <= length; i += STEP) {
            load(target, targetFrom + i)
                    .mul(keep)
                    .add(load(source, sourceFrom + i).mul(add))
                    .intoArray(target, targetFrom + i);
        }
        for (; i < length; i++) {
            target[targetFrom + i] = target[targetFrom + i] * keep + source[sourceFrom + i] * add;
        }
    }

    @Override
    public void integrateRow(float[] integral, int rowStart, int rowLength, int depth) {
        for (int channel = 0; channel < depth; channel += STEP) {
            FloatVector running = FloatVector.zero(FLOATS);
            for (int i = rowStart + channel; i < rowStart + rowLength; i += depth) {
                running = running.add(load(integral, i));
                running.add(load(integral, i - rowLength)).intoArray(integral, i);
            }
        }
    }

    @Override
    public void corners(float[] integral, int rowLength, int depth, int lines, int[] offsets, float[] work) {
        int next = 2 * lines;
        for (int row = lines; row < 2 * lines; row++) {
            FloatVector dy = FloatVector.broadcast(FLOATS, work[row]);
            for (int column = 0; column < lines; column++) {
                FloatVector dx = FloatVector.broadcast(FLOATS, work[column]);
                int i = offsets[row] + offsets[column];
                int end = i + depth;
                do {
                    FloatVector upperLeft = load(integral, i);
                    FloatVector lowerLeft = load(integral, i + rowLength);
                    FloatVector upper =
                            load(integral, i + depth).sub(upperLeft).mul(dx).add(upperLeft);
                    load(integral, i + rowLength + depth)
                            .sub(lowerLeft)
                            .mul(dx)
                            .add(lowerLeft)
                            .sub(upper)
                            .mul(dy)
                            .add(upper)
                            .intoArray(work, next);
                    next += STEP;
                    i += STEP;
                } while (i != end);
            }
        }
    }

    @Override
    public void cellSums(float[] work, int depth, int lines, int[] places, float scale, float[] out, int at) {
        int below = lines * depth;
        for (int row = 0, cell = 0; row < lines - 1; row++) {
            for (int column = 0; column < lines - 1; column++, cell++) {
                int i = 2 * lines + row * below + column * depth;
                int to = at + places[cell];
                int end = i + depth;
                do {
                    load(work, i + below + depth)
                            .sub(load(work, i + below))
                            .sub(load(work, i + depth).sub(load(work, i)))
                            .abs()
                            .mul(scale)
                            .intoArray(out, to);
                    to += STEP;
                    i += STEP;
                } while (i != end);
            }
        }
    }

    @Override
    public float sum(float[] values, int from, int length) {
        FloatVector sums = FloatVector.zero(FLOATS);
        FloatVector upper = sums;
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            sums = sums.add(load(values, from + i));
            if (NARROW) {
                upper = upper.add(load(values, from + i + STEP));
            }
        }
        return Term.FIRST.addTail(total(sums, upper), values, from, values, from, length);
    }

    @Override
    public void rescale(float[] values, int from, int length, float less, float factor) {
        int i = from;
        for (; i + STEP <= from + length; i += STEP) {
            load(values, i).sub(less).mul(factor).intoArray(values, i);
        }
        for (; i < from + length; i++) {
            values[i] = (values[i] - less) * factor;
        }
    }

    @Override
    public void scale(int[] counts, int from, float factor, float[] out, int at, int length) {
        int i = 0;
        for (; i + STEP <= length; i += STEP) {
            ((FloatVector) IntVector.fromArray(INTS, counts, from + i).convert(VectorOperators.I2F, 0))
                    .mul(factor)
                    .intoArray(out, at + i);
        }
        for (; i < length; i++) {
            out[at + i] = counts[from + i] * factor;
        }
    }

    /** It clamps floats as integers, because their own min and max care for NaN and -0, which makes them several times slower. */
    @Override
    public void locate(float[] points, float[] box, int columns, int rows, int[] cells, float[] fractions) {
        int count = points.length / 2;
        int mostX = Float.floatToRawIntBits(columns - 1.01f);
        int mostY = Float.floatToRawIntBits(rows - 1.01f);
        int p = 0;
        for (; p + STEP <= count; p += STEP) {
            FloatVector x = load(points, p)
                    .mul(box[2])
                    .add(box[0])
                    .reinterpretAsInts()
                    .max(0)
                    .min(mostX)
                    .reinterpretAsFloats();
            FloatVector y = load(points, count + p)
                    .mul(box[3])
                    .add(box[1])
                    .reinterpretAsInts()
                    .max(0)
                    .min(mostY)
                    .reinterpretAsFloats();
            FloatVector left = x.sub(0.5f).add(ScalarKernels.ROUNDER);
            FloatVector top = y.sub(0.5f).add(ScalarKernels.ROUNDER);
            top.reinterpretAsInts()
                    .mul(columns)
                    .add(left.reinterpretAsInts())
                    .sub(ScalarKernels.ROUNDER_BITS * (columns + 1))
                    .intoArray(cells, p);
            x.sub(left.sub(ScalarKernels.ROUNDER)).intoArray(fractions, p);
            y.sub(top.sub(ScalarKernels.ROUNDER)).intoArray(fractions, count + p);
        }
        ScalarKernels.locateFrom(p, points, box, columns, rows, cells, fractions);
    }

    @Override
    public void interpolate(
            float[] plane, int columns, int[] cells, float[] fractions, int count, float[] out, int at) {
        int p = 0;
        // ARM has no instruction that gathers.
        for (; !NARROW && p + STEP <= count; p += STEP) {
            FloatVector upperLeft = FloatVector.fromArray(FLOATS, plane, 0, cells, p);
            FloatVector lowerLeft = FloatVector.fromArray(FLOATS, plane, columns, cells, p);
            FloatVector dx = load(fractions, p);
            FloatVector upper = FloatVector.fromArray(FLOATS, plane, 1, cells, p)
                    .sub(upperLeft)
                    .mul(dx)
                    .add(upperLeft);
            FloatVector.fromArray(FLOATS, plane, columns + 1, cells, p)
                    .sub(lowerLeft)
                    .mul(dx)
                    .add(lowerLeft)
                    .sub(upper)
                    .mul(load(fractions, count + p))
                    .add(upper)
                    .intoArray(out, at + p);
        }
        ScalarKernels.interpolateFrom(p, plane, columns, cells, fractions, count, out, at);
    }

    @Override
    public void levels(float[] values, float[] expected, float perUnit, int last, int[] levels) {
        int p = 0;
        for (; p + STEP <= expected.length; p += STEP) {
            load(values, p)
                    .sub(load(expected, p))
                    .abs()
                    .mul(perUnit)
                    .sub(0.5f)
                    .add(ScalarKernels.ROUNDER)
                    .reinterpretAsInts()
                    .sub(ScalarKernels.ROUNDER_BITS)
                    .min(last)
                    .intoArray(levels, p);
        }
        ScalarKernels.levelsFrom(p, values, expected, perUnit, last, levels);
    }

    @Override
    public void project(float[] points, float[] face, int columns, int rows, int[] cells) {
        int count = points.length / 3;
        int p = 0;
        for (; p + STEP <= count; p += STEP) {
            FloatVector x = load(points, p);
            FloatVector y = load(points, count + p);
            FloatVector z = load(points, 2 * count + p);
            IntVector column = x.mul(face[0])
                    .add(y.mul(face[1]))
                    .add(z.mul(face[2]))
                    .add(face[9])
                    .add(ScalarKernels.ROUNDER)
                    .reinterpretAsInts()
                    .sub(ScalarKernels.ROUNDER_BITS)
                    .min(columns - 1)
                    .max(0);
            x.mul(face[3])
                    .add(y.mul(face[4]))
                    .add(z.mul(face[5]))
                    .add(face[10])
                    .add(ScalarKernels.ROUNDER)
                    .reinterpretAsInts()
                    .sub(ScalarKernels.ROUNDER_BITS)
                    .min(rows - 1)
                    .max(0)
                    .mul(columns)
                    .add(column)
                    .intoArray(cells, p);
        }
        ScalarKernels.projectFrom(p, points, face, columns, rows, cells);
    }

    @Override
    public void weigh(float[] normals, float[] face, float[] expected, float[] work) {
        int count = expected.length;
        int p = 0;
        for (; p + STEP <= count; p += STEP) {
            FloatVector weight = load(normals, p)
                    .mul(face[6])
                    .add(load(normals, count + p).mul(face[7]))
                    .add(load(normals, 2 * count + p).mul(face[8]))
                    .reinterpretAsInts()
                    .max(0)
                    .min(Float.floatToRawIntBits(1))
                    .reinterpretAsFloats();
            weight.intoArray(work, 2 * count + p);
            weight.mul(load(expected, p)).intoArray(work, count + p);
        }
        ScalarKernels.weighFrom(p, normals, face, expected, work);
    }

    @Override
    public void robustErrors(float[] work, float[] expected, float inverseGain, float squaredScale, float unseen) {
        int p = 0;
        for (; p + STEP <= expected.length; p += STEP) {
            FloatVector residual = load(work, p).mul(inverseGain).sub(load(expected, p));
            FloatVector square = residual.mul(residual);
            square.div(square.add(squaredScale)).sub(unseen).intoArray(work, p);
        }
        ScalarKernels.robustErrorsFrom(p, work, expected, inverseGain, squaredScale, unseen);
    }
}
