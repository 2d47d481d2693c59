package org.pursuit.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import org.pursuit.api.Plugin;
import org.pursuit.api.Plugins;
import org.pursuit.experiments.Lab;
import org.pursuit.experiments.Progress;
import org.pursuit.scripting.Scripts;
import org.pursuit.workspace.Desk;

/** Stands in for the windows: the test's thread is the event thread, and failures go to a list. */
final class HeadlessFront implements AutoCloseable {
    final List<String> failures = new ArrayList<>();
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();
    private final List<Desk> desks = new ArrayList<>();
    private final Path drafts;

    HeadlessFront(Path drafts) {
        this.drafts = drafts;
    }

    Desk desk(Plugin... more) {
        Desk desk = new Desk(
                new Lab(Plugins.installed().with(List.of(more)), Progress.SILENT, Scripts::tracker, List.of()),
                drafts,
                events::add,
                failures::add);
        desks.add(desk);
        return desk;
    }

    void until(BooleanSupplier done) throws Exception {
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
        desks.forEach(Desk::flush);
    }
}
