package org.pursuit.workbench;

import java.util.List;
import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.pursuit.workspace.Changes;
import org.pursuit.workspace.Desk;
import org.pursuit.workspace.OpenSequence;

/** The open sequences. */
@TopComponent.Description(preferredID = "SequencesWindow")
@TopComponent.Registration(mode = "sequences", openAtStartup = true)
public final class SequencesWindow extends Pane {
    private static final long serialVersionUID = 1;

    public SequencesWindow() {
        super("Sequences");
    }

    @Override
    JComponent build(Studio studio) {
        Desk desk = studio.desk;
        Rows<OpenSequence> rows = new Rows<>(
                "sequences",
                List.of(
                        new Rows.Column<>("", String.class, 0, sequence -> " " + sequence.name()),
                        new Rows.Column<>("", String.class, 66, SequencesWindow::state)));
        rows.tips(sequence -> sequence.address().input() + ", " + sequence.length() + " frames");
        rows.onSelect(() -> rows.selected().ifPresent(desk::select));
        rows.table.setTransferHandler(new Drops());
        Widgets.onClick(
                rows.table,
                2,
                event -> rows.selected().ifPresent(sequence -> {
                    if (sequence.clip().isEmpty()) {
                        studio.documents.locate(sequence);
                    } else {
                        Pane.show(ViewerWindow.class);
                    }
                }));
        studio.follow(
                () -> rows.show(
                        desk.sequences(),
                        desk.current().map(desk.sequences()::indexOf).orElse(-1)),
                Changes.Topic.SEQUENCES);
        Commands c = studio.commands;
        return Widgets.stack(
                Widgets.bar(c.open.button("Open"), c.camera.button(), Widgets.spring(), c.close.button()),
                Widgets.orHint(
                        Widgets.scroll(rows.table),
                        "Videos, image folders and datasets that you open are listed here.",
                        () -> !desk.sequences().isEmpty(),
                        Changes.Topic.SEQUENCES),
                null);
    }

    private static String state(OpenSequence sequence) {
        return sequence.clip().isEmpty()
                ? "missing"
                : sequence.labels().isUnsaved()
                        ? "unsaved"
                        : sequence.labels().truth().length() > 1 ? "truth" : "";
    }
}
