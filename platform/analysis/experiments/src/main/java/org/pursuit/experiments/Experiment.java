package org.pursuit.experiments;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.pursuit.api.InputException;
import org.pursuit.api.Truth;
import org.pursuit.evaluation.EaoRange;
import org.pursuit.evaluation.Protocol;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.exchange.ImportedFiles;
import org.pursuit.experiments.exchange.Reference;
import org.pursuit.experiments.lookup.BackendLookup;
import org.pursuit.experiments.slurm.SlurmArrays;
import org.pursuit.files.AtomicFiles;
import org.pursuit.files.Digests;
import org.pursuit.files.OutsideProgram;

/**
 * Independent runs of trackers on clips with seeds. Run again into the same folder, it does only what is missing, has
 * failed or has changed.
 *
 * @param imports others' result files, by the name under which they are ranked
 * @param range that of the EAO, if not the schedule's usual one
 */
public record Experiment(
        List<TrackerVariant> trackers,
        List<Clip> clips,
        List<Long> seeds,
        String backend,
        Map<String, Path> imports,
        Schedule schedule,
        Optional<EaoRange> range) {
    /** One pass over each clip. */
    public Experiment(
            List<TrackerVariant> trackers,
            List<Clip> clips,
            List<Long> seeds,
            String backend,
            Map<String, Path> imports) {
        this(trackers, clips, seeds, backend, imports, Schedule.ONE_PASS, Optional.empty());
    }

    public Experiment {
        if (range.isPresent() && !Protocol.suiting(schedule, Truth.NONE).hasEao()) {
            throw new InputException(
                    "only the protocols multistart and reset have an EAO; choose one, or leave its range out");
        }
        if (trackers.isEmpty() && imports.isEmpty()) {
            throw new InputException("there is no tracker to compare; name at least one");
        }
        if (clips.isEmpty()) {
            throw new InputException("there is no sequence to compare on; name at least one");
        }
        if (seeds.isEmpty()) {
            throw new InputException("there is no seed; give at least one");
        }
        if (schedule != Schedule.ONE_PASS && trackers.stream().anyMatch(TrackerVariant::looksAhead)) {
            throw new InputException(
                    "a protocol with several starts runs online; choose a one-pass protocol, or solve online");
        }
        Set<String> names = new HashSet<>(imports.keySet());
        for (TrackerVariant tracker : trackers) {
            if (!names.add(tracker.name())) {
                throw new InputException("two trackers are called '" + tracker.name() + "'; drop or rename one");
            }
        }
        clips = withDistinctNames(clips);
        seeds = seeds.stream().distinct().toList();
    }

    public Results run(RunEnvironment environment, Path out, Execution execution) {
        return run(environment, out, execution, false);
    }

    /** If forced, it does the stored runs again too. */
    public Results run(RunEnvironment environment, Path out, Execution execution, boolean force) {
        trackers.forEach(
                tracker -> tracker.idleSettings(environment.plugins()).ifPresent(environment.progress()::note));
        List<Results.Subject> subjects = clips.stream().map(Experiment::subject).toList();
        List<Job> jobs = Job.all(environment, trackers, clips, seeds, backend, schedule);
        if (execution instanceof Execution.Local && !backend.equals(BackendLookup.AUTO)) {
            // A backend that cannot start is one error, not one for each run.
            environment.backend(backend).create(1, environment.plugins()).close();
        }
        List<StoredRun> imported = imports.entrySet().stream()
                .flatMap(each -> new ImportedFiles(each.getKey(), each.getValue(), schedule)
                        .read(clips.stream().map(Reference::of).toList(), environment.progress()).stream())
                .toList();
        List<String> names = Stream.concat(trackers.stream().map(TrackerVariant::name), imports.keySet().stream())
                .toList();
        List<RunName> runNames = Stream.concat(
                        jobs.stream().map(Job::name), imported.stream().map(RunName::of))
                .toList();
        ResultFolder folder = new ResultFolder(out);
        try (Closeable unused = folder.claim()) {
            Map<RunName, StoredRun> stored = new ConcurrentHashMap<>();
            jobs.parallelStream()
                    .map(Job::name)
                    .forEach(name -> folder.find(name).ifPresent(run -> stored.put(name, run)));
            List<Job> missing = missing(jobs, stored, folder, force, environment.progress());
            environment
                    .progress()
                    .note(jobs.size() + (jobs.size() == 1 ? " run: " : " runs: ") + (jobs.size() - missing.size())
                            + " stored, " + missing.size() + " to do");
            Runnable work = execution instanceof Execution.Slurm slurm
                    ? new SlurmArrays(environment, folder, slurm, missing)::run
                    : () -> runHere(environment, folder, missing, ((Execution.Local) execution).jobs());
            // An outdated run stays until its successor is finished.
            for (Job job : missing) {
                folder.discardFailure(job.name());
                stored.remove(job.name());
            }
            imported.forEach(folder::store);
            folder.describe(names, subjects, runNames, range.orElse(EaoRange.usual(schedule)));
            if (!missing.isEmpty()) {
                environment
                        .progress()
                        .begin(
                                "Tracking",
                                missing.stream().mapToLong(Job::frames).sum());
                try (OutsideProgram.Sharing unusedSharing = sharing(execution)) {
                    work.run();
                } finally {
                    environment.progress().end();
                }
            }
            // Scores come from the stored text, so that a resumed experiment agrees with an unbroken one to the digit.
            Results results = new Results(
                            names,
                            subjects,
                            runNames.stream()
                                    .flatMap(name ->
                                            Optional.ofNullable(stored.get(name)).or(() -> folder.find(name)).stream())
                                    .toList())
                    .over(range);
            noteTrouble(results, environment.progress());
            return results;
        } catch (IOException e) {
            throw AtomicFiles.cannotWrite(out, e);
        }
    }

    private OutsideProgram.Sharing sharing(Execution execution) {
        return trackers.stream()
                .map(TrackerVariant::plugin)
                .filter(OutsideProgram.class::isInstance)
                .findFirst()
                .map(plugin -> ((OutsideProgram) plugin)
                        .share(execution instanceof Execution.Local local ? local.gpus() : List.of()))
                .orElse(() -> {});
    }

    private static List<Job> missing(
            List<Job> jobs, Map<RunName, StoredRun> runs, ResultFolder folder, boolean force, Progress progress) {
        Map<String, String> digests = new HashMap<>();
        Set<String> notes = new LinkedHashSet<>();
        List<Job> missing = new ArrayList<>();
        for (Job job : jobs) {
            Optional<RunRecord> stored = Optional.ofNullable(runs.get(job.name()))
                    .filter(run -> !run.failed())
                    .map(StoredRun::record);
            Optional<String> changed = stored.stream()
                    .flatMap(record -> record.stats().opened().entrySet().stream())
                    .filter(file -> !digests.computeIfAbsent(file.getKey(), Digests::ofContent)
                            .equals(file.getValue()))
                    .map(Map.Entry::getKey)
                    .findFirst();
            changed.ifPresent(
                    file -> notes.add(job.variant().name() + " runs again, because " + file + " has changed"));
            if (stored.isEmpty() || force || changed.isPresent()) {
                stored.ifPresent(record -> folder.outdate(job.name(), record));
                missing.add(job);
            }
        }
        notes.forEach(progress::note);
        return missing;
    }

    private static void runHere(RunEnvironment environment, ResultFolder folder, List<Job> jobs, int atOnce) {
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() / atOnce);
        ExecutorService pool = Executors.newFixedThreadPool(atOnce);
        try {
            // An outside tracker's runs follow each other, so that its worker keeps its model.
            jobs.stream()
                    .sorted(Comparator.comparing(job -> job.variant().plugin().startsProgram()
                            ? job.variant().name() + " " + job.seed()
                            : ""))
                    .map(job -> pool.submit(() -> folder.store(job.run(environment, threads)), job))
                    .toList()
                    .forEach(Futures::await);
        } finally {
            pool.shutdownNow();
        }
    }

    private static void noteTrouble(Results results, Progress progress) {
        results.failures()
                .forEach(run -> progress.note(
                        run.record().tracker() + " failed on " + run.record().sequence() + ", seed " + run.seed() + ": "
                                + run.record().error()));
        results.runWarnings().forEach(progress::note);
    }

    private static Results.Subject subject(Clip clip) {
        Truth truth = clip.truth()
                .filter(labels -> labels.length() > 1 || labels.at(1).isVisible())
                .orElseThrow(
                        () -> new InputException(
                                clip.name()
                                        + " has no annotation to score against; add a groundtruth.txt with a row for each frame, or use 'pursuit track'"));
        return new Results.Subject(
                clip.name(),
                truth,
                clip.isRendered(),
                Optional.of(clip),
                clip.notes(),
                clip.origin(),
                clip.attributes());
    }

    /** Two datasets may each have a "Girl". */
    private static List<Clip> withDistinctNames(List<Clip> clips) {
        Set<String> taken = new HashSet<>();
        List<Clip> distinct = new ArrayList<>();
        for (Clip clip : clips) {
            String name = clip.name();
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = clip.name() + "~" + copy;
            }
            distinct.add(name.equals(clip.name()) ? clip : clip.named(name));
        }
        return distinct;
    }
}
