package org.pursuit.experiments.slurm;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pursuit.api.InputException;
import org.pursuit.experiments.Execution;
import org.pursuit.experiments.Futures;
import org.pursuit.experiments.Job;
import org.pursuit.experiments.ResultFolder;
import org.pursuit.experiments.RunEnvironment;

/** Does jobs as Slurm arrays, one array at a time. Each task stores its own runs in the shared folder. */
public final class SlurmArrays {
    private static final Pattern ENDED = Pattern.compile(
            "(COMPLETED|FAILED|TIMEOUT|CANCELLED|OUT_OF_MEMORY|NODE_FAIL|BOOT_FAIL|DEADLINE|PREEMPTED)\\b.*");
    private static final Pattern NEVER_STARTS =
            Pattern.compile("PENDING (Partition(Config|TimeLimit|NodeLimit|Down|Inactive)|QOSMax\\w*PerJob\\w*)");
    private static final Pattern HELD =
            Pattern.compile("(?i)PENDING .*(held|hold).*|(REQUEUE_HOLD|RESV_DEL_HOLD|SPECIAL_EXIT)\\b.*");
    private static final Pattern TOO_MANY = Pattern.compile(
            "(?is).*(MaxSubmit|submit limit|Invalid job array|temporarily unable to accept|Resource temporarily unavailable).*");

    /** Runs share a task up to this many frames, which take a few times as long as a JVM's start. */
    private static final int PACKED_FRAMES = 1500;

    private static final Duration FIRST_POLL = Duration.ofMillis(500);
    private static final Duration SLOWEST_POLL = Duration.ofSeconds(10);

    /** A network file system may show a node's files this late. */
    private static final Duration FILE_LAG = Duration.ofSeconds(60);

    private final RunEnvironment environment;
    private final ResultFolder folder;
    private final Execution.Slurm options;
    private final List<Job> jobs;
    private final Deque<List<Job>> waiting = new ArrayDeque<>();
    private int arrayLimit;
    private final Set<String> told = new HashSet<>();
    private final List<SlurmBatch> active = new ArrayList<>();
    private boolean cancelled;

    /** Fails, before anything is changed, if there is no cluster or a tracker cannot be sent to it. */
    public SlurmArrays(RunEnvironment environment, ResultFolder folder, Execution.Slurm options, List<Job> jobs) {
        this.environment = environment;
        this.folder = folder;
        this.options = options;
        this.jobs = jobs;
        jobs.forEach(job -> SlurmTask.describe(job, folder));
        arrayLimit = SlurmCommands.arrayLimit();
    }

    public void run() {
        Thread onExit = new Thread(this::cancel);
        Runtime.getRuntime().addShutdownHook(onExit);
        try (HangUp unused = new HangUp(this::detach)) {
            Map<String, Job> left = jobs.stream()
                    .collect(Collectors.toMap(
                            SlurmBatch::keyOf, job -> job, (first, second) -> first, LinkedHashMap::new));
            Map<SlurmBatch, Map<Integer, List<Job>>> running = new LinkedHashMap<>();
            SlurmBatch.unfinished(folder).forEach(batch -> running.put(batch, reattach(batch, left)));
            running.forEach(this::watch);
            waiting.addAll(packed(left.values().stream()
                    .filter(job -> folder.find(job.name()).isEmpty())
                    .toList()));
            while (!waiting.isEmpty()) {
                submitNext();
            }
            Runtime.getRuntime().removeShutdownHook(onExit);
        } finally {
            cancel();
        }
    }

    /** Takes over the tasks of an earlier command that are still wanted, and have not ended. */
    private Map<Integer, List<Job>> reattach(SlurmBatch batch, Map<String, Job> left) {
        Map<Integer, List<Job>> tasks = new HashMap<>();
        poll(batch).forEach((task, state) -> {
            if (!ENDED.matcher(state).matches() && task < batch.tasks().size()) {
                tasks.put(
                        task,
                        batch.tasks().get(task).stream()
                                .map(left::remove)
                                .filter(Objects::nonNull)
                                .toList());
            }
        });
        tasks.values().removeIf(List::isEmpty);
        if (!tasks.isEmpty()) {
            adopt(() -> batch);
            environment
                    .progress()
                    .note("Slurm job " + batch.array().id() + " is still there; waiting for " + tasks.size()
                            + " of its tasks");
        }
        return tasks;
    }

    /** The speed of another program is unknown, so each of its runs gets the whole time limit. */
    private static List<List<Job>> packed(List<Job> all) {
        List<List<Job>> tasks = new ArrayList<>();
        long frames = PACKED_FRAMES;
        for (Job job : all) {
            long own = job.variant().plugin().startsProgram() ? PACKED_FRAMES : job.frames();
            frames += own;
            if (frames > PACKED_FRAMES) {
                tasks.add(new ArrayList<>());
                frames = own;
            }
            tasks.get(tasks.size() - 1).add(job);
        }
        return tasks;
    }

