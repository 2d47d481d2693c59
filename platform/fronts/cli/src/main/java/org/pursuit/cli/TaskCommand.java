package org.pursuit.cli;

import java.nio.file.Path;
import org.pursuit.experiments.slurm.SlurmTask;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = TaskCommand.NAME, hidden = true, description = "Do one run of an experiment. Slurm's tasks call this.")
final class TaskCommand extends DeviceCommand {
    static final String NAME = "slurm-task";

    @Parameters(paramLabel = "FILE")
    Path file = Path.of("");

    /** Each run fails by itself, so that the report names the cause. */
    @Override
    boolean checksDeviceFirst() {
        return false;
    }

    @Override
    public Integer call() {
        SlurmTask.run(environment(), file);
        return 0;
    }
}
