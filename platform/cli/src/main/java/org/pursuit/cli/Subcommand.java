package org.pursuit.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Lab;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share. Picocli fills their fields. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    final Surroundings surroundings() {
        return ((Pursuit) Objects.requireNonNull(spec).root().userObject()).surroundings;
    }

    final Lab lab() {
        return surroundings().lab();
    }

    final PrintWriter out() {
        return surroundings().out;
    }

    static int positive(String option, int value) {
        if (value < 1) {
            throw new InputException(option + " cannot be " + value + "; give 1 or more");
        }
        return value;
    }
}
