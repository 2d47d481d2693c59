package org.pursuit.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.datasets.Datasets;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.files.AtomicFiles;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share. Picocli fills their fields. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    final CommandContext context() {
        return ((Pursuit) Objects.requireNonNull(spec).root().userObject()).context;
    }

    RunEnvironment environment() {
        return context().environment();
    }

    final PrintWriter out() {
        return context().out;
    }

    final void print(String rows) {
        out().print(rows);
        if (out().checkError()) {
            throw new CancellationException("standard output was closed or is full");
        }
    }

    /** Fails now, not after a long run, if an output cannot be written or would replace something. */
    static void checkOutputs(List<Path> inputs, Stream<Path> outputs) {
        Set<Path> taken = new HashSet<>();
        inputs.forEach(input -> taken.add(input.toAbsolutePath().normalize()));
        outputs.forEach(output -> {
            if (!taken.add(output.toAbsolutePath().normalize())
                    || inputs.stream().anyMatch(input -> Datasets.isPartOf(input, output))) {
                throw new InputException(output + " is also an input or another output; choose another name");
            }
            AtomicFiles.checkWritable(output);
        });
    }

    static int positive(String option, int value) {
        if (value < 1 || value > 10_000) {
            throw new InputException(option + " cannot be " + value + "; give 1 to 10000");
        }
        return value;
    }
}
