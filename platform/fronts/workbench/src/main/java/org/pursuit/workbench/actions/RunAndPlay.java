package org.pursuit.workbench.actions;

import java.util.List;
import java.util.Optional;
import org.pursuit.experiments.StoredRun;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.review.ReviewWindow;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.RunSetup;

/** Starts runs, and plays them in the viewer. */
public record RunAndPlay(Workbench workbench) {
    /** Runs the ticked trackers on the current sequence, and plays them. */
    public void run() {
        OpenSequence sequence = workbench.workspace.current().orElseThrow();
        List<Optional<RunSetup>> before =
                sequence.liveRuns().stream().map(LiveRun::setup).toList();
        workbench.runner.run(sequence, workbench.backend());
        // The others only repeat what was there.
        sequence.liveRuns().stream()
                .filter(liveRun -> !before.contains(liveRun.setup()))
                .reduce((earlier, later) -> later)
                .filter(changed -> !workbench.view.liveRun().equals(Optional.of(changed)))
                .ifPresent(workbench.view::select);
        if (sequence.targets().all().size() > 1) {
            WorkbenchWindow.show(ReviewWindow.class);
        }
        watch();
    }

    /** Adds an experiment's run, and plays it. */
    public void watch(OpenSequence sequence, StoredRun run) {
        workbench.view.select(workbench.runner.add(sequence, run));
        workbench.workspace.seek(1);
        watch();
    }

    /** Runs the ticked trackers from the label at the cursor. */
    public void runFromLabel() {
        OpenSequence sequence = workbench.workspace.current().orElseThrow();
        workbench.runner.runFrom(sequence, sequence.cursor(), workbench.backend());
        watch();
    }

    private void watch() {
        workbench.status.tell("");
        WorkbenchWindow.show(ViewerWindow.class);
        workbench.player.play(true);
    }
}
