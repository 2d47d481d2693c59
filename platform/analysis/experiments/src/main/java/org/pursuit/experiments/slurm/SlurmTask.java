package org.pursuit.experiments.slurm;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.Recipe;
import org.pursuit.api.RecipeTracker;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.evaluation.Schedule;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Job;
import org.pursuit.experiments.ResultFolder;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.experiments.StoredRun;
import org.pursuit.experiments.TrackerVariant;
import org.pursuit.experiments.solving.Solve;
import org.pursuit.files.Json;
import org.pursuit.filter.ComposedTracker;

/** Runs, described so that another process can do them. */
public final class SlurmTask {
    /**
     * @param script the tracker's file, if it has one
     * @param recipe a composed tracker's parts, if it has no file
     * @param base the installed tracker that it is, or that the recipe varies
     */
    record Description(
            String name,
            String id,
            @Nullable String script,
            @Nullable Recipe recipe,
            @Nullable String base,
            Map<String, Object> changes,
            @Nullable Solve solve,
            Clip.Address clip,
            long seed,
            String backend,
            Schedule schedule,
            String key,
            String folder) {}

    /** The runs of one task, which share its JVM. */
    record Pack(List<Description> runs) {}

    private SlurmTask() {}

    static Description describe(Job job, ResultFolder folder) {
        TrackerVariant variant = job.variant();
        String script = variant.script() == null
                ? null
                : variant.script().toAbsolutePath().toString();
        Recipe recipe = null;
        TrackerPlugin base = variant.plugin();
        if (script == null && base instanceof ComposedTracker composed) {
            if (!composed.ownParts().isEmpty()) {
                throw new InputException(
                        "tracker '" + variant.name()
                                + "' has closures, which other machines cannot see; put it in a file of its own and name that file");
            }
            recipe = composed.recipe();
            base = composed.base();
        }
        return new Description(
                variant.name(),
                variant.plugin().id(),
                script,
                recipe,
                base == null ? null : base.id(),
                variant.changes(),
                variant.solve(),
                job.clip().address(),
                job.seed(),
                job.backend(),
                job.schedule(),
                job.key(),
                folder.root().toString());
    }

    /** Does the runs that a file describes, and stores each as it ends. */
    public static void run(RunEnvironment environment, Path file) {
        Json.read(file, Pack.class).runs.forEach(task -> run(environment, task));
    }

    /** A cluster that does not confine its tasks shows each of them the whole node. */
    private static int threads() {
        int visible = Runtime.getRuntime().availableProcessors();
        return Stream.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE")
                .map(System::getenv)
                .filter(count -> count != null && count.matches("[1-9]\\d{0,4}"))
                .findFirst()
                .map(count -> Math.min(visible, Integer.parseInt(count)))
                .orElse(visible);
    }

    private static void run(RunEnvironment environment, Description task) {
        TrackerVariant variant =
                tracker(environment, task).with(task.changes).named(task.name).solving(task.solve);
        Job job = Job.all(
                        environment,
                        List.of(variant),
                        List.of(environment.clips().reopen(task.clip)),
                        List.of(task.seed),
                        task.backend,
                        task.schedule)
                .get(0)
                .under(task.key)
                .orElseThrow(() -> new InputException(
                        "the tracker or the footage on this node is not what was submitted; run the experiment again"));
        StoredRun run = job.run(environment, threads());
        ResultFolder folder = new ResultFolder(Path.of(task.folder));
        if (folder.wants(job.name())) {
            folder.store(run);
        }
    }

    private static TrackerVariant tracker(RunEnvironment environment, Description task) {
        if (task.script != null) {
            return environment.scripts().apply(environment, Path.of(task.script));
        }
        if (task.recipe == null) {
            return new TrackerVariant(environment.plugins().get(TrackerPlugin.class, task.id));
        }
        RecipeTracker base =
                task.base == null ? null : (RecipeTracker) environment.plugins().get(TrackerPlugin.class, task.base);
        return new TrackerVariant(new ComposedTracker(task.id, task.recipe, base));
    }
}
