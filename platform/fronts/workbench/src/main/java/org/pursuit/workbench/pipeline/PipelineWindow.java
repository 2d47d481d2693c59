package org.pursuit.workbench.pipeline;

import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;

/** The trackers to run, their parts and their parameters. */
@TopComponent.Description(preferredID = "PipelineWindow")
@TopComponent.Registration(mode = "pipeline", openAtStartup = true, position = 10)
public final class PipelineWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    public PipelineWindow() {
        super("Pipeline");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        return new PipelineEditor(workbench).panel();
    }
}
