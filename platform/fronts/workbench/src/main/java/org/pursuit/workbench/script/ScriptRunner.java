package org.pursuit.workbench.script;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.Mutex;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Results;
import org.pursuit.files.boxes.Key;
import org.pursuit.reports.Plot;
import org.pursuit.scripting.Display;
import org.pursuit.scripting.Scripts;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.experiments.ExperimentsWindow;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workspace.BackgroundTasks;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.Workspace;

/** Runs one script at a time, off the event thread, and lets it reach the windows. */
final class ScriptRunner implements Display {
    private final Workbench workbench;
    private final ScriptOutput output;
    private final Workspace workspace;
    private volatile @Nullable Thread working;
    private PrintWriter out = new PrintWriter(Writer.nullWriter());

    ScriptRunner(Workbench workbench, ScriptOutput output) {
        this.workbench = workbench;
        this.output = output;
        workspace = workbench.workspace;
    }

    boolean isBusy() {
        return working != null;
    }

    void run(String text) {
        PrintWriter own = output.restart();
        out = own;
        workbench.status.tell("The script is running.");
        working = workspace
                .background()
                .startLong(
                        () -> {
                            try {
                                Scripts.run(workspace.environment(), ScriptOutput.SCRIPT, text, own, this)
                                        .ifPresent(own::println);
                                return "";
                            } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                                return BackgroundTasks.describe(e);
                            }
                        },
                        error -> {
                            if (own.equals(out)) {
                                finish(error);
                            }
                        },
                        () -> {});
        workbench.view.changed();
    }

    /** Loops check for the interrupt. A script that is stuck in a call is left behind, and can no longer print. */
    void stop() {
        Optional.ofNullable(working).ifPresent(Thread::interrupt);
        out.close();
        out = new PrintWriter(Writer.nullWriter());
        finish("stopped");
    }

    private void finish(String error) {
        working = null;
        workbench.status.meter.end();
        if (error.isEmpty()) {
            workbench.status.tell("The script has finished.");
        } else {
            output.fail(error);
            workbench.status.fail(error);
        }
        workbench.view.changed();
    }

    @Override
    public Optional<Clip> current() {
        return workspace.current().flatMap(OpenSequence::clip);
    }

    @Override
    public List<Key> keys(Clip clip) {
        return Mutex.EVENT.readAccess((Mutex.Action<List<Key>>) () -> workspace.sequences().stream()
                .filter(sequence -> sequence.address().equals(clip.address()))
                .flatMap(sequence -> sequence.targets().taggedKeys().stream())
                .toList());
    }

    @Override
    public Optional<Track> run() {
        return Mutex.EVENT.readAccess((Mutex.Action<Optional<Track>>) () -> workbench
                .view
                .liveRun()
                .map(liveRun -> workspace.settled(workspace.current().orElseThrow(), liveRun)));
    }

    @Override
    public void show(Clip clip) {
        workspace.open(() -> List.of(clip), sequence -> WorkbenchWindow.show(ViewerWindow.class));
    }

    @Override
    public void show(Clip clip, Track track) {
        workspace.open(() -> List.of(clip), sequence -> {
            workbench.runner.add(sequence, "script", track);
            WorkbenchWindow.show(ViewerWindow.class);
        });
    }

    @Override
    public void show(Results results) {
        workspace
                .background()
                .onFront(() ->
                        WorkbenchWindow.show(ExperimentsWindow.class).results().show(results, null));
    }

    @Override
    public void show(Plot plot) {
        workspace
                .background()
                .onFront(() ->
                        WorkbenchWindow.show(ExperimentsWindow.class).results().show(plot));
    }
}
