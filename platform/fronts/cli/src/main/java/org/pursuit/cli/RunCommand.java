package org.pursuit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pursuit.scripting.Scripts;
import picocli.CommandLine.Command;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Run a Groovy script. Ctrl-C stops it.",
        modelTransformer = RunCommand.PassOptionsOn.class)
final class RunCommand extends DeviceCommand {
    @Parameters(index = "0", paramLabel = "SCRIPT.groovy", description = "The script.")
    Path script = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Its args.")
    List<String> arguments = new ArrayList<>();

    /** The script may send its runs to a cluster. */
    @Override
    boolean checksDeviceFirst() {
        return false;
    }

    @Override
    public Integer call() {
        Scripts.run(environment(), script, arguments, out());
        return 0;
    }

    /** Whatever follows the script's name is the script's. */
    static final class PassOptionsOn implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            command.parser().stopAtPositional(true);
            return command;
        }
    }
}
