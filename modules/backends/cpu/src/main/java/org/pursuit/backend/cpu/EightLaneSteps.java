package org.pursuit.backend.cpu;

import jdk.incubator.vector.FloatVector;

/** The two steps that {@link VectorLanes} does want inlined. */
final class EightLaneSteps {
    private EightLaneSteps() {}

    static FloatVector load(float[] array, int at) {
        return FloatVector.fromArray(FloatVector.SPECIES_256, array, at);
    }

    /** Not {@code reduceLanes}, whose order of addition may change when the method is compiled. */
    static float total(FloatVector sums) {
        return ((sums.lane(0) + sums.lane(4)) + (sums.lane(2) + sums.lane(6)))
                + ((sums.lane(1) + sums.lane(5)) + (sums.lane(3) + sums.lane(7)));
    }
}
