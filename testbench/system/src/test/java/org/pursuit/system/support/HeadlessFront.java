package org.pursuit.system.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Progress;
import org.pursuit.experiments.RunEnvironment;
import org.pursuit.scripting.Scripts;
import org.pursuit.workspace.Workspace;

/** Stands in for the windows: the test's thread is the event thread, and failures go to a list. */
public final class HeadlessFront implements AutoCloseable {
    public final List<String> failures = new ArrayList<>();
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final List<Workspace> workspaces = new ArrayList<>();
    private final Path drafts;

    public HeadlessFront(Path drafts) {
        this.drafts = drafts;
    }

    public Workspace workspace(Plugin... more) {
        Workspace workspace = new Workspace(
                new RunEnvironment(
                        Plugins.installed().with(List.of(more)), Progress.SILENT, Scripts::tracker, List.of()),
                drafts,
                events::add,
                failures::add);
        workspaces.add(workspace);
        return workspace;
    }

    public void until(BooleanSupplier done) throws Exception {
        Launcher.await(() -> {
            for (Runnable next = events.poll(); next != null; next = events.poll()) {
                next.run();
            }
            return done.getAsBoolean();
        });
    }

    /** A draft that is still being written would keep the folder from being deleted. */
    @Override
    public void close() {
        workspaces.forEach(Workspace::flush);
    }
}
