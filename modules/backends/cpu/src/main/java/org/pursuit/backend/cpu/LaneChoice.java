package org.pursuit.backend.cpu;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.VectorMath;

/**
 * The fastest inner loops at this moment. Vector code is a hundred times slower than plain code until it is compiled, so a
 * run starts on the plain loops and changes over. Both give the same bits, so the moment never shows. Compiling them takes a core for half a second, so it begins only once the loops have proved costly. */
final class LaneChoice implements VectorMath {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int ROUNDS_BETWEEN_CHECKS = 40;

    /** Compiling pays after this many nanoseconds in the loops, and at once for a tracker with this many particles. */
    private static final long COSTLY = 600_000_000;

    private static final int MANY = 400;

    private volatile Lanes lanes;
    private volatile boolean settled;
    private volatile @Nullable CompletableFuture<Lanes> intended;
    private long spent;

    private static final class Shared {
        static final LaneChoice INSTANCE = choose();
    }

    LaneChoice(Lanes lanes) {
        this.lanes = lanes;
        settled = true;
        intended = CompletableFuture.completedFuture(lanes);
    }

    static LaneChoice fastest() {
        return Shared.INSTANCE;
    }

    Lanes lanes() {
        return lanes;
    }

    /** Names the loops that long runs use, even while those are still being compiled. */
    String name() {
        CompletableFuture<Lanes> chosen = intended;
        return chosen == null ? "vector loops on demand" : chosen.join().name();
    }

    /** Whether it wants to hear of the time that the loops take. */
    boolean isUndecided() {
        return intended == null;
    }

    synchronized void charge(int items, long from, long to) {

        spent += to - from;
        if (intended == null && (spent > COSTLY || items >= MANY)) {
            warmUp();
        }
    }

    /** Whether no loops are being compiled. While they are, the JVM's compilers need a core for themselves. */
    boolean isSettled() {
        return settled;
    }

    @Override
    public float squaredDistance(float[] a, int aFrom, float[] b, int bFrom, int length) {
        return lanes.squaredDistance(a, aFrom, b, bFrom, length);
    }

    @Override
    public float dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
        return lanes.dot(a, aFrom, b, bFrom, length);
    }

    @Override
    public void blend(
            float[] target, int targetFrom, float keep, float[] source, int sourceFrom, float add, int length) {
        lanes.blend(target, targetFrom, keep, source, sourceFrom, add, length);
    }

    /** The vector loops, if the JVM and the processor have them. */
    static Optional<Lanes> vectorLanes() {
        try {
            if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
                // --add-modules would print a warning at every start. This needs the launcher's --add-exports instead.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, VECTOR_MODULE);
            }
            return VectorLanes.suitsHardware() ? Optional.of(new VectorLanes()) : Optional.empty();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return Optional.empty();
        }
    }

    private static LaneChoice choose() {
        LaneChoice choice = new LaneChoice(new PlainLanes());
        if (!Boolean.getBoolean("pursuit.plain")) {
            choice.intended = null;
            if (Boolean.getBoolean("pursuit.vectors")) {
                choice.warmUp();
            }
        }
        return choice;
    }

    private void warmUp() {
        CompletableFuture<Lanes> chosen = new CompletableFuture<>();
        settled = false;
        intended = chosen;
        Thread thread = new Thread(
                () -> {
                    try {
                        Optional<Lanes> offered = vectorLanes();
                        offered.ifPresent(chosen::complete);
                        offered.filter(LaneChoice::compiles).ifPresent(vector -> lanes = vector);
                    } finally {
                        chosen.obtrudeValue(lanes);
                        settled = true;
                    }
                },
                "pursuit-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs the loops until they stop allocating, which only compiled ones do. */
    private static boolean compiles(Lanes vector) {
        if (!(ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads)) {
            return false;
        }
        JitWarmUp warmUp = new JitWarmUp(vector);
        for (long end = System.nanoTime() + PATIENCE.toNanos();
                System.nanoTime() < end;
                LockSupport.parkNanos(Duration.ofMillis(15).toNanos())) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int round = 0; round < ROUNDS_BETWEEN_CHECKS; round++) {
                warmUp.run(round % 2);
            }
            // Asking allocates a little, and one boxed vector in each round would be far more.
            if (threads.getCurrentThreadAllocatedBytes() - before < ROUNDS_BETWEEN_CHECKS * Float.BYTES) {
                return true;
            }
        }
        return false;
    }
}
