package org.pursuit.workbench.timeline;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;

/** Plots over time, which share the viewer's cursor. */
@TopComponent.Description(preferredID = "TimelineWindow")
@TopComponent.Registration(mode = "timeline", openAtStartup = true)
public final class TimelineWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    public TimelineWindow() {
        super("Timeline");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        JPanel panel = Widgets.stack(null, new TimelinePlots(workbench), null);
        JToolBar jumps = Widgets.bar(
                new JLabel(" Failure"),
                workbench.commands.nextFailure.button("Next"),
                workbench.commands.previousFailure.button("Back"));
        jumps.setOrientation(SwingConstants.VERTICAL);
        panel.add(jumps, BorderLayout.EAST);
        return Widgets.orHint(
                panel,
                "Overlap, confidence, the occlusion vote and the effective sample size are plotted here.",
                () -> workbench.workspace.current().isPresent(),
                ChangeEvents.Topic.SEQUENCES);
    }
}