    private void submitNext() {
        List<List<Job>> tasks = waiting.stream().limit(arrayLimit).toList();
        SlurmBatch batch;
        try {
            batch = adopt(() -> SlurmBatch.submit(tasks, folder, options, environment.taskCommand()));
        } catch (InputException refused) {
            String why = String.valueOf(refused.getMessage());
            if (tasks.size() > 1 && TOO_MANY.matcher(why).matches()) {
                arrayLimit = (tasks.size() + 1) / 2;
                tellOnce("Slurm limits the jobs that you may submit, so the arrays are made smaller");
            } else if (why.contains("MaxSubmit")) {
                tellOnce("your other jobs fill Slurm's submit limit; waiting for room, and Ctrl-C gives up");
                Futures.sleep(SLOWEST_POLL);
            } else {
                throw refused;
            }
            return;
        }
        tasks.forEach(task -> waiting.remove());
        environment
                .progress()
                .note("Slurm job " + batch.array().id() + ": " + tasks.size() + " tasks, with "
                        + tasks.stream().mapToInt(List::size).sum() + " runs");
        watch(batch, IntStream.range(0, tasks.size()).boxed().collect(Collectors.toMap(task -> task, tasks::get)));
    }

    private synchronized SlurmBatch adopt(Supplier<SlurmBatch> submission) {
        if (cancelled) {
            throw new CancellationException("stopped");
        }
        SlurmBatch batch = submission.get();
        active.add(batch);
        return batch;
    }

    private synchronized void finished(SlurmBatch batch) {
        active.remove(batch);
        batch.forget(folder);
    }

    /** A closed terminal is no wish to stop. */
    private synchronized void detach() {
        cancelled = true;
        active.clear();
        environment.progress().note("Slurm's tasks run on; the same command takes them up again");
    }

    private synchronized void cancel() {
        cancelled = true;
        for (SlurmBatch batch : active) {
            String id = batch.array().id();
            try {
                SlurmCommands.cancel(batch.array());
                batch.forget(folder);
                environment.progress().note("cancelled Slurm job " + id + "; finished runs are kept");
            } catch (InputException refused) {
                environment.progress().note("could not cancel Slurm job " + id + "; run scancel " + id);
            }
        }
        active.clear();
    }

    private void watch(SlurmBatch batch, Map<Integer, List<Job>> tasks) {
        Set<Integer> open = new HashSet<>(tasks.keySet());
        Map<Integer, Instant> endedAt = new HashMap<>();
        Instant start = Instant.now();
        while (!open.isEmpty()) {
            // A long experiment asks less often, to spare the controller.
            Futures.sleep(Collections.min(List.of(
                    SLOWEST_POLL,
                    FIRST_POLL.plus(Duration.between(start, Instant.now()).dividedBy(50)))));
            Map<Integer, String> states = poll(batch);
            open.removeIf(task -> {
                String state = states.getOrDefault(task, "COMPLETED and forgotten");
                if (NEVER_STARTS.matcher(state).matches()) {
                    tellOnce("Slurm holds the tasks back: " + state + "; Ctrl-C cancels them");
                }
                if (HELD.matcher(state).matches()) {
                    tellOnce("Slurm job " + batch.array().id() + " is held (" + state + "); 'scontrol release "
                            + batch.array().id() + "' lets it go on, and Ctrl-C cancels it");
                }
                return ENDED.matcher(state).matches()
                        && settle(
                                requireNonNull(tasks.get(task)),
                                state,
                                () -> batch.lastWords(folder, task),
                                endedAt.computeIfAbsent(task, key -> Instant.now()));
            });
        }
        finished(batch);
    }

    /** Tasks run on while a controller restarts, so a failed poll only waits. */
    private Map<Integer, String> poll(SlurmBatch batch) {
        while (true) {
            try {
                return SlurmCommands.states(batch.array());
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

    /** Whether an ended task is accounted for. What a shared task left undone is tried again, each run alone, so that it fails alone. */
    private synchronized boolean settle(List<Job> task, String state, Supplier<String> lastWords, Instant ended) {
        if (cancelled) {
            throw new CancellationException("stopped");
        }
        List<Job> undone =
                task.stream().filter(job -> folder.find(job.name()).isEmpty()).toList();
        if (!undone.isEmpty() && state.startsWith("COMPLETED") && Instant.now().isBefore(ended.plus(FILE_LAG))) {
            return false;
        }
        boolean again = task.size() > 1 && !state.startsWith("CANCELLED");
        String outcome = state.startsWith("TIMEOUT")
                ? "timed out (TIMEOUT); allow more time"
                : "ended as " + state.replaceFirst(" .*", "");
        for (Job job : task) {
            if (again && undone.contains(job)) {
                waiting.add(List.of(job));
                continue;
            }
            if (undone.contains(job)) {
                folder.store(job.failure(environment, "its Slurm task " + outcome + ": " + lastWords.get()));
            }
            environment.progress().advance(job.frames());
        }
        return true;
    }
}
