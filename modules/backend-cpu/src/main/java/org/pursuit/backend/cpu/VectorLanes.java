package org.pursuit.backend.cpu;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.pursuit.backend.cpu.PlainLanes.Term;

/** The inner loops on the Vector API. Each is written out, because a vector that crosses a call gets boxed. */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;

    /** Narrower hardware would emulate eight lanes, far slower than plain Java. */
    static boolean suitsHardware() {
        return FloatVector.SPECIES_PREFERRED.length() >= WIDTH;
    }

    @Override
    public String name() {
        return "Vector API";
    }

    @Override
    public float squaredDistance(float[] a, int aFrom, float[] b, int bFrom, int length) {
        FloatVector sums = FloatVector.zero(EIGHT);
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            FloatVector difference = load(a, aFrom + i).sub(load(b, bFrom + i));
            sums = sums.add(difference.mul(difference));
        }
        return Term.SQUARED_DIFFERENCE.addTail(total(sums), a, aFrom, b, bFrom, length);
    }

    @Override
    public float dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
        FloatVector sums = FloatVector.zero(EIGHT);
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            sums = sums.add(load(a, aFrom + i).mul(load(b, bFrom + i)));
        }
        return Term.PRODUCT.addTail(total(sums), a, aFrom, b, bFrom, length);
    }

    @Override
    public float absoluteDifference(float[] a, float[] b, int length) {
        FloatVector sums = FloatVector.zero(EIGHT);
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            sums = sums.add(load(a, i).sub(load(b, i)).abs());
        }
        return Term.ABSOLUTE_DIFFERENCE.addTail(total(sums), a, 0, b, 0, length);
    }

    @Override
    public float harmonic(float[] a, float[] b, int length) {
        FloatVector sums = FloatVector.zero(EIGHT);
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            FloatVector p = load(a, i);
            FloatVector q = load(b, i);
            sums = sums.add(p.mul(q).div(p.add(q).add(PlainLanes.TINY)));
        }
        return Term.HARMONIC.addTail(total(sums), a, 0, b, 0, length);
    }

    @Override
    public float rootProduct(float[] a, float[] b, int length) {
        FloatVector sums = FloatVector.zero(EIGHT);
        for (int i = 0; i + WIDTH <= length; i += WIDTH) {
            sums = sums.add(load(a, i).mul(load(b, i)).sqrt());
        }
        return Term.ROOT_PRODUCT.addTail(total(sums), a, 0, b, 0, length);
    }

    @Override
    public void blend(
            float[] target, int targetFrom, float keep, float[] source, int sourceFrom, float add, int length) {
        int i = 0;
        for (; i + WIDTH <= length; i += WIDTH) {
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
        for (int channel = 0; channel < depth; channel += WIDTH) {
            FloatVector running = FloatVector.zero(EIGHT);
            for (int i = rowStart + channel; i < rowStart + rowLength; i += depth) {
                running = running.add(load(integral, i));
                running.add(load(integral, i - rowLength)).intoArray(integral, i);
            }
        }
    }

    @Override
    public void interpolate(
            float[] integral, int at, int rowLength, int depth, float dx, float dy, float[] out, int outAt) {
        for (int i = at; i < at + depth; i += WIDTH) {
            FloatVector upperLeft = load(integral, i);
            FloatVector lowerLeft = load(integral, i + rowLength);
            FloatVector upper = load(integral, i + depth).sub(upperLeft).mul(dx).add(upperLeft);
            FloatVector lower =
                    load(integral, i + rowLength + depth).sub(lowerLeft).mul(dx).add(lowerLeft);
            lower.sub(upper).mul(dy).add(upper).intoArray(out, outAt + i - at);
        }
    }

    @Override
    public void cellSums(float[] corners, int at, int rowLength, int depth, float scale, float[] out, int outAt) {
        for (int i = at; i < at + depth; i += WIDTH) {
            FloatVector lower = load(corners, i + rowLength + depth).sub(load(corners, i + rowLength));
            lower.sub(load(corners, i + depth).sub(load(corners, i)))
                    .abs()
                    .mul(scale)
                    .intoArray(out, outAt + i - at);
        }
    }

    @Override
    public void combine(
            float[] points, int count, float a, float b, float c, float offset, float most, float[] out, int at) {
        int p = 0;
        int limit = Float.floatToRawIntBits(most);
        for (; p + WIDTH <= count; p += WIDTH) {
            FloatVector value = load(points, p)
                    .mul(a)
                    .add(load(points, count + p).mul(b))
                    .add(load(points, 2 * count + p).mul(c))
                    .add(offset);
            // As integers, because the floats' min and max care for NaN and -0, which makes them several times slower.
            value.reinterpretAsInts().max(0).min(limit).reinterpretAsFloats().intoArray(out, at + p);
        }
        PlainLanes.combineFrom(p, points, count, a, b, c, offset, most, out, at);
    }

    @Override
    public float robustSum(
            float[] work, int weightsFrom, float[] expected, float inverseGain, float squaredScale, float unseen) {
        int p = 0;
        for (; p + WIDTH <= expected.length; p += WIDTH) {
            FloatVector residual = load(work, p).mul(inverseGain).sub(load(expected, p));
            FloatVector square = residual.mul(residual);
            square.div(square.add(squaredScale)).sub(unseen).intoArray(work, p);
        }
        PlainLanes.robustErrorsFrom(p, work, expected, inverseGain, squaredScale, unseen);
        return dot(work, 0, work, weightsFrom, expected.length);
    }

    private static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(EIGHT, array, at);
    }

    /** Not {@code reduceLanes}, whose order of addition may change when the method is compiled. */
    private static float total(FloatVector sums) {
        return ((sums.lane(0) + sums.lane(4)) + (sums.lane(2) + sums.lane(6)))
                + ((sums.lane(1) + sums.lane(5)) + (sums.lane(3) + sums.lane(7)));
    }
}
