package org.pursuit.experiments;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.BackendPlugin;
import org.pursuit.api.Box;
import org.pursuit.api.InputException;
import org.pursuit.api.Settings;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.evaluation.Pass;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.lookup.BackendLookup;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.experiments.targets.FirstKeys;
import org.pursuit.experiments.targets.Span;
import org.pursuit.files.Digests;
import org.pursuit.files.OutsideProgram;
import org.pursuit.files.boxes.YoloFolder;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.filter.SettingPairs;

/** One run that an experiment needs. */
public record Job(TrackerVariant variant, Clip clip, long seed, String backend, Schedule schedule, String key) {
    /** Starts the end of a key that no later command has, for a tracker of which we cannot tell whether it has changed. */
    private static final String ONCE = "~";

    /** This job under the key that another machine gave it, unless the two differ in what decides the boxes. */
    public Optional<Job> under(String submitted) {
        return key.split(ONCE, -1)[0].equals(submitted.split(ONCE, -1)[0])
                ? Optional.of(new Job(variant, clip, seed, backend, schedule, submitted))
                : Optional.empty();
    }

    /** The key comes from the tracker's code and settings, the footage, the first box, the seed and the backend. */
    public static List<Job> all(
            RunEnvironment environment,
            List<TrackerVariant> variants,
            List<Clip> clips,
            List<Long> seeds,
            String backend,
            Schedule schedule) {
        // What auto means is settled where the run is done.
        BackendPlugin backendPlugin = environment.backend(backend.equals(BackendLookup.AUTO) ? "cpu" : backend);
        List<Optional<String>> closures = variants.stream()
                .map(variant -> variant.plugin() instanceof ComposedTracker composed
                        ? composed.revision().get()
                        : Optional.of(""))
                .toList();
        List<String> trackerKeys = variants.stream()
                .map(variant -> CodeRevision.of(variant, backendPlugin, environment.plugins())
                        + variant.settings(environment.plugins()).asMap()
                        + (variant.looksAhead() ? variant.solve() + CodeRevision.of(Solve.class) : "")
                        + namedFiles(variant.plugin(), variant.settings(environment.plugins())))
                .toList();
        List<Job> jobs = new ArrayList<>();
        for (Clip clip : clips) {
            String footageKey = clip.fingerprint()
                    + CodeRevision.of(clip.reader())
                    + (schedule == Schedule.ONE_PASS ? "" : ScheduledPasses.key(clip, schedule));
            for (int c = 0; c < variants.size(); c++) {
                String clipKey = footageKey
                        + (schedule == Schedule.ONE_PASS
                                ? FirstKeys.of(clip, Span.WHOLE, variants.get(c).findsTarget()).stream()
                                        .map(key -> key.id() + "@" + key.frame() + clip.firstLabel(key.box()))
                                        .toList()
                                : "");
                for (long seed : variants.get(c).plugin().usesSeed() ? seeds : seeds.subList(0, 1)) {
                    jobs.add(new Job(
                            variants.get(c),
                            clip,
                            seed,
                            backend,
                            schedule,
                            Digests.of(trackerKeys.get(c)
                                            + clipKey
                                            + seed
                                            + backend.replaceFirst("[^:]*", "")
                                            + (environment.device().equals(RunEnvironment.CPU)
                                                    ? ""
                                                    : environment.device())
                                            + closures.get(c).orElse(""))
                                    + (closures.get(c).isPresent() ? "" : ONCE + UUID.randomUUID())));
                }
            }
        }
        return jobs;
    }

    /** A model or a memory may be written anew under its old name. A value may itself hold NAME=VALUE pairs. */
    private static String namedFiles(TrackerPlugin plugin, Settings settings) {
        return (plugin instanceof OutsideProgram program ? program.revision(settings) : "")
                + Digests.ofFiles(settings.asMap().values().stream()
                        .filter(String.class::isInstance)
                        .flatMap(value -> Stream.concat(
                                Stream.of(value.toString()), SettingPairs.valuesIn(value.toString()).stream()))
                        .distinct()
                        .map(File::new)
                        .filter(File::exists)
                        .flatMap(file ->
                                file.isFile() ? Stream.of(file.toPath()) : YoloFolder.files(file.toPath()).stream())
                        .toList());
    }

    public RunName name() {
        return new RunName(variant.name(), clip.name(), seed, key, schedule);
    }

    /** The frames that it takes. */
    public long frames() {
        return ScheduledPasses.frames(clip, schedule);
    }

    /** Whatever the tracker throws fails this run alone. Only a request to stop goes further. */
    public StoredRun run(RunEnvironment environment, int threads) {
        AtomicInteger done = new AtomicInteger();
        AtomicInteger latest = new AtomicInteger();
        try {
            ScheduledPasses passes = new ScheduledPasses(environment, this, threads, frame -> {
                done.incrementAndGet();
                latest.set(frame);
                environment.progress().advance(1);
            });
            List<Pass> all = passes.run();
            return new StoredRun(record(passes.image(), passes.stats(), null, passes.warnings()), all);
        } catch (CancellationException e) {
            throw e;
        } catch (Throwable e) {
            Futures.stopIfInterrupted();
            environment.progress().advance(Math.max(0, frames() - done.get()));
            return failure(
                    environment,
                    (e instanceof InputException ? e.getMessage() : e.toString()) + " (at frame " + (latest.get() + 1)
                            + ")");
        }
    }

    public StoredRun failure(RunEnvironment environment, String error) {
        return new StoredRun(
                record(
                        new Box(0, 0, 0, 0),
                        new Run.Stats(
                                0,
                                0,
                                backend,
                                "",
                                seed,
                                variant.settings(environment.plugins()).asMap(),
                                Map.of()),
                        error,
                        List.of()),
                List.of());
    }

    private RunRecord record(Box image, Run.Stats stats, @Nullable String error, List<String> warnings) {
        return new RunRecord(
                ResultFolder.FORMAT,
                key,
                Version.CURRENT,
                variant.name(),
                variant.plugin().id(),
                clip.name(),
                (int) image.width(),
                (int) image.height(),
                stats,
                error,
                warnings,
                schedule,
                List.copyOf(variant.changes().keySet()));
    }
}
