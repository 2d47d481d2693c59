package org.pursuit.backend.cpu;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** The vectors' width, and the steps that {@link VectorKernels} does want inlined. */
final class VectorSteps {
    /** Whether the processor's vectors hold only four numbers, as on ARM. It is a constant, so the compiler drops the other branch. */
    static final boolean NARROW = FloatVector.SPECIES_PREFERRED.length() < Kernels.WIDTH;

    static final VectorSpecies<Float> FLOATS = NARROW ? FloatVector.SPECIES_128 : FloatVector.SPECIES_256;
    static final VectorSpecies<Integer> INTS = NARROW ? IntVector.SPECIES_128 : IntVector.SPECIES_256;
    static final int STEP = FLOATS.length();

    private VectorSteps() {}

    static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(FLOATS, array, at);
    }

    /** Not {@code reduceLanes}, whose order of addition may change when the method is compiled. Narrow vectors keep the last four sums apart. */
    static float total(FloatVector sums, FloatVector upper) {
        return NARROW ? totalOfFour(sums.add(upper)) : totalOfEight(sums);
    }

    private static float totalOfFour(FloatVector sums) {
        return (sums.lane(0) + sums.lane(2)) + (sums.lane(1) + sums.lane(3));
    }

    private static float totalOfEight(FloatVector sums) {
        return ((sums.lane(0) + sums.lane(4)) + (sums.lane(2) + sums.lane(6)))
                + ((sums.lane(1) + sums.lane(5)) + (sums.lane(3) + sums.lane(7)));
    }
}
