package org.pursuit.workbench;

import java.awt.BorderLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import org.openide.windows.TopComponent;
import org.pursuit.workspace.Changes;

/** Plots over time, which share the viewer's cursor. */
@TopComponent.Description(preferredID = "TimelineWindow")
@TopComponent.Registration(mode = "timeline", openAtStartup = true)
public final class TimelineWindow extends Pane {
    private static final long serialVersionUID = 1;

    public TimelineWindow() {
        super("Timeline");
    }

    @Override
    JComponent build(Studio studio) {
        JPanel panel = Widgets.stack(null, new Strips(studio), null);
        JToolBar jumps = Widgets.bar(
                new JLabel(" Failure"),
                studio.commands.nextFailure.button("Next"),
                studio.commands.previousFailure.button("Back"));
        jumps.setOrientation(SwingConstants.VERTICAL);
        panel.add(jumps, BorderLayout.EAST);
        return Widgets.orHint(
                panel,
                "Overlap, confidence, the occlusion vote and the effective sample size are plotted here.",
                () -> studio.desk.current().isPresent(),
                Changes.Topic.SEQUENCES);
    }
}
