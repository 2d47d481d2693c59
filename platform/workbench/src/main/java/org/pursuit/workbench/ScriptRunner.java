package org.pursuit.workbench;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pursuit.api.Track;
import org.pursuit.experiments.Clip;
import org.pursuit.experiments.Results;
import org.pursuit.reports.Plot;
import org.pursuit.scripting.Display;
import org.pursuit.scripting.Scripts;
import org.pursuit.workspace.Background;
import org.pursuit.workspace.Desk;
import org.pursuit.workspace.OpenSequence;

/** Runs one script at a time, off the event thread, and lets it reach the windows. */
final class ScriptRunner implements Display {
    private final Studio studio;
    private final ScriptOutput output;
    private final Desk desk;
    private volatile @Nullable Thread working;
    private PrintWriter out = new PrintWriter(Writer.nullWriter());

    ScriptRunner(Studio studio, ScriptOutput output) {
        this.studio = studio;
        this.output = output;
        desk = studio.desk;
    }

    boolean isBusy() {
        return working != null;
    }

    void run(String text) {
        PrintWriter own = output.restart();
        out = own;
        studio.status.tell("The script is running.");
        working = desk.background()
                .start(
                        () -> {
                            try {
                                Scripts.run(desk.lab(), ScriptOutput.SCRIPT, text, own, this)
                                        .ifPresent(own::println);
                                return "";
                            } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                                return Background.describe(e);
                            }
                        },
                        error -> {
                            if (own.equals(out)) {
                                finish(error);
                            }
                        });
        studio.view.changed();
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
        studio.status.meter.end();
        if (error.isEmpty()) {
            studio.status.tell("The script has finished.");
        } else {
            output.fail(error);
            studio.status.fail(error);
        }
        studio.view.changed();
    }

    @Override
    public Optional<Clip> current() {
        return desk.current().flatMap(OpenSequence::clip);
    }

    @Override
    public void show(Clip clip) {
        desk.open(() -> List.of(clip), sequence -> Pane.show(ViewerWindow.class));
    }

    @Override
    public void show(Clip clip, Track track) {
        desk.open(() -> List.of(clip), sequence -> {
            studio.runner.add(sequence, "script", track);
            Pane.show(ViewerWindow.class);
        });
    }

    @Override
    public void show(Results results) {
        desk.background()
                .onFront(() -> Pane.show(ExperimentsWindow.class).results().show(results, null));
    }

    @Override
    public void show(Plot plot) {
        desk.background()
                .onFront(() -> Pane.show(ExperimentsWindow.class).results().show(plot));
    }
}
