package org.pursuit.workbench.sequences;

import java.util.List;
import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Documents;
import org.pursuit.workbench.FileDrops;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.viewer.ViewerWindow;
import org.pursuit.workbench.widgets.RowTable;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.OpenSequence;
import org.pursuit.workspace.Workspace;

/** The open sequences. */
@TopComponent.Description(preferredID = "SequencesWindow")
@TopComponent.Registration(mode = "sequences", openAtStartup = true)
public final class SequencesWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    public SequencesWindow() {
        super("Sequences");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        Workspace workspace = workbench.workspace;
        RowTable<OpenSequence> rows = new RowTable<>(
                "sequences",
                List.of(
                        new RowTable.Column<>("", String.class, 0, sequence -> " " + sequence.name()),
                        new RowTable.Column<>("", String.class, 74, SequencesWindow::state)));
        rows.tips(sequence -> sequence.address().input() + ", " + sequence.length() + " frames");
        rows.onSelect(() -> rows.selected().ifPresent(workspace::select));
        rows.table.setTransferHandler(new FileDrops());
        Widgets.onClick(
                rows.table,
                2,
                event -> rows.selected().ifPresent(sequence -> {
                    if (sequence.clip().isEmpty()) {
                        Documents.of(workbench).locate(sequence);
                    } else {
                        WorkbenchWindow.show(ViewerWindow.class);
                    }
                }));
        workbench.follow(
                () -> rows.show(
                        workspace.sequences(),
                        workspace.current().map(workspace.sequences()::indexOf).orElse(-1)),
                ChangeEvents.Topic.SEQUENCES);
        Commands c = Commands.of(workbench);
        return Widgets.stack(
                Widgets.bar(c.open.button("Open"), c.camera.button(), Widgets.spring(), c.close.button()),
                Widgets.orHint(
                        Widgets.scroll(rows.table),
                        "Videos, image folders and datasets that you open are listed here.",
                        () -> !workspace.sequences().isEmpty(),
                        ChangeEvents.Topic.SEQUENCES),
                null);
    }

    private static String state(OpenSequence sequence) {
        return sequence.clip().isEmpty()
                ? "missing"
                : sequence.labels().isUnsaved()
                        ? "unsaved"
                        : sequence.labels().truth().length() <= 1
                                ? ""
                                : sequence.labels().accepted().isPresent() ? "from a run" : "truth";
    }
}
