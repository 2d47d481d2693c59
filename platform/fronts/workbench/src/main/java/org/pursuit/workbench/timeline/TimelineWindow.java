package org.pursuit.workbench.timeline;

import java.awt.BorderLayout;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToolBar;
import javax.swing.SwingConstants;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;

/** Plots over time, which share the viewer's cursor. */
@TopComponent.Description(preferredID = "TimelineWindow")
@TopComponent.Registration(mode = "timeline", openAtStartup = true, position = 10)
public final class TimelineWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    public TimelineWindow() {
        super("Timeline");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        TimelinePlots plots = new TimelinePlots(workbench);
        JComboBox<TimelinePlots.Page> pages =
                Widgets.named("timeline page", Widgets.tight(new JComboBox<>(TimelinePlots.Page.values())));
        pages.setFocusable(false);
        pages.setAlignmentX(LEFT_ALIGNMENT);
        pages.addActionListener(event -> plots.show(pages.getItemAt(pages.getSelectedIndex())));
        // It turns to the targets when there come to be some to correct, and otherwise stays as the user left it.
        AtomicReference<TimelinePlots.Page> suited = new AtomicReference<>();
        workbench.follow(
                () -> {
                    boolean several = workbench.view.targets().size() > 1
                            || workbench.view.targets().stream().anyMatch(target -> target.owner() == null);
                    TimelinePlots.Page page = several && !workbench.view.isGrid()
                            ? TimelinePlots.Page.TARGETS
                            : TimelinePlots.Page.TRACKERS;
                    if (suited.getAndSet(page) != page) {
                        pages.setSelectedItem(page);
                    }
                },
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.VIEW);
        JPanel panel = Widgets.stack(null, plots, null);
        JToolBar jumps = Widgets.bar(
                pages,
                Commands.of(workbench).review.leastSure.button("Least sure"),
                Commands.of(workbench).nextFailure.button("Next failure"));
        jumps.setOrientation(SwingConstants.VERTICAL);
        panel.add(jumps, BorderLayout.EAST);
        return Widgets.orHint(
                panel,
                "Targets and their keys, the trackers' measures, and motion are plotted here.",
                () -> workbench.workspace.current().isPresent(),
                ChangeEvents.Topic.SEQUENCES);
    }
}
