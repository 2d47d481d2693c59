package org.pursuit.experiments.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Futures;
import org.pursuit.experiments.Job;
import org.pursuit.experiments.ResultFolder;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Json;
import org.pursuit.files.Quoting;

/** Does jobs as Slurm arrays, one array at a time. Each task stores its own run in the shared folder. */
public final class SlurmArrays {
    private static final Pattern ENDED = Pattern.compile(
            "(COMPLETED|FAILED|TIMEOUT|CANCELLED|OUT_OF_MEMORY|NODE_FAIL|BOOT_FAIL|DEADLINE|PREEMPTED)\\b.*");
    private static final Pattern NEVER_STARTS =
            Pattern.compile("PENDING (Partition(Config|TimeLimit|NodeLimit|Down|Inactive)|QOSMax\\w*PerJob\\w*)");
    private static final Duration FIRST_POLL = Duration.ofMillis(500);
    private static final Duration SLOWEST_POLL = Duration.ofSeconds(10);

    /** A network file system may show a node's files this late. */
    private static final Duration FILE_LAG = Duration.ofSeconds(60);

    private final RunEnvironment environment;
    private final ResultFolder folder;
    private final Execution.Slurm options;
    private final List<Job> jobs;
    private final List<SlurmTask.Description> tasks;
    private final int arrayLimit;
    private final Set<String> told = new HashSet<>();
    private @Nullable String active;
    private boolean cancelled;

    /** Fails, before anything is changed, if there is no cluster or a tracker cannot be sent to it. */
    public SlurmArrays(RunEnvironment environment, ResultFolder folder, Execution.Slurm options, List<Job> jobs) {
        this.environment = environment;
        this.folder = folder;
        this.options = options;
        this.jobs = jobs;
        tasks = jobs.stream().map(job -> SlurmTask.describe(job, folder)).toList();
        arrayLimit = SlurmCommands.arrayLimit();
    }

    public void run() {
        Thread onExit = new Thread(this::cancel);
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            for (int from = 0; from < jobs.size(); from += arrayLimit) {
                int to = Math.min(jobs.size(), from + arrayLimit);
                Path batch =
                        folder.root().resolve("slurm").resolve(UUID.randomUUID().toString());
                watch(submit(batch, tasks.subList(from, to)), batch, jobs.subList(from, to));
            }
            finished();
            Runtime.getRuntime().removeShutdownHook(onExit);
        } finally {
            cancel();
        }
    }

    private synchronized String submit(Path batch, List<SlurmTask.Description> array) {
        if (cancelled) {
            throw new CancellationException("stopped");
        }
        for (int i = 0; i < array.size(); i++) {
            AtomicFiles.writeText(batch.resolve(i + ".json"), Json.text(array.get(i)));
        }
        String command = environment.taskCommand().stream().map(Quoting::shell).collect(Collectors.joining(" "));
        AtomicFiles.writeText(
                batch.resolve("task.sh"),
                "#!/bin/sh\ncd " + Quoting.shell(Path.of("").toAbsolutePath().toString()) + " 2>/dev/null\nexec "
                        + command + " " + Quoting.shell(batch.toString()) + "/\"$SLURM_ARRAY_TASK_ID\".json\n");
        String id = SlurmCommands.submit(options, batch.resolve("task.sh"), array.size());
        active = id;
        environment.progress().note("Slurm job " + id + ": " + array.size() + " tasks");
        return id;
    }

    private synchronized void finished() {
        active = null;
    }

    private synchronized void cancel() {
        cancelled = true;
        if (active != null) {
            try {
                SlurmCommands.cancel(active);
                environment.progress().note("cancelled Slurm job " + active + "; finished runs are kept");
            } catch (InputException refused) {
                environment.progress().note("could not cancel Slurm job " + active + "; run scancel " + active);
            }
            active = null;
        }
    }

    private void watch(String id, Path batch, List<Job> array) {
        Set<Integer> open = IntStream.range(0, array.size()).boxed().collect(Collectors.toSet());
        Map<Integer, Instant> endedAt = new HashMap<>();
        Instant start = Instant.now();
        while (!open.isEmpty()) {
            // A long experiment asks less often, to spare the controller.
            Futures.sleep(Collections.min(List.of(
                    SLOWEST_POLL,
                    FIRST_POLL.plus(Duration.between(start, Instant.now()).dividedBy(50)))));
            Map<Integer, String> states = poll(id);
            open.removeIf(task -> {
                String state = states.getOrDefault(task, "COMPLETED and forgotten");
                if (NEVER_STARTS.matcher(state).matches()) {
                    tellOnce("Slurm holds the tasks back: " + state + "; Ctrl-C cancels them");
                }
                return ENDED.matcher(state).matches()
                        && settle(
                                array.get(task),
                                state,
                                batch.resolve(task + ".log"),
                                endedAt.computeIfAbsent(task, key -> Instant.now()));
            });
        }
    }

    /** Tasks run on while a controller restarts, so a failed poll only waits. */
    private Map<Integer, String> poll(String id) {
        while (true) {
            try {
                return SlurmCommands.states(id);
            } catch (InputException busy) {
                tellOnce("Slurm does not answer; waiting for it, and Ctrl-C gives up");
                Futures.sleep(SLOWEST_POLL);
            }
        }
    }

    private void tellOnce(String message) {
        if (told.add(message)) {
            environment.progress().note(message);
        }
    }

    private static String lastWords(Path log) {
        try {
            return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                    .strip()
                    .lines()
                    .reduce((first, second) -> second)
                    .orElse("its log is empty");
        } catch (IOException missing) {
            return "it has no log; is the folder shared with the nodes?";
        }
    }

    /** Whether an ended task is accounted for, by its own run or by a failure that is stored for it here. */
    private synchronized boolean settle(Job job, String state, Path log, Instant ended) {
        if (cancelled) {
            throw new CancellationException("stopped");
        }
        if (folder.find(job.name()).isEmpty()) {
            if (state.startsWith("COMPLETED") && Instant.now().isBefore(ended.plus(FILE_LAG))) {
                return false;
            }

            String outcome = state.startsWith("TIMEOUT")
                    ? "timed out (TIMEOUT); allow more time"
                    : "ended as " + state.replaceFirst(" .*", "");
            folder.store(job.failure(environment, "its Slurm task " + outcome + ": " + lastWords(log)));
        }
        environment.progress().advance(job.clip().length());
        return true;
    }
}
