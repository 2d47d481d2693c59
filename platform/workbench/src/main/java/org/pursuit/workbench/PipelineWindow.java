package org.pursuit.workbench;

import javax.swing.JComponent;
import org.openide.windows.TopComponent;

/** The trackers to run, their parts and their parameters. */
@TopComponent.Description(preferredID = "PipelineWindow")
@TopComponent.Registration(mode = "pipeline", openAtStartup = true)
public final class PipelineWindow extends Pane {
    private static final long serialVersionUID = 1;

    public PipelineWindow() {
        super("Pipeline");
    }

    @Override
    JComponent build(Studio studio) {
        return new PipelineEditor(studio).panel();
    }
}
