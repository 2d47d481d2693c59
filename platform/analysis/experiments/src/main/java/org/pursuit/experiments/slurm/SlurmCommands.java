package org.pursuit.experiments.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Execution;

/** Slurm's own programs. Arguments go to them as a list, never through a shell. */
final class SlurmCommands {
    private static final int USUAL_ARRAY_LIMIT = 1001;

    private SlurmCommands() {}

    /** The most tasks in one array. */
    static int arrayLimit() {
        String configuration = call(List.of("scontrol", "show", "config"));
        int limit = Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d+)")
                .matcher(configuration)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(USUAL_ARRAY_LIMIT);
        if (limit == 0) {
            throw new InputException(
                    "this cluster has job arrays switched off; use the executor local inside one allocation");
        }
        return limit;
    }

    /** Returns the array's job id. */
    static String submit(Execution.Slurm options, Path script, int tasks) {
        List<String> command = new ArrayList<>(List.of(
                "sbatch",
                "--parsable",
                "--job-name=pursuit",
                "--chdir=" + script.getParent(),
                "--output=%a.log",
                "--array=0-" + (tasks - 1) + (options.jobs() > 0 ? "%" + options.jobs() : "")));
        Map.of("--partition=", options.partition(), "--time=", options.time(), "--mem=", options.memory())
                .forEach((flag, value) -> {
                    if (!value.isEmpty()) {
                        command.add(flag + value);
                    }
                });
        command.add(script.toString());
        String answer = call(command);
        return answer.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.replaceFirst(";.*", ""))
                .findFirst()
                .orElseThrow(() -> new InputException("sbatch gave no job id: " + answer.strip()));
    }

    /** Each task's state and the reason for it, by index. Slurm forgets a task a few minutes after its end. */
    static Map<Integer, String> states(String job) {
        Map<Integer, String> states = new HashMap<>();
        try {
            Pattern.compile("(?m)^(\\d+) (.*)$")
                    .matcher(call(List.of(
                            "squeue", "--noheader", "--array", "--states=all", "--jobs=" + job, "--format=%K %T %r")))
                    .results()
                    .forEach(found -> states.put(Integer.valueOf(found.group(1)), found.group(2)));
        } catch (InputException e) {
            if (!String.valueOf(e.getMessage()).contains("Invalid job id")) {
                throw e;
            }
        }
        return states;
    }

    static void cancel(String job) {
        call(List.of("scancel", job));
    }

    private static String call(List<String> command) {
        Process process;
        try {
            process = new ProcessBuilder(command).redirectErrorStream(true).start();
        } catch (IOException e) {
            throw new InputException(
                    "Slurm's " + command.get(0)
                            + " is not on the PATH; run on a cluster's login node, or use the executor local",
                    e);
        }
        try (InputStream output = process.getInputStream()) {
            String text = new String(output.readAllBytes(), StandardCharsets.UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new InputException("Slurm refused (" + text.strip().replace("\n", "; ")
                        + "); check the cluster and the partition, time and memory");
            }
            return text;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
