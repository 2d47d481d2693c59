package org.pursuit.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.InputException;
import org.pursuit.api.TrackerPlugin;
import org.pursuit.datasets.files.Json;
import org.pursuit.filter.ComposedTracker;
import org.pursuit.filter.Recipe;
import org.pursuit.filter.RecipeTracker;

/** One run, described so that another process can do it. */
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
            Clip.Address clip,
            long seed,
            String backend,
            String key,
            String folder) {}

    private SlurmTask() {}

    static Description describe(Job job, ResultFolder folder) {
        Contender contender = job.contender();
        String script = contender.script() == null
                ? null
                : contender.script().toAbsolutePath().toString();
        Recipe recipe = null;
        TrackerPlugin base = contender.plugin();
        if (script == null && base instanceof ComposedTracker composed) {
            if (!composed.ownParts().isEmpty()) {
                throw new InputException(
                        "tracker '" + contender.name()
                                + "' has closures, which other machines cannot see; put it in a file of its own and name that file");
            }
            recipe = composed.recipe();
            base = composed.base();
        }
        return new Description(
                contender.name(),
                contender.plugin().id(),
                script,
                recipe,
                base == null ? null : base.id(),
                contender.changes(),
                job.clip().address(),
                job.seed(),
                job.backend(),
                job.key(),
                folder.root().toString());
    }

    /** Does the run that a file describes, and stores it. */
    public static void run(Lab lab, Path file) {
        Description task = Json.read(file, Description.class);
        Contender contender = tracker(lab, task).with(task.changes).named(task.name);
        Job job = Job.all(lab, List.of(contender), List.of(lab.reopen(task.clip)), List.of(task.seed), task.backend)
                .get(0);
        if (!job.key().equals(task.key)) {
            throw new InputException(
                    "the tracker or the footage on this node is not what was submitted; run the experiment again");
        }
        StoredRun run = job.run(lab, Runtime.getRuntime().availableProcessors());
        ResultFolder folder = new ResultFolder(Path.of(task.folder));
        if (folder.wants(job.name())) {
            folder.store(run);
        }
    }

    private static Contender tracker(Lab lab, Description task) {
        if (task.script != null) {
            return lab.scripts().apply(lab, Path.of(task.script));
        }
        if (task.recipe == null) {
            return new Contender(lab.plugins().get(TrackerPlugin.class, task.id));
        }
        RecipeTracker base =
                task.base == null ? null : (RecipeTracker) lab.plugins().get(TrackerPlugin.class, task.base);
        return new Contender(new ComposedTracker(task.id, task.recipe, base, List.of(), ""));
    }
}
