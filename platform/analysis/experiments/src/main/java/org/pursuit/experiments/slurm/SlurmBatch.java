package org.pursuit.experiments.slurm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Job;
import org.pursuit.experiments.ResultFolder;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Folders;
import org.pursuit.files.Json;
import org.pursuit.files.Quoting;

/**
 * A submitted array, as its folder records it, so that a later command can take it up.
 *
 * @param tasks the keys of each task's runs
 */
record SlurmBatch(SlurmCommands.Array array, String name, List<List<String>> tasks) {
    private static final String FILE = "array.json";

    /** The rest of a task's memory is for decoders, networks and the JVM itself. */
    private static final double HEAP_SHARE = 0.75;

    SlurmBatch {
        requireNonNull(array);
        requireNonNull(name);
        tasks = List.copyOf(tasks);
    }

    static SlurmBatch submit(
            List<List<Job>> tasks, ResultFolder results, Execution.Slurm options, List<String> command) {
        String name = UUID.randomUUID().toString();
        Path folder = root(results).resolve(name);
        for (int i = 0; i < tasks.size(); i++) {
            AtomicFiles.writeText(
                    folder.resolve(i + ".json"),
                    Json.text(new SlurmTask.Pack(tasks.get(i).stream()
                            .map(job -> SlurmTask.describe(job, results))
                            .toList())));
        }
        // The user's own -Xmx comes later, and so wins.
        List<String> words =
                new ArrayList<>(command.stream().map(Quoting::shell).toList());
        words.add(1, heap(options.memory()));
        AtomicFiles.writeText(
                folder.resolve("task.sh"),
                "#!/bin/sh\ncd " + Quoting.shell(Path.of("").toAbsolutePath().toString()) + " 2>/dev/null\n"
                        + "[ \"${SLURM_MEM_PER_NODE:-0}\" -gt 0 ] || SLURM_MEM_PER_NODE=\nexec "
                        + String.join(" ", words) + " " + Quoting.shell(folder.toString())
                        + "/\"$SLURM_ARRAY_TASK_ID\".json\n");
        SlurmBatch batch = new SlurmBatch(
                SlurmCommands.submit(options, folder.resolve("task.sh"), tasks.size()),
                name,
                tasks.stream()
                        .map(task -> task.stream().map(SlurmBatch::keyOf).toList())
                        .toList());
        AtomicFiles.writeText(folder.resolve(FILE), Json.text(batch));
        return batch;
    }

    /** Those that no command has seen to their end. */
    static List<SlurmBatch> unfinished(ResultFolder results) {
        return Folders.list(root(results), folder -> Files.isRegularFile(folder.resolve(FILE))).stream()
                .map(folder -> Json.read(folder.resolve(FILE), SlurmBatch.class))
                .toList();
    }

    static String keyOf(Job job) {
        return job.variant().name() + "/" + job.clip().name() + "/" + job.key();
    }

    /** The cluster may give its job id to another job. */
    void forget(ResultFolder results) {
        root(results).resolve(name).resolve(FILE).toFile().delete();
    }

    String lastWords(ResultFolder results, int task) {
        try {
            return new String(
                            Files.readAllBytes(root(results).resolve(name).resolve(task + ".log")),
                            StandardCharsets.UTF_8)
                    .strip()
                    .lines()
                    .reduce((first, second) -> second)
                    .orElse("its log is empty");
        } catch (IOException missing) {
            return "it has no log; is the folder shared with the nodes?";
        }
    }

    /** With no size asked for, the node tells what the cluster has given. */
    private static String heap(String memory) {
        Matcher size = Pattern.compile("(?i)([1-9]\\d{0,8})([KMGT]?)B?").matcher(memory.strip());
        if (!size.matches()) {
            return "${SLURM_MEM_PER_NODE:+-Xmx$((SLURM_MEM_PER_NODE * 3 / 4))m}";
        }
        int unit = size.group(2).isEmpty() ? 1 : "KMGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
        return "-Xmx" + Math.max(16, (long) (HEAP_SHARE * Long.parseLong(size.group(1)) * Math.pow(1024, unit - 1.0)))
                + "m";
    }

    private static Path root(ResultFolder results) {
        return results.root().resolve("slurm");
    }
}
