package org.pursuit.experiments;

import java.util.List;
import org.pursuit.api.InputException;

/** Where an experiment's runs are done. */
public sealed interface Execution {
    /** On this machine, several runs at once. They share the processor's threads. */
    record Local(int jobs) implements Execution {}

    /**
     * As Slurm job arrays. An empty option leaves the choice to the cluster.
     *
     * @param jobs the most tasks at once, or 0 for no limit
     */
    record Slurm(String partition, String time, String memory, int jobs) implements Execution {}

    static Execution of(String executor, int jobs, String partition, String time, String memory) {
        if (executor.equals("slurm")) {
            return new Slurm(partition, time, memory, jobs);
        }
        if (!executor.equals("local")) {
            throw InputException.unknown("executor", executor, List.of("local", "slurm"));
        }
        if (!(partition + time + memory).isEmpty()) {
            throw new InputException("partition, time and memory are Slurm's options; choose the executor slurm");
        }
        return new Local(Math.max(1, jobs));
    }
}
