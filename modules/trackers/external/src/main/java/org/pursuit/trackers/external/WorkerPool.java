package org.pursuit.trackers.external;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.pursuit.files.OutsideProgram;

/** While an experiment runs, Python processes outlive their runs, so that a model is loaded once. Each process then also gets a GPU of its own. */
final class WorkerPool {

    private static final List<PythonWorker> IDLE = new ArrayList<>();
    private static final Map<Object, String> LENT = new HashMap<>();
    private static final Deque<List<String>> EXPERIMENTS = new ArrayDeque<>();

    private WorkerPool() {}

    static OutsideProgram.Sharing share(List<String> gpus) {
        synchronized (IDLE) {
            EXPERIMENTS.push(gpus);
        }
        return () -> {
            synchronized (IDLE) {
                EXPERIMENTS.remove(gpus);
            }
            takeAll().forEach(PythonWorker::close);
        };
    }

    /** One that has loaded the same code, or else a new one. That takes the place of an idle one, whose model would fill the memory. */
    static PythonWorker take(Object code, Supplier<PythonWorker> maker) {
        PythonWorker kept;
        synchronized (IDLE) {
            kept = IDLE.stream()
                    .min(Comparator.comparing(worker -> !worker.code.equals(code)))
                    .orElse(null);
            IDLE.remove(kept);
        }
        if (kept != null && kept.code.equals(code) && kept.isSound()) {
            return kept;
        }
        Optional.ofNullable(kept).ifPresent(PythonWorker::close);
        return maker.get();
    }

    static void giveBack(PythonWorker worker) {
        synchronized (IDLE) {
            if (!EXPERIMENTS.isEmpty() && worker.isSound()) {
                IDLE.add(worker);
                return;
            }
        }
        worker.close();
    }

    /** Shows a program the GPU that fewest others use, and gives what hands that back. */
    static Runnable lendGpu(ProcessBuilder program) {
        synchronized (IDLE) {
            Objects.requireNonNullElse(EXPERIMENTS.peek(), List.<String>of()).stream()
                    .min(Comparator.comparingInt(gpu -> Collections.frequency(LENT.values(), gpu)))
                    .ifPresent(gpu -> {
                        LENT.put(program, gpu);
                        program.environment().put("CUDA_VISIBLE_DEVICES", gpu);
                    });
        }
        return () -> {
            synchronized (IDLE) {
                LENT.remove(program);
            }
        };
    }

    private static List<PythonWorker> takeAll() {
        synchronized (IDLE) {
            List<PythonWorker> taken = List.copyOf(IDLE);
            IDLE.clear();
            return taken;
        }
    }
}
