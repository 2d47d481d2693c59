package org.pursuit.experiments.slurm;

import static java.util.Objects.requireNonNull;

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
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Execution;

/** Slurm's own programs. Arguments go to them as a list, never through a shell. */
final class SlurmCommands {
    private static final int USUAL_ARRAY_LIMIT = 1001;

    private SlurmCommands() {}

    /** An array's job id, and its cluster's name if sbatch gave one. */
    record Array(String id, String cluster) {
        Array {
            requireNonNull(id);
            requireNonNull(cluster);
        }

        private List<String> command(String... words) {
            return Stream.concat(
                            Stream.of(words), Stream.of("--clusters=" + cluster).filter(option -> !cluster.isEmpty()))
                    .toList();
        }
    }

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

    static Array submit(Execution.Slurm options, Path script, int tasks) {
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
        if (!options.gpus().isEmpty()) {
            command.add("--gres=gpu:" + options.gpus());
        }
        command.add(script.toString());
        String answer = call(command);
        return answer.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> new Array(
                        line.replaceFirst(";.*", ""),
                        line.replaceFirst("\\d+;?", "").strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("sbatch gave no job id: " + answer.strip()));
    }

    /** Each task's state and the reason for it, by index. Slurm forgets a task a few minutes after its end. */
    static Map<Integer, String> states(Array job) {
        Map<Integer, String> states = new HashMap<>();
        try {
            Pattern.compile("(?m)^(\\d+) (.*)$")
                    .matcher(call(job.command(
                            "squeue",
                            "--noheader",
                            "--array",
                            "--states=all",
                            "--jobs=" + job.id,
                            "--format=%K %T %r")))
                    .results()
                    .forEach(found -> states.put(Integer.valueOf(found.group(1)), found.group(2)));
        } catch (InputException e) {
            if (!String.valueOf(e.getMessage()).contains("Invalid job id")) {
                throw e;
            }
        }
        return states;
    }

    static void cancel(Array job) {
        call(job.command("scancel", job.id));
    }

    private static String call(List<String> command) {
        Process process;
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            // Users' own filters would hide our tasks.
            builder.environment().keySet().removeIf(name -> name.matches("S(QUEUE|CANCEL)_.*"));
            process = builder.start();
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
