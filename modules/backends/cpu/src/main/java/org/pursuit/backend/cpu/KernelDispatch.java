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
final class KernelDispatch implements VectorMath {
    private static final String VECTOR_MODULE = "jdk.incubator.vector";
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final int ROUNDS_BETWEEN_CHECKS = 40;

    /** Compiling pays after this many nanoseconds in the loops, and at once for a tracker with this many particles. */
    private static final long COSTLY = 600_000_000;

    private static final int MANY = 400;

    private volatile Kernels kernels;
    private volatile boolean settled;
    private volatile @Nullable CompletableFuture<Kernels> intended;
    private long spent;

    private static final class Shared {
        static final KernelDispatch INSTANCE = choose();
    }

    KernelDispatch(Kernels kernels) {
        this.kernels = kernels;
        settled = true;
        intended = CompletableFuture.completedFuture(kernels);
    }

    static KernelDispatch fastest() {
        return Shared.INSTANCE;
    }

    Kernels kernels() {
        return kernels;
    }

    /** Names the loops that long runs use, even while those are still being compiled. */
    String name() {
        CompletableFuture<Kernels> chosen = intended;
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
        return kernels.squaredDistance(a, aFrom, b, bFrom, length);
    }

    @Override
    public float dot(float[] a, int aFrom, float[] b, int bFrom, int length) {
        return kernels.dot(a, aFrom, b, bFrom, length);
    }

    @Override
    public void blend(
            float[] target, int targetFrom, float keep, float[] source, int sourceFrom, float add, int length) {
        kernels.blend(target, targetFrom, keep, source, sourceFrom, add, length);
    }

    /** The vector loops, if the JVM and the processor have them. */
    static Optional<Kernels> vectorKernels() {
        try {
            if (ModuleLayer.boot().findModule(VECTOR_MODULE).isEmpty()) {
                // --add-modules would print a warning at every start. This needs the launcher's --add-exports instead.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, VECTOR_MODULE);
            }
            return VectorKernels.suitsHardware() ? Optional.of(new VectorKernels()) : Optional.empty();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return Optional.empty();
        }
    }

    private static KernelDispatch choose() {
        KernelDispatch dispatch = new KernelDispatch(new ScalarKernels());
        if (!Boolean.getBoolean("pursuit.plain")) {
            dispatch.intended = null;
            if (Boolean.getBoolean("pursuit.vectors")) {
                dispatch.warmUp();
            }
        }
        return dispatch;
    }

    private void warmUp() {
        CompletableFuture<Kernels> chosen = new CompletableFuture<>();
        settled = false;
        intended = chosen;
        Thread thread = new Thread(
                () -> {
                    try {
                        Optional<Kernels> offered = vectorKernels();
                        offered.ifPresent(chosen::complete);
                        offered.filter(KernelDispatch::compiles).ifPresent(vector -> kernels = vector);
                    } finally {
                        chosen.obtrudeValue(kernels);
                        settled = true;
                    }
                },
                "pursuit-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    /** Runs the loops until they stop allocating, which only compiled ones do. */
    private static boolean compiles(Kernels vector) {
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
