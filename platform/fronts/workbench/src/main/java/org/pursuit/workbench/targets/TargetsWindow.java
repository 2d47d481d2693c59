package org.pursuit.workbench.targets;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.actions.TargetCommands;
import org.pursuit.workbench.viewer.ViewOptions;
import org.pursuit.workbench.widgets.RowTable;
import org.pursuit.workbench.widgets.Swatch;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.TargetEditor;
import org.pursuit.workspace.targets.NamedTarget;

/** The current sequence's targets, and those that the selected run has found. A tick shows a target in the viewer. */
@TopComponent.Description(preferredID = "TargetsWindow")
@TopComponent.Registration(mode = "targets", openAtStartup = true)
public final class TargetsWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    /** Looking a run's own target up takes a while, and a table asks often. */
    private record Row(TargetEditor editor, NamedTarget target) {}

    public TargetsWindow() {
        super("Targets");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        ViewOptions view = workbench.view;
        RowTable<Row> rows = new RowTable<>(
                "targets",
                List.of(
                        new RowTable.Column<>("", Boolean.class, 26, row -> row.target.shown()),
                        new RowTable.Column<>(
                                "", Icon.class, 14, row -> new Swatch(ThemeColours.target(row.target.id()))),
                        new RowTable.Column<>("", String.class, 0, row -> row.target.name()),
                        new RowTable.Column<>("", String.class, 60, TargetsWindow::keys)));
        rows.tips(row -> row.target.name() + ", id " + row.target.id()
                + Optional.ofNullable(row.editor.owner())
                        .map(run -> ", of the run " + run.name())
                        .orElse(""));
        rows.onTick((row, ticked) -> workbench
                .workspace
                .background()
                .guarded(() -> view.targets().get(row).show(ticked)));
        rows.onSelect(() -> rows.selected().ifPresent(row -> view.select(row.editor)));
        TargetCommands c = Commands.of(workbench).targets;
        Widgets.onClick(rows.table, 2, event -> {
            if (rows.table.columnAtPoint(event.getPoint()) > 0 && c.rename.isEnabled()) {
                c.rename.actionPerformed(new ActionEvent(rows.table, 0, ""));
            }
        });
        workbench.follow(
                () -> {
                    List<TargetEditor> all = view.targets();
                    rows.show(
                            all.stream()
                                    .map(editor -> new Row(editor, editor.target()))
                                    .toList(),
                            view.target().map(all::indexOf).orElse(-1));
                },
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.VIEW);
        JButton edit = Widgets.named(
                "edit target",
                Widgets.dropDown(
                        "Edit",
                        menu -> List.of(c.rename, c.classify, c.split, c.merge, c.swap, c.end)
                                .forEach(command -> menu.add(command.item()))));
        return Widgets.orHint(
                Widgets.stack(
                        Widgets.bar(edit, c.backwards.button("Backwards"), Widgets.spring(), c.delete.button()),
                        Widgets.scroll(rows.table),
                        null),
                "Drag a box in the viewer round each thing to follow.",
                () -> !view.targets().isEmpty(),
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.VIEW);
    }

    private static String keys(Row row) {
        int count = row.target.keys().size();
        return count == 0 ? "" : count + (count == 1 ? " key" : " keys");
    }
}
