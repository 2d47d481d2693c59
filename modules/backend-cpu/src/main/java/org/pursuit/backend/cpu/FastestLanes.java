package org.pursuit.backend.cpu;

/** Chooses the Vector API where the JVM and the processor have it. */
final class FastestLanes {
    static final Lanes INSTANCE = choose();

    private static final String VECTOR_MODULE = "jdk.incubator.vector";

    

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
            return VectorLanes.suitsHardware() ? new VectorLanes() : new PlainLanes();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return new PlainLanes();
        }
    }

    
}
