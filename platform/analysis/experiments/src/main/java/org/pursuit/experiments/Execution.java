package org.pursuit.experiments;

import java.util.List;
import org.pursuit.api.InputException;

/** Where an experiment's runs are done. */
public sealed interface Execution {
    /** On this machine, several runs at once. They share the processor's threads, and outside trackers share some GPUs. */
    record Local(int jobs, List<String> gpus) implements Execution {

        public Local(int jobs) {
            this(jobs, List.of());
        }
    }

    /**
     * As Slurm job arrays. An empty option leaves the choice to the cluster.
     *
     * @param jobs the most tasks at once, or 0 for no limit
     * @param gpus what each task asks for, as in "1" or "a100:1"
     */
    record Slurm(String partition, String time, String memory, int jobs, String gpus) implements Execution {}

    static Execution of(String executor, int jobs, String partition, String time, String memory, String gpus) {
        if (executor.equals("slurm")) {
            if (!gpus.matches("(([\\w.-]+:)?[1-9]\\d{0,2})?")) {
                throw new InputException("Slurm chooses the GPUs, so gpus cannot be '" + gpus
                        + "'; give how many each task needs, as in 1 or a100:1");
            }
            return new Slurm(partition, time, memory, jobs, gpus);
        }
        if (!executor.equals("local")) {
            throw InputException.unknown("executor", executor, List.of("local", "slurm"));
        }
        if (!(partition + time + memory).isEmpty()) {
            throw new InputException("partition, time and memory are Slurm's options; choose the executor slurm");
        }
        if (!gpus.matches("([\\w-]+(\\s*,\\s*[\\w-]+)*)?")) {
            throw new InputException("gpus cannot be '" + gpus + "'; give their numbers, as in 0,1");
        }
        List<String> devices = gpus.isEmpty() ? List.of() : List.of(gpus.split("\\s*,\\s*", 0));
        return new Local(jobs > 0 ? jobs : Math.max(1, devices.size()), devices);
    }
}
