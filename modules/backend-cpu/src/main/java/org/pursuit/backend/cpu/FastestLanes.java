package org.pursuit.backend.cpu;

/** Chooses the Vector API where the JVM and the processor have it. */
final class FastestLanes {
    static final Lanes INSTANCE = choose();

    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    private static final int CALLS_TO_COMPILE = 20_000;

    private FastestLanes() {}

    private static Lanes choose() {
        if (Boolean.getBoolean("pursuit.plain")) {
            return new PlainLanes();
        }
        try {
            if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
                // --add-modules would print a warning at every start. This needs the launcher's --add-exports instead.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, VECTOR_MODULE);
            }
            return VectorLanes.suitsHardware() ? warmedUp(new VectorLanes()) : new PlainLanes();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return new PlainLanes();
        }
    }

    /** Vector code is very slow until it is compiled. This gets it compiled while the decoders are still loading. */
    private static Lanes warmedUp(Lanes lanes) {
        Thread exercise = new Thread(
                () -> {
                    float[] values = new float[128];
                    float[] expected = new float[33];
                    for (int call = 0; call < CALLS_TO_COMPILE; call++) {
                        int length = 32 + call % 2;
                        int depth = Lanes.WIDTH << call % 2;
                        lanes.squaredDistance(values, 0, values, 64, length);
                        lanes.dot(values, 0, values, 64, length);
                        lanes.blend(values, 0, 1, values, 64, 1, length);
                        lanes.combine(values, length, 1, 1, 1, 0, 1, values, 64);
                        lanes.robustSum(values, 64, expected, 1, 1, 0);
                        lanes.integrateRow(values, 32, 32, depth);
                        lanes.interpolate(values, 0, 32, depth, 0, 0, values, 64);
                        lanes.cellSums(values, 0, 32, depth, 1, values, 64);
                    }
                },
                "pursuit-warm-up");
        exercise.setDaemon(true);
        exercise.start();
        return lanes;
    }
}
