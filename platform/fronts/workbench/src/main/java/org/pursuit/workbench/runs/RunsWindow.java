package org.pursuit.workbench.runs;

import java.util.List;
import java.util.function.Supplier;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.openide.windows.TopComponent;
import org.pursuit.workbench.Workbench;
import org.pursuit.workbench.WorkbenchWindow;
import org.pursuit.workbench.actions.Commands;
import org.pursuit.workbench.widgets.RowTable;
import org.pursuit.workbench.widgets.Swatch;
import org.pursuit.workbench.widgets.ThemeColours;
import org.pursuit.workbench.widgets.Widgets;
import org.pursuit.workspace.ChangeEvents;
import org.pursuit.workspace.LiveRun;
import org.pursuit.workspace.OpenSequence;

/** The current sequence's runs. A tick shows a run in the viewer. */
@TopComponent.Description(preferredID = "RunsWindow")
@TopComponent.Registration(mode = "runs", openAtStartup = true)
public final class RunsWindow extends WorkbenchWindow {
    private static final long serialVersionUID = 1;

    public RunsWindow() {
        super("Runs");
    }

    @Override
    protected JComponent build(Workbench workbench) {
        Supplier<List<LiveRun>> liveRuns =
                () -> workbench.workspace.current().map(OpenSequence::liveRuns).orElse(List.of());
        RunScores scores = new RunScores(workbench);
        RowTable<LiveRun> rows = new RowTable<>(
                "runs",
                List.of(
                        new RowTable.Column<>("", Boolean.class, 26, LiveRun::isShown),
                        new RowTable.Column<>(
                                "", Icon.class, 14, liveRun -> new Swatch(ThemeColours.series(liveRun.colour()))),
                        new RowTable.Column<>("", String.class, 0, LiveRun::title),
                        new RowTable.Column<>(
                                "",
                                String.class,
                                70,
                                liveRun -> liveRun.isRunning()
                                        ? "running"
                                        : scores.of(liveRun)
                                                .orElse(liveRun.outcome().replaceFirst("(?s):.*", "")))));
        rows.tips(liveRun -> liveRun.title() + (liveRun.outcome().isEmpty() ? "" : ", " + liveRun.outcome()));
        rows.onTick((row, ticked) -> {
            liveRuns.get().get(row).show(ticked);
            workbench.workspace.changes().fire(ChangeEvents.Topic.RUNS);
        });
        rows.onSelect(() -> rows.selected().ifPresent(workbench.view::select));
        workbench.follow(
                () -> rows.show(
                        liveRuns.get(),
                        workbench.view.liveRun().map(liveRuns.get()::indexOf).orElse(-1)),
                ChangeEvents.Topic.RUNS,
                ChangeEvents.Topic.VIEW);
        Commands c = Commands.of(workbench);
        JButton export = Widgets.named(
                "export run",
                Widgets.dropDown("Export", menu -> c.exports.all.forEach(command -> menu.add(command.item()))));
        JButton copy = Widgets.dropDown(
                "Copy", menu -> List.of(c.copyScript, c.copyCommand).forEach(command -> menu.add(command.item())));
        return Widgets.orHint(
                Widgets.stack(
                        Widgets.bar(export, copy, Widgets.spring(), c.removeRun.button()),
                        Widgets.scroll(rows.table),
                        null),
                "Each run stays here, to compare with the next.",
                () -> !liveRuns.get().isEmpty(),
                ChangeEvents.Topic.RUNS);
    }
}
